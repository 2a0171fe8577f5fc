#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/workbench/Workbench.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace stygian {

class TextBox;

/// Edits one string, and lists where it is used.
class StringPane : public QWidget {
    Q_OBJECT

public:
    StringPane(Workbench& workbench, uw::UwProject& project);

    /// Also to bring it up to date.
    void showString(std::optional<uw::StringId> id);
    void commitTyping();

private:
    void enter(const QString& text);
    void showLength();
    void listUses();
    QString hint() const;

    Workbench& m_workbench;
    uw::UwProject& m_project;
    std::optional<uw::StringId> m_id;
    std::vector<Relation> m_uses;
    QLabel* m_title;
    QLabel* m_length;
    TextBox* m_box;
    QLabel* m_hint;
    QTreeWidget* m_useList;
    QLabel* m_noUses;
};

} // namespace stygian
