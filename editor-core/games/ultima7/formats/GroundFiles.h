#pragma once

#include "editor-core/games/ultima7/formats/Places.h"

// U7CHUNKS and U7MAP. The readers throw FormatError.
namespace stygian::u7 {

/// Chunks in one form for both versions: for each tile a word for the shape, a byte for the frame, and a byte for the
/// original's unused bit.
namespace chunkTiles {
constexpr std::size_t tileSize = 4;
constexpr std::size_t chunkSize = tileSize * tilesPerChunk;

/// `tiles` must hold that many.
inline ShapeFrame at(ByteView tiles, std::size_t index) {
    const ByteView tile = tiles.subspan(index * tileSize, tileSize);
    return {static_cast<ShapeId>(tile[0] | tile[1] << 8), tile[2]};
}
inline std::array<std::uint8_t, 3> bytesOf(ShapeFrame look) {
    return {static_cast<std::uint8_t>(raw(look.shape)), static_cast<std::uint8_t>(raw(look.shape) >> 8), look.frame};
}
} // namespace chunkTiles

struct ChunkFile {
    /// The original engine has room for no more.
    static constexpr int mostInOriginal = 3072;
    /// Exult reads a chunk's number as a signed word.
    static constexpr int most = 32768;

    FileVersion version = FileVersion::Original;
    /// See chunkTiles.
    Bytes tiles;
    /// What follows the last whole chunk.
    Bytes tail;
};

bool fitsOriginalGround(ShapeFrame look);

ChunkFile readChunks(ByteView file);
/// In the extended form if it has that version, or a tile needs it.
Bytes writeChunks(const ChunkFile& chunks);

constexpr std::size_t chunkMapSize = std::size_t{2} * chunkPlaceCount;
/// The file goes superchunk by superchunk. This gives a word for each place, row by row, and then any further bytes.
Bytes readChunkMap(ByteView file);
Bytes writeChunkMap(ByteView rows);

} // namespace stygian::u7
