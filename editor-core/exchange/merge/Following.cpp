#include "editor-core/exchange/merge/Following.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/exchange/delta/Places.h"
#include "editor-core/exchange/merge/Mentions.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

/// A level before the edits are tried out.
struct LevelBefore {
    std::map<ThingId, ThingRef> things;
    std::map<ThingId, AimedLink> aimedLinks;
    std::set<Cell> contested;
    std::map<ThingId, ThingId> lockChangers;
};

void addAssumptionsOfLevel(const Level& level, const MergeRules& mergeRules, const LevelBefore& before,
                           const NumberedThingEdits& edits, const AppliedThings& applied, Assumptions& assumptions) {
    std::map<ThingId, ThingRef> refs = before.things;
    std::set<ThingId> edited;
    for (const auto& [index, edit] : edits) {
        if (const std::optional<ThingId> id = applied.find(level.id(), edit->thing)) {
            edited.insert(*id);
            if (applied.added.contains({level.id(), *id})) {
                refs[*id] = edit->thing;
            }
        }
    }
    const std::map<ThingId, AimedLink> after = mergeRules.aimedLinks(level.id());
    for (const auto& [actor, working] : after) {
        if (!refs.contains(actor) || !refs.contains(working.subject)) {
            continue;
        }
        const ThingRef& subject = refs.at(working.subject);
        const auto former = refs.at(actor).isNew ? before.aimedLinks.end() : before.aimedLinks.find(actor);
        const bool worked = former != before.aimedLinks.end();
        if (worked && !subject.isNew && former->second.subject == working.subject) {
            continue;
        }
        // What only happens to stand in its aim is not what it was meant for.
        const bool isMeant = edited.contains(actor) || (!worked && !subject.isNew);
        assumptions.aimedLinks.push_back(
            {level.id(), refs.at(actor), isMeant ? std::optional(subject) : std::nullopt, working.isPinned});
    }
    for (const auto& [actor, working] : before.aimedLinks) {
        if (!after.contains(actor) && level.thing(actor) != nullptr && !refs.at(actor).isNew) {
            assumptions.aimedLinks.push_back({level.id(), refs.at(actor)});
        }
    }
    for (const Cell cell : mergeRules.contestedCells(level.id())) {
        if (!before.contested.contains(cell)) {
            assumptions.contested.emplace(level.id(), cell);
        }
    }
    for (const auto& [actor, subject] : mergeRules.lockChangers(level.id())) {
        if (refs.contains(actor) && (refs.at(actor).isNew || !before.lockChangers.contains(actor))) {
            assumptions.lockChangers.emplace_back(level.id(), refs.at(actor));
        }
    }
}

/// Takes back what the step did if it is refused.
bool succeeds(Project& project, const std::function<bool()>& step) {
    try {
        Transaction transaction(project.history());
        const bool isDone = step();
        transaction.commit();
        return isDone;
    } catch (const Refusal&) {
        return false;
    }
}

} // namespace

void addLinkAssumptions(Project& project, const MergeRules& mergeRules, const std::vector<Edit>& edits,
                        Assumptions& assumptions) {
    std::map<LevelId, LevelBefore> levels;
    std::vector<Edit> tried;
    for (const LevelId id : levelsEditedInPlace(project, edits)) {
        LevelBefore& before =
            levels[id] = {{}, mergeRules.aimedLinks(id), mergeRules.contestedCells(id), mergeRules.lockChangers(id)};
        for (const ThingState& state : thingStatesOf(*project.level(id))) {
            before.things[state.id] = {state.id, false, state.kind(), state.list.cell};
        }
    }
    for (const auto& [index, edit] : editsOfKind<ThingEdit>(edits)) {
        if (levels.contains(edit->level)) {
            tried.emplace_back(*edit);
        }
    }
    const Transaction neverCommitted(project.history());
    AppliedThings applied;
    applyEdits(project, tried, OnClash::TakeEdit, &applied);
    for (const auto& [id, ofLevel] : thingEditsByLevel(tried)) {
        addAssumptionsOfLevel(*project.level(id), mergeRules, levels.at(id), ofLevel, applied, assumptions);
    }
}

