#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/games/underworld/graphics/builtin/Icons.h"

#include <QString>

namespace stygian::uw {

/// What the editor knows of an item without the game's files.
struct BuiltInItem {
    /// Empty for an id that the game leaves unused.
    QString name;
    Icon icon;
    int hitPoints = 0;
};

BuiltInItem builtInItem(Edition edition, ItemId item);

/// By index in the string block of spell names. Empty where the game has no spell.
QString builtInSpellName(Edition edition, int index);

bool stacksByDefault(ItemId item);

/// 0 unless the frame is known. The game then runs on from there into the right frames.
int builtInFirstFrame(ItemId animation);
/// 0 unless the frames are known.
int builtInFrameCount(ItemId animation);

} // namespace stygian::uw
