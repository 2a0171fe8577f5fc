#include "editor-core/exchange/delta/ThingChanges.h"

#include "editor-core/exchange/delta/Matching.h"

#include <set>

namespace stygian {
namespace {

class ThingDiffer {
public:
    ThingDiffer(LevelId level, const ThingStore& store, const ThingStates& old, const ThingStates& now)
        : m_level(level), m_old(old), m_now(now), m_matches(matchThings(store, old, now)) {
        for (const ThingState& state : old) {
            m_oldById[state.id] = &state;
            m_oldLists[keyOfList(state.list)].push_back(&state);
        }
        for (const ThingState& state : now) {
            m_nowById[state.id] = &state;
            m_nowLists[keyOfList(state.list)].push_back(&state);
        }
    }

    std::vector<ThingChange> run() const {
        std::vector<ThingChange> changes;
        addRemovals(changes);
        for (const ThingState& now : m_now) {
            const ThingState* old = formerSelfOf(now);
            ThingEdit edit = old != nullptr ? changeOf(*old, now) : additionOf(now);
            if (edit.destination || !edit.values.empty()) {
                changes.push_back({old, &now, false, {std::move(edit)}});
            }
        }
        for (const auto& [key, list] : m_nowLists) {
            addReordering(list, changes);
        }
        return changes;
    }

private:
    const ThingState* formerSelfOf(const ThingState& now) const {
        const auto match = m_matches.find(now.id);
        return match == m_matches.end() ? nullptr : m_oldById.at(match->second);
    }

    static ThingRef refToOld(const ThingState& old) { return {old.id, false, old.kind(), old.list.cell}; }

    ThingRef refTo(const ThingState& now) const {
        const ThingState* old = formerSelfOf(now);
        return old != nullptr ? refToOld(*old) : ThingRef{now.id, true, now.kind(), now.list.cell};
    }

    /// The list that holds it now, as the old level knows it. Nothing if its holder is new.
    std::optional<ListKey> oldKeyOfList(const ThingState& now) const {
        if (!now.list.holder) {
            return keyOfList(now.list);
        }
        const ThingState* holder = formerSelfOf(*m_nowById.at(*now.list.holder));
        return holder != nullptr ? std::optional(ListKey{holder->id, {}}) : std::nullopt;
    }

    Destination destinationOf(const ThingState& now) const {
        Destination destination{.cell = now.list.cell, .turn = static_cast<int>(&now - m_now.data())};
        if (now.list.holder) {
            destination.holder = refTo(*m_nowById.at(*now.list.holder));
        }
        const std::vector<const ThingState*>& list = m_nowLists.at(keyOfList(now.list));
        if (const auto place = std::ranges::find(list, &now); place != list.begin()) {
            destination.after = refTo(**(place - 1));
        }
        return destination;
    }

    std::optional<ValueEdit> valueEdit(const QString& field, const FieldValue* before, const FieldValue& value) const {
        ValueEdit edit{field, before != nullptr ? std::optional(checksumOf(*before)) : std::nullopt, value};
        bool isSame = before != nullptr && *before == value;
        if (const auto target = value.isOfKind(FieldKind::Thing) ? value.thing() : std::nullopt) {
            const auto found = m_nowById.find(*target);
            if (found == m_nowById.end()) {
                return std::nullopt;
            }
            const ThingRef ref = refTo(*found->second);
            edit.target = ref;
            isSame = before != nullptr && !ref.isNew && *before == FieldValue(std::optional(ref.id));
        }
        return isSame ? std::nullopt : std::optional(edit);
    }

    ThingEdit changeOf(const ThingState& old, const ThingState& now) const {
        ThingEdit edit{m_level, Action::Change, refToOld(old)};
        for (const auto& [field, value] : now.values) {
            const auto before = old.values.find(field);
            if (auto change = valueEdit(field, before != old.values.end() ? &before->second : nullptr, value)) {
                edit.values.push_back(std::move(*change));
            }
        }
        if (oldKeyOfList(now) != keyOfList(old.list)) {
            edit.destination = destinationOf(now);
            edit.before = checksumOf(old.list);
        }
        return edit;
    }

    ThingEdit additionOf(const ThingState& now) const {
        ThingEdit edit{m_level, Action::Add, refTo(now), {}, destinationOf(now)};
        for (const auto& [field, value] : now.values) {
            if (auto given = valueEdit(field, nullptr, value)) {
                edit.values.push_back(std::move(*given));
            }
        }
        if (const auto key = oldKeyOfList(now); key && m_oldLists.contains(*key)) {
            edit.twins = static_cast<int>(std::ranges::count_if(
                m_oldLists.at(*key), [&](const ThingState* old) { return haveSameValues(old->values, now.values); }));
        }
        return edit;
    }

    void addRemovals(std::vector<ThingChange>& changes) const {
        std::set<ThingId> survivors;
        for (const auto& [now, old] : m_matches) {
            survivors.insert(old);
        }
        for (const ThingState& old : m_old) {
            if (!survivors.contains(old.id)) {
                changes.push_back(
                    {&old, nullptr, false, {{m_level, Action::Remove, refToOld(old), {}, {}, checksumOf(old.values)}}});
            }
        }
    }

    /// Order matters, for the steps of a trap and for the triggers of a tile.
    void addReordering(std::vector<const ThingState*> stayers, std::vector<ThingChange>& changes) const {
        std::erase_if(stayers, [this](const ThingState* now) {
            const ThingState* old = formerSelfOf(*now);
            return old == nullptr || oldKeyOfList(*now) != keyOfList(old->list);
        });
        std::vector<const ThingState*> asTheyWere = stayers;
        std::ranges::sort(asTheyWere, {}, [this](const ThingState* now) { return formerSelfOf(*now); });
        const auto first = std::ranges::mismatch(stayers, asTheyWere).in1;
        if (first == stayers.end()) {
            return;
        }
        ThingChange& change = changes.emplace_back(ThingChange{formerSelfOf(**first), *first, true});
        for (auto now = first; now != stayers.end(); ++now) {
            change.edits.push_back({m_level,
                                    Action::Change,
                                    refTo(**now),
                                    {},
                                    destinationOf(**now),
                                    checksumOf(formerSelfOf(**now)->list)});
        }
    }

    LevelId m_level;
    const ThingStates& m_old;
    const ThingStates& m_now;
    Matches m_matches;
    std::map<ThingId, const ThingState*> m_oldById;
    std::map<ThingId, const ThingState*> m_nowById;
    std::map<ListKey, std::vector<const ThingState*>> m_oldLists;
    std::map<ListKey, std::vector<const ThingState*>> m_nowLists;
};

} // namespace

std::vector<ThingChange> thingChanges(LevelId level, const ThingStore& store, const ThingStates& old,
                                      const ThingStates& now) {
    return ThingDiffer(level, store, old, now).run();
}

} // namespace stygian
