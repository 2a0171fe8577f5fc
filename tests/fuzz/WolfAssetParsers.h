#pragma once

#include "tests/fuzz/Parsers.h"

namespace stygian::test {

FuzzTarget wolfVswapTarget();
/// VGADICT, VGAHEAD and VGAGRAPH, one after the other.
FuzzTarget wolfGraphicsTarget();
/// AUDIOHED and AUDIOT, one after the other.
FuzzTarget wolfAudioTarget();
/// A single sprite, font, palette, effect or track.
FuzzTarget wolfChunkTarget();

} // namespace stygian::test
