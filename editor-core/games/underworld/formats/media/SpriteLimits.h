#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/games/underworld/formats/PictureFile.h"

#include <QString>

// The 3D view unpacks each picture of an object or a critter into a fixed buffer, and checks nothing.
namespace stygian::uw {

/// For PictureRules::advice.
QString spriteSizeAdvice(Edition edition, PictureCoding coding);
/// Throws Refusal for words that would overrun the game's buffers. Those of a plain picture are its pixels.
void requireUnpackable(Edition edition, PictureCoding coding, ByteView words);
/// The same for what is stored, with its header. They also throw FormatError.
void requirePictureEntryUnpackable(Edition edition, ByteView entry);
void requireCritterFrameUnpackable(Edition edition, ByteView frame);

} // namespace stygian::uw