Follower::Follower(Level& level, MergeRules& mergeRules, const Assumptions& assumptions, std::vector<Edit>& edits)
    : m_level(level), m_mergeRules(mergeRules), m_edits(edits), m_workings(mergeRules.aimedLinks(level.id())),
      m_contested(mergeRules.contestedCells(level.id())), m_formerLockChangers(mergeRules.lockChangers(level.id())) {
    for (const auto& [id, cell] : assumptions.contested) {
        if (id == level.id()) {
            m_contested.insert(cell);
        }
    }
    std::ranges::copy_if(assumptions.aimedLinks, std::back_inserter(m_assumptions),
                         [&](const LinkAssumption& assumption) { return assumption.level == level.id(); });
    NumberedThingEdits sought = thingEditsByLevel(edits)[level.id()];
    for (const auto& [index, edit] : sought) {
        m_editsByThing.emplace(std::pair(edit->thing.isNew, edit->thing.id), index);
    }
    // Edits that change nothing make the finder look for what only the premises name.
    std::vector<ThingEdit> probes;
    for (const LinkAssumption& assumption : m_assumptions) {
        probes.push_back({level.id(), Action::Change, assumption.actor});
        probes.push_back({level.id(), Action::Change, assumption.subject.value_or(assumption.actor)});
    }
    for (const auto& [id, actor] : assumptions.lockChangers) {
        if (id == level.id()) {
            probes.push_back({id, Action::Change, m_meantLockChangers.emplace_back(actor)});
        }
    }
    for (const ThingEdit& probe : probes) {
        sought.emplace_back(0, &probe);
    }
    m_finder = std::make_unique<ThingFinder>(level, sought);
    redirectEdits();
}

ThingEdit* Follower::editOf(const ThingRef& ref) const {
    const auto [first, last] = m_editsByThing.equal_range({ref.isNew, ref.id});
    return first == last ? nullptr : &std::get<ThingEdit>(m_edits[first->second]);
}

std::optional<Cell> Follower::movedByOthers(const ThingRef& ref) const {
    const std::optional<ThingId> id = ref.isNew ? std::nullopt : m_finder->find(ref);
    const ThingEdit* edit = editOf(ref);
    if (!id || (edit != nullptr && edit->destination) || m_finder->stateOf(*id)->list.cell == ref.cell) {
        return std::nullopt;
    }
    return m_finder->stateOf(*id)->list.cell;
}

bool Follower::redirect(ThingEdit& edit, Cell from, Cell to) const {
    const std::optional<ThingId> id = edit.thing.isNew ? std::nullopt : m_finder->find(edit.thing);
    const FieldValues values = valuesAfter(id ? m_finder->stateOf(*id)->values : FieldValues(), edit.values);
    if (m_mergeRules.aimOf(values) != from) {
        return false;
    }
    FieldValues aimed = values;
    m_mergeRules.setAim(aimed, to);
    carryChanges(edit.values, values, aimed);
    return true;
}

void Follower::redirectEdits() {
    const auto targetOf = [](const ThingEdit& edit) {
        const auto value =
            std::ranges::find_if(edit.values, [](const ValueEdit& each) { return each.target.has_value(); });
        return value != edit.values.end() ? value->target : std::nullopt;
    };
    for (const LinkAssumption& assumption : m_assumptions) {
        ThingEdit* edit = editOf(assumption.actor);
        if (edit == nullptr || !assumption.subject || assumption.isPinned) {
            continue;
        }
        const Cell from = assumption.subject->cell;
        if (const auto to = movedByOthers(*assumption.subject); to && redirect(*edit, from, *to)) {
            const std::optional<ThingRef> target = targetOf(*edit);
            ThingEdit* companion = target ? editOf(*target) : nullptr;
            if (companion != nullptr && companion->destination && companion->destination->cell == from) {
                companion->destination->cell = *to;
            }
        }
    }
    for (const auto& [thing, index] : m_editsByThing) {
        auto& edit = std::get<ThingEdit>(m_edits[index]);
        if (const std::optional<ThingRef> target = targetOf(edit)) {
            if (const std::optional<Cell> to = movedByOthers(*target)) {
                redirect(edit, target->cell, *to);
            }
        }
    }
}

std::optional<ThingId> Follower::lasting(std::optional<ThingId> id, const AppliedThings& applied) const {
    return id && m_level.thing(*id) != nullptr && !applied.added.contains({m_level.id(), *id}) ? id : std::nullopt;
}

