#include "editor-core/games/ultima7/formats/GroundFiles.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::u7 {
namespace {

constexpr std::array<std::uint8_t, 10> extendedHeader{0xFF, 0xFF, 0xFF, 0xFF, 'e', 'x', 'l', 't', 0, 0};
constexpr BitField groundShape{0, 0, 10};
constexpr BitField groundFrame{0, 10, 5};
constexpr BitField groundSpare{0, 15, 1};

Bytes reorderedMap(ByteView source, bool toRows) {
    if (source.size() < chunkMapSize) {
        throw FormatError(Tr::tr("it has %1 bytes, and a map has %2").arg(source.size()).arg(chunkMapSize));
    }
    Bytes result = toBytes(source);
    for (int index = 0; index < chunkPlaceCount; ++index) {
        const ChunkPlace place = ChunkPlace::at(index);
        const std::ptrdiff_t inRows = std::ptrdiff_t{2} * index;
        const std::ptrdiff_t inFile =
            std::ptrdiff_t{2} * (raw(place.superchunk()) * tilesPerChunk + place.indexInSuperchunk());
        std::copy_n(source.begin() + (toRows ? inFile : inRows), 2, result.begin() + (toRows ? inRows : inFile));
    }
    return result;
}

} // namespace

bool fitsOriginalGround(ShapeFrame look) {
    return raw(look.shape) <= groundShape.maximum() && look.frame <= groundFrame.maximum();
}

ChunkFile readChunks(ByteView file) {
    const bool isExtended =
        file.size() >= extendedHeader.size() && std::ranges::equal(file.first(extendedHeader.size()), extendedHeader);
    ByteReader reader(file, isExtended ? extendedHeader.size() : 0);
    const std::size_t count = reader.remaining() / (std::size_t{tilesPerChunk} * (isExtended ? 3 : 2));
    if (count > ChunkFile::most) {
        throw FormatError(Tr::tr("it has %1 chunks, and a map can use %2").arg(count).arg(ChunkFile::most));
    }
    ChunkFile chunks{isExtended ? FileVersion::Extended : FileVersion::Original, Bytes(count * chunkTiles::chunkSize)};
    for (auto tile = chunks.tiles.begin(); tile != chunks.tiles.end(); tile += chunkTiles::tileSize) {
        const int word = reader.u16();
        const int shape = isExtended ? word : groundShape.extract(word);
        tile[0] = shape & 0xFF;
        tile[1] = shape >> 8;
        tile[2] = isExtended ? reader.u8() : groundFrame.extract(word);
        tile[3] = isExtended ? 0 : groundSpare.extract(word);
    }
    chunks.tail = toBytes(reader.take(reader.remaining()));
    return chunks;
}

Bytes writeChunks(const ChunkFile& chunks) {
    const std::size_t count = chunks.tiles.size() / chunkTiles::tileSize;
    bool isExtended = chunks.version == FileVersion::Extended;
    for (std::size_t index = 0; index < count && !isExtended; ++index) {
        isExtended = !fitsOriginalGround(chunkTiles::at(chunks.tiles, index));
    }
    ByteWriter writer;
    writer.bytes(isExtended ? ByteView(extendedHeader) : ByteView());
    for (std::size_t index = 0; index < count; ++index) {
        const ShapeFrame look = chunkTiles::at(chunks.tiles, index);
        const int spare = chunks.tiles[index * chunkTiles::tileSize + 3] & 1;
        if (isExtended) {
            writer.bytes(chunkTiles::bytesOf(look));
        } else {
            writer.u16(groundSpare.insert(groundFrame.insert(raw(look.shape), look.frame), spare));
        }
    }
    writer.bytes(chunks.tail);
    return writer.finish();
}

Bytes readChunkMap(ByteView file) {
    return reorderedMap(file, true);
}

Bytes writeChunkMap(ByteView rows) {
    return reorderedMap(rows, false);
}

} // namespace stygian::u7
