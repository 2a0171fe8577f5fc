#include "editor-core/games/underworld/features/simulation/DryRun.h"

#include "editor-core/games/underworld/project/Sentences.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

// The order of the steps, and the log. The steps themselves are in DryRunSteps.cpp.

namespace stygian::uw {

DryRun::DryRun(const UwLevel& original)
    : m_original(original), m_scratch(original.project().scratchWith(original.id(), original.blocks())),
      m_level(*m_scratch->levelSlot(original.id())), m_objects(m_level.objects()),
      m_state(DryRunState::of(original.project())) {}

bool DryRun::canStart(const UwLevel& level, Slot slot) {
    return level.objects().isHeld(slot) &&
           (isTrapOrTrigger(level.objects().item(slot)) || !level.traps().firedBy(slot).empty());
}

void DryRun::start(Slot slot) {
    m_tasks.clear();
    m_path.clear();
    m_events.clear();
    m_stepCount = 0;
    m_log.push_back({Entry::Kind::Start, slot, capitalised(Sentences(m_original).object(slot))});
    if (!canStart(m_level, slot) || closedForm(m_objects.item(slot)) != closedForm(m_original.objects().item(slot))) {
        warn(slot, Tr::tr("There is nothing left of it to fire."));
    } else if (isTrigger(m_objects.item(slot))) {
        m_carrier = m_level.traps().carrierOf(slot);
        schedule(Task::Kind::Fire, slot);
    } else if (isTrap(m_objects.item(slot))) {
        m_carrier = Slot::None;
        schedule(Task::Kind::Follow, slot, m_level.traps().targetOf(slot));
    } else {
        m_carrier = slot;
        schedule(Task::Kind::Use, slot);
    }
}

void DryRun::step() {
    if (!isRunning()) {
        return;
    }
    const Task task = m_tasks.back();
    m_tasks.pop_back();
    if (task.kind != Task::Kind::Expire && loopsAt(task)) {
        warn(task.slot, Tr::tr("The chain loops, and the game would hang. The dry run stops here."));
        return;
    }
    try {
        Transaction transaction(m_scratch->history());
        perform(task);
        transaction.commit();
    } catch (const Error& error) {
        warn(task.slot,
             Tr::tr("The dry run stops at %1. %2").arg(Sentences(m_level).object(task.slot), error.message()));
    }
    std::erase_if(m_tasks, [this](const Task& due) { return !m_objects.isHeld(due.slot); });
}

void DryRun::finish() {
    while (isRunning()) {
        step();
    }
}

void DryRun::perform(const Task& task) {
    if (task.kind == Task::Kind::Use) {
        use(task.slot);
    } else if (task.kind == Task::Kind::Expire) {
        expire(task.slot);
    } else if (isTrigger(m_objects.item(task.slot))) {
        fire(task.slot, task.kind == Task::Kind::Fire);
    } else {
        runTrap(task.slot, task.target);
    }
}

/// A chain may come back to a step and still end, if a variable counts the rounds. It cannot if nothing has changed.
bool DryRun::loopsAt(const Task& task) {
    constexpr int mostSteps = 600;
    m_path.resize(task.depth);
    Visit visit{task.slot, task.target, m_level.blocks().level, m_state.variables};
    const bool isRepeat = std::ranges::find(m_path, visit) != m_path.end();
    m_path.push_back(std::move(visit));
    return isRepeat || ++m_stepCount > mostSteps;
}

void DryRun::schedule(Task::Kind kind, Slot slot, Cell target) {
    m_tasks.push_back({kind, slot, target, m_path.size()});
}

void DryRun::say(Slot slot, const QString& words, const QString& result) {
    m_log.push_back({Entry::Kind::Step, slot,
                     capitalised(result.isEmpty() ? Tr::tr("%1.").arg(words) : Tr::tr("%1: %2.").arg(words, result))});
}

void DryRun::warn(Slot slot, const QString& sentence) {
    m_log.push_back({Entry::Kind::Warning, slot, sentence});
    m_tasks.clear();
}

QString DryRun::changeLevel(const std::function<void()>& change) {
    constexpr qsizetype mostLabels = 4;
    const UwLevel before(*m_scratch, m_level.id(), m_level.blocks());
    change();
    QStringList labels;
    for (const auto& [cell, own] : differencesBetween(before, m_level)) {
        labels += own;
    }
    labels.removeDuplicates();
    if (labels.size() > mostLabels) {
        labels = labels.first(mostLabels) << Tr::tr("and more");
    }
    return labels.join(", ");
}

std::vector<ChangeMark> DryRun::differences() const {
    LabelsByTile labels = differencesBetween(m_original, m_level);
    for (const auto& [cell, events] : m_events) {
        labels[cell] += events;
    }
    return joinedDifferences(std::move(labels));
}

} // namespace stygian::uw
