#include "editor-core/games/underworld/features/tables/TableLayout.h"

#include "editor-core/games/underworld/features/tables/TableColumns.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

/// Gives each run of bits that no column has a column of its own.
void addUnknownColumns(TableLayout& table) {
    std::vector<bool> isKnown(8 * table.recordSize);
    for (const TableColumn& column : table.columns) {
        std::fill_n(isKnown.begin() + static_cast<int>(8 * column.bits.offset) + column.bits.shift, column.bits.width,
                    true);
    }
    for (std::size_t offset = 0; offset < table.recordSize; ++offset) {
        for (int shift = 0; shift < 8; ++shift) {
            int width = 0;
            while (shift + width < 8 && !isKnown[8 * offset + shift + width]) {
                ++width;
            }
            if (width == 0) {
                continue;
            }
            const QString byte = QString::number(offset);
            const QString label = width == 8 ? Tr::tr("Byte %1").arg(byte)
                                  : width == 1
                                      ? Tr::tr("Byte %1, bit %2").arg(byte).arg(shift)
                                      : Tr::tr("Byte %1, bits %2-%3").arg(byte).arg(shift).arg(shift + width - 1);
            table.columns.push_back({.id = "byte" + byte + (width == 8 ? QString() : "Bit" + QString::number(shift)),
                                     .label = label,
                                     .bits = {offset, shift, width},
                                     .help = Tr::tr("Its meaning is not known."),
                                     .isUnknown = true});
            shift += width;
        }
    }
}

std::vector<TableLayout> classTables(Edition edition) {
    const QString file = "OBJECTS.DAT";
    constexpr auto items = TableRows::Items;
    return {
        {"weapons", Tr::tr("Weapons"), Tr::tr("The damage of each way to strike, and how fast a blow is readied."),
         file, 0x002, 8, 0x000, 16, items, weaponColumns()},
        {"rangedWeapons", Tr::tr("Ranged weapons"), Tr::tr("Missiles, and the weapons that launch them."), file, 0x082,
         3, 0x010, 16, items, rangedWeaponColumns()},
        {"armour", Tr::tr("Armour"), Tr::tr("All that is worn: armour, shields, crowns and rings."), file, 0x0B2, 4,
         0x020, 32, items, armourColumns()},
        {"critters", Tr::tr("Critters"),
         Tr::tr("What each kind of critter can do and leaves behind. The game fills the last row from the savegame."),
         file, 0x132, 48, 0x040, 64, items, critterColumns(edition)},
        {"containers", Tr::tr("Containers"), Tr::tr("How much each holds, and of what."), file, 0xD32, 3, 0x080, 16,
         items, containerColumns()},
        {"lights", Tr::tr("Lights"),
         Tr::tr("How bright each is, and how long it burns. The last eight rows are wands."), file, 0xD62, 2, 0x090, 16,
         items, lightColumns()},
        {"food", Tr::tr("Food"), Tr::tr("How well each feeds. A negative value is the strength of a drink."), file,
         0xD82, 1, 0x0B0, 16, items, foodColumns()},
        {"triggerEvents", Tr::tr("Trigger events"),
         Tr::tr("What fires each kind of trigger. The editor's checks assume the original values."), file, 0xD92, 1,
         0x1A0, 16, items, triggerEventColumns()},
        {"animations", Tr::tr("Animations"), Tr::tr("Which frames of ANIMO.GR each animated object runs through."),
         file, 0xDA2, 4, 0x1C0, 16, items, animationColumns()},
    };
}

std::vector<TableLayout> terrainTables(Edition edition) {
    const QString file = "TERRAIN.DAT";
    if (edition == Edition::Uw2) {
        return {{"terrain", Tr::tr("Terrain"), Tr::tr("Which textures are water, lava, ice or stairs."), file, 0, 2, 0,
                 256, TableRows::Walls, terrainColumns(edition)}};
    }
    return {{"wallTerrain", Tr::tr("Wall terrain"), Tr::tr("Which wall textures are stairs, windows and the like."),
             file, 0, 2, 0, 256, TableRows::Walls, terrainColumns(edition)},
            {"floorTerrain", Tr::tr("Floor terrain"), Tr::tr("Which floor textures are water or lava."), file, 0x200, 2,
             0, 256, TableRows::Floors, terrainColumns(edition)}};
}

} // namespace

FieldKind TableColumn::kind() const {
    return choices ? FieldKind::Choice : bits.width == 1 ? FieldKind::Flag : FieldKind::Number;
}

int TableLayout::rowsWithin(std::size_t fileSize) const {
    return fileSize < offset ? 0 : static_cast<int>((std::min(fileSize, end()) - offset) / recordSize);
}

std::vector<TableLayout> tableLayouts(Edition edition) {
    std::vector<TableLayout> tables = classTables(edition);
    tables.push_back({"items", Tr::tr("All items"),
                      Tr::tr("Size, weight, worth and behaviour of every kind of object."), "COMOBJ.DAT", 2, 11, 0, 512,
                      TableRows::Items, commonColumns()});
    tables.push_back({"combinations", Tr::tr("Combinations"),
                      Tr::tr("What comes of using one item on another. The game reads exactly ten rules."), "CMB.DAT",
                      0, 6, 0, 10, TableRows::Combinations, combinationColumns()});
    std::ranges::move(terrainTables(edition), std::back_inserter(tables));
    std::ranges::for_each(tables, addUnknownColumns);
    return tables;
}

} // namespace stygian::uw
