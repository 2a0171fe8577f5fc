#pragma once

#include "tests/fuzz/Parsers.h"

namespace stygian::test {

FuzzTarget u7FlexTarget();
FuzzTarget u7ShapeTarget();
/// Palettes, XFORM.TBL and blends.dat.
FuzzTarget u7ColourTarget();
/// TFA.DAT, WGTVOL.DAT, OCCLUDE.DAT, TEXT.FLX and textmsg.txt.
FuzzTarget u7ShapeDataTarget();
FuzzTarget pngOffsetTarget();

} // namespace stygian::test
