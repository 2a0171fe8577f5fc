#pragma once

#include "editor-core/games/underworld/project/ObjectForm.h"

namespace stygian::uw {

void addTriggerFields(ObjectForm& form);
void addTrapFields(ObjectForm& form);

} // namespace stygian::uw
