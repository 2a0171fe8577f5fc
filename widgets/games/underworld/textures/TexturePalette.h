#pragma once

#include "widgets/common/Refresher.h"
#include "widgets/games/underworld/common/UwWorkbench.h"
#include "widgets/games/underworld/textures/TextureCommands.h"

class QComboBox;
class QLabel;
class QPushButton;
class QTabBar;

namespace stygian {

class SwatchGrid;

/// The textures of the level and of the game. Choosing some loads the brush.
class TexturePalette : public QWidget {
    Q_OBJECT

public:
    explicit TexturePalette(UwWorkbench game);

    void showRole(uw::TextureRole role);

private:
    void layOut();
    uw::TextureRole role() const;
    bool showsWholeGame() const;
    /// Empty for doors, which no brush paints.
    QString fieldId() const;
    std::vector<TextureId> brushTextures() const;

    void refresh();
    void showBrush();
    void showCaption();
    void loadBrush();
    void fillMenu();

    UwWorkbench m_game;
    Editor& m_editor;
    TextureCommands m_commands;
    QTabBar* m_tabs;
    QComboBox* m_scope;
    SwatchGrid* m_grid;
    QLabel* m_caption;
    QPushButton* m_makeRoom;
    QMenu* m_menu;
    /// A texture of the brush for which no entry is free.
    std::optional<uw::TextureNumber> m_misfit;
    bool m_isRefreshing = false;
    Refresher m_refresher;
};

void installTextures(UwWorkbench game);

} // namespace stygian
