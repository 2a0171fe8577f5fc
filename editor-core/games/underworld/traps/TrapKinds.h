#pragma once

#include "editor-core/games/underworld/traps/TrapDescriptor.h"

// The descriptors, a file for each family, and what those files share.

namespace stygian::uw {

std::vector<TrapDescriptor> playerTraps(Edition edition);
std::vector<TrapDescriptor> objectTraps(Edition edition);
std::vector<TrapDescriptor> terrainTraps(Edition edition);
std::vector<TrapDescriptor> logicTraps(Edition edition);
/// The first is for the numbers that do nothing.
std::vector<TrapDescriptor> actionTraps(Edition edition);

TrapDescriptor::Words fixedWords(Phrase phrase);
QString areaWords(Area area);
QString withDetails(const QString& phrase, const QStringList& details);

/// Quality and owner as an item.
StoredNumber namedItem();
/// An area whose width and depth, less one, are in these fields.
TrapArea areaSizedBy(BitField width, BitField depth);
TrapValue areaValue();
/// Leaves out a property that the tile cannot hold.
void changeTile(TileMap& tiles, Cell cell, const TileChange& change);

inline bool always(const ObjectRecord& /*trap*/) {
    return true;
}

} // namespace stygian::uw
