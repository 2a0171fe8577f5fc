#pragma once

#include "editor-core/document/Buffer.h"
#include "editor-core/games/ultima7/formats/GroundFiles.h"

namespace stygian::u7 {

/// The chunks that all maps share. Edits need an open Transaction.
class ChunkTable {
public:
    /// `describe` is told of each chunk that has changed.
    ChunkTable(History& history, ChunkFile file, std::function<void(ChunkId, Change&)> describe);

    int count() const { return m_count.get(countBits); }
    bool has(ChunkId id) const { return raw(id) < count(); }
    /// Shape 0 in a chunk that is missing.
    ShapeFrame tile(ChunkId id, int index) const;
    /// Of all chunks, now and as they were opened. See chunkTiles.
    ByteView tiles() const;
    ByteView openedTiles() const;
    FileVersion version() const { return m_version; }
    ChunkFile file() const { return {m_version, toBytes(tiles()), m_tail}; }
    bool differsFromOpened() const;

    /// Both rise once a change has been published: for any chunk, and for that one.
    std::uint64_t revision() const { return m_revision; }
    std::uint64_t revisionOf(ChunkId id) const {
        return has(id) && raw(id) < std::ssize(m_revisions) ? m_revisions[raw(id)] : 0;
    }
    std::map<QString, Buffer*> buffers() { return {{"chunks/count", &m_count}, {"chunks/tiles", &m_tiles}}; }

    void setTile(ChunkId id, int index, ShapeFrame look);
    void copy(ChunkId from, ChunkId to);
    /// A blank one. Throws Refusal if the table is full.
    ChunkId append();
    void removeLast();

private:
    static constexpr BitField countBits{0, 0, 16};

    void describeTiles(ByteRange range, Change& change);

    FileVersion m_version;
    Bytes m_tail;
    std::function<void(ChunkId, Change&)> m_describe;
    Buffer m_count;
    /// With room for more, since an undo step that resizes a buffer holds all of it.
    Buffer m_tiles;
    std::uint64_t m_revision = 1;
    std::vector<std::uint64_t> m_revisions;
};

} // namespace stygian::u7
