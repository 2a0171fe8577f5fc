#include "widgets/features/regions/StampPanel.h"

#include "editor-core/editing/RegionCommands.h"
#include "editor-core/editing/Staging.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/Error.h"
#include "editor-core/map/MapPainter.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"

#include <QBoxLayout>
#include <QInputDialog>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace stygian {
namespace {

constexpr int thumbnailSide = 68;

QIcon thumbnailOf(const Level& model, const Clip& clip) {
    const StagedClip staged = stage(model, clip);
    const Area used = staged.cells.bounds();
    const int side = std::max(used.width, used.height) + 2;
    const Area square =
        Area{used.x - (side - used.width) / 2, used.y - (side - used.height) / 2, side, side}.intersected(
            model.bounds());
    return QPixmap::fromImage(renderMap(*staged.level, square, 2 * thumbnailSide / side + 1, {.grid = false}));
}

} // namespace

StampPanel::StampPanel(Editor& editor)
    : m_editor(editor), m_list(new QListWidget), m_refresher(*this, [this] { refresh(); }) {
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setIconSize({thumbnailSide, thumbnailSide});
    m_list->setGridSize({thumbnailSide + 2 * fontMetrics().height() + 8, thumbnailSide + fontMetrics().height() + 10});
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    auto* keep = new QPushButton(tr("Keep Selection as Stamp…"));
    keep->setObjectName("keepStamp");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_list);
    column->addWidget(keep);

    connect(keep, &QPushButton::clicked, this, &StampPanel::keepSelection);
    connect(m_list, &QListWidget::clicked, this, [this](const QModelIndex& index) { take(index.row()); });
    connect(m_list, &QListWidget::activated, this, [this](const QModelIndex& index) { take(index.row()); });
    connect(m_list, &QWidget::customContextMenuRequested, this, &StampPanel::offerMenu);
    // The built-in ones are carved with the brush.
    connect(&editor, &Editor::levelChanged, this, [this] { m_refresher.request(); });
    connect(&editor.tools(), &ToolBox::brushChanged, this, [this] { m_refresher.request(); });
}

void StampPanel::refresh() {
    m_list->clear();
    m_stamps.clear();
    if (m_editor.level() == nullptr) {
        return;
    }
    m_stamps = builtInStamps(*m_editor.level(), m_editor.tools().brush());
    for (Stamp& stamp : savedStamps()) {
        // The two Underworlds can take each other's.
        const QString& game = stamp.clip.gameId;
        const bool isOwn = sharesEngine(game, m_editor.project()->gameId());
        if (isOwn || !stamp.failure.isEmpty()) {
            m_stamps.push_back(std::move(stamp));
        }
    }
    for (Stamp& stamp : m_stamps) {
        auto* item = new QListWidgetItem(lineIcon("warning"), stamp.name, m_list);
        try {
            item->setIcon(stamp.failure.isEmpty() ? thumbnailOf(*m_editor.level(), stamp.clip) : item->icon());
        } catch (const Error& error) {
            stamp.failure = FileError(stamp.path, error.message()).message();
        }
        item->setToolTip(plainToolTip(stamp.failure.isEmpty() ? stamp.name : stamp.failure));
    }
}

void StampPanel::take(int row) {
    const Stamp& stamp = m_stamps.at(row);
    if (stamp.failure.isEmpty()) {
        m_editor.regions().beginPaste(stamp.clip);
        emit stampTaken();
    } else {
        emit m_editor.refused(stamp.failure);
    }
}

void StampPanel::keepSelection() {
    if (const auto clip = m_editor.regions().copy()) {
        saveUnderNewName({{}, *clip});
    }
}

void StampPanel::saveUnderNewName(Stamp stamp) {
    stamp.name = QInputDialog::getText(this, tr("Stamp"), tr("Name:"), QLineEdit::Normal, stamp.name).simplified();
    if (!stamp.name.isEmpty() && attempt(this, tr("The stamp could not be kept."), [&] { saveStamp(stamp); })) {
        m_refresher.request();
    }
}

void StampPanel::offerMenu(QPoint position) {
    const int row = m_list->indexAt(position).row();
    if (row < 0 || m_stamps.at(row).path.isEmpty()) {
        return;
    }
    const Stamp stamp = m_stamps.at(row);
    QMenu menu;
    menu.addAction(tr("Rename…"), [&] { saveUnderNewName(stamp); })->setEnabled(stamp.failure.isEmpty());
    menu.addAction(tr("Delete"), [&] {
        if (showMessage(this, QMessageBox::Question, tr("Delete the stamp “%1”?").arg(stamp.name),
                        tr("This cannot be undone."), QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes) {
            attempt(this, tr("The stamp could not be deleted."), [&] { deleteStamp(stamp); });
            m_refresher.request();
        }
    });
    menu.exec(m_list->viewport()->mapToGlobal(position));
}

} // namespace stygian
