#include "widgets/features/assets/AssetBrowser.h"

#include "editor-core/assets/Catalogue.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/LetterCase.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"
#include "widgets/common/keys/PanelKeys.h"
#include "widgets/features/assets/AssetViewer.h"

#include <QAction>
#include <QBoxLayout>
#include <QDropEvent>
#include <QLabel>
#include <QMainWindow>
#include <QMimeData>
#include <QPushButton>
#include <QSplitter>
#include <QTreeWidget>

namespace stygian {
namespace {

constexpr const char* assetPageId = "assets";
/// Of an item of the tree: the index of its group. A category with several groups has none.
constexpr int groupIndexRole = Qt::UserRole;

QPushButton* assetButton(const QString& name, const QString& text, const QString& toolTip) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(toolTip);
    return button;
}

QVBoxLayout* addColumn(QSplitter& splitter) {
    auto* column = new QVBoxLayout(new QWidget);
    column->setContentsMargins({});
    splitter.addWidget(column->parentWidget());
    return column;
}

bool matchesSearch(const AssetRow& row, const QStringList& words) {
    const AssetGroup::Place& place = row.group->place();
    const QString text = QStringList{row.entry.name, row.entry.origin, place.title, place.category}.join(' ');
    return std::ranges::all_of(words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

} // namespace

AssetBrowser::AssetBrowser(Workbench& workbench, Catalogue& catalogue)
    : m_workbench(workbench), m_editor(workbench.editor()), m_catalogue(catalogue), m_tree(new QTreeWidget),
      m_search(searchField(tr("Search all art and sound"))), m_grid(new AssetGrid), m_count(hintLabel()),
      m_viewer(new AssetViewer), m_paintButtons(new QHBoxLayout),
      m_add(assetButton("addAsset", tr("&Add Texture…"), tr("Append a PNG picture to the game's textures"))),
      m_extract(assetButton("extractAssets", tr("Export E&verything…"),
                            tr("Write all of it into a folder, as ordinary files"))),
      m_export(assetButton("exportAsset", tr("&Export…"), tr("Write it as PNG, WAV, MIDI or OBJ"))),
      m_replace(
          assetButton("replaceAsset", tr("&Replace…"), tr("Import a file in its place. You can also drop one here"))),
      m_refresher(*this, [this] { refresh(); }) {
    layOut();
    setAcceptDrops(true);
    Project& project = *m_editor.project();
    m_historyIndex = project.history().stack().index();

    connect(m_tree, &QTreeWidget::itemSelectionChanged, this, [this] {
        const QSignalBlocker blocker(m_search);
        m_search->clear();
        fillGrid();
    });
    connect(m_tree, &QTreeWidget::clicked, m_search, &QLineEdit::clear);
    connect(m_search, &QLineEdit::textChanged, this, &AssetBrowser::fillGrid);
    connect(m_search, &QLineEdit::returnPressed, m_grid, qOverload<>(&QWidget::setFocus));
    connect(bindKeys(addAction(QString()), PanelKey::Search), &QAction::triggered, m_search,
            qOverload<>(&QWidget::setFocus));
    connect(m_grid, &AssetGrid::currentRowChanged, this, &AssetBrowser::showCurrent);
    connect(m_grid, &QListView::activated, m_viewer, &AssetViewer::togglePlaying);
    connect(m_add, &QPushButton::clicked, this, &AssetBrowser::addTexture);
    connect(m_extract, &QPushButton::clicked, this, [this] { extractByDialog(*this, m_editor, m_catalogue); });
    connect(m_export, &QPushButton::clicked, this,
            [this] { exportAssetByDialog(*this, m_editor, AssetRow(*m_grid->currentRow())); });
    connect(m_replace, &QPushButton::clicked, this, [this] { replaceCurrent({}); });
    connect(&m_editor, &Editor::edited, this, [this](const Change& change) {
        if (!change.files.empty()) {
            m_refresher.request();
        }
    });
    connect(&project, &Project::artChanged, this, [this] { m_refresher.request(); });
    connect(&project, &Project::relocated, this, [this] { m_refresher.request(); });
    connect(&project.history().stack(), &QUndoStack::indexChanged, this, &AssetBrowser::followHistory);
}

void AssetBrowser::layOut() {
    m_tree->setObjectName("assetGroups");
    m_tree->setAccessibleName(tr("Kinds of asset"));
    m_tree->setHeaderHidden(true);
    m_search->setObjectName("assetSearch");
    m_count->setObjectName("assetCount");
    setFocusProxy(m_search);

    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    QVBoxLayout* left = addColumn(*splitter);
    left->addWidget(m_tree);
    left->addWidget(m_extract);

    QVBoxLayout* middle = addColumn(*splitter);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_count, 1);
    footer->addWidget(m_add);
    m_count->setMinimumHeight(m_add->sizeHint().height());
    middle->addWidget(m_search);
    middle->addWidget(m_grid, 1);
    middle->addLayout(footer);

    QVBoxLayout* right = addColumn(*splitter);
    right->setContentsMargins(4, 0, 0, 0);
    auto* commands = new QHBoxLayout;
    commands->addWidget(m_export);
    commands->addWidget(m_replace);
    right->addWidget(m_viewer, 1);
    right->addLayout(m_paintButtons);
    right->addLayout(commands);

    splitter->setSizes({200, 590, 360});
    splitter->setStretchFactor(1, 1);
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->addWidget(splitter);
}

void AssetBrowser::refresh() {
    if (std::vector<AssetGroup*> groups = m_catalogue.groups(); groups != m_groups) {
        m_groups = std::move(groups);
        fillTree();
    }
    m_extract->setEnabled(!m_groups.empty());
    fillGrid();
}

void AssetBrowser::fillTree() {
    const QSignalBlocker blocker(m_tree);
    m_tree->clear();
    std::map<QString, QTreeWidgetItem*> categories;
    for (int index = 0; index < std::ssize(m_groups); ++index) {
        const AssetGroup::Place& place = m_groups[index]->place();
        QTreeWidgetItem*& category = categories[place.category];
        if (category == nullptr) {
            category = new QTreeWidgetItem(m_tree, {place.category});
        }
        QTreeWidgetItem* item = place.title == place.category ? category : new QTreeWidgetItem(category, {place.title});
        item->setData(0, groupIndexRole, index);
        item->setToolTip(0, plainToolTip(place.title));
    }
    if (QTreeWidgetItem* first = m_tree->topLevelItem(0)) {
        first->setExpanded(true);
        m_tree->setCurrentItem(first->childCount() > 0 ? first->child(0) : first);
    }
}

void AssetBrowser::fillGrid() {
    const QStringList words = m_search->text().split(' ', Qt::SkipEmptyParts);
    const QTreeWidgetItem* item = m_tree->currentItem();
    std::vector<AssetRow> rows;
    for (int index = 0; index < std::ssize(m_groups) && item != nullptr; ++index) {
        AssetGroup* group = m_groups[index];
        const QVariant chosen = item->data(0, groupIndexRole);
        if (!words.isEmpty() || (chosen.isValid() ? chosen == index : group->place().category == item->text(0))) {
            for (const AssetEntry& entry : group->entries()) {
                rows.push_back({group, entry});
            }
        }
    }
    std::erase_if(rows, [&](const AssetRow& row) { return !matchesSearch(row, words); });
    m_count->setText(rows.empty() ? QString() : tr("%n asset(s)", nullptr, static_cast<int>(rows.size())));
    m_grid->setHint(m_groups.empty()
                        ? tr("None of the game's art is with these levels. Open the game's folder, or choose "
                             "File › Use the Game's Art in the main window.")
                    : words.isEmpty() ? tr("The game has nothing here. Choose another kind.")
                                      : tr("Nothing matches. Try part of a name, or of a file's name."));
    m_grid->setRows(std::move(rows));
}

bool AssetBrowser::canReplace() const {
    return m_grid->currentRow() != nullptr && m_grid->currentRow()->entry.importKind != ImportKind::Nothing;
}

void AssetBrowser::showCurrent() {
    const AssetRow* row = m_grid->currentRow();
    m_viewer->showRow(row);
    m_export->setEnabled(m_viewer->asset().hasContent());
    m_replace->setEnabled(canReplace());
    m_add->setVisible(row != nullptr && row->group->nextEntry());
    showPaintButtons(m_viewer->asset().hasContent() ? row : nullptr);
}

void AssetBrowser::showPaintButtons(const AssetRow* row) {
    while (const std::unique_ptr<QLayoutItem> item{m_paintButtons->takeAt(0)}) {
        delete item->widget();
    }
    Level* level = m_editor.level();
    for (const QString& id : row != nullptr && level != nullptr ? row->group->paintedFields() : QStringList()) {
        QPushButton* button =
            assetButton("paint." + id, tr("Paint as %1").arg(uncapitalised(findField(level->cellFields(), id)->label)),
                        tr("Load the brush with it, and go to the map"));
        connect(button, &QPushButton::clicked, this, [this, id, texture = static_cast<TextureId>(row->entry.id)] {
            m_editor.tools().paintWith(id, {0}, {texture});
            window()->close();
            m_workbench.window().activateWindow();
        });
        m_paintButtons->addWidget(button);
    }
}

void AssetBrowser::reveal(const AssetRow& row) {
    m_refresher.flush();
    if (m_grid->choose(row)) {
        return;
    }
    const auto index = static_cast<int>(std::ranges::find(m_groups, row.group) - m_groups.begin());
    for (QTreeWidgetItemIterator item(m_tree); *item != nullptr; ++item) {
        if ((*item)->data(0, groupIndexRole) == index) {
            m_tree->setCurrentItem(*item);
        }
    }
    m_search->clear();
    m_grid->choose(row);
}

void AssetBrowser::followHistory(int index) {
    const int before = std::exchange(m_historyIndex, index);
    const int step = index < before ? index : index - 1;
    const auto found = m_imports.find(step);
    if (found != m_imports.end() && found->second.label == m_editor.project()->history().stack().text(step)) {
        m_workbench.showPage(assetPageId);
        reveal(found->second.row);
    }
}

void AssetBrowser::importRow(const AssetRow& row, ImportMode arrival, const QString& path) {
    if (importAsset(*this, m_editor, row, arrival, path)) {
        const QUndoStack& stack = m_editor.project()->history().stack();
        m_imports[stack.index() - 1] = {stack.undoText(), row};
        reveal(row);
    }
}

void AssetBrowser::replaceCurrent(const QString& path) {
    if (canReplace()) {
        importRow(AssetRow(*m_grid->currentRow()), ImportMode::Replaces, path);
    }
}

void AssetBrowser::addTexture() {
    AssetGroup* group = m_grid->currentRow()->group;
    if (const std::optional<AssetEntry> entry = group->nextEntry()) {
        importRow({group, *entry}, ImportMode::IsAdded, {});
    }
}

void AssetBrowser::dragEnterEvent(QDragEnterEvent* event) {
    const QList<QUrl> urls = event->mimeData()->urls();
    if (canReplace() && urls.size() == 1 && urls.front().isLocalFile()) {
        event->acceptProposedAction();
    }
}

void AssetBrowser::dropEvent(QDropEvent* event) {
    // Later, since the program that the file comes from waits until the drop is over.
    QTimer::singleShot(0, this,
                       [this, path = event->mimeData()->urls().value(0).toLocalFile()] { replaceCurrent(path); });
    event->acceptProposedAction();
}

void installAssets(Workbench& workbench) {
    workbench.addPage(
        {assetPageId,
         AssetBrowser::tr("Art and Sound"),
         {},
         [](Project& project) { return project.ability<Catalogue>() != nullptr; },
         [&workbench] { return new AssetBrowser(workbench, *workbench.editor().project()->ability<Catalogue>()); }});
}

} // namespace stygian