std::optional<ThingId> Follower::find(const ThingRef& ref, const AppliedThings& applied) const {
    return ref.isNew ? applied.find(m_level.id(), ref) : lasting(m_finder->find(ref), applied);
}

std::map<ThingId, std::optional<ThingId>> Follower::intentions(const AppliedThings& applied,
                                                               const std::vector<Conflict>& conflicts) const {
    std::map<ThingId, std::optional<ThingId>> meant;
    for (const auto& [actor, working] : m_workings) {
        if (lasting(actor, applied)) {
            meant[actor] = lasting(working.subject, applied);
        }
    }
    for (const LinkAssumption& assumption : m_assumptions) {
        const auto edit = m_editsByThing.find({assumption.actor.isNew, assumption.actor.id});
        const bool isDisputed =
            edit != m_editsByThing.end() && std::ranges::count(conflicts, edit->second, &Conflict::edit) > 0;
        if (const std::optional<ThingId> actor = find(assumption.actor, applied);
            actor && assumption.subject && !isDisputed) {
            meant[*actor] = find(*assumption.subject, applied);
        } else if (actor) {
            meant.erase(*actor);
        }
    }
    return meant;
}

void Follower::finish(Project& project, const AppliedThings& applied, const std::vector<Conflict>& conflicts,
                      MergeRemarks& remarks) {
    const LevelId id = m_level.id();
    const auto follows = [&](ThingId actor, ThingId subject) {
        return succeeds(project, [&] { return m_mergeRules.follow(id, actor, subject); });
    };
    const std::map<ThingId, AimedLink> actual = m_mergeRules.aimedLinks(id);
    for (const auto& [actor, subject] : intentions(applied, conflicts)) {
        // Whatever has replaced a subject in its cell serves as well.
        if (const auto working = actual.find(actor);
            working != actual.end() && working->second.subject == subject.value_or(working->second.subject)) {
            continue;
        }
        const QString name = thingInWords(project, m_level, actor);
        if (subject && follows(actor, *subject)) {
            remarks.notes += Tr::tr("On %1, the %2 follows the %3.")
                                 .arg(levelInWords(id), name, thingInWords(project, m_level, *subject));
        } else {
            remarks.conflicts +=
                Tr::tr("On %1, the %2 would no longer work what it was made for.").arg(levelInWords(id), name);
        }
    }
    settleContests(project, remarks);
    keepLocks(project, applied, remarks);
}

void Follower::settleContests(Project& project, MergeRemarks& remarks) {
    const LevelId id = m_level.id();
    for (const Cell cell : m_mergeRules.contestedCells(id)) {
        const auto leavesOne = [&] {
            m_mergeRules.removeDuplicates(id, cell);
            return !m_mergeRules.contestedCells(id).contains(cell);
        };
        if (!m_contested.contains(cell) && !succeeds(project, leavesOne)) {
            remarks.conflicts += Tr::tr("On %1, %2 would have two objects of which the game heeds only one.")
                                     .arg(levelInWords(id), tileInWords(cell));
        }
    }
}

void Follower::keepLocks(Project& project, const AppliedThings& applied, MergeRemarks& remarks) {
    const LevelId id = m_level.id();
    std::map<ThingId, ThingId> unmeant = m_mergeRules.lockChangers(id);
    std::erase_if(unmeant, [&](const auto& each) {
        return (m_formerLockChangers.contains(each.first) && lasting(each.first, applied)) ||
               std::ranges::any_of(m_meantLockChangers,
                                   [&](const ThingRef& ref) { return find(ref, applied) == each.first; });
    });
    for (const auto& changer : unmeant) {
        const QString actor = thingInWords(project, m_level, changer.first);
        const QString subject = thingInWords(project, m_level, changer.second);
        const auto keepsLock = [&] {
            m_mergeRules.keepLock(id, changer.first, changer.second);
            return !m_mergeRules.lockChangers(id).contains(changer.first);
        };
        if (succeeds(project, keepsLock)) {
            remarks.notes += Tr::tr("On %1, the %2 is made to keep the lock of the %3 as it is.")
                                 .arg(levelInWords(id), actor, subject);
        } else {
            remarks.conflicts +=
                Tr::tr("On %1, the %2 would change the lock of the %3.").arg(levelInWords(id), actor, subject);
        }
    }
}

} // namespace stygian
