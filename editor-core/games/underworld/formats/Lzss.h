#pragma once

#include "editor-core/io/Bytes.h"

namespace stygian::uw {

/// Decodes a compressed block of a UW2 archive, size prefix included.
/// Throws FormatError if it is cut off or yields more than `sizeLimit` bytes.
Bytes unpackLzss(ByteView packed, std::size_t sizeLimit);

/// The shortest encoding that reads only bytes it has written, size prefix included.
Bytes packLzss(ByteView plain);

} // namespace stygian::uw
