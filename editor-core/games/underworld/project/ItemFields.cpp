#include "editor-core/games/underworld/project/ItemFields.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/model/Enchantment.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/games/underworld/project/LockFields.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/games/underworld/project/TileFields.h"
#include "editor-core/games/underworld/project/WordingField.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

namespace bits = objectBits;

bool isReadable(Edition edition, ItemId item) {
    return edition == Edition::Uw1 ? isWithin(item, 0x130, 0x13F) && item != ItemId{0x13B}
                                   : isWithin(item, 0x130, 0x138);
}

/// As a field, an enchantment is -1 for none, its number if it lasts, and 512 more if it is cast on use.
constexpr int castOnUseOffset = 512;

Enchantment enchantmentFromValue(int value) {
    return {value % castOnUseOffset, value >= castOnUseOffset};
}

std::vector<Choice> enchantmentChoices(const GameArt& art, ItemId item) {
    std::vector<Choice> choices{{-1, Tr::tr("none")}};
    const bool isGear = raw(item) < 0x40;
    for (int i = 0; i < 2 * castOnUseOffset; ++i) {
        const int value = isGear ? i : i ^ castOnUseOffset;
        const Enchantment enchantment = enchantmentFromValue(value);
        const std::optional<int> index = enchantment.nameIndex(item);
        if (const QString name = index ? art.spellName(*index) : QString(); !name.isEmpty()) {
            const QString label = enchantment.isCastOnUse != isGear ? name
                                  : enchantment.isCastOnUse         ? Tr::tr("%1, cast on use").arg(name)
                                                                    : Tr::tr("%1, lasting").arg(name);
            choices.push_back({value, label});
        }
    }
    return choices;
}

void addMagicFields(ObjectForm& form) {
    UwLevel& level = form.level();
    ObjectTable& objects = level.objects();
    const ItemId item = form.example().item();
    const bool hasCharges = isWand(item) || item == items::spell;
    form.custom(
        {"enchantment", hasCharges ? Tr::tr("Spell") : Tr::tr("Enchantment"), FieldKind::Choice, -1,
         2 * castOnUseOffset - 1, [&level, item] { return enchantmentChoices(level.art(), item); }},
        [&objects](Slot slot) {
            const auto enchantment = enchantmentOf(objects, slot);
            return enchantment ? enchantment->number + (enchantment->isCastOnUse ? castOnUseOffset : 0) : -1;
        },
        [&objects](Slot slot, const FieldValue& value) {
            enchant(objects, slot,
                    value.number() < 0 ? std::nullopt : std::optional(enchantmentFromValue(value.number())));
        });
    if (!hasCharges) {
        return;
    }
    const auto spellOf = [&objects](Slot slot) {
        return objects.item(slot) == items::spell ? slot : objects.findInside(slot, items::spell);
    };
    form.custom(
        {.id = "charges", .label = Tr::tr("Charges"), .maximum = bits::quality.maximum()},
        [&objects, spellOf](Slot slot) {
            return spellOf(slot) == Slot::None ? 0 : objects.get(spellOf(slot), bits::quality);
        },
        [&objects, spellOf](Slot slot, const FieldValue& value) {
            freeLinkOfEnchantment(objects, slot);
            if (spellOf(slot) == Slot::None) {
                throw Refusal(Tr::tr("Choose the wand's spell first."));
            }
            objects.set(spellOf(slot), bits::quality, value.number());
        });
}

void requireLinkFreeFor(const ObjectRecord& record, const QString& refusal) {
    if (record.firstOwned() != Slot::None) {
        throw Refusal(refusal);
    }
}

void addQuantityField(ObjectForm& form) {
    const auto get = [](const ObjectRecord& record) {
        return record.has(bits::isQuantity) && !record.property() ? record.get(bits::link) : 1;
    };
    const auto set = [](ObjectRecord& record, int count) {
        if (record.firstOwned() != Slot::None || record.property()) {
            throw Refusal(Tr::tr("An item that is enchanted or holds something cannot be a stack."));
        }
        record.set(bits::isQuantity, 1).set(bits::link, count);
    };
    form.number("quantity", Tr::tr("Quantity"), {get, set, bits::firstProperty - 1}).minimum = 1;
}

void addBookFields(ObjectForm& form) {
    const auto get = [](const ObjectRecord& book) {
        return book.has(bits::flag(3)) ? -1 : book.property().value_or(-1);
    };
    const auto set = [](ObjectRecord& book, int text) {
        requireLinkFreeFor(book, Tr::tr("A book that holds a trigger cannot also have a text."));
        book.set(bits::flags, 0);
        text < 0 ? book.set(bits::isQuantity, 0).set(bits::link, 0) : book.setProperty(text);
    };
    ThingField& text = form.choice("text", Tr::tr("Text"), {get, set, 511}, [&level = form.level()] {
        std::vector<Choice> choices = stringChoices(level.art(), string_block::books, Tr::tr("text %1"));
        choices.insert(choices.begin(), {-1, Tr::tr("none")});
        return choices;
    });
    text.minimum = -1;
    addWordingField(form, text, string_block::books);
}

