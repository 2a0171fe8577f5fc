#include "editor-core/document/Refusal.h"
#include "editor-core/document/ThingStore.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/games/underworld/project/RawFields.h"
#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

Holder holderFor(const ThingList& list) {
    return list.holder ? Holder::inside(slotOf(*list.holder)) : Holder::tile(list.cell);
}

class StoredObjects final : public ThingStore {
public:
    explicit StoredObjects(UwLevel& level) : m_objects(level.objects()) {
        m_fields.push_back({"item", Tr::tr("Item"), FieldKind::Choice, 0, items::count - 1,
                            [&level] { return itemChoices(level.art(), [](ItemId) { return true; }); }});
        for (const RawRow& row : rawRows(Pool::Mobile)) {
            m_fields.push_back({row.id, Tr::tr(row.label), row.bits.width == 1 ? FieldKind::Flag : FieldKind::Number, 0,
                                row.bits.maximum()});
        }
        m_fields.push_back({"isQuantity", Tr::tr("Is quantity"), FieldKind::Flag, 0, 1});
        m_fields.push_back({"link", Tr::tr("Link"), FieldKind::Number, 0, objectBits::link.maximum()});
        m_fields.push_back({"pointsAt", Tr::tr("Points at"), FieldKind::Thing});
    }

    const std::vector<FieldInfo>& fields() const override { return m_fields; }

    FieldValues valuesOf(ThingId id) const override {
        const ObjectRecord record = m_objects.record(slotOf(id));
        FieldValues values{{"item", raw(record.item())}, {"isQuantity", record.get(objectBits::isQuantity)}};
        for (const RawRow& row : rawRows(poolOf(slotOf(id)))) {
            values[row.id] = record.get(row.bits);
        }
        if (isTrap(record.item())) {
            values.erase("flags"); // They count its triggers, which is the table's business.
        }
        const Slot target = record.reference();
        values["link"] = record.has(objectBits::isQuantity) && target == Slot::None ? raw(record.link()) : 0;
        if (isTrapOrTrigger(record.item())) {
            values["pointsAt"] = m_objects.isHeld(target) ? std::optional(thingOf(target)) : std::nullopt;
        }
        return values;
    }

    bool isPosition(const QString& field) const override {
        return field == "xpos" || field == "ypos" || field == "zpos";
    }

    bool canBecome(KindId from, KindId to) const override {
        return isSameFamily(m_objects.edition(), static_cast<ItemId>(from), static_cast<ItemId>(to));
    }

    std::vector<ThingId> thingsIn(const ThingList& list) const override {
        const std::vector<Slot> listed = m_objects.listOf(holderFor(list));
        std::vector<ThingId> ids(listed.size());
        std::ranges::transform(listed, ids.begin(), thingOf);
        return ids;
    }

    ThingId insert(const FieldValues& values, const ThingList& list, std::optional<std::size_t> position,
                   std::optional<ThingId> wanted) override {
        const ObjectRecord record = withValues({}, values);
        const Pool pool = isCritter(record.item()) || values.contains("whoami") ? Pool::Mobile : Pool::Static;
        if (wanted && raw(*wanted) < layout::slotCount && belongsTo(slotOf(*wanted), pool)) {
            m_objects.useNext(slotOf(*wanted));
        }
        const Slot slot = m_objects.add(record, holderFor(list), position, pool);
        m_objects.overwrite(slot, withValues(m_objects.record(slot), values));
        return thingOf(slot);
    }

    void place(ThingId id, const ThingList& list, std::optional<std::size_t> position) override {
        goLast(slotOf(id), list.holder ? slotOf(*list.holder) : Slot::None);
        m_objects.move(slotOf(id), holderFor(list), position);
    }

    void remove(ThingId id) override {
        goLast(slotOf(id), Slot::None);
        m_objects.remove(slotOf(id));
    }

    void store(ThingId id, const FieldValues& values) override {
        const Slot slot = slotOf(id);
        if (const auto target = values.find("pointsAt"); target != values.end()) {
            const Slot wanted = slotOf(target->second.thing().value_or(ThingId{}));
            if (const ObjectRecord before = m_objects.record(slot); before.reference() != wanted) {
                m_objects.link(slot, wanted);
                m_objects.overwrite(slot, m_objects.record(slot).setNamedTile(before.namedTile()));
            }
        }
        m_objects.overwrite(slot, withValues(m_objects.record(slot), values));
    }

private:
    /// The table would fill the gap that a condition's first outcome leaves.
    void goLast(Slot slot, Slot unlessInside) {
        if (const Holder holder = m_objects.holderOf(slot); !holder.isTile() && holder.owner != unlessInside) {
            m_objects.move(slot, holder, layout::slotCount);
        }
    }

    static ObjectRecord withValues(ObjectRecord record, const FieldValues& values) {
        const auto take = [&](const char* id, BitField bits) {
            if (const auto value = values.find(id); value != values.end()) {
                record.set(bits, value->second.number());
            }
        };
        const bool linksToSlot = record.firstOwned() != Slot::None || record.reference() != Slot::None;
        take("item", objectBits::item);
        for (const RawRow& row : rawRows(Pool::Mobile)) {
            take(row.id, row.bits);
        }
        take("isQuantity", objectBits::isQuantity);
        if (!linksToSlot) {
            take("link", objectBits::link);
        }
        if (!linksToSlot && !record.has(objectBits::isQuantity) && values.contains("link") &&
            values.at("link").number() != 0) {
            throw Refusal(Tr::tr("“link” is a quantity or a property, and counts only with “isQuantity”."));
        }
        return linksToSlot || record.has(objectBits::isQuantity) ? record : record.set(objectBits::link, 0);
    }

    ObjectTable& m_objects;
    std::vector<FieldInfo> m_fields;
};

} // namespace

std::unique_ptr<ThingStore> UwLevel::thingStore() {
    return std::make_unique<StoredObjects>(*this);
}

} // namespace stygian::uw
