#include "editor-core/games/underworld/sample/SampleTables.h"

#include "editor-core/games/underworld/features/tables/TableLayout.h"
#include "editor-core/games/underworld/graphics/builtin/BuiltInItems.h"
#include "editor-core/games/underworld/model/Items.h"
#include "editor-core/io/ByteWriter.h"

namespace stygian::uw {
namespace {

/// By column id.
using SampleRow = std::map<QString, int>;

bool isNamedLike(const BuiltInItem& item, const QStringList& words) {
    return std::ranges::any_of(words, [&](const QString& word) { return item.name.contains(word); });
}

SampleRow sampleWeapon(int id, const BuiltInItem& item) {
    const int skill = isNamedLike(item, {"axe"})              ? 4
                      : isNamedLike(item, {"mace", "cudgel"}) ? 5
                      : isNamedLike(item, {"fist"})           ? 6
                                                              : 3;
    const int damage = skill == 6 ? 2 : 5 + id % 7 + id / 10 * 4;
    return {{"slash", skill == 5 ? damage / 2 : damage},
            {"bash", skill == 3 ? damage / 2 : damage + 1},
            {"stab", skill == 3 ? damage - 1 : damage / 3},
            {"leastCharge", 70},
            {"chargeSpeed", 30 - damage},
            {"fullCharge", 150 + 5 * damage},
            {"skill", skill},
            {"durability", skill == 6 ? 255 : 2 * damage}};
}

SampleRow sampleArmour(int id, const BuiltInItem& item) {
    constexpr std::array suits{1, 3, 4, 5, 8, 8};
    const int place = id < 0x33 ? suits.at(std::min((id - 0x20) / 3, 5)) : isNamedLike(item, {"ring"}) ? 9 : 0;
    const int grade = place == 9 ? 0 : 1 + (id - 0x20) % 3;
    return {{"protection", 2 * grade}, {"durability", 10 + 8 * grade}, {"wornOn", place}};
}

SampleRow sampleCritter(const BuiltInItem& item) {
    const int power = std::max(item.hitPoints, 1);
    return {{"hitPoints", power},
            {"level", std::min(1 + power / 12, 15)},
            {"strength", std::min(4 + power / 4, 30)},
            {"dexterity", std::min(8 + power / 8, 30)},
            {"intelligence", isNamedLike(item, {"mage", "lich"}) ? 24 : 6},
            {"experience", 6 * power},
            {"attack", 3 + power / 8},
            {"defense", 5 + power / 6},
            {"torsoArmour", power / 20},
            {"armArmour", 255},
            {"legArmour", 255},
            {"headArmour", 255},
            {"attack1ToHit", 4 + power / 10},
            {"attack1Damage", 2 + power / 8},
            {"attack1Chance", 100},
            {"swims", isNamedLike(item, {"lurker"})},
            {"flies", isNamedLike(item, {"bat", "imp", "gazer", "ghost", "wisp"})},
            {"slowSpeed", 2},
            {"fastSpeed", 6},
            {"sight", 8},
            {"hearing", 6}};
}

SampleRow sampleCommonRow(int id) {
    const auto item = static_cast<ItemId>(id);
    const int drawing = isCritter(item)                                             ? 1
                        : isWithin(item, 0x140, 0x16F) || item == items::movingDoor ? 2
                        : isSwitch(item)                                            ? 3
                                                                                    : 0;
    const bool isSmall = stacksByDefault(item) || isKey(item) || isWithin(item, 0xE0, 0xFF);
    return {{"mass", !isPortable(item) ? 0
                     : isSmall         ? 1
                     : id < 0x40       ? 24
                                       : 8},
            {"value", !isPortable(item) ? 0
                      : isSmall         ? 2
                      : id < 0x40       ? 20
                                        : 5},
            {"height", isCritter(item) ? 24 : 4},
            {"radius", isCritter(item) ? 2 : 1},
            {"isPortable", isPortable(item)},
            {"canBeTaken", isPortable(item)},
            {"canBeOwned", isPortable(item)},
            {"neverStacks", !stacksByDefault(item)},
            {"isSolid", drawing == 1 || drawing == 2},
            {"isDescribed", !isTrapOrTrigger(item)},
            {"drawnAs", drawing}};
}

SampleRow sampleTriggerEvent(Edition edition, int id) {
    using enum TriggerKind;
    static const std::map<TriggerKind, int> events{{PickUp, 2},     {Use, 4},   {Look, 5},    {Enter, 6},  {StepOn, 6},
                                                   {Pressure, 7},   {Open, 8},  {Close, 9},   {Timer, 10}, {Unlock, 11},
                                                   {Scheduled, 12}, {Exit, 14}, {Release, 15}};
    const auto found = events.find(triggerKind(edition, static_cast<ItemId>(id)));
    return {{"event", found != events.end() ? found->second : 0}};
}

SampleRow sampleItemRow(Edition edition, const QString& table, int id) {
    const BuiltInItem item = builtInItem(edition, static_cast<ItemId>(id));
    if (table == "items") {
        return sampleCommonRow(id);
    }
    if (table == "weapons") {
        return sampleWeapon(id, item);
    }
    if (table == "rangedWeapons") {
        return {{"damage", 4 + 2 * (id % 8)}, {"ammunition", id < 0x18 ? 0xC0 : id == 0x18 ? 0 : id == 0x1A ? 1 : 2}};
    }
    if (table == "armour") {
        return sampleArmour(id, item);
    }
    if (table == "critters") {
        return sampleCritter(item);
    }
    if (table == "containers") {
        const int accepted = id == 0x8F ? 0x200 : id == 0x8D ? 0x201 : id == 0x8E ? 0x203 : id / 2 == 0x44 ? 0x202 : -1;
        return {{"capacity", accepted < 0 ? 200 - 15 * (id % 16 / 2) : 30}, {"accepts", accepted}};
    }
    if (table == "lights") {
        return {{"brightness", id / 4 == 0x25 ? 4 - id % 4 : 0}, {"burnTime", id < 0x98 ? 8 - 2 * (id % 4) : 0}};
    }
    if (table == "food") {
        return {{"nutrition", isNamedLike(item, {"ale", "port", "wine"}) ? -6 : 40 - 2 * (id % 16)}};
    }
    if (table == "triggerEvents") {
        return sampleTriggerEvent(edition, id);
    }
    const int firstFrame = builtInFirstFrame(static_cast<ItemId>(id));
    return {{"firstFrame", firstFrame}, {"frameCount", 4}, {"cycles", 1}, {"vanishes", firstFrame == 0}};
}

/// An ear of corn over a lit torch makes popcorn.
SampleRow sampleCombination() {
    return {{"first", 0xB4}, {"second", 0x95}, {"result", 0xB7}, {"usesUpFirst", 1}};
}

void writeSampleRow(Bytes& file, const TableLayout& table, int row, const SampleRow& values) {
    for (const TableColumn& column : table.columns) {
        const auto value = values.find(column.id);
        writeBits(file, column.bits.at(table.offsetOf(row)), column.encoded(value != values.end() ? value->second : 0));
    }
}

} // namespace

std::vector<FileContent> sampleTableFiles(Edition edition) {
    std::map<QString, Bytes> files{{"OBJECTS.DAT", {0x01, 0x0F}}, {"COMOBJ.DAT", {0x01, 0x0E}}};
    for (const TableLayout& table : tableLayouts(edition)) {
        if (table.rows == TableRows::Combinations) {
            files[table.fileName].assign(table.end(), combinationPadding(edition));
            writeSampleRow(files[table.fileName], table, 0, sampleCombination());
        } else if (table.rows == TableRows::Items) {
            files[table.fileName].resize(table.end());
            for (int id = table.firstRow; id < table.firstRow + table.rowCount; ++id) {
                writeSampleRow(files[table.fileName], table, id, sampleItemRow(edition, table.id, id));
            }
        }
    }
    std::vector<FileContent> contents;
    contents.reserve(files.size());
    for (auto& [name, bytes] : files) {
        contents.push_back({name, std::move(bytes)});
    }
    return contents;
}

} // namespace stygian::uw
