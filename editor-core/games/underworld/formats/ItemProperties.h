#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <array>

namespace stygian::uw {

constexpr int itemIdCount = 0x200;
constexpr int firstCritterId = 0x40;
constexpr int firstAnimationId = 0x1C0;

/// What the editor needs of OBJECTS.DAT. Each table starts at the first id of its class.
struct ClassProperties {
    std::array<std::uint8_t, 64> critterHitPoints{};
    std::array<std::uint8_t, 16> firstAnimationFrames{};
    std::array<std::uint8_t, 16> animationFrameCounts{};
};

/// What the editor needs of COMOBJ.DAT, by item id.
struct CommonProperties {
    std::array<bool, itemIdCount> stacks{};
};

/// Both throw FormatError.
ClassProperties readClassProperties(ByteView file);
CommonProperties readCommonProperties(ByteView file);

} // namespace stygian::uw
