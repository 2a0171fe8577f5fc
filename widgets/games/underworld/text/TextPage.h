#pragma once

#include "editor-core/games/underworld/features/text/TextSearch.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/common/Refresher.h"
#include "widgets/games/underworld/text/StringListModel.h"
#include "widgets/workbench/Workbench.h"

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTreeView;

namespace stygian {

class BlockTree;
class StringPane;

/// All of the game's text: to browse, search, replace, edit, export and import.
class TextPage : public QWidget {
    Q_OBJECT

public:
    TextPage(Workbench& workbench, uw::UwProject& project);

    /// Brings it into sight, and drops a search that hides it.
    void select(uw::StringId id);

private:
    QLayout* makeControls();
    void setUpList();
    uw::TextQuery query() const;
    std::optional<uw::StringId> currentString() const;
    /// With `keepsCurrent`, the string being edited stays listed though it no longer matches.
    void listStrings(bool keepsCurrent);
    void replace(bool isAll);
    void addString();

    Editor& m_editor;
    uw::UwProject& m_project;
    StringListModel m_model;
    BlockTree* m_blocks;
    QLineEdit* m_search;
    QCheckBox* m_matchesCase;
    QCheckBox* m_isWholeWords;
    QCheckBox* m_showsEmpty;
    QLineEdit* m_replacement;
    QPushButton* m_replace = nullptr;
    QPushButton* m_replaceAll = nullptr;
    QPushButton* m_add = nullptr;
    QTreeView* m_list;
    QLabel* m_emptyLabel;
    StringPane* m_pane;
    Refresher m_refresher;
};

} // namespace stygian
