#pragma once

#include "editor-core/underworld/fields/ObjectForm.h"

namespace stygian::uw {

/// Every bit of the record, as the file stores it.
void addRawFields(ObjectForm& form, bool isMobile);

} // namespace stygian::uw
