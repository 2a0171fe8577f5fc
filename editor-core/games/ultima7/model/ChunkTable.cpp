#include "editor-core/games/ultima7/model/ChunkTable.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

namespace stygian::u7 {
namespace {

Bytes withSpareChunks(Bytes tiles) {
    constexpr std::size_t spareChunks = 512;
    tiles.resize(tiles.size() + spareChunks * chunkTiles::chunkSize);
    return tiles;
}

Bytes countBytesOf(const ChunkFile& file) {
    const std::size_t count = file.tiles.size() / chunkTiles::chunkSize;
    return {static_cast<std::uint8_t>(count), static_cast<std::uint8_t>(count >> 8)};
}

} // namespace

ChunkTable::ChunkTable(History& history, ChunkFile file, std::function<void(ChunkId, Change&)> describe)
    : m_version(file.version), m_tail(std::move(file.tail)), m_describe(std::move(describe)),
      m_count(history, countBytesOf(file),
              [this](ByteRange, Change& change) {
                  describeTiles({std::max(count() - 1, 0) * chunkTiles::chunkSize, 1}, change);
              }),
      m_tiles(history, withSpareChunks(std::move(file.tiles)),
              [this](ByteRange range, Change& change) { describeTiles(range, change); }),
      m_revisions(count(), m_revision) {}

void ChunkTable::describeTiles(ByteRange range, Change& change) {
    ++m_revision;
    const std::size_t last = std::min<std::size_t>((range.end() - 1) / chunkTiles::chunkSize, ChunkFile::most - 1);
    m_revisions.resize(std::max({m_revisions.size(), last + 1, static_cast<std::size_t>(count())}), m_revision);
    for (std::size_t id = range.offset / chunkTiles::chunkSize; id <= last; ++id) {
        m_revisions[id] = m_revision;
        m_describe(static_cast<ChunkId>(id), change);
    }
}

ByteView ChunkTable::tiles() const {
    return ByteReader(m_tiles.bytes()).take(count() * chunkTiles::chunkSize);
}

ByteView ChunkTable::openedTiles() const {
    return ByteReader(m_tiles.openedBytes()).take(readBits(m_count.openedBytes(), countBits) * chunkTiles::chunkSize);
}

bool ChunkTable::differsFromOpened() const {
    return m_count.differsFromOpened() || (m_tiles.wasEverWritten() && !std::ranges::equal(tiles(), openedTiles()));
}

ShapeFrame ChunkTable::tile(ChunkId id, int index) const {
    return has(id) ? chunkTiles::at(tiles(), raw(id) * tilesPerChunk + index) : ShapeFrame();
}

void ChunkTable::setTile(ChunkId id, int index, ShapeFrame look) {
    m_tiles.write(raw(id) * chunkTiles::chunkSize + index * chunkTiles::tileSize, chunkTiles::bytesOf(look));
}

void ChunkTable::copy(ChunkId from, ChunkId to) {
    if (has(from)) {
        m_tiles.write(raw(to) * chunkTiles::chunkSize,
                      toBytes(tiles().subspan(raw(from) * chunkTiles::chunkSize, chunkTiles::chunkSize)));
    }
}

ChunkId ChunkTable::append() {
    const int id = count();
    if (id >= ChunkFile::most) {
        throw Refusal(Tr::tr("The table of chunks is full. The Problems panel can drop those that no place uses."));
    }
    if (tiles().size() == m_tiles.size()) {
        m_tiles.assign(withSpareChunks(toBytes(m_tiles.bytes())));
    }
    m_count.set(countBits, id + 1);
    return static_cast<ChunkId>(id);
}

void ChunkTable::removeLast() {
    const int last = count() - 1;
    m_tiles.write(last * chunkTiles::chunkSize, Bytes(chunkTiles::chunkSize));
    m_count.set(countBits, last);
}

} // namespace stygian::u7
