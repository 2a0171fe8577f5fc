#pragma once

#include "editor-core/underworld/fields/ObjectForm.h"

namespace stygian::uw {

/// The tile that a trap acts on.
void addTargetField(ObjectForm& form);
/// For the traps that read or change tiles. It adds nothing for another kind.
void addTerrainTrapFields(ObjectForm& form, TrapKind kind);

} // namespace stygian::uw
