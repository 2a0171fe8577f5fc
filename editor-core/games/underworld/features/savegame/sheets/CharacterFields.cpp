#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/savegame/StoredText.h"
#include "editor-core/games/underworld/features/savegame/sheets/PlayerForm.h"
#include "editor-core/games/underworld/formats/PlayerFile.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

void addNameField(PlayerForm& form) {
    constexpr std::size_t room = 30;
    // The longest that is known to fit the game's screens.
    constexpr std::size_t longestTyped = 13;
    for (std::size_t i = 0; i < room; ++i) {
        form.cover({playerBits::name + i});
    }
    const QString label = Tr::tr("Name");
    const auto nameIn = [](ByteView record) { return textOfBytes(ByteReader(record, playerBits::name).take(room)); };
    RowField& field = form.custom(
        {"name", label, FieldKind::Text}, [&record = form.record(), nameIn] { return nameIn(record.bytes()); },
        [&record = form.record(), label, nameIn](const FieldValue& value) {
            Bytes name = bytesOfText(label, value.text(), room, nameIn(record.bytes()) + nameIn(record.openedBytes()));
            name.resize(room);
            record.write(playerBits::name, name);
        });
    field.store = field.set;
    field.set = [store = field.store, label](RowId row, const FieldValue& value) {
        requireLength(label, value.text(), longestTyped);
        if (value.text().trimmed().isEmpty()) {
            throw Refusal(Tr::tr("The player needs a name."));
        }
        store(row, value);
    };
}

/// For a number that the game looks up in a table. A file that has another can still be compared and carried over.
void limitTyping(RowField& field, int minimum, int maximum) {
    FieldInfo limited = field;
    limited.minimum = minimum;
    limited.maximum = maximum;
    field.store = field.set;
    field.set = [store = field.store, limited](RowId row, const FieldValue& value) {
        limited.validate(value);
        store(row, value);
    };
}

void addCharacterFields(PlayerForm& form) {
    constexpr std::size_t experience = 0x4F;
    const std::size_t looks = form.either({0x65}, {0x66}).offset;
    form.beginGroup(PlayerGroup::Character);
    addNameField(form);
    form.choice("class", Tr::tr("Class"), {looks, 5, 3},
                {{0, Tr::tr("fighter"), "fighter"},
                 {1, Tr::tr("mage"), "mage"},
                 {2, Tr::tr("bard"), "bard"},
                 {3, Tr::tr("tinker"), "tinker"},
                 {4, Tr::tr("druid"), "druid"},
                 {5, Tr::tr("paladin"), "paladin"},
                 {6, Tr::tr("ranger"), "ranger"},
                 {7, Tr::tr("shepherd"), "shepherd"}});
    form.choice("sex", Tr::tr("Sex"), {looks, 1, 1}, {{0, Tr::tr("male"), "male"}, {1, Tr::tr("female"), "female"}});
    form.choice("hand", Tr::tr("Weapon hand"), {looks, 0, 1},
                {{0, Tr::tr("left"), "left"}, {1, Tr::tr("right"), "right"}});
    limitTyping(form.number("portrait", Tr::tr("Portrait"), {looks, 2, 3}, Tr::tr("One of five, from 0")), 0, 4);
    limitTyping(form.number("characterLevel", Tr::tr("Character level"), playerBits::characterLevel), 1, 16);
    form.custom(
        {.id = "experience", .label = Tr::tr("Experience"), .maximum = INT_MAX / 10, .isDerived = true},
        [&record = form.record()] { return readLongNumber(record, experience) / 10; },
        [&record = form.record()](const FieldValue& value) {
            writeLongNumber(record, experience, value.number() * 10);
        });
    form.number("skillPoints", Tr::tr("Skill points"), {0x53}, Tr::tr("Those not yet spent"));
    form.choice("difficulty", Tr::tr("Difficulty"), form.either({0xB5}, {0x302}),
                {{0, Tr::tr("standard"), "standard"}, {1, Tr::tr("easy"), "easy"}});
    form.beginGroup(PlayerGroup::Raw);
    form.longNumber("experienceTenths", Tr::tr("Experience in tenths"), experience);
    form.number("skillPointsGranted", Tr::tr("Skill points granted"), {0x54});
}

void addAttributeFields(PlayerForm& form) {
    const QString usual = Tr::tr("The game gives 30 at most.");
    form.beginGroup(PlayerGroup::Attributes);
    form.number("strength", Tr::tr("Strength"), {0x1F}, usual);
    form.number("dexterity", Tr::tr("Dexterity"), {0x20}, usual);
    form.number("intelligence", Tr::tr("Intelligence"), {0x21}, usual);

    constexpr std::array ids{"attack",    "defense", "unarmed",  "sword",   "axe",      "mace",    "missile",
                             "manaSkill", "lore",    "casting",  "traps",   "search",   "track",   "sneak",
                             "repair",    "charm",   "picklock", "acrobat", "appraise", "swimming"};
    // The choices of a skill trap begin with the attributes.
    const std::vector<Choice> names = skillChoices();
    form.beginGroup(PlayerGroup::Skills);
    for (std::size_t skill = 0; skill < ids.size(); ++skill) {
        form.number(ids.at(skill), capitalised(names.at(names.size() - ids.size() + skill).label), {0x22 + skill},
                    usual);
    }
}

