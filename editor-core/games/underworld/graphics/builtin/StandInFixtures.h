#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <QImage>
#include <QString>

// Pictures of our own in place of DOORS.GR, TMOBJ.GR and TMFLAT.GR.
namespace stygian::uw {

constexpr int standInDoorCount = 13;

/// 32 x 64 and opaque. As in the game, the leaf is the lowest 52 rows.
QImage standInDoor(TextureNumber number);
QString standInDoorName(TextureNumber number);

/// Laid out like a door, with transparent gaps.
QImage standInPortcullis();

int standInFixtureCount(Edition edition);
QImage standInFixture(int index);

QImage standInSwitch(Edition edition, ItemId item);

} // namespace stygian::uw
