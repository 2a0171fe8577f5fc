#include "widgets/common/keys/PanelKeys.h"

#include "editor-core/io/Tr.h"

namespace stygian {

std::vector<KeyBinding> panelKeyBindings() {
    return {{"graph.delete", Tr::tr("Delete"), {Qt::Key_Delete, Qt::Key_Backspace}, KeyPlace::Graph},
            {"objects.delete", Tr::tr("Delete"), {Qt::Key_Delete}, KeyPlace::ObjectList},
            {"inventory.duplicate", Tr::tr("Duplicate"), {QKeySequence("Ctrl+D")}, KeyPlace::Inventory},
            {"inventory.remove", Tr::tr("Remove"), {Qt::Key_Delete}, KeyPlace::Inventory},
            {"list.search", Tr::tr("Search"), {QKeySequence("Ctrl+F")}, KeyPlace::Lists},
            {"talk.apply", Tr::tr("Apply"), {QKeySequence("Ctrl+Return")}, KeyPlace::Conversations},
            {"talk.breakpoint", Tr::tr("Breakpoint"), {Qt::Key_F9}, KeyPlace::Conversations},
            {"talk.run", Tr::tr("Talk"), {Qt::Key_F8}, KeyPlace::Conversations},
            {"talk.step", Tr::tr("Step"), {Qt::Key_F10}, KeyPlace::Conversations},
            {"talk.stop", Tr::tr("Stop"), {QKeySequence("Shift+F8")}, KeyPlace::Conversations}};
}

QAction* bindKeys(QAction* action, PanelKey key) {
    bindKeys(*action, panelKeyBindings().at(static_cast<std::size_t>(key)));
    return action;
}

} // namespace stygian
