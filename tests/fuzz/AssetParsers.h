#pragma once

#include "tests/fuzz/Parsers.h"

namespace stygian::test {

FuzzTarget critterTarget();
FuzzTarget modelTarget();
FuzzTarget cutsceneTarget();
/// VOC, XMI, WAV and MIDI.
FuzzTarget soundTarget();
/// Fonts, the tables of light and of weapons, PNG, and replacing the entries of .GR, .TR and BYT.ARK.
FuzzTarget assetTarget();

} // namespace stygian::test
