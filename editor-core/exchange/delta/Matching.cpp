#include "editor-core/exchange/delta/Matching.h"

#include <set>

namespace stygian {
namespace {

class Matcher {
public:
    Matcher(const ThingStore& store, const ThingStates& old, const ThingStates& now) : m_store(store) {
        std::ranges::transform(old, std::back_inserter(m_old), [](const ThingState& state) { return &state; });
        std::ranges::transform(now, std::back_inserter(m_now), [](const ThingState& state) { return &state; });
    }

    /// The surest signs come first.
    Matches run() {
        using State = const ThingState&;
        pairByPlace();
        pairById([this](State a, State b) { return a.kind() == b.kind() && isInSameList(a, b); });
        pairNearest([this](State a, State b) { return isInSameList(a, b) && haveSameValues(a.values, b.values); });
        pairById([](State a, State b) { return a.kind() == b.kind(); });
        pairNearest([this](State a, State b) { return differsInPositionAlone(a, b); });
        pairById([this](State a, State b) { return isInSameList(a, b) && m_store.canBecome(a.kind(), b.kind()); });
        pairNearest([this](State a, State b) { return a.kind() == b.kind() && isInSameList(a, b); });
        return m_matches;
    }

private:
    using Test = std::function<bool(const ThingState& old, const ThingState& now)>;

    bool isInSameList(const ThingState& old, const ThingState& now) const {
        if (!old.list.holder || !now.list.holder) {
            return old.list == now.list;
        }
        const auto holder = m_matches.find(*now.list.holder);
        return holder != m_matches.end() && holder->second == old.list.holder;
    }

    /// A part of something that was removed is not the same part of something that was added.
    bool differsInPositionAlone(const ThingState& old, const ThingState& now) const {
        if (old.kind() != now.kind() || (now.list.holder && !m_matches.contains(*now.list.holder))) {
            return false;
        }
        return std::ranges::equal(old.values, now.values, [this](const auto& a, const auto& b) {
            return a.second == b.second || a.second.isOfKind(FieldKind::Thing) || m_store.isPosition(a.first);
        });
    }

    using Lists = std::map<ListKey, std::vector<const ThingState*>>;

    static Lists listsOf(const std::vector<const ThingState*>& states) {
        Lists lists;
        for (const ThingState* state : states) {
            lists[keyOfList(state->list)].push_back(state);
        }
        return lists;
    }

    /// With all that they hold.
    static bool areEqual(const ThingState& old, const ThingState& now, Lists& oldLists, Lists& newLists) {
        return haveSameValues(old.values, now.values) &&
               std::ranges::equal(
                   oldLists[{old.id, Cell()}], newLists[{now.id, Cell()}],
                   [&](const ThingState* a, const ThingState* b) { return areEqual(*a, *b, oldLists, newLists); });
    }

    /// Things in the same place of an equally long list. Equal ones are the same, whatever has become of their ids.
    void pairByPlace() {
        Lists oldLists = listsOf(m_old);
        Lists newLists = listsOf(m_now);
        pairEach([&](const ThingState& now) -> const ThingState* {
            const auto holder = now.list.holder ? m_matches.find(*now.list.holder) : m_matches.end();
            if (now.list.holder && holder == m_matches.end()) {
                return nullptr;
            }
            const auto& before = oldLists[now.list.holder ? ListKey{holder->second, Cell()} : keyOfList(now.list)];
            const auto& after = newLists[keyOfList(now.list)];
            if (before.size() != after.size()) {
                return nullptr;
            }
            const ThingState* old = before[std::ranges::find(after, &now) - after.begin()];
            const bool keepsId =
                old->id == now.id && old->kind() == now.kind() && old->values.size() == now.values.size();
            return keepsId || areEqual(*old, now, oldLists, newLists) ? old : nullptr;
        });
    }

    void pairById(const Test& test) {
        std::map<ThingId, const ThingState*> byId;
        for (const ThingState* old : m_old) {
            byId[old->id] = old;
        }
        pairEach([&](const ThingState& now) {
            const auto old = byId.find(now.id);
            return old != byId.end() && fits(test, *old->second, now) ? old->second : nullptr;
        });
    }

    /// Among things of one kind.
    void pairNearest(const Test& test) {
        std::map<KindId, std::vector<const ThingState*>> byKind;
        for (const ThingState* old : m_old) {
            byKind[old->kind()].push_back(old);
        }
        pairEach([&](const ThingState& now) {
            const auto distance = [&](const ThingState* old) {
                return std::abs(old->list.cell.x - now.list.cell.x) + std::abs(old->list.cell.y - now.list.cell.y);
            };
            const ThingState* nearest = nullptr;
            for (const ThingState* old : byKind[now.kind()]) {
                if ((nearest == nullptr || distance(old) < distance(nearest)) && !m_taken.contains(old->id) &&
                    fits(test, *old, now)) {
                    nearest = old;
                }
            }
            return nearest;
        });
    }

    /// Things that are stored in different forms cannot turn into each other.
    static bool fits(const Test& test, const ThingState& old, const ThingState& now) {
        return old.values.size() == now.values.size() && test(old, now);
    }

    void pairEach(const std::function<const ThingState*(const ThingState&)>& partnerOf) {
        for (const ThingState* now : m_now) {
            if (const ThingState* old = partnerOf(*now)) {
                m_matches[now->id] = old->id;
                m_taken.insert(old->id);
            }
        }
        std::erase_if(m_now, [this](const ThingState* now) { return m_matches.contains(now->id); });
        std::erase_if(m_old, [this](const ThingState* old) { return m_taken.contains(old->id); });
    }

    const ThingStore& m_store;
    /// Those that have no partner yet.
    std::vector<const ThingState*> m_old;
    std::vector<const ThingState*> m_now;
    std::set<ThingId> m_taken;
    Matches m_matches;
};

} // namespace

Matches matchThings(const ThingStore& store, const ThingStates& old, const ThingStates& now) {
    return Matcher(store, old, now).run();
}

} // namespace stygian
