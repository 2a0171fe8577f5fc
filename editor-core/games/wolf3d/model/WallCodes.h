#pragma once

#include "editor-core/games/wolf3d/formats/GameSet.h"
#include "editor-core/io/Bytes.h"

namespace stygian::wolf {

/// A value of plane 0: a wall, a door or a floor.
enum class WallCode : std::uint16_t {};

namespace walls {
constexpr WallCode greyStone{1};
constexpr WallCode liftSwitch{21};
constexpr WallCode lastWall{63};
constexpr WallCode firstDoor{90};
constexpr WallCode lastDoor{101};
constexpr WallCode ambush{106};
/// Using a lift switch from this floor leads to the secret level.
constexpr WallCode secretExit{107};
constexpr WallCode firstArea{107};
constexpr WallCode usualArea{108};
constexpr WallCode lastArea{143};
} // namespace walls

enum class Lock : std::uint8_t { None, Gold, Silver, Third, Fourth, Lift };

constexpr bool isWall(WallCode code) {
    return raw(code) > 0 && code <= walls::lastWall;
}
constexpr bool isDoor(WallCode code) {
    return code >= walls::firstDoor && code <= walls::lastDoor;
}
/// Noise spreads through all floor of one area.
constexpr bool isArea(WallCode code) {
    return code >= walls::firstArea && code <= walls::lastArea;
}
/// Also for the codes that the game takes for floor and then mishandles.
constexpr bool isFloor(WallCode code) {
    return raw(code) == 0 || code >= walls::ambush;
}
constexpr bool isSolid(WallCode code) {
    return !isFloor(code) && !isDoor(code);
}
constexpr bool isKnown(WallCode code) {
    return isWall(code) || isDoor(code) || isArea(code) || code == walls::ambush;
}

constexpr Lock lockOf(WallCode door) {
    return static_cast<Lock>((raw(door) - raw(walls::firstDoor)) / 2);
}
/// Whether one walks through it from east to west.
constexpr bool leadsEastWest(WallCode door) {
    return raw(door) % 2 == 0;
}
constexpr WallCode doorCode(Lock lock, bool eastWest) {
    return static_cast<WallCode>(raw(walls::firstDoor) + 2 * raw(lock) + (eastWest ? 0 : 1));
}

/// How many walls the engine has pictures for.
constexpr int wallCountOf(Family family) {
    return family == Family::Spear ? 63 : 49;
}

QString nameOf(Lock lock);
QString nameOf(WallCode code, Family family);

} // namespace stygian::wolf
