#include "widgets/features/objects/ObjectPalette.h"

#include "editor-core/editing/ToolBox.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"
#include "widgets/workbench/controls/ThingDrags.h"

#include <QAbstractListModel>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QListView>
#include <QMimeData>

namespace stygian {
namespace {

QString kindCode(const Kind& kind) {
    return !kind.code.isEmpty() ? kind.code : "0x" + QString::number(raw(kind.id), 16).toUpper().rightJustified(3, '0');
}

} // namespace

class KindModel final : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void setKinds(const Project* project, std::vector<Kind> kinds) {
        beginResetModel();
        m_project = project;
        m_kinds = std::move(kinds);
        endResetModel();
    }

    KindId kindAt(const QModelIndex& index) const { return m_kinds.at(index.row()).id; }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_kinds.size());
    }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractListModel::flags(index) | Qt::ItemIsDragEnabled;
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const Kind& kind = m_kinds.at(index.row());
        switch (role) {
        case Qt::DisplayRole:
            return kind.name;
        case Qt::DecorationRole:
            return pictureIcon([project = m_project, id = kind.id] { return &project->pictureOf(id); });
        case Qt::ToolTipRole:
            return plainToolTip(kind.name + '\n' + kind.group + ", " + kindCode(kind));
        default:
            return {};
        }
    }

    QMimeData* mimeData(const QModelIndexList& indexes) const override { return dragOfKind(kindAt(indexes.front())); }

private:
    const Project* m_project = nullptr;
    std::vector<Kind> m_kinds;
};

ObjectPalette::ObjectPalette(Editor& editor)
    : m_editor(editor), m_model(new KindModel(this)), m_search(searchField(tr("Search"))), m_groups(new QComboBox),
      m_list(new QListView), m_emptyLabel(hintLabel(tr("Nothing matches. Try fewer letters, or another group."))),
      m_refresher(*this, [this] { listGroups(); }) {
    m_groups->setAccessibleName(tr("Group"));
    m_groups->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_groups->view()->setMinimumWidth(200);
    m_groups->setMaxVisibleItems(20);
    m_list->setModel(m_model);
    m_list->setIconSize({24, 24});
    m_list->setUniformItemSizes(true);
    m_list->setDragDropMode(QAbstractItemView::DragOnly);
    m_emptyLabel->setAlignment(Qt::AlignCenter);
    (new QVBoxLayout(m_list->viewport()))->addWidget(m_emptyLabel);
    m_emptyLabel->hide();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(2);
    grid->addWidget(m_search, 0, 0);
    grid->addWidget(m_groups, 0, 1);
    grid->addWidget(m_list, 1, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);

    connect(m_search, &QLineEdit::textChanged, this, &ObjectPalette::listKinds);
    connect(m_groups, &QComboBox::activated, this, &ObjectPalette::listKinds);
    connect(m_search, &QLineEdit::returnPressed, this, [this] { m_list->setCurrentIndex(m_model->index(0)); });
    connect(m_list, &QListView::clicked, this, &ObjectPalette::choose);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { choose(m_list->selectionModel()->selectedIndexes().value(0)); });
    connect(&editor, &Editor::projectClosing, this, [this] { m_model->setKinds(nullptr, {}); });
    connect(&editor, &Editor::projectChanged, this, [this] {
        m_refresher.request();
        if (Project* project = m_editor.project()) {
            connect(project, &Project::artChanged, this, &ObjectPalette::listKinds);
        }
    });
}

void ObjectPalette::listGroups() {
    m_groups->clear();
    m_groups->addItem(tr("Everything"));
    for (const Kind& kind : m_editor.project() != nullptr ? m_editor.project()->kinds() : std::vector<Kind>()) {
        if (m_groups->findText(kind.group) < 0) {
            m_groups->addItem(kind.group);
        }
    }
    listKinds();
}

void ObjectPalette::listKinds() {
    if (m_editor.project() == nullptr) {
        return;
    }
    const QString query = m_search->text().simplified();
    std::vector<Kind> kinds = m_editor.project()->kinds();
    std::erase_if(kinds, [&](const Kind& kind) {
        const QString text = kind.name + ' ' + kind.group + ' ' + kindCode(kind);
        const auto isFound = [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); };
        return (m_groups->currentIndex() > 0 && kind.group != m_groups->currentText()) ||
               !std::ranges::all_of(query.split(' '), isFound);
    });
    // Enter takes the first, so the closest names come first.
    std::ranges::stable_sort(kinds, {}, [&](const Kind& kind) {
        return std::pair(kind.name.compare(query, Qt::CaseInsensitive) != 0,
                         !kind.name.contains(query, Qt::CaseInsensitive));
    });
    m_emptyLabel->setVisible(kinds.empty());
    m_model->setKinds(m_editor.project(), std::move(kinds));
}

void ObjectPalette::choose(const QModelIndex& index) {
    if (index.isValid()) {
        m_editor.tools().setKind(m_model->kindAt(index));
        m_editor.tools().setCurrent(ToolId::Place);
    }
}

} // namespace stygian
