#pragma once

#include "editor-core/io/Bytes.h"

namespace stygian::uw {

/// The demo counts as UW1.
enum class Edition : std::uint8_t { Uw1, Uw2 };

/// What kind of object something is: 0 to 0x1FF.
enum class ItemId : std::uint16_t {};

/// A place in a level's object table: 1 is the player's, 2 to 255 are mobile, 256 to 1023 static.
enum class Slot : std::uint16_t { None = 0, Player = 1 };

/// A picture's number in a .TR file or in DOORS.GR. Tiles reach it through the level's texture mapping.
enum class TextureNumber : std::uint16_t {};

/// Which list of the texture mapping, and so which file. In UW2 walls and floors are both in T64.TR.
enum class TextureRole : std::uint8_t { Wall, Floor, Door };

/// A door's picture is 32 x 64. Its leaf shows the whole width, and this many rows from the bottom.
inline constexpr int doorLeafRows = 52;

enum class Terrain : std::uint8_t { Plain, Water, Lava, Ice };

/// A string of STRINGS.PAK.
struct StringId {
    int block = 0;
    int index = 0;
};

} // namespace stygian::uw
