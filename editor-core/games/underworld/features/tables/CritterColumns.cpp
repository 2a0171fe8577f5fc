#include "editor-core/games/underworld/features/tables/TableColumns.h"
#include "editor-core/games/underworld/model/Items.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr BitField lowNibble(std::size_t offset) {
    return {offset, 0, 4};
}
constexpr BitField highNibble(std::size_t offset) {
    return {offset, 4, 4};
}

TableColumns critterBodyColumns(Edition edition) {
    const QString armourHelp = Tr::tr("Taken off the damage of a blow there. With 255 the torso's armour counts.");
    const auto races = [edition](const GameArt& art) { return raceChoices(art, edition); };
    return {{"hitPoints", Tr::tr("Hit points"), {0x04}, Tr::tr("On average. A new critter starts with these.")},
            {"level", Tr::tr("Level"), lowNibble(0x0D)},
            {"race", Tr::tr("Race"), {0x09}, Tr::tr("Items belong to a race."), races},
            {"strength", Tr::tr("Strength"), {0x05}},
            {"dexterity", Tr::tr("Dexterity"), {0x06}},
            {"intelligence", Tr::tr("Intelligence"), {0x07}},
            {"experience", Tr::tr("Experience"), {0x28, 0, 16}, Tr::tr("For killing it")},
            {"attack", Tr::tr("Attack"), {0x11}},
            {"defense", Tr::tr("Defense"), {0x12}},
            {"poison", Tr::tr("Poison"), {0x0F}},
            {"torsoArmour", Tr::tr("Torso armour"), {0x00}, Tr::tr("Taken off the damage of a blow there.")},
            {"armArmour", Tr::tr("Arm armour"), {0x01}, armourHelp},
            {"legArmour", Tr::tr("Leg armour"), {0x02}, armourHelp},
            {"headArmour", Tr::tr("Head armour"), {0x03}, armourHelp}};
}

TableColumns critterFightingColumns() {
    TableColumns columns;
    for (std::size_t number = 1; number <= 3; ++number) {
        const QString id = QString("attack%1").arg(number);
        const std::size_t offset = 0x10 + 3 * number;
        columns.push_back({id + "ToHit", Tr::tr("Attack %1: to hit").arg(number), {offset}});
        columns.push_back({id + "Damage", Tr::tr("Attack %1: damage").arg(number), {offset + 1}});
        columns.push_back({id + "Chance", Tr::tr("Attack %1: chance").arg(number), {offset + 2}});
    }
    columns.push_back({"castsSpells", Tr::tr("Casts spells"), {0x2D, 0, 1}});
    columns.push_back({"castingSkill", Tr::tr("Casting skill"), {0x2D, 1, 7}});
    for (std::size_t number = 1; number <= 3; ++number) {
        columns.push_back({QString("spell%1").arg(number), Tr::tr("Spell %1").arg(number), {0x29 + number}});
    }
    return columns;
}

TableColumns critterHabitColumns() {
    return {{"isPassive", Tr::tr("Passive"), {0x0A, 0, 1}},
            {"swims", Tr::tr("Swims"), {0x0A, 6, 1}},
            {"flies", Tr::tr("Flies"), {0x0A, 7, 1}},
            {"slowSpeed", Tr::tr("Slow speed"), {0x0B}},
            {"fastSpeed", Tr::tr("Fast speed"), {0x0C}},
            {"range", Tr::tr("Range"), highNibble(0x1C)},
            {"sight", Tr::tr("Sight"), highNibble(0x1E)},
            {"hearing", Tr::tr("Hearing"), lowNibble(0x1E)},
            {"visibility", Tr::tr("Visibility"), highNibble(0x1D)},
            {"noise", Tr::tr("Noise"), lowNibble(0x1D)},
            {"alertness", Tr::tr("Alertness"), highNibble(0x1F), Tr::tr("This meaning is uncertain.")},
            {"laziness", Tr::tr("Laziness"), lowNibble(0x1F), Tr::tr("This meaning is uncertain.")},
            {"doorSkill", Tr::tr("Door skill"), {0x2E}, Tr::tr("How well it opens doors")},
            {"appraisal", Tr::tr("Appraisal"), highNibble(0x0D), Tr::tr("In barter")},
            {"greed", Tr::tr("Greed"), lowNibble(0x0E), Tr::tr("In barter")},
            {"patience", Tr::tr("Patience"), highNibble(0x0E), Tr::tr("In barter")},
            {"sounds", Tr::tr("Sounds"), lowNibble(0x10), Tr::tr("The class of its sounds")},
            {"armourKind", Tr::tr("Armour kind"), {0x10, 4, 2}},
            {"weaponKind", Tr::tr("Weapon kind"), {0x10, 6, 2}}};
}

TableColumns critterDeathColumns(Edition edition) {
    const QString none = Tr::tr("none");
    const QString inSixteen = Tr::tr("The chance, in 16");
    TableColumns columns{
        {"deathSound", Tr::tr("Death sound"), {0x08, 0, 3}},
        {"blood", Tr::tr("Blood"), {0x08, 3, 2}},
        {"remains", Tr::tr("Remains"), {0x08, 5, 3}, {}, itemsFrom(edition == Edition::Uw1 ? 0xD8 : 0xD9, 8, none)},
        {"corpse", Tr::tr("Corpse"), {0x0A, 2, 3}, {}, itemsFrom(0xC0, 8, none)},
        {"treasure", Tr::tr("Treasure"), lowNibble(0x26), Tr::tr("How much it drops")},
        {"treasureChance", Tr::tr("Treasure: chance"), highNibble(0x26), inSixteen},
        {"food", Tr::tr("Food"), highNibble(0x27), Tr::tr("What it drops"), itemsFrom(0xB0, 16)},
        {"foodChance", Tr::tr("Food: chance"), lowNibble(0x27), inSixteen}};
    for (std::size_t number = 1; number <= 2; ++number) {
        const BitField gear{0x1F + number, 1, 6};
        columns.push_back({QString("gear%1").arg(number), Tr::tr("Gear %1").arg(number), gear,
                           Tr::tr("A weapon or armour that it may drop"), itemsFrom(0, 64)});
        columns.push_back(
            {QString("gear%1Drops").arg(number), Tr::tr("Gear %1: drops").arg(number), {gear.offset, 0, 1}});
    }
    for (std::size_t number = 1; number <= 2; ++number) {
        const BitField loot{0x20 + 2 * number, 4, 12};
        columns.push_back({QString("loot%1").arg(number), Tr::tr("Loot %1").arg(number), loot,
                           Tr::tr("An item that it may drop"), itemsFrom(0, items::count)});
        columns.push_back({QString("loot%1Chance").arg(number), Tr::tr("Loot %1: chance").arg(number),
                           lowNibble(loot.offset), inSixteen});
    }
    return columns;
}

} // namespace

TableColumns critterColumns(Edition edition) {
    TableColumns all;
    for (const TableColumns& group :
         {critterBodyColumns(edition), critterFightingColumns(), critterHabitColumns(), critterDeathColumns(edition)}) {
        all.insert(all.end(), group.begin(), group.end());
    }
    return all;
}

} // namespace stygian::uw
