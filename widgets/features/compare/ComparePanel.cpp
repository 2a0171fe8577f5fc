#include "widgets/features/compare/ComparePanel.h"

#include "editor-core/editing/ViewState.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/LongTask.h"
#include "widgets/common/PlainText.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QTreeView>

#include <numeric>

namespace stygian {
namespace {

constexpr auto marksOwner = "compare";

/// By Action: differs, only there, only here.
constexpr std::array<QRgb, 3> differenceColours{0xFFF0B030, 0xFF4FB0F0, 0xFF58D070};

QIcon dotOf(QRgb colour) {
    QPixmap pixmap(36, 36);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(colour).darker(130), 2));
    painter.setBrush(QColor(colour));
    painter.drawRoundedRect(8, 8, 20, 20, 3, 3);
    return pixmap;
}

/// Neighbours in a row become one mark, since a whole level may differ.
std::vector<MapMark> marksOf(const std::vector<Difference>& differences) {
    std::vector<MapMark> marks;
    const auto mark = [&marks](LevelId level, Cell cell, QRgb colour) {
        MapMark* last = marks.empty() ? nullptr : &marks.back();
        const bool isAlike = last != nullptr && last->level == level && last->colour == colour;
        if (isAlike && last->area.last() + Cell{1, 0} == cell) {
            ++last->area.width;
        } else if (!isAlike || !last->area.contains(cell)) {
            marks.push_back({level, Area::of(cell), colour});
        }
    };
    for (const Difference& difference : differences) {
        if (difference.level && difference.cell) {
            mark(*difference.level, *difference.cell, differenceColours.at(raw(difference.action)));
        }
        if (difference.level && difference.otherCell) {
            mark(*difference.level, *difference.otherCell, differenceColours.at(raw(Action::Add)));
        }
    }
    return marks;
}

} // namespace

ComparePanel::ComparePanel(Editor& editor, QMenu* menu)
    : OutlinePanel(editor, new OutlineModel({tr("Difference"), tr("Level")}), {}), m_summary(hintLabel()),
      m_takeButton(new QPushButton(tr("Take Over"))), m_takeAllButton(new QPushButton(tr("Take Over All"))),
      m_stopButton(new QPushButton(tr("Stop"))) {
    auto* chooser = new QPushButton(tr("Compare With"));
    chooser->setMenu(menu);
    m_summary->setObjectName("compareSummary");
    m_summary->setWordWrap(false);
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_takeButton->setObjectName("takeOver");
    m_takeButton->setToolTip(tr("Make the selected rows here as they are there"));
    m_takeAllButton->setObjectName("takeOverAll");
    m_stopButton->setObjectName("stopComparing");
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 2, 4, 2);
    row->addWidget(chooser);
    row->addWidget(m_summary, 1);
    for (QPushButton* button : {m_takeButton, m_takeAllButton, m_stopButton}) {
        row->addWidget(button);
    }
    column().insertLayout(0, row);

    connect(m_takeButton, &QPushButton::clicked, this, [this] { take(false); });
    connect(m_takeAllButton, &QPushButton::clicked, this, [this] { take(true); });
    connect(m_stopButton, &QPushButton::clicked, this, &ComparePanel::stop);
    connect(view().selectionModel(), &QItemSelectionModel::selectionChanged, this, &ComparePanel::updateButtons);
    connect(&editor, &Editor::edited, this, [this] {
        if (m_other.project) {
            requestRefresh();
        }
    });
    connect(&editor, &Editor::projectClosing, this, &ComparePanel::stop);
    connect(&editor, &Editor::projectChanged, this, &ComparePanel::followProject);
    stop();
}

void ComparePanel::followProject() {
    if (Project* project = editor().project()) {
        connect(&project->history().stack(), &QUndoStack::cleanChanged, this, [this](bool isClean) {
            if (isClean && m_other.project && m_source.isSavedState) {
                compareWith(CompareSource(m_source));
            }
        });
    }
}