void addWeightField(PlayerForm& form) {
    SavedPlayer& player = form.player();
    form.cover(SavedPlayer::weightBits);
    form.custom(
            {.id = "weight",
             .label = Tr::tr("Weight carried"),
             .maximum = SavedPlayer::weightBits.maximum(),
             .help = Tr::tr("In tenths of a stone. With the game's COMOBJ.DAT it follows the inventory."),
             .isDerived = true},
            [&player] { return player.weight(); },
            [&player](const FieldValue& value) {
                if (player.weightOfChangedLoad()) {
                    throw Refusal(Tr::tr("The weight follows from the inventory, which has changed."));
                }
                player.enterWeight(value.number());
            })
        .store = [&player](RowId, const FieldValue& value) { player.storeWeight(value.number()); };
}

void addConditionFields(PlayerForm& form) {
    constexpr BitField shownVitality{0x36};
    const QString recomputed = Tr::tr("The game works it out afresh at each new character level.");
    form.beginGroup(PlayerGroup::Condition);
    // The game loads it from the player's object.
    RowField& vitality =
        form.number("vitality", Tr::tr("Vitality"), mobileBits::hitPoints.at(playerBits::playerObject(form.edition())));
    form.cover(shownVitality);
    vitality.set = [set = vitality.set, &record = form.record(), shownVitality](RowId row, const FieldValue& value) {
        set(row, value);
        record.set(shownVitality, value.number());
    };
    form.number("maximumVitality", Tr::tr("Maximum vitality"), {0x37}, recomputed);
    form.number("mana", Tr::tr("Mana"), {0x38});
    form.number("maximumMana", Tr::tr("Maximum mana"), {0x39}, recomputed);
    form.number("hunger", Tr::tr("Hunger"), {0x3A}, Tr::tr("From 0, starving, to 255, full"));
    form.number("fatigue", Tr::tr("Fatigue"), {0x3B}, Tr::tr("0 is rested"));
    form.number("poison", Tr::tr("Poison"), form.either({0x60, 2, 4}, {0x61, 1, 4}));
    form.number("drunkenness", Tr::tr("Drunkenness"), form.either({0x62, 4, 6}, {0x62, 6, 6}));
    form.number("hallucination", Tr::tr("Hallucination"), form.either({0x62, 2, 2}, {0x62, 4, 2}));
    addWeightField(form);
    form.number("capacity", Tr::tr("Can carry"), SavedPlayer::capacityBits,
                Tr::tr("In tenths of a stone.") + ' ' + recomputed);
}

void addRuneFields(PlayerForm& form) {
    constexpr std::array names{"An",   "Bet", "Corp",  "Des", "Ex",   "Flam", "Grav", "Hur",
                               "In",   "Jux", "Kal",   "Lor", "Mani", "Nox",  "Ort",  "Por",
                               "Quas", "Rel", "Sanct", "Tym", "Uus",  "Vas",  "Wis",  "Ylem"};
    constexpr std::size_t bag = 0x45;
    constexpr std::size_t shelf = 0x48;
    constexpr std::size_t shelfSize = 3;
    constexpr int noRune = 24;
    const BitField shelfCount = form.either({0x61, 2, 2}, {0x62, 1, 2});

    std::vector<Choice> runes{{noRune, Tr::tr("empty"), "empty"}};
    for (const QString name : names) {
        runes.push_back({static_cast<int>(runes.size()) - 1, name, name.toLower()});
    }
    form.beginGroup(PlayerGroup::Runes);
    for (std::size_t place = 0; place < shelfSize; ++place) {
        RowField& field =
            form.choice(QString("shelf%1").arg(place + 1), Tr::tr("Shelf %1").arg(place + 1), {shelf + place}, runes);
        limitTyping(field, 0, noRune);
        // The game fills the shelf from the left, and counts what is on it.
        field.set = [set = field.set, &record = form.record(), shelfCount](RowId row, const FieldValue& value) {
            set(row, value);
            Bytes laidOut = toBytes(ByteReader(record.bytes(), shelf).take(shelfSize));
            std::erase_if(laidOut, [](int rune) { return rune >= noRune; });
            record.set(shelfCount, static_cast<int>(laidOut.size()));
            laidOut.resize(shelfSize, std::uint8_t{noRune});
            record.write(shelf, laidOut);
        };
    }
    for (std::size_t rune = 0; rune < names.size(); ++rune) {
        form.number(QString("rune") + names.at(rune), names.at(rune), {bag + rune / 8, 7 - int(rune % 8), 1},
                    Tr::tr("Whether it is in the rune bag"));
    }
    form.beginGroup(PlayerGroup::Raw);
    form.number("shelfCount", Tr::tr("Runes on the shelf"), shelfCount);
}

} // namespace

PlayerSheet describePlayer(SavedPlayer& player) {
    PlayerForm form(player);
    form.cover({0}); // The cipher's key
    form.cover(playerBits::objectCount(form.edition()));
    form.cover(firstCarried(form.edition()));
    addCharacterFields(form);
    addAttributeFields(form);
    addConditionFields(form);
    addRuneFields(form);
    addWhereaboutsFields(form);
    addProgressFields(form);
    return form.finish();
}

} // namespace stygian::uw
