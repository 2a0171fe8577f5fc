#include "editor-core/assets/ImportTrial.h"

#include "editor-core/document/History.h"

namespace stygian {

void tryReplacing(History& history, AssetGroup& group, AssetId id, const Replacement& replacement) {
    const Transaction uncommitted(history);
    group.replace(id, replacement);
}

} // namespace stygian
