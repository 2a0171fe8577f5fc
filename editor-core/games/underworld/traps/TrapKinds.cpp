#include "editor-core/games/underworld/traps/TrapKinds.h"

namespace stygian::uw {

TrapDescriptor::Words fixedWords(Phrase phrase) {
    return [phrase](const PlacedTrap&, const TrapNames&) { return phrase.text(); };
}

QString areaWords(Area area) {
    if (area == TileMap::bounds) {
        return Tr::tr("the whole level");
    }
    return area.width * area.height == 1 ? Tr::tr("tile %1").arg(area.first().text())
                                         : Tr::tr("tiles %1 to %2").arg(area.first().text(), area.last().text());
}

QString withDetails(const QString& phrase, const QStringList& details) {
    return details.isEmpty() ? phrase : Tr::tr("%1 (%2)").arg(phrase, details.join(", "));
}

StoredNumber namedItem() {
    return {[](const ObjectRecord& trap) { return raw(namedItemOf(trap)); }, setWideNumber, items::count - 1};
}

TrapArea areaSizedBy(BitField width, BitField depth) {
    return {[=](const ObjectRecord& trap, Cell target) {
                return Area{target.x, target.y, trap.get(width) + 1, trap.get(depth) + 1};
            },
            [=](ObjectRecord& trap, int across, int up) { trap.set(width, across - 1).set(depth, up - 1); },
            width.maximum() + 1};
}

TrapValue areaValue() {
    return {"area", Phrase::tr("Area"), Role::Area};
}

void changeTile(TileMap& tiles, Cell cell, const TileChange& change) {
    for (const auto& [property, field] : tileProperties) {
        const std::optional<int> value = change.*property;
        if (value && *value >= 0 && *value <= field.maximum()) {
            tiles.set(cell, field, *value);
        }
    }
}

} // namespace stygian::uw
