#pragma once

#include "editor-core/assets/media/Music.h"

// Extended MIDI, .XMI. A file can hold several pieces, of which the games play the first.
namespace stygian::uw {

/// Throws FormatError.
Music readXmi(ByteView file);

Bytes writeXmi(const Music& music);
/// With the first piece replaced. Any others keep their bytes, unless the file is damaged.
Bytes withXmiMusic(ByteView file, const Music& music);

} // namespace stygian::uw
