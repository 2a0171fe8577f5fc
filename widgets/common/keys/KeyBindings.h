#pragma once

#include <QKeySequence>
#include <QSettings>

#include <vector>

class QAction;
class QObject;

namespace stygian {

using Keys = QList<QKeySequence>;

/// Where keys work. Two actions may share a key if their places never have the keyboard together.
enum class KeyPlace : std::uint8_t {
    Everywhere,
    MainWindow,
    MapPanes,
    Canvas,
    View3d,
    Graph,
    ObjectList,
    Inventory,
    Conversations,
    Lists
};

/// What the user can give keys to.
struct KeyBinding {
    /// Stable: the user's keys are stored under it.
    QString id;
    QString name;
    Keys defaults;
    KeyPlace place = KeyPlace::MainWindow;

    /// The user's, or else the defaults. Opening the settings is slow, so a loop should pass its own.
    Keys keys(const QSettings& settings = QSettings()) const;
    bool conflictsWith(const KeyBinding& other, const QSettings& settings) const;
};

/// Its text, with what its menu would add to that.
QString listedNameOf(const QAction& action);
QString nameOf(KeyPlace place);
QString inWords(const Keys& keys);

/// Gives the action the binding's keys, now and whenever they change.
void bindKeys(QAction& action, const KeyBinding& binding, const QSettings& settings = QSettings());
/// Those of the actions below `root`, once each.
std::vector<KeyBinding> keyBindingsIn(const QObject& root);
/// Stores the keys, and gives them to the binding's actions below `root`.
void rebind(const QObject& root, const KeyBinding& binding, const Keys& keys);

} // namespace stygian
