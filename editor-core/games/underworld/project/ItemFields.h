#pragma once

#include "editor-core/games/underworld/project/ObjectForm.h"

namespace stygian::uw {

/// What anything but a trap or a trigger has to say in its own terms.
void addItemFields(ObjectForm& form, bool isMobile);

} // namespace stygian::uw
