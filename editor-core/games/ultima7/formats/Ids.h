#pragma once

#include <compare>
#include <cstdint>

namespace stygian::u7 {

enum class ShapeId : std::uint16_t {};

/// One picture of a shape.
struct ShapeFrame {
    /// Added to a frame's number: it is drawn transposed.
    static constexpr int reflection = 32;

    ShapeId shape{};
    std::uint8_t frame = 0;

    auto operator<=>(const ShapeFrame&) const = default;
};

/// The original files, and Exult's wider ones.
enum class FileVersion : std::uint8_t { Original, Extended };

constexpr int tilePixels = 8;

} // namespace stygian::u7
