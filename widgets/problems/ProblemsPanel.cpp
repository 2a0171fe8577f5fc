#include "widgets/problems/ProblemsPanel.h"

#include "widgets/common/PlainText.h"
#include "widgets/problems/ProblemCounter.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTreeView>

#include <set>

namespace stygian {
namespace {

constexpr quint64 foldedRowKey = 0;

/// A tree measures its rows without their width, so by itself it would not make room for wrapped text.

quint64 rowKeyOf(const Problem& problem) {
    const Cell cell = problem.cell.value_or(Cell{-1, -1});
    return qHashMulti(0, problem.rule, problem.level ? raw(*problem.level) : -1, cell.x, cell.y,
                      problem.thing ? raw(*problem.thing) : -1, problem.detail);
}

} // namespace

ProblemsPanel::ProblemsPanel(Editor& editor)
    : OutlinePanel(editor, new OutlineModel({tr("Problem"), tr("Level")}),
                   tr("No problems. Whatever would break the game shows here as you edit.")),
      m_errorIcon(severityIcon(Severity::Error)), m_warningIcon(severityIcon(Severity::Warning)),
      m_details(plainLabel()), m_fixButton(new QPushButton(tr("Fix"))), m_fixAllButton(new QPushButton(tr("Fix All"))) {
    m_details->setObjectName("problemDetails");
    m_details->setContentsMargins(4, 2, 4, 0);
    m_fixButton->setObjectName("fixProblem");
    m_fixAllButton->setObjectName("fixAllProblems");
    m_fixAllButton->setToolTip(tr("Fix the errors and the new warnings that have a fix"));
    m_fixAllButton->setEnabled(false);
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(4, 2, 4, 4);
    buttons->addWidget(m_fixButton);
    buttons->addWidget(m_fixAllButton);
    column().addWidget(m_details);
    column().addLayout(buttons);
    column().setStretchFactor(&view(), 1);
    wrapRows();
    view().setContextMenuPolicy(Qt::CustomContextMenu);

    connect(m_fixButton, &QPushButton::clicked, this, &ProblemsPanel::fixChosen);
    connect(m_fixAllButton, &QPushButton::clicked, this, &ProblemsPanel::fixAll);
    connect(&view(), &QWidget::customContextMenuRequested, this, &ProblemsPanel::showMenu);
    connect(view().selectionModel(), &QItemSelectionModel::selectionChanged, this, &ProblemsPanel::showChosen);
    connect(view().model(), &QAbstractItemModel::modelReset, this, &ProblemsPanel::showChosen, Qt::QueuedConnection);
    connect(view().model(), &QAbstractItemModel::dataChanged, this, &ProblemsPanel::showChosen);
    connect(&editor, &Editor::projectClosing, this, [this] { m_shown.clear(); });
    showChosen();
}

OutlineRow ProblemsPanel::rowOf(const Problem& problem) const {
    OutlineRow row{.key = rowKeyOf(problem),
                   .texts = {problem.message, problem.level ? QString::number(raw(*problem.level)) : QString()},
                   .icon = problem.isError() ? m_errorIcon : m_warningIcon,
                   .toolTip = problem.placedMessage()};
    if (const Level* level = problem.level ? editor().project()->level(*problem.level) : nullptr) {
        row.level = problem.level;
        const Thing* thing = problem.thing ? level->thing(*problem.thing) : nullptr;
        if (thing != nullptr && thing->cell == problem.cell.value_or(thing->cell)) {
            row.target = Selection::of(thing->id);
        } else if (problem.cell) {
            row.target = Selection::of(Area::of(*problem.cell));
        }
    }
    return row;
}

std::vector<OutlineRow> ProblemsPanel::buildRows() {
    std::vector<OutlineRow> rows;
    OutlineRow folded{.key = foldedRowKey, .isDimmed = true};
    bool canFixAll = false;
    m_shown.clear();
    for (Problem& problem : editor().project()->problems()) {
        (problem.needsAttention() ? rows : folded.children).push_back(rowOf(problem));
        canFixAll |= problem.needsAttention() && problem.fix;
        const quint64 key = rowKeyOf(problem);
        m_shown.emplace(key, std::move(problem));
    }
    if (!folded.children.empty()) {
        folded.texts += tr("%n warning(s) from before", nullptr, static_cast<int>(folded.children.size()));
        folded.toolTip = tr("These were there when the files were opened.");
        rows.push_back(std::move(folded));
    }
    m_fixAllButton->setEnabled(canFixAll);
    return rows;
}

std::vector<const Problem*> ProblemsPanel::chosenFixable() const {
    std::vector<const Problem*> problems;
    for (const OutlineRow* row : selectedRows()) {
        if (const auto found = m_shown.find(row->key); found != m_shown.end() && found->second.fix) {
            problems.push_back(&found->second);
        }
    }
    return problems;
}

QString ProblemsPanel::fixCaption() const {
    const std::vector<const Problem*> fixable = chosenFixable();
    if (fixable.size() == 1) {
        return tr("Fix: %1").arg(fixable.front()->fix.value_or(Fix()).label);
    }
    return fixable.empty() ? tr("Fix") : tr("Fix %n problem(s)", nullptr, static_cast<int>(fixable.size()));
}

void ProblemsPanel::showChosen() {
    const bool canFix = !chosenFixable().empty();
    m_fixButton->setEnabled(canFix);
    m_details->setVisible(canFix);
    m_details->setText(fixCaption());
}

void ProblemsPanel::showMenu(QPoint position) {
    QMenu menu(this);
    menu.addAction(plainCaption(fixCaption()), this, &ProblemsPanel::fixChosen)->setEnabled(m_fixButton->isEnabled());
    menu.addAction(m_fixAllButton->text(), this, &ProblemsPanel::fixAll)->setEnabled(m_fixAllButton->isEnabled());
    menu.exec(view().viewport()->mapToGlobal(position));
}

void ProblemsPanel::fixChosen() {
    std::set<Problem::Identity> chosen;
    for (const Problem* problem : chosenFixable()) {
        chosen.insert(problem->identity());
    }
    fix(fixCaption(), [&](const Problem& problem) { return chosen.contains(problem.identity()); });
}

void ProblemsPanel::fixAll() {
    fix(tr("Fix all problems"), &Problem::needsAttention);
}

void ProblemsPanel::fix(const QString& label, const std::function<bool(const Problem&)>& isChosen) {
    int count = 0;
    if (editor().perform(label, [&] { count = static_cast<int>(fixProblems(*editor().project(), isChosen).size()); })) {
        editor().inform(count > 0
                            ? tr("Fixed %n problem(s).", nullptr, count)
                            : tr("Nothing could be fixed. Other errors or a lack of free slots may be in the way."));
    }
}

} // namespace stygian
