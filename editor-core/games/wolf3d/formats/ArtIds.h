#pragma once

#include <cstdint>

namespace stygian::wolf {

/// A page of VSWAP before its first sprite.
enum class WallPage : std::uint16_t {};
/// Counted from VSWAP's first sprite page.
enum class SpriteNumber : std::uint16_t {};

/// The last eight wall pages, in pairs.
enum class DoorPicture : std::uint8_t { Plain, Jamb, Lift, Locked };
/// Each wall has a picture for its north and south faces, and then a darker one for east and west.
enum class Facing : std::uint8_t { NorthSouth, EastWest };

} // namespace stygian::wolf
