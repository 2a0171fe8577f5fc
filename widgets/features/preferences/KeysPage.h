#pragma once

#include "widgets/common/keys/KeyBindings.h"

#include <QWidget>

class QKeySequenceEdit;
class QLabel;

class QTreeWidget;

namespace stygian {

/// Lists every action with its keys, and marks those that get in each other's way.
class KeysPage : public QWidget {
    Q_OBJECT

public:
    /// The actions are those below `root`.
    explicit KeysPage(const QObject& root);

private:
    QLayout* makeEditors();
    const KeyBinding* chosen() const;
    QStringList rivalsOf(const KeyBinding& binding) const;
    void takeTypedKeys();
    void change(const Keys& keys);
    void filter(const QString& query);
    void showKeys();
    void showChosen();

    const QObject& m_root;
    std::vector<KeyBinding> m_bindings;
    QTreeWidget* m_list;
    QWidget* m_editors;
    QKeySequenceEdit* m_first;
    QKeySequenceEdit* m_second;
    QLabel* m_note;
};

} // namespace stygian
