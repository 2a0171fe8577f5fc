#pragma once

#include "editor-core/editing/Editor.h"
#include "widgets/common/Refresher.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QListView;

namespace stygian {

class KindModel;

/// Everything that can be placed. Choosing an entry takes up the place tool; entries can also be dragged to the map.
class ObjectPalette : public QWidget {
    Q_OBJECT

public:
    explicit ObjectPalette(Editor& editor);

private:
    void listGroups();
    void listKinds();
    void choose(const QModelIndex& index);

    Editor& m_editor;
    KindModel* m_model;
    QLineEdit* m_search;
    QComboBox* m_groups;
    QListView* m_list;
    QLabel* m_emptyLabel;
    Refresher m_refresher;
};

} // namespace stygian
