#pragma once

#include "editor-core/io/Bytes.h"

// The run-length code of pictures. It works on words of 4 or 5 bits, which are held here one to a byte.
namespace stygian::uw {

/// Most significant bit first. Throws FormatError if `packed` is too short.
Bytes unpackWords(ByteView packed, std::size_t wordCount, int wordBits);
/// Throws FormatError for a word that is too wide.
Bytes packWords(ByteView words, int wordBits);

/// Ignores what follows the last pixel. Throws FormatError if the words end before it.
Bytes decodeRunLength(ByteView words, std::size_t pixelCount);
/// How many pixels all the words give. The game unpacks them all, whatever size the picture states.
std::size_t unpackedLength(ByteView words);
/// Takes at most 65,535 pixels, which is more than a picture can have.
Bytes encodeRunLength(ByteView pixels, int wordBits);

} // namespace stygian::uw