bool ComparePanel::compareWith(const CompareSource& source) {
    return attempt(this, tr("These cannot be compared."), [&] {
        ComparedProject other = source.open();
        requireSameGame(*editor().project(), *other.project);
        m_source = source;
        m_other = std::move(other);
        setEmptyText(tr("Nothing differs."));
        requestRefresh();
    });
}

void ComparePanel::stop() {
    m_other = {};
    m_differences.clear();
    m_summary->clear();
    setEmptyText(tr("Choose what to compare with: the saved files, a backup, another savegame or the new-game data."));
    setMarksShown(m_showsMarks);
    updateButtons();
    requestRefresh();
}

void ComparePanel::setMarksShown(bool areShown) {
    m_showsMarks = areShown;
    editor().view().setMarks(marksOwner, areShown ? marksOf(m_differences) : std::vector<MapMark>());
}

std::vector<OutlineRow> ComparePanel::buildRows() {
    if (!m_other.project) {
        return {};
    }
    if (!runLongTask(this, tr("Comparing…"), [this] {
            m_differences = compareProjects(*editor().project(), *m_other.project, Viewpoint::HereAndThere);
        })) {
        stop();
        return {};
    }
    std::array<QIcon, differenceColours.size()> icons;
    std::ranges::transform(differenceColours, icons.begin(), dotOf);
    std::vector<OutlineRow> rows;
    rows.reserve(m_differences.size());
    for (const Difference& difference : m_differences) {
        const QString level = difference.level ? levelInWords(*difference.level) : QString();
        OutlineRow& row = rows.emplace_back(
            OutlineRow{.key = rows.size(),
                       .texts = {capitalised(tr("%1: %2").arg(difference.place.isEmpty() ? level : difference.place,
                                                              difference.detail)),
                                 level},
                       .icon = icons.at(raw(difference.action)),
                       .toolTip = difference.sentence(),
                       .isDimmed = difference.edits.empty()});
        if (difference.cell && difference.level != inventoryId) {
            row.level = difference.level;
            row.target =
                difference.thing ? Selection::of(*difference.thing) : Selection::of(Area::of(*difference.cell));
        }
    }
    m_summary->setText(
        tr("%1 (“there”): %n difference(s)", nullptr, static_cast<int>(rows.size())).arg(m_source.title));
    setMarksShown(m_showsMarks);
    updateButtons();
    return rows;
}

bool ComparePanel::isCurrent(const OutlineRow& row) const {
    const CellSet& cells = row.target.cells;
    return OutlinePanel::isCurrent(row) || (row.level == editor().level()->id() && !cells.isEmpty() &&
                                            editor().selection().cells.contains(*cells.begin()));
}

void ComparePanel::updateButtons() {
    m_takeButton->setEnabled(!m_differences.empty() && view().selectionModel()->hasSelection());
    m_takeAllButton->setEnabled(!m_differences.empty());
    m_stopButton->setEnabled(m_other.project != nullptr);
}

void ComparePanel::take(bool takesAll) {
    editor().settle();
    flush();
    std::vector<std::size_t> chosen(takesAll ? m_differences.size() : 0);
    std::iota(chosen.begin(), chosen.end(), 0);
    if (!takesAll) {
        std::ranges::transform(selectedRows(), std::back_inserter(chosen), &OutlineRow::key);
    }
    std::erase_if(chosen, [this](std::size_t index) { return m_differences.at(index).edits.empty(); });
    if (chosen.empty()) {
        editor().inform(tr("The editor cannot look into that, so it cannot take it over."));
        return;
    }
    QStringList remarks;
    editor().perform(tr("Take over %n difference(s)", nullptr, static_cast<int>(chosen.size())),
                     [&] { remarks = takeOver(*editor().project(), m_differences, chosen); });
    if (!remarks.isEmpty()) {
        editor().inform(remarks.join(' '));
    }
}

} // namespace stygian
