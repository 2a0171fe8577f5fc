#pragma once

#include "editor-core/io/Bytes.h"

// The two layers around a plane. Each stream starts with the size in bytes of what it expands to. All four throw
// FormatError.
namespace stygian::wolf {

/// Runs of equal words, marked by `tag`.
Bytes expandRlew(ByteView stream, std::uint16_t tag);
Bytes packRlew(ByteView words, std::uint16_t tag);

/// Repeats of earlier words. Packing finds the shortest stream without overlapping copies.
Bytes expandCarmack(ByteView stream);
Bytes packCarmack(ByteView words);

} // namespace stygian::wolf
