#pragma once

#include "editor-core/underworld/fields/ObjectForm.h"

namespace stygian::uw {

void addTriggerFields(ObjectForm& form);
void addTrapFields(ObjectForm& form);

} // namespace stygian::uw
