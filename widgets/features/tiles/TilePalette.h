#pragma once

#include "widgets/common/Refresher.h"
#include "widgets/workbench/Workbench.h"

class QLabel;
class QLineEdit;
class QListView;
class QTabBar;

namespace stygian {

class TileModel;

/// What the brush can paint, as pictures: a tab for each cell field that is picked by its picture. It is for games
/// whose levels have no texture lists of their own.
class TilePalette : public QWidget {
    Q_OBJECT

public:
    explicit TilePalette(Editor& editor);

private:
    /// Null while no level is shown.
    const CellField* field() const;
    void refresh();
    void listTiles();
    void showBrush();
    void loadBrush();

    Editor& m_editor;
    QTabBar* m_tabs;
    QLineEdit* m_search;
    TileModel* m_model;
    QListView* m_grid;
    QLabel* m_caption;
    bool m_isFollowing = false;
    Refresher m_refresher;
};

void installTilePalette(Workbench& workbench);

} // namespace stygian
