#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/Stamps.h"
#include "widgets/common/Refresher.h"

class QListWidget;

namespace stygian {

/// The library of stamps. Choosing one takes it up for pasting.
class StampPanel : public QWidget {
    Q_OBJECT

public:
    explicit StampPanel(Editor& editor);

    /// Asks for a name.
    void keepSelection();

signals:
    void stampTaken();

private:
    void refresh();
    void take(int row);
    void saveUnderNewName(Stamp stamp);
    void offerMenu(QPoint position);

    Editor& m_editor;
    std::vector<Stamp> m_stamps;
    QListWidget* m_list;
    Refresher m_refresher;
};

} // namespace stygian
