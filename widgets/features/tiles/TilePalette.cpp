#include "widgets/features/tiles/TilePalette.h"

#include "editor-core/editing/ToolBox.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"

#include <QAbstractListModel>
#include <QBoxLayout>
#include <QLabel>
#include <QListView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTabBar>

namespace stygian {
namespace {

class TileDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return QSize(side, side).grownBy(margins);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, option.palette.color(QPalette::Active, QPalette::Highlight));
        }
        index.data(Qt::DecorationRole).value<QIcon>().paint(painter, option.rect - margins);
    }

private:
    static constexpr int side = 40;
    static constexpr QMargins margins{3, 3, 3, 3};
};

} // namespace

class TileModel final : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    const std::vector<Choice>& choices() const { return m_choices; }

    /// The same tiles as before keep the view where it is.
    void setChoices(std::vector<Choice> choices) {
        if (!choices.empty() && std::ranges::equal(choices, m_choices, {}, &Choice::label, &Choice::label)) {
            m_choices = std::move(choices);
            emit dataChanged(index(0), index(rowCount({}) - 1));
            return;
        }
        beginResetModel();
        m_choices = std::move(choices);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_choices.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const Choice& choice = m_choices.at(index.row());
        switch (role) {
        case Qt::DisplayRole:
            return choice.label;
        case Qt::DecorationRole:
            return pictureIcon(choice.picture);
        case Qt::ToolTipRole:
            return plainToolTip(choice.label);
        default:
            return {};
        }
    }

private:
    std::vector<Choice> m_choices;
};

TilePalette::TilePalette(Editor& editor)
    : m_editor(editor), m_tabs(new QTabBar), m_search(searchField(tr("Search"))), m_model(new TileModel(this)),
      m_grid(new QListView), m_caption(plainLabel()), m_refresher(*this, [this] { refresh(); }) {
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_tabs->setAutoHide(true);
    m_grid->setAccessibleName(tr("Tiles"));
    m_grid->setModel(m_model);
    m_grid->setViewMode(QListView::IconMode);
    m_grid->setMovement(QListView::Static);
    m_grid->setResizeMode(QListView::Adjust);
    m_grid->setUniformItemSizes(true);
    m_grid->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_grid->setItemDelegate(new TileDelegate(this));
    m_caption->setObjectName("tileCaption");
    m_caption->setIndent(4);
    auto* top = new QHBoxLayout;
    top->addWidget(m_tabs);
    top->addWidget(m_search, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(top);
    column->addWidget(m_grid, 1);
    column->addWidget(m_caption);

    connect(m_tabs, &QTabBar::currentChanged, this, &TilePalette::listTiles);
    connect(m_search, &QLineEdit::textChanged, this, &TilePalette::listTiles);
    connect(m_search, &QLineEdit::returnPressed, this, [this] {
        m_grid->setCurrentIndex(m_model->index(0));
        // Also if the brush held that tile already.
        loadBrush();
    });
    connect(m_grid, &QListView::clicked, this, &TilePalette::loadBrush);
    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TilePalette::loadBrush);
    connect(&editor, &Editor::projectClosing, this, [this] { m_model->setChoices({}); });
    connect(&editor, &Editor::levelChanged, &m_refresher, &Refresher::request);
    connect(&editor, &Editor::edited, &m_refresher, &Refresher::request);
    connect(&editor.tools(), &ToolBox::brushChanged, &m_refresher, &Refresher::request);
}

const CellField* TilePalette::field() const {
    return m_editor.level() != nullptr
               ? findField(m_editor.level()->cellFields(), m_tabs->tabData(m_tabs->currentIndex()).toString())
               : nullptr;
}

void TilePalette::refresh() {
    const QSignalBlocker blocker(m_tabs);
    int count = 0;
    for (const CellField& each :
         m_editor.level() != nullptr ? m_editor.level()->cellFields() : std::vector<CellField>()) {
        if (each.kind == FieldKind::Texture) {
            const int tab = count < m_tabs->count() ? count : m_tabs->addTab({});
            m_tabs->setTabText(tab, each.label);
            m_tabs->setTabData(tab, each.id);
            ++count;
        }
    }
    while (m_tabs->count() > count) {
        m_tabs->removeTab(count);
    }
    listTiles();
}

void TilePalette::listTiles() {
    const QScopedValueRollback isFollowing(m_isFollowing, true);
    const QStringList words = m_search->text().simplified().split(' ');
    std::vector<Choice> choices = field() != nullptr ? field()->choices() : std::vector<Choice>();
    std::erase_if(choices, [&](const Choice& choice) {
        return !std::ranges::all_of(words, [&](const QString& word) {
            return choice.label.contains(word, Qt::CaseInsensitive) || word == QString::number(choice.value);
        });
    });
    m_model->setChoices(std::move(choices));
    showBrush();
}

void TilePalette::showBrush() {
    const Brush::Property property =
        field() != nullptr ? Brush(m_editor.tools().brush())[field()->id] : Brush::Property();
    QItemSelection held;
    QString name;
    for (int row = 0; property.isTicked && row < m_model->rowCount({}); ++row) {
        if (const Choice& choice = m_model->choices()[row]; std::ranges::count(property.values, choice.value) > 0) {
            held.select(m_model->index(row), m_model->index(row));
            name = choice.label;
        }
    }
    m_grid->selectionModel()->select(held, QItemSelectionModel::ClearAndSelect);
    m_caption->setText(m_model->choices().empty() ? tr("Nothing matches. Try fewer letters.")
                       : held.empty()             ? tr("Click to paint. Ctrl-click to mix several.")
                       : held.size() == 1         ? name
                                                  : tr("%n tile(s) at random", nullptr, static_cast<int>(held.size())));
}

void TilePalette::loadBrush() {
    std::vector<int> values;
    for (const QModelIndex& index : m_grid->selectionModel()->selectedIndexes()) {
        values.push_back(m_model->choices().at(index.row()).value);
    }
    if (m_isFollowing || values.empty() || field() == nullptr) {
        return;
    }
    // The tabs are other ways to paint the same ground, so they do not go together.
    ToolBox& tools = m_editor.tools();
    Brush brush = tools.brush();
    for (auto& [id, property] : brush.properties) {
        property.isTicked = false;
    }
    brush[field()->id] = {true, values};
    tools.setBrush(brush);
    if (tools.current() != ToolId::Room && tools.current() != ToolId::Corridor) {
        tools.paintWith(field()->id, values);
    }
}

void installTilePalette(Workbench& workbench) {
    workbench.addOnlyFor(std::not_fn(having(Trait::Heights)), [&] {
        workbench.addDock("tiles", TilePalette::tr("Tiles"), new TilePalette(workbench.editor()),
                          DockPlace::BottomRight);
    });
}

} // namespace stygian
