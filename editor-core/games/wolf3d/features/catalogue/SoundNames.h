#pragma once

#include "editor-core/games/wolf3d/formats/GameSet.h"

// By number. A release is told by how many it has, and an unknown one gets no names.
namespace stygian::wolf {

QStringList effectNames(Family family, int effectCount);
QStringList digitisedNames(Family family, int soundCount);

} // namespace stygian::wolf
