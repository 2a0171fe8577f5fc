#include "editor-core/exchange/delta/States.h"

namespace stygian {

ThingStates thingStatesOf(Level& level) {
    const std::unique_ptr<ThingStore> store = level.thingStore();
    ThingStates states;
    states.reserve(level.things().size());
    for (const Thing& thing : level.things()) {
        if (store->holds(thing.id)) {
            states.push_back({thing.id, {thing.cell, thing.holder}, store->valuesOf(thing.id)});
        }
    }
    return states;
}

std::vector<Cell> storedCellsOf(Level& level) {
    return std::ranges::any_of(level.cellFields(), isCarried<Cell>) ? CellSet(level.bounds()).byNumbers()
                                                                    : std::vector<Cell>();
}

std::vector<ThingId> targetsAmong(const FieldValues& values) {
    std::vector<ThingId> targets;
    for (const auto& [field, value] : values) {
        if (const auto target = value.isOfKind(FieldKind::Thing) ? value.thing() : std::nullopt) {
            targets.push_back(*target);
        }
    }
    return targets;
}

bool haveSameValues(const FieldValues& a, const FieldValues& b) {
    return std::ranges::equal(a, b, [](const auto& one, const auto& other) {
        return one.first == other.first && (one.second == other.second || one.second.isOfKind(FieldKind::Thing));
    });
}

} // namespace stygian
