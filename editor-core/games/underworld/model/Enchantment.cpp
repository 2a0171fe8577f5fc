#include "editor-core/games/underworld/model/Enchantment.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr BitField isMagic = objectBits::flag(3);
constexpr BitField castsOnUse = objectBits::flag(2);

std::optional<Enchantment> enchantmentInLink(const ObjectRecord& record) {
    const bool holdsOne = record.property() && record.has(isMagic) && raw(record.item()) < raw(items::door);
    return holdsOne ? std::optional(Enchantment{*record.property(), record.has(castsOnUse)}) : std::nullopt;
}

ObjectRecord withEnchantment(ObjectRecord record, Enchantment enchantment) {
    return record.setProperty(enchantment.number).set(isMagic, 1).set(castsOnUse, int(enchantment.isCastOnUse));
}

void clearLink(ObjectTable& objects, Slot slot) {
    objects.update(slot, objects.record(slot)
                             .set(isMagic, 0)
                             .set(castsOnUse, 0)
                             .set(objectBits::isQuantity, 0)
                             .set(objectBits::link, 0));
}

void addSpellObject(ObjectTable& objects, Slot owner, Enchantment enchantment) {
    constexpr int charges = 10;
    const ObjectRecord spell =
        ObjectRecord().set(objectBits::item, raw(items::spell)).set(objectBits::quality, charges);
    objects.add(withEnchantment(spell, enchantment), Holder::inside(owner), 0);
}

} // namespace

std::optional<int> Enchantment::nameIndex(ItemId item) const {
    if (isCastOnUse && number < 64) {
        return 256 + number;
    }
    if (isCastOnUse) {
        return number % 64 < 16 && number < 256 ? std::optional(16 * (12 + number / 64) + number % 64) : std::nullopt;
    }
    if (number / 16 == 12) {
        return (raw(item) < 0x20 ? 256 : 272) + number;
    }
    return number < 256 ? std::optional(number) : std::nullopt;
}

std::optional<Enchantment> enchantmentOf(const ObjectTable& objects, Slot slot) {
    const Slot spell = objects.findInside(slot, items::spell);
    return enchantmentInLink(objects.record(spell != Slot::None ? spell : slot));
}

void enchant(ObjectTable& objects, Slot slot, std::optional<Enchantment> enchantment) {
    const ObjectRecord record = objects.record(slot);
    if (const Slot spell = objects.findInside(slot, items::spell); spell != Slot::None) {
        enchantment ? objects.update(spell, withEnchantment(objects.record(spell), *enchantment))
                    : objects.remove(spell);
    } else if (!enchantment) {
        if (enchantmentInLink(record)) {
            clearLink(objects, slot);
        }
    } else if (record.has(objectBits::isQuantity) && !record.property() && record.get(objectBits::link) > 1) {
        throw Refusal(Tr::tr("A stack cannot be enchanted. Set its quantity to 1 first."));
    } else if (record.firstOwned() != Slot::None || (isWand(record.item()) && !record.property())) {
        addSpellObject(objects, slot, *enchantment);
    } else {
        objects.update(slot, withEnchantment(record, *enchantment));
    }
}

void freeLinkOfEnchantment(ObjectTable& objects, Slot slot) {
    if (const auto enchantment = enchantmentInLink(objects.record(slot));
        enchantment && objects.item(slot) != items::spell) {
        clearLink(objects, slot);
        addSpellObject(objects, slot, *enchantment);
    }
}

} // namespace stygian::uw
