#pragma once

#include "editor-core/io/Bytes.h"

namespace stygian {

/// A level's number, counted from 1.
enum class LevelId : std::uint16_t {};
/// The id of Project::inventory.
inline constexpr LevelId inventoryId{0};

/// One placed thing within its level. It stays the same for as long as the thing exists.
enum class ThingId : std::uint32_t {};

/// What a thing is: an entry of its game's catalogue.
enum class KindId : std::uint32_t {};

/// One of the game's textures, whether or not a level has it.
enum class TextureId : std::uint16_t {};

} // namespace stygian
