#include "editor-core/games/underworld/project/RawFields.h"

#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

/// Those of every object, and then the rest of a mobile record, apart from the tile that it is on.
constexpr RawRow allRawRows[]{
    {"flags", QT_TRANSLATE_NOOP("Stygian", "Flags"), objectBits::flags},
    {"doorDirection", QT_TRANSLATE_NOOP("Stygian", "Door direction"), objectBits::doorDirection},
    {"invisible", QT_TRANSLATE_NOOP("Stygian", "Invisible"), objectBits::invisible},
    {"xpos", QT_TRANSLATE_NOOP("Stygian", "X in tile"), objectBits::x},
    {"ypos", QT_TRANSLATE_NOOP("Stygian", "Y in tile"), objectBits::y},
    {"zpos", QT_TRANSLATE_NOOP("Stygian", "Z"), objectBits::z},
    {"heading", QT_TRANSLATE_NOOP("Stygian", "Heading"), objectBits::heading},
    {"quality", QT_TRANSLATE_NOOP("Stygian", "Quality"), objectBits::quality},
    {"owner", QT_TRANSLATE_NOOP("Stygian", "Owner"), objectBits::owner},

    {"mobileHitPoints", QT_TRANSLATE_NOOP("Stygian", "Hit points"), mobileBits::hitPoints},
    {"travelDirection", QT_TRANSLATE_NOOP("Stygian", "Travel direction"), mobileBits::travelDirection},
    {"timingByte", QT_TRANSLATE_NOOP("Stygian", "Timing and ground"), {0x0A}},
    {"goalWord", QT_TRANSLATE_NOOP("Stygian", "Goal word"), {0x0B, 0, 16}},
    {"moodWord", QT_TRANSLATE_NOOP("Stygian", "Mood word"), {0x0D, 0, 16}},
    {"destinationWord", QT_TRANSLATE_NOOP("Stygian", "Destination word"), {0x0F, 0, 16}},
    {"recentDamage", QT_TRANSLATE_NOOP("Stygian", "Recent damage"), {0x11}},
    {"lastAttacker", QT_TRANSLATE_NOOP("Stygian", "Last attacker"), mobileBits::lastAttacker},
    {"speedByte", QT_TRANSLATE_NOOP("Stygian", "Speed"), {0x13}},
    {"motionByte", QT_TRANSLATE_NOOP("Stygian", "Motion"), {0x14}},
    {"animationByte", QT_TRANSLATE_NOOP("Stygian", "Animation"), {0x15}},
    {"path", QT_TRANSLATE_NOOP("Stygian", "Path"), {0x16, 0, 4}},
    {"facingByte", QT_TRANSLATE_NOOP("Stygian", "Fine facing"), {0x18}},
    {"alertByte", QT_TRANSLATE_NOOP("Stygian", "Alertness"), {0x19}},
    {"whoami", QT_TRANSLATE_NOOP("Stygian", "Identity"), mobileBits::conversation},
};

void addRawRows(ObjectForm& form, std::span<const RawRow> rows) {
    for (const RawRow& row : rows) {
        form.number(row.id, Tr::tr(row.label), row.bits).kind =
            row.bits.width == 1 ? FieldKind::Flag : FieldKind::Number;
    }
}

void addLinkFields(ObjectForm& form) {
    ObjectTable& objects = form.level().objects();
    // A quantity would turn into a link to someone else's slot, so it goes with the flag.
    const auto setIsQuantity = [](ObjectRecord& record, int isQuantity) {
        record.set(objectBits::isQuantity, isQuantity)
            .set(objectBits::link, isQuantity != 0 ? record.get(objectBits::link) : 0);
    };
    form.flag("isQuantity", Tr::tr("Is quantity"),
              {[](const ObjectRecord& record) { return record.get(objectBits::isQuantity); }, setIsQuantity, 1});
    form.custom(
        {.id = "link", .label = Tr::tr("Link"), .maximum = objectBits::link.maximum()},
        [&objects](Slot slot) { return objects.get(slot, objectBits::link); },
        [&objects](Slot slot, const FieldValue& value) {
            const ObjectRecord record = objects.record(slot);
            if (isTrapOrTrigger(record.item()) && record.has(objectBits::isQuantity)) {
                objects.link(slot, static_cast<Slot>(value.number()));
            } else {
                objects.set(slot, objectBits::link, value.number());
            }
        });
    form.custom({.id = "next", .label = Tr::tr("Next"), .maximum = objectBits::next.maximum()},
                [&objects](Slot slot) { return objects.get(slot, objectBits::next); });
}

} // namespace

std::span<const RawRow> rawRows(Pool pool) {
    const auto isMobileOnly = [](const RawRow& row) { return row.bits.offset >= layout::staticSize; };
    return {std::begin(allRawRows),
            pool == Pool::Mobile ? std::end(allRawRows) : std::ranges::find_if(allRawRows, isMobileOnly)};
}

void addRawFields(ObjectForm& form, bool isMobile) {
    form.beginRawFields();
    form.custom({.id = "slot", .label = Tr::tr("Slot"), .maximum = layout::slotCount - 1},
                [](Slot slot) { return raw(slot); });
    addRawRows(form, rawRows(Pool::Static));
    addLinkFields(form);
    if (isMobile) {
        addRawRows(form, rawRows(Pool::Mobile).subspan(rawRows(Pool::Static).size()));
    }
}

} // namespace stygian::uw
