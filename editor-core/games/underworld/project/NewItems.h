#pragma once

#include "editor-core/games/underworld/model/NewObjects.h"

namespace stygian::uw {

class GameArt;

/// With all that the game needs of a new object of this item, apart from its place.
ObjectRecord newObject(Edition edition, ItemId item, const GameArt& art);

} // namespace stygian::uw
