#include "widgets/common/keys/KeyBindings.h"

#include "editor-core/io/Tr.h"

#include <QAction>

#include <algorithm>

namespace stygian {
namespace {

constexpr auto bindingProperty = "keyBinding";

QString settingOf(const KeyBinding& binding) {
    return "keys/" + binding.id;
}

KeyBinding bindingOf(const QAction& action) {
    return action.property(bindingProperty).value<KeyBinding>();
}

bool liesWithin(KeyPlace inner, KeyPlace outer) {
    // The 3D view keeps its own keys from the tools, so those are no conflict.
    const bool isInMainWindow = inner > KeyPlace::MainWindow && inner < KeyPlace::Inventory;
    return inner == outer || outer == KeyPlace::Everywhere || (outer == KeyPlace::MainWindow && isInMainWindow) ||
           (outer == KeyPlace::MapPanes && inner == KeyPlace::Canvas) ||
           (outer == KeyPlace::Lists && inner == KeyPlace::Inventory);
}

/// The first line of a tooltip ends in the action's key.
void giveKeys(QAction& action, const Keys& keys) {
    if (keys == action.shortcuts()) {
        return;
    }
    const auto hint = [&action] {
        return action.shortcut().isEmpty() ? QString() : " (" + inWords({action.shortcut()}) + ')';
    };
    QStringList lines = action.toolTip().split('\n');
    lines.front().chop(lines.front().endsWith(hint()) ? hint().size() : 0);
    action.setShortcuts(keys);
    lines.front() += hint();
    action.setToolTip(lines.join('\n'));
}

} // namespace

Keys KeyBinding::keys(const QSettings& settings) const {
    const QVariant stored = settings.value(settingOf(*this));
    if (!stored.isValid()) {
        return defaults;
    }
    Keys found = QKeySequence::listFromString(stored.toString());
    found.removeIf([](const QKeySequence& key) { return key.isEmpty() || key[0].key() == Qt::Key_unknown; });
    return found;
}

bool KeyBinding::conflictsWith(const KeyBinding& other, const QSettings& settings) const {
    if (id == other.id || !(liesWithin(place, other.place) || liesWithin(other.place, place))) {
        return false;
    }
    const Keys others = other.keys(settings);
    return std::ranges::any_of(keys(settings), [&others](const QKeySequence& key) { return others.contains(key); });
}

QString listedNameOf(const QAction& action) {
    const QString id = action.objectName();
    return id.startsWith("panel.")     ? Tr::tr("Panel: %1").arg(action.iconText())
           : id.startsWith("theme.")   ? Tr::tr("Theme: %1").arg(action.iconText())
           : id.startsWith("compare.") ? Tr::tr("Compare with: %1").arg(action.iconText())
                                       : action.iconText();
}

QString nameOf(KeyPlace place) {
    const QStringList names{Tr::tr("Everywhere"), Tr::tr("Main window"), Tr::tr("Map and 3D view"),
                            Tr::tr("Map"),        Tr::tr("3D view"),     Tr::tr("Graph"),
                            Tr::tr("Objects"),    Tr::tr("Inventory"),   Tr::tr("Conversations"),
                            Tr::tr("Game data")};
    return names.at(static_cast<int>(place));
}

QString inWords(const Keys& keys) {
    return QKeySequence::listToString(keys, QKeySequence::NativeText);
}

void bindKeys(QAction& action, const KeyBinding& binding, const QSettings& settings) {
    action.setProperty(bindingProperty, QVariant::fromValue(binding));
    giveKeys(action, binding.keys(settings));
}

std::vector<KeyBinding> keyBindingsIn(const QObject& root) {
    std::vector<KeyBinding> bindings;
    for (const QAction* action : root.findChildren<QAction*>()) {
        const KeyBinding binding = bindingOf(*action);
        if (!binding.id.isEmpty() && std::ranges::find(bindings, binding.id, &KeyBinding::id) == bindings.end()) {
            bindings.push_back(binding);
        }
    }
    return bindings;
}

void rebind(const QObject& root, const KeyBinding& binding, const Keys& keys) {
    // What the user has not changed follows the defaults of later versions.
    if (keys == binding.defaults) {
        QSettings().remove(settingOf(binding));
    } else {
        QSettings().setValue(settingOf(binding), QKeySequence::listToString(keys));
    }
    for (QAction* action : root.findChildren<QAction*>()) {
        if (bindingOf(*action).id == binding.id) {
            giveKeys(*action, keys);
        }
    }
}

} // namespace stygian
