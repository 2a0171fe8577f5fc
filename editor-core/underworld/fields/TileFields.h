#pragma once

#include "editor-core/document/Field.h"
#include "editor-core/underworld/formats/Ids.h"

namespace stygian::uw {

class UwLevel;

std::vector<CellField> tileFields(UwLevel& level);

std::vector<Choice> tileTypeChoices();
/// The entries of one list of the level's texture mapping.
std::vector<Choice> mappedTextureChoices(const UwLevel& level, TextureRole role);

} // namespace stygian::uw
