#include "editor-core/games/underworld/graphics/builtin/BuiltInItems.h"

#include "editor-core/games/underworld/graphics/builtin/DataTable.h"

namespace stygian::uw {
BuiltInItem builtInItem(Edition edition, ItemId item) {
    const QStringList cells = dataTableRow("items.txt", edition, raw(item));
    return {.name = cells.value(0),
            .icon = {.layers = cells.value(1, "unknown"), .tint = cells.value(2)},
            .hitPoints = cells.value(3).toInt()};
}

QString builtInSpellName(Edition edition, int index) {
    return dataTableRow("spells.txt", edition, index).value(0);
}

bool stacksByDefault(ItemId item) {
    const int id = raw(item);
    const bool isAmmunition = id >= 0x10 && id <= 0x12;
    const bool isTorchOrCandle = id == 0x91 || id == 0x92;
    const bool isCoinOrGem = id >= 0xA0 && id <= 0xA7;
    const bool isFood = id >= 0xB0 && id <= 0xB9;
    return isAmmunition || isTorchOrCandle || isCoinOrGem || isFood;
}

int builtInFirstFrame(ItemId animation) {
    constexpr ItemId fountainSpray{0x1C9};
    return animation == fountainSpray ? 5 : 0;
}

int builtInFrameCount(ItemId animation) {
    return builtInFirstFrame(animation) > 0 ? 4 : 0;
}

} // namespace stygian::uw
