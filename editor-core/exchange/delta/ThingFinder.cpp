#include "editor-core/exchange/delta/ThingFinder.h"

namespace stygian {
namespace {

std::optional<KindId> kindSetBy(const ThingEdit& edit) {
    const auto item = std::ranges::find(edit.values, "item", &ValueEdit::field);
    return item != edit.values.end() && item->after.isOfKind(FieldKind::Number)
               ? std::optional(static_cast<KindId>(item->after.number()))
               : std::nullopt;
}

} // namespace

FieldValues plainValuesOf(const std::vector<ValueEdit>& values) {
    FieldValues plain;
    for (const ValueEdit& value : values) {
        plain[value.field] = value.target ? FieldValue(std::optional<ThingId>()) : value.after;
    }
    return plain;
}

ThingFinder::ThingFinder(Level& level, const NumberedThingEdits& edits) : m_states(thingStatesOf(level)) {
    for (const ThingState& state : m_states) {
        m_byId[state.id] = &state;
    }
    for (const auto& [index, edit] : edits) {
        lookFor(edit->thing, kindSetBy(*edit));
    }
    std::vector<const ThingEdit*> additions;
    for (const auto& [index, edit] : edits) {
        if (edit->destination) {
            lookFor(edit->destination->holder);
            lookFor(edit->destination->after);
        }
        for (const ValueEdit& value : edit->values) {
            lookFor(value.target);
        }
        if (edit->action == Action::Add) {
            additions.push_back(edit);
        }
    }
    // A thing is known again only once its holder and its target are.
    for (std::size_t known = SIZE_MAX; std::exchange(known, m_found.size()) != m_found.size();) {
        for (const ThingEdit* addition : additions) {
            lookForTwin(*addition, additions);
        }
    }
}

void ThingFinder::lookFor(const std::optional<ThingRef>& ref, std::optional<KindId> changedKind) {
    if (!ref || ref->isNew || find(*ref)) {
        return;
    }
    const ThingState* found = stateOf(ref->id);
    if (found == nullptr || (found->kind() != ref->kind && found->kind() != changedKind)) {
        const auto isAlike = [&](const ThingState& state) {
            return state.kind() == ref->kind && state.list.cell == ref->cell;
        };
        found = std::ranges::count_if(m_states, isAlike) == 1 ? &*std::ranges::find_if(m_states, isAlike) : nullptr;
    }
    if (found != nullptr && m_claimed.insert(found->id).second) {
        m_found[{false, ref->id}] = found->id;
    }
}

bool ThingFinder::pointsAlike(const ThingState& state, const ThingEdit& addition) const {
    return std::ranges::all_of(addition.values, [&](const ValueEdit& value) {
        const std::optional<ThingId> target = value.target ? find(*value.target) : std::nullopt;
        return value.target ? target && state.values.at(value.field) == FieldValue(target)
                            : state.values.at(value.field) == value.after;
    });
}

/// Whether something points at the twin that is just like a new thing which points at the addition.
bool ThingFinder::isPointedAtAlike(ThingId twin, const ThingEdit& addition,
                                   const std::vector<const ThingEdit*>& additions) const {
    const auto isAddition = [&](const ValueEdit& value) {
        return value.target && value.target->isNew && value.target->id == addition.thing.id;
    };
    return std::ranges::any_of(additions, [&](const ThingEdit* pointer) {
        if (!pointer->destination || std::ranges::none_of(pointer->values, isAddition)) {
            return false;
        }
        const FieldValues values = plainValuesOf(pointer->values);
        return std::ranges::any_of(m_states, [&](const ThingState& state) {
            return state.list.cell == pointer->destination->cell && haveSameValues(state.values, values) &&
                   targetsAmong(state.values) == std::vector{twin};
        });
    });
}

void ThingFinder::lookForTwin(const ThingEdit& addition, const std::vector<const ThingEdit*>& additions) {
    const std::optional<ThingList> list = addition.destination ? find(*addition.destination) : std::nullopt;
    if (!list || find(addition.thing)) {
        return;
    }
    const FieldValues values = plainValuesOf(addition.values);
    std::vector<const ThingState*> twins;
    for (const ThingState& state : m_states) {
        if (state.list == *list && haveSameValues(state.values, values)) {
            twins.push_back(&state);
        }
    }
    const auto wasAdded = [this](const ThingState* twin) {
        return std::ranges::any_of(m_found,
                                   [&](const auto& each) { return each.first.first && each.second == twin->id; });
    };
    if (std::ssize(twins) - std::ranges::count_if(twins, wasAdded) <= addition.twins) {
        return;
    }
    // Equal traps of several mods differ only in what points at them.
    if (twins.size() > 1) {
        std::stable_partition(twins.begin(), twins.end(),
                              [&](const ThingState* twin) { return !isPointedAtAlike(twin->id, addition, additions); });
    }
    for (auto twin = twins.rbegin(); twin != twins.rend(); ++twin) {
        if (pointsAlike(**twin, addition) && m_claimed.insert((*twin)->id).second) {
            noteAdded(addition.thing, (*twin)->id);
            return;
        }
    }
}

std::optional<ThingId> ThingFinder::find(const ThingRef& ref) const {
    const auto found = m_found.find({ref.isNew, ref.id});
    return found == m_found.end() ? std::nullopt : std::optional(found->second);
}

std::optional<ThingList> ThingFinder::find(const Destination& destination) const {
    const std::optional<ThingId> holder = destination.holder ? find(*destination.holder) : std::nullopt;
    return destination.holder && !holder ? std::nullopt : std::optional(ThingList{destination.cell, holder});
}

const ThingState* ThingFinder::stateOf(ThingId id) const {
    const auto found = m_byId.find(id);
    return found == m_byId.end() ? nullptr : found->second;
}

void ThingFinder::forgetRemoved(const Level& level) {
    std::erase_if(m_found, [&](const auto& each) { return level.thing(each.second) == nullptr; });
}

} // namespace stygian
