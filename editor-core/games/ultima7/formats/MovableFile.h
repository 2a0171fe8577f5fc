#pragma once

#include "editor-core/games/ultima7/formats/Places.h"
#include "editor-core/games/ultima7/formats/ShapeTables.h"

namespace stygian::u7 {

/// What sets off an egg, and what it then does.
struct Egg {
    std::uint16_t flags = 0;
    std::uint8_t probability = 0;
    std::array<std::uint16_t, 3> data{};

    int type() const { return flags & 0xF; }
    int trigger() const { return flags >> 4 & 7; }
    bool isNocturnal() const { return (flags & 0x80) != 0; }
    bool hatchesOnce() const { return (flags & 0x100) != 0; }
    bool hasHatched() const { return (flags & 0x200) != 0; }
    int distance() const { return flags >> 10 & 0x1F; }
    bool resets() const { return (flags & 0x8000) != 0; }
};

/// An entry of U7IREG.
struct Movable {
    /// A contained one has the place and lift of its outermost holder.
    WorldObject object;
    /// An index into the same list. The parts of a barge stand in the world, and have none.
    std::optional<std::uint32_t> holder;
    /// Or the count, for a shape that comes in heaps.
    std::uint8_t quality = 0;
    std::optional<Egg> egg;
};

/// Appends the entries, holders before their contents. Throws FormatError for a stream that is cut off, and keeps what
/// came before. Which entries have contents depends on the classes of their shapes.
void readMovables(ByteView file, Superchunk superchunk, const std::function<ShapeClass(ShapeId)>& classOf,
                  std::vector<Movable>& movables);

} // namespace stygian::u7
