#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/games/underworld/formats/PictureFile.h"

#include <QString>

// The 3D view unpacks each picture of an object or a critter into a fixed buffer, and checks nothing.
namespace stygian::uw {

/// For PictureRules::advice.
QString spriteSizeAdvice(Edition edition, PictureCoding coding);
/// Throws Refusal for pixels that would overrun the game's buffers once we have coded them.
void requireUnpackable(Edition edition, PictureCoding coding, ByteView pixels);

} // namespace stygian::uw
