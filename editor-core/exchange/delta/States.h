#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/document/ThingStore.h"

namespace stygian {

/// All that a level stores of a thing.
struct ThingState {
    ThingId id{};
    /// For a contained thing, its cell is that of the outermost holder.
    ThingList list;
    FieldValues values;

    KindId kind() const { return static_cast<KindId>(values.at("item").number()); }
};

/// Tells the lists of a level apart.
using ListKey = std::pair<std::optional<ThingId>, Cell>;

inline ListKey keyOfList(const ThingList& list) {
    return {list.holder, list.holder ? Cell() : list.cell};
}

/// Holders come before their contents, and the things of one list in their order.
using ThingStates = std::vector<ThingState>;

ThingStates thingStatesOf(Level& level);

/// Whether the text form holds the field. A derived one that can be stored is there for people to read and edit, in
/// place of any that can only be stored.
template <typename Subject>
bool isWritten(const Field<Subject>& field) {
    return field.isDerived ? bool(field.store) : bool(field.set);
}

/// Whether comparison and mods carry the field.
template <typename Subject>
bool isCarried(const Field<Subject>& field) {
    return (field.set || field.store) && !field.isDerived;
}

/// All of them, by their numbers. None where sheets tell what the cells hold.
std::vector<Cell> storedCellsOf(Level& level);

template <typename Subject>
FieldValues carriedValues(const std::vector<Field<Subject>>& fields, Subject subject) {
    FieldValues values;
    for (const Field<Subject>& field : fields) {
        if (isCarried(field)) {
            values.emplace(field.id, field.get(subject));
        }
    }
    return values;
}

/// The things among its values.
std::vector<ThingId> targetsAmong(const FieldValues& values);
/// Apart from the things that they point at.
bool haveSameValues(const FieldValues& a, const FieldValues& b);

} // namespace stygian
