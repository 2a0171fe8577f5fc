#pragma once

#include "editor-core/games/ultima7/project/U7Project.h"

namespace stygian::u7 {

/// Every use of a shape, on all maps.
struct ShapeUses {
    struct InChunk {
        ChunkId chunk{};
        /// The indices of its tiles that have the shape.
        std::vector<int> tiles;
        ChunkUse use;
    };

    std::vector<std::pair<const U7Level*, ThingId>> fixed;
    /// With those in containers.
    std::vector<std::pair<const U7Level*, ThingId>> movable;
    std::vector<InChunk> ground;

    static ShapeUses of(U7Project& project, ShapeId shape);
};

/// By its number, or else by every word of its name. The closest come first.
std::vector<ShapeId> shapesCalled(const ShapeArt& art, const QString& words);

/// The places of one map that have a chunk.
std::vector<ChunkPlace> placesOf(const WorldMap& map, ChunkId chunk);

} // namespace stygian::u7
