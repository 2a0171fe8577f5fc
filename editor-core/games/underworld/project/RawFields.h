#pragma once

#include "editor-core/games/underworld/project/ObjectForm.h"

namespace stygian::uw {

struct RawRow {
    const char* id;
    /// Untranslated.
    const char* label;
    BitField bits;
};

/// The bits of a record that say nothing of its item, its links or its tile.
std::span<const RawRow> rawRows(Pool pool);

/// Every bit of the record, as the file stores it.
void addRawFields(ObjectForm& form, bool isMobile);

} // namespace stygian::uw
