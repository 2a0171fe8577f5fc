#pragma once

#include "editor-core/document/Field.h"
#include "editor-core/underworld/art/GameArt.h"

namespace stygian::uw {

std::vector<Choice> headingChoices();
std::vector<Choice> itemChoices(const GameArt& art, const std::function<bool(ItemId)>& isOffered);

} // namespace stygian::uw
