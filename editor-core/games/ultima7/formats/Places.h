#pragma once

#include "editor-core/document/Grid.h"
#include "editor-core/games/ultima7/formats/Ids.h"
#include "editor-core/io/Bytes.h"

namespace stygian::u7 {

/// In tiles, and a superchunk in chunks.
constexpr int chunkSide = 16;
constexpr int tilesPerChunk = chunkSide * chunkSide;
constexpr int worldSide = 3072;
constexpr int chunksPerSide = worldSide / chunkSide;
constexpr int chunkPlaceCount = chunksPerSide * chunksPerSide;
constexpr int superchunksPerSide = chunksPerSide / chunkSide;
constexpr int superchunkCount = superchunksPerSide * superchunksPerSide;

/// Rows count from the north. See Cell.
constexpr Area worldBounds{0, -worldSide, worldSide, worldSide};

/// A pattern of 16 by 16 tiles in U7CHUNKS. Any number of places can use it.
enum class ChunkId : std::uint16_t {};
/// 16 by 16 chunk places, which have their objects in one file. Row by row from the north-west.
enum class Superchunk : std::uint8_t {};

/// Where a chunk lies, in chunks from the north-west.
struct ChunkPlace {
    int x = 0;
    int y = 0;

    static constexpr ChunkPlace at(int index) { return {index % chunksPerSide, index / chunksPerSide}; }
    static constexpr ChunkPlace within(Superchunk superchunk, int index) {
        return {raw(superchunk) % superchunksPerSide * chunkSide + index % chunkSide,
                raw(superchunk) / superchunksPerSide * chunkSide + index / chunkSide};
    }

    constexpr bool exists() const { return x >= 0 && y >= 0 && x < chunksPerSide && y < chunksPerSide; }
    constexpr int index() const { return y * chunksPerSide + x; }
    constexpr Superchunk superchunk() const {
        return static_cast<Superchunk>(y / chunkSide * superchunksPerSide + x / chunkSide);
    }
    constexpr int indexInSuperchunk() const { return y % chunkSide * chunkSide + x % chunkSide; }
    Area area() const { return worldBounds.fromNumbers(Area{x * chunkSide, y * chunkSide, chunkSide, chunkSide}); }

    bool operator==(const ChunkPlace&) const = default;
};

/// A tile in the game's own numbers.
struct TilePlace {
    int x = 0;
    int y = 0;

    static TilePlace of(Cell cell) { return {cell.x, -1 - cell.y}; }
    static constexpr TilePlace within(ChunkPlace chunk, int index) {
        return {chunk.x * chunkSide + index % chunkSide, chunk.y * chunkSide + index / chunkSide};
    }
    /// From a superchunk's north-west corner.
    static constexpr TilePlace within(Superchunk superchunk, int x, int y) {
        const ChunkPlace corner = ChunkPlace::within(superchunk, 0);
        return {corner.x * chunkSide + x, corner.y * chunkSide + y};
    }

    Cell cell() const { return {x, -1 - y}; }
    constexpr ChunkPlace chunk() const { return {x / chunkSide, y / chunkSide}; }
    constexpr int indexInChunk() const { return y % chunkSide * chunkSide + x % chunkSide; }

    bool operator==(const TilePlace&) const = default;
};

/// What stands in the world. Its place is the south-east tile of its footprint.
struct WorldObject {
    TilePlace place;
    std::uint8_t lift = 0;
    ShapeFrame look;

    bool operator==(const WorldObject&) const = default;
};

/// Such as "u7ifix4e".
inline QString fileNameOf(const char* stem, Superchunk superchunk) {
    return stem + QString::number(raw(superchunk), 16).rightJustified(2, '0');
}

/// Calls `visit` with each chunk place that has a cell in the area.
template <typename Visit>
void forEachChunkIn(Area area, const Visit& visit) {
    const Area tiles = area.intersected(worldBounds).numbers();
    for (int y = tiles.y / chunkSide; !tiles.isEmpty() && y <= tiles.last().y / chunkSide; ++y) {
        for (int x = tiles.x / chunkSide; x <= tiles.last().x / chunkSide; ++x) {
            visit(ChunkPlace{x, y});
        }
    }
}

} // namespace stygian::u7
