#pragma once

#include "editor-core/document/Field.h"
#include "editor-core/games/underworld/formats/Ids.h"

namespace stygian::uw {

class UwLevel;

std::vector<CellField> tileFields(UwLevel& level);

std::vector<Choice> tileTypeChoices();
/// The entries of one list of the level's texture mapping.
std::vector<Choice> mappedTextureChoices(const UwLevel& level, TextureRole role);

/// What a bridge's flags can show.
std::vector<Choice> bridgeChoices(const UwLevel& level);

} // namespace stygian::uw
