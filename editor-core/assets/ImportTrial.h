#pragma once

#include "editor-core/assets/Catalogue.h"

namespace stygian {

class History;

/// Throws what replacing the asset would throw, and changes nothing. It does the import and takes it back, so that a
/// preview cannot disagree with it.
void tryReplacing(History& history, AssetGroup& group, AssetId id, const Replacement& replacement);

} // namespace stygian
