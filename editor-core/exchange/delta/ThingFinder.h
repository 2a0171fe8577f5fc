#pragma once

#include "editor-core/exchange/delta/Applying.h"
#include "editor-core/exchange/delta/States.h"

#include <set>

namespace stygian {

/// Finds the things that edits speak of, in a level that may have changed since the edits were made.
/// It looks at the level once, before any of them is applied, because applying them frees and uses ids.
class ThingFinder {
public:
    ThingFinder(Level& level, const NumberedThingEdits& edits);

    /// For a new thing: where it is there already, or has been added since.
    std::optional<ThingId> find(const ThingRef& ref) const;
    /// Nothing if the holder is missing.
    std::optional<ThingList> find(const Destination& destination) const;
    /// As it was before the edits.
    const ThingState* stateOf(ThingId id) const;
    const ThingStates& states() const { return m_states; }

    void noteAdded(const ThingRef& ref, ThingId id) { m_found[{true, ref.id}] = id; }
    /// Call it after removals, before their ids are used again.
    void forgetRemoved(const Level& level);

private:
    void lookFor(const std::optional<ThingRef>& ref, std::optional<KindId> changedKind = {});
    void lookForTwin(const ThingEdit& addition, const std::vector<const ThingEdit*>& additions);
    bool isPointedAtAlike(ThingId twin, const ThingEdit& addition,
                          const std::vector<const ThingEdit*>& additions) const;
    bool pointsAlike(const ThingState& state, const ThingEdit& addition) const;

    ThingStates m_states;
    std::map<ThingId, const ThingState*> m_byId;
    /// By whether it is new, and its id in the edits.
    std::map<std::pair<bool, ThingId>, ThingId> m_found;
    std::set<ThingId> m_claimed;
};

/// The values that an edit gives, with every thing among them left empty.
FieldValues plainValuesOf(const std::vector<ValueEdit>& values);

} // namespace stygian