void addInscriptionFields(ObjectForm& form) {
    const auto set = [](ObjectRecord& record, int text) {
        if (text > bits::owner.maximum()) {
            requireLinkFreeFor(record, Tr::tr("While it holds a trigger, it can show only the first 64 texts."));
        }
        record.firstOwned() != Slot::None ? record.set(bits::owner, text) : record.setProperty(text);
    };
    const auto get = [](const ObjectRecord& record) { return textOf(record)->index; };
    const ThingField& text = form.choice("text", Tr::tr("Text"), {get, set, 511}, [&level = form.level()] {
        return stringChoices(level.art(), string_block::inscriptions, Tr::tr("inscription %1"));
    });
    addWordingField(form, text, string_block::inscriptions);
    form.number("style", Tr::tr("Style"), bits::flags, Tr::tr("Its picture, and the words that lead in to the text"));
}

void addCritterFields(ObjectForm& form) {
    form.number("hitPoints", Tr::tr("Hit points"), mobileBits::hitPoints);
    form.choice("attitude", Tr::tr("Attitude"), mobileBits::attitude,
                {Tr::tr("hostile"), Tr::tr("upset"), Tr::tr("mellow"), Tr::tr("friendly")});
    form.choice("goal", Tr::tr("Goal"), mobileBits::goal, goalChoices);
    form.namedTile("home", Tr::tr("Home"));
    form.choice("conversation", Tr::tr("Conversation"), mobileBits::conversation, [&level = form.level()] {
        std::vector<Choice> choices{{0, Tr::tr("that of its kind")}};
        for (int number = 1; number <= mobileBits::conversation.maximum(); ++number) {
            const QString name = excerptOf(level.art(), {7, number + 16});
            choices.push_back({number, name.isEmpty() ? Tr::tr("conversation %1").arg(number) : name});
        }
        return choices;
    });
    form.flag("talkedTo", Tr::tr("Talked to"), mobileBits::talkedTo);
    form.flag("powerful", Tr::tr("Powerful"), mobileBits::powerful);
    form.flag("loner", Tr::tr("Loner"), mobileBits::loner, Tr::tr("It ignores the mood of its kind."));
    form.flag("ally", Tr::tr("Player's ally"), mobileBits::ally);
}

void addFixtureFields(ObjectForm& form, ItemId item) {
    const UwLevel& level = form.level();
    if (isSwitch(item)) {
        form.flag("isOn", Tr::tr("On"), BitField{0, 3, 1});
    } else if (isDial(item)) {
        form.number("position", Tr::tr("Position"), BitField{0, bits::flags.shift, 3});
    } else if (isWallPicture(item)) {
        form.texture("picture", Tr::tr("Picture"), bits::owner,
                     [&level] { return mappedTextureChoices(level, TextureRole::Wall); });
    } else if (item == items::bridge) {
        form.texture("surface", Tr::tr("Surface"), bits::flags, [&level] { return bridgeChoices(level); });
    } else if (item == items::writing || item == items::gravestone) {
        addInscriptionFields(form);
    } else if (item == items::pillar || item == items::painting) {
        form.number("style", Tr::tr("Style"), bits::flags);
    }
}

void addPortableFields(ObjectForm& form, ItemId item) {
    if (isReadable(form.edition(), item)) {
        addBookFields(form);
    } else if (!isContainer(item) && !isWand(item) && !isKey(item)) {
        addQuantityField(form);
    }
    if (!isContainer(item) && !isKey(item)) {
        addMagicFields(form);
    }
    form.number("condition", Tr::tr("Condition"), bits::quality, Tr::tr("From 0, ruined, to 63, perfect"));
    if (!isKey(item)) {
        form.choice("belongsTo", Tr::tr("Belongs to"), BitField{6, 0, 5},
                    [&level = form.level()] { return raceChoices(level.art(), level.edition()); });
    }
}

} // namespace

void addItemFields(ObjectForm& form, bool isMobile) {
    const ItemId item = form.example().item();
    addLockFields(form);
    if (isCritter(item) && isMobile) {
        addCritterFields(form);
    } else if (item == items::spell) {
        addMagicFields(form);
    } else if (isPortable(item)) {
        addPortableFields(form, item);
    } else {
        addFixtureFields(form, item);
    }
}

} // namespace stygian::uw
