#pragma once

#include "widgets/common/keys/KeyBindings.h"

namespace stygian {

/// Keys that belong to one panel or page. They are listed here since a page is made only when it is first shown.
enum class PanelKey : std::uint8_t {
    DeleteNode,
    DeleteListedObject,
    DuplicateItem,
    RemoveItem,
    Search,
    ApplySource,
    ToggleBreakpoint,
    RunTalk,
    StepTalk,
    StopTalk
};

/// In the order of PanelKey.
std::vector<KeyBinding> panelKeyBindings();
/// Returns the action.
QAction* bindKeys(QAction* action, PanelKey key);

} // namespace stygian
