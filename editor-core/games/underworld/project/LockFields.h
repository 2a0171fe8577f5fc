#pragma once

#include "editor-core/games/underworld/project/ObjectForm.h"

namespace stygian::uw {

/// For doors, chests, locks and keys. It adds nothing for anything else.
void addLockFields(ObjectForm& form);

} // namespace stygian::uw
