#pragma once

#include "widgets/common/Refresher.h"
#include "widgets/shell/Workbench.h"

class QListView;
class QTabBar;

namespace stygian {

class TextureModel;

/// The textures that the level can paint with. Choosing one loads the brush.
class TexturePalette : public QWidget {
    Q_OBJECT

public:
    explicit TexturePalette(Editor& editor);

private:
    QString fieldId() const;
    void refresh();
    void loadBrush();

    Editor& m_editor;
    TextureModel* m_model;
    QTabBar* m_tabs;
    QListView* m_list;
    bool m_isRefreshing = false;
    Refresher m_refresher;
};

void installTextures(Workbench& workbench);

} // namespace stygian
