#include "widgets/textures/TexturePalette.h"

#include "editor-core/editing/ToolBox.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"

#include <QAbstractListModel>
#include <QBoxLayout>
#include <QListView>
#include <QScopedValueRollback>
#include <QTabBar>

namespace stygian {

class TextureModel final : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void setChoices(std::vector<Choice> choices) {
        beginResetModel();
        m_choices = std::move(choices);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_choices.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const Choice& choice = m_choices.at(index.row());
        if (role == Qt::DecorationRole) {
            return pictureIcon(choice.picture);
        }
        return role == Qt::ToolTipRole          ? plainToolTip(choice.label)
               : role == Qt::AccessibleTextRole ? choice.label
                                                : QVariant();
    }

private:
    std::vector<Choice> m_choices;
};

TexturePalette::TexturePalette(Editor& editor)
    : m_editor(editor), m_model(new TextureModel(this)), m_tabs(new QTabBar), m_list(new QListView),
      m_refresher(*this, [this] { refresh(); }) {
    m_tabs->addTab(tr("Floors"));
    m_tabs->addTab(tr("Walls"));
    m_list->setModel(m_model);
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setIconSize({44, 44});
    m_list->setUniformItemSizes(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_tabs);
    column->addWidget(m_list);

    connect(m_tabs, &QTabBar::currentChanged, this, &TexturePalette::refresh);
    connect(m_list, &QListView::clicked, this, &TexturePalette::loadBrush);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TexturePalette::loadBrush);
    connect(&editor, &Editor::projectClosing, this, [this] { m_model->setChoices({}); });
    connect(&editor, &Editor::levelChanged, this, [this] { m_refresher.request(); });
    connect(&editor.tools(), &ToolBox::brushChanged, this, [this] { m_refresher.request(); });
}

QString TexturePalette::fieldId() const {
    return (m_tabs->currentIndex() == 0 ? cellField::floorTexture : cellField::wallTexture).toString();
}

void TexturePalette::refresh() {
    if (m_editor.level() != nullptr) {
        const QScopedValueRollback isRefreshing(m_isRefreshing, true);
        m_model->setChoices(findField(m_editor.level()->cellFields(), fieldId())->choices());
        m_list->setCurrentIndex(m_model->index(Brush(m_editor.tools().brush())[fieldId()].values.front()));
    }
}

void TexturePalette::loadBrush() {
    if (!m_isRefreshing && m_list->currentIndex().isValid()) {
        m_editor.tools().paintWith(fieldId(), {m_list->currentIndex().row()});
    }
}

void installTextures(Workbench& workbench) {
    workbench.addDock("textures", TexturePalette::tr("Textures"), new TexturePalette(workbench.editor()),
                      DockPlace::BottomRight);
}

} // namespace stygian
