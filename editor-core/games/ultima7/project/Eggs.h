#pragma once

#include "editor-core/games/ultima7/project/Looks.h"

// What an egg does, in words.
namespace stygian::u7 {

QStringList eggTypeNames();
QStringList eggTriggerNames();

QString nameOfEgg(const Egg& egg);
QString describeEgg(const Egg& egg, const Looks& looks);
/// Where it takes the party, if it names a place.
std::optional<std::pair<LevelId, TilePlace>> destinationOf(const Egg& egg, LevelId own);

} // namespace stygian::u7
