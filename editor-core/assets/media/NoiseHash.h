#pragma once

#include <QtGlobal>

#include <cstdint>

// For the art that the editor draws itself. Whole numbers alone, so every platform gets the same.
namespace stygian {

/// Unrelated to that of any other place, `salt` or `seed`.
Q_ALWAYS_INLINE std::uint32_t noiseHash(int x, int y, int salt = 0, std::uint32_t seed = 0) {
    std::uint32_t value = seed * 0x9E3779B1U + x * 0x85EBCA77U + y * 0xC2B2AE3DU + salt * 0x27D4EB2FU;
    value = (value ^ value >> 15) * 0x2C1B3C6DU;
    value = (value ^ value >> 12) * 0x297A2D39U;
    return value ^ value >> 15;
}

/// From 0 to `range` - 1.
inline int speckle(int x, int y, int salt, int range) {
    return static_cast<int>(noiseHash(x, y, salt) % range);
}

} // namespace stygian
