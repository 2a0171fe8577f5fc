#pragma once

#include "editor-core/games/ultima7/formats/Places.h"

// U7IFIX: the fixed objects of one superchunk. Both functions throw FormatError.
namespace stygian::u7 {

bool fitsOriginalFixed(const WorldObject& object);

/// Chunk by chunk, in their stored order.
std::vector<WorldObject> readFixed(ByteView file, Superchunk superchunk);
/// `former` with these objects in place of its own. It keeps its version unless an object needs the extended one, and
/// the records of the chunks that are as before.
Bytes writeFixed(ByteView former, const std::vector<WorldObject>& objects);

Bytes blankFixed(FileVersion version);

} // namespace stygian::u7
