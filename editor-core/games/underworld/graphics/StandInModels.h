#pragma once

#include "editor-core/document/Figure.h"
#include "editor-core/games/underworld/formats/Ids.h"

namespace stygian::uw {

/// A simple shape of our own for a piece of furniture, with its front along its heading. Empty for any other item.
FigureModel standInModel(ItemId item);

} // namespace stygian::uw
