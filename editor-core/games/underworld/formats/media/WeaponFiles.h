#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <QPoint>
#include <QString>

// The weapon in the player's hand. Its pictures are in a .GR file, their places in a .DAT and their colours in a .CM.
namespace stygian::uw {

/// Sword, axe, mace and fist for the right hand, and the same for the left.
constexpr int weaponSetCount = 8;

struct WeaponStep {
    /// Its number in the .GR file.
    int picture = 0;
    /// Of its top left corner, from the lower left corner of the view. Up is negative.
    QPoint place;

    bool operator==(const WeaponStep&) const = default;
};

/// "WEAPONS" or "WEAP", as the three files are called.
QString weaponFileStem(Edition edition);
int picturesPerWeaponSet(Edition edition);

/// All swings of a set, one after the other. Throws FormatError.
std::vector<WeaponStep> readWeaponSteps(Edition edition, ByteView file, int set);
/// The places of the first pictures of each set, which show in order. Throws FormatError.
Bytes writeWeaponPlaces(Edition edition, const std::vector<std::vector<QPoint>>& sets);

} // namespace stygian::uw
