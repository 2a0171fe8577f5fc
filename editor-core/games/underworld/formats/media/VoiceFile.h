#pragma once

#include "editor-core/assets/media/Sound.h"

namespace stygian::uw {

/// A Creative Voice file, .VOC. Throws FormatError.
Sound readVoice(ByteView file);

/// One block of 8-bit samples, at the nearest rate that a Sound Blaster plays. Throws FormatError for a sound that is
/// empty or too long.
Bytes writeVoice(const Sound& sound);

} // namespace stygian::uw
