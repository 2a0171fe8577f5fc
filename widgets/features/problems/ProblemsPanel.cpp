#include "widgets/features/problems/ProblemsPanel.h"

#include "widgets/common/PlainText.h"
#include "widgets/features/problems/ProblemCounter.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeView>

#include <set>

namespace stygian {
namespace {

constexpr quint64 foldedRowKey = 0;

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
      m_details(plainLabel()), m_fixButton(new QPushButton(tr("Fix"))), m_fixAllButton(new QPushButton(tr("Fix All"))),
      m_otherFixesButton(new QPushButton(tr("Other Fixes"))) {
    m_details->setObjectName("problemDetails");
    m_details->setContentsMargins(4, 2, 4, 0);
    m_fixButton->setObjectName("fixProblem");
    m_fixAllButton->setObjectName("fixAllProblems");
    m_fixAllButton->setToolTip(tr("Fix the errors and the new warnings that have a fix"));
    m_fixAllButton->setEnabled(false);
    m_otherFixesButton->setObjectName("otherFixes");
    auto* otherFixes = new QMenu(m_otherFixesButton);
    m_otherFixesButton->setMenu(otherFixes);
    connect(otherFixes, &QMenu::aboutToShow, this, [this, otherFixes] {
        otherFixes->clear();
        addOtherFixes(*otherFixes);
    });
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(4, 2, 4, 4);
    buttons->addWidget(m_fixButton);
    buttons->addWidget(m_otherFixesButton);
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

const Problem* ProblemsPanel::chosenProblem() const {
    const auto rows = selectedRows();
    const auto found = rows.size() == 1 ? m_shown.find(rows.front()->key) : m_shown.end();
    return found != m_shown.end() ? &found->second : nullptr;
}

std::vector<OtherFix> ProblemsPanel::otherFixesOfChosen() const {
    const Problem* problem = chosenProblem();
    return problem != nullptr ? otherFixesOf(*editor().project(), *problem) : std::vector<OtherFix>();
}

void ProblemsPanel::addOtherFixes(QMenu& menu) {
    for (const OtherFix& fix : otherFixesOfChosen()) {
        menu.addAction(plainCaption(fix.needsCell ? fix.label + u'…' : fix.label), this,
                       [this, id = fix.id] { applyOtherFix(id); });
    }
}

/// It proposes the selected tile, or else the player's.
std::optional<Cell> ProblemsPanel::askForTile(const Problem& problem, const QString& title) {
    const Level* level = problem.level ? editor().project()->level(*problem.level) : nullptr;
    if (level == nullptr) {
        return std::nullopt;
    }
    Cell proposed = level->bounds().first();
    if (editor().level() == level && !editor().selection().cells.isEmpty()) {
        proposed = *editor().selection().cells.begin();
    } else if (const auto player = editor().project()->player(); player && player->level == level->id()) {
        proposed = Cell::containing(player->pose.position.toPointF());
    }
    QDialog dialog(this);
    dialog.setWindowTitle(title);
    auto* form = new QFormLayout(&dialog);
    form->addRow(plainLabel(problem.placedMessage()));
    const auto addNumber = [&](const char* name, const QString& label, int count, int value) {
        auto* box = new QSpinBox;
        box->setObjectName(name);
        box->setRange(0, count - 1);
        box->setValue(value);
        form->addRow(label, box);
        return box;
    };
    const QSpinBox* x = addNumber("tileX", tr("X"), level->bounds().width, proposed.x);
    const QSpinBox* y = addNumber("tileY", tr("Y"), level->bounds().height, proposed.row());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return level->bounds().fromNumbers(Cell{x->value(), y->value()});
}

void ProblemsPanel::applyOtherFix(const QString& id) {
    const std::vector<OtherFix> fixes = otherFixesOfChosen();
    const auto fix = std::ranges::find(fixes, id, &OtherFix::id);
    if (fix == fixes.end()) {
        return;
    }
    const Problem problem = *chosenProblem();
    const std::optional<Cell> cell = fix->needsCell ? askForTile(problem, fix->label) : Cell();
    if (cell && editor().perform(tr("Fix: %1").arg(fix->label), [&] { fix->apply(*cell); }) && fix->needsCell &&
        problem.level) {
        editor().goTo(*problem.level, Selection::of(Area::of(*cell)));
    }
}

void ProblemsPanel::showChosen() {
    m_otherFixesButton->setVisible(!otherFixesOfChosen().empty());
    const bool canFix = !chosenFixable().empty();
    m_fixButton->setEnabled(canFix);
    m_details->setVisible(canFix);
    m_details->setText(fixCaption());
}

void ProblemsPanel::showMenu(QPoint position) {
    QMenu menu(this);
    menu.addAction(plainCaption(fixCaption()), this, &ProblemsPanel::fixChosen)->setEnabled(m_fixButton->isEnabled());
    addOtherFixes(menu);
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
    QStringList outcome;
    const auto fixAndExplain = [&] {
        const auto count = static_cast<int>(fixProblems(*editor().project(), isChosen).size());
        outcome = reasonsLeftUnfixed(*editor().project(), isChosen);
        outcome.prepend(count > 0 ? tr("Fixed %n problem(s).", nullptr, count) : tr("Nothing was fixed."));
    };
    if (editor().perform(label, fixAndExplain)) {
        editor().inform(outcome.join(' '));
    }
}

} // namespace stygian
