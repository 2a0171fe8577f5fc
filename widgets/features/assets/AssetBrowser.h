#pragma once

#include "widgets/common/Refresher.h"
#include "widgets/features/assets/AssetCommands.h"
#include "widgets/workbench/Workbench.h"

class QHBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QTreeWidget;
class QUndoCommand;

namespace stygian {

class AssetViewer;

/// The page of a game's art and sound: its groups, their thumbnails, and one asset in full.
class AssetBrowser : public QWidget {
    Q_OBJECT

public:
    AssetBrowser(Workbench& workbench, Catalogue& catalogue);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct Import {
        QString label;
        AssetRow row;
    };

    void layOut();
    void refresh();
    void fillTree();
    void fillGrid();
    void showCurrent();
    void showPaintButtons(const AssetRow* row);
    void reveal(const AssetRow& row);
    void followHistory(int index);

    bool canReplace() const;
    void replaceCurrent(const QString& path);
    void addTexture();
    void importRow(const AssetRow& row, ImportMode arrival, const QString& path);

    Workbench& m_workbench;
    Editor& m_editor;
    Catalogue& m_catalogue;
    std::vector<AssetGroup*> m_groups;
    QTreeWidget* m_tree;
    QLineEdit* m_search;
    AssetGrid* m_grid;
    QLabel* m_count;
    AssetViewer* m_viewer;
    QHBoxLayout* m_paintButtons;
    QPushButton* m_add;
    QPushButton* m_extract;
    QPushButton* m_export;
    QPushButton* m_replace;
    /// By their place in the history, so that undo and redo can show them.
    std::map<int, Import> m_imports;
    int m_historyIndex = 0;
    Refresher m_refresher;
};

void installAssets(Workbench& workbench);

} // namespace stygian
