#pragma once

#include "editor-core/document/Field.h"

#include <map>
#include <memory>

namespace stygian {

/// Values by the id of their field.
using FieldValues = std::map<QString, FieldValue>;

/// One of a level's lists of things: a cell's or, if there is a holder, that holder's.
struct ThingList {
    Cell cell;
    std::optional<ThingId> holder;

    bool operator==(const ThingList& other) const { return holder == other.holder && (holder || cell == other.cell); }
};

/// A level's things as they are stored, for what carries edits from one project to another. Unlike the edits of a
/// Level, these fit nothing and bring nothing along. They still keep the level sound, or throw Refusal.
class ThingStore {
public:
    ThingStore() = default;
    virtual ~ThingStore() = default;
    Q_DISABLE_COPY_MOVE(ThingStore)

    /// Things that are stored in some other way, or cannot be edited, are left out of what carries edits.
    virtual bool holds(ThingId /*id*/) const { return true; }
    /// Every stored field that some thing has. With its list, their values say all about a thing, and each only once.
    virtual const std::vector<FieldInfo>& fields() const = 0;
    /// The value of "item" is its KindId.
    virtual FieldValues valuesOf(ThingId id) const = 0;
    /// Whether the field only says where in its cell a thing is.
    virtual bool isPosition(const QString& field) const = 0;
    /// Whether `store` can turn the one into the other.
    virtual bool canBecome(KindId from, KindId to) const = 0;
    /// In their stored order.
    virtual std::vector<ThingId> thingsIn(const ThingList& list) const = 0;

    /// The thing gets the id `wanted` if that is free. Fields of kind Thing are left empty.
    virtual ThingId insert(const FieldValues& values, const ThingList& list, std::optional<std::size_t> position,
                           std::optional<ThingId> wanted) = 0;
    virtual void place(ThingId id, const ThingList& list, std::optional<std::size_t> position) = 0;
    /// With all that it holds, and whatever cannot be without it.
    virtual void remove(ThingId id) = 0;
    /// Any of its values.
    virtual void store(ThingId id, const FieldValues& values) = 0;
};

/// For a level whose things are values of its cells. It refuses every edit with `reason`.
std::unique_ptr<ThingStore> emptyThingStore(const QString& reason);

} // namespace stygian
