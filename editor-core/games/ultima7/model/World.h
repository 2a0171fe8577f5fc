#pragma once

#include "editor-core/games/ultima7/formats/MovableFile.h"
#include "editor-core/games/ultima7/model/ChunkTable.h"
#include "editor-core/games/ultima7/model/FixedObjects.h"

namespace stygian::u7 {

/// What is read of one map.
struct MapContent {
    /// See readChunkMap.
    Bytes places = Bytes(chunkMapSize);
    std::vector<WorldObject> fixed;
    std::vector<Movable> movables;
    /// Why the fixed objects of a superchunk cannot be read. Its file is then left alone.
    std::map<Superchunk, QString> failures;
};

/// One map: which chunk lies where, and the objects.
class WorldMap {
public:
    WorldMap(History& history, LevelId id, MapContent content);

    static ChunkId chunkIn(ByteView places, ChunkPlace place);
    ChunkId chunkAt(ChunkPlace place) const { return chunkIn(m_places.bytes(), place); }
    /// Needs an open Transaction.
    void setChunk(ChunkPlace place, ChunkId chunk);
    Buffer& places() { return m_places; }
    const Buffer& places() const { return m_places; }

    FixedObjects& fixed() { return m_fixed; }
    const FixedObjects& fixed() const { return m_fixed; }
    const std::map<Superchunk, QString>& failures() const { return m_failures; }
    /// Throws Refusal outside the world, and where the file of fixed objects is damaged.
    void requireEditable(TilePlace place) const;

    const std::vector<Movable>& movables() const { return m_movables; }
    /// Indices into those, with the contained ones.
    const std::vector<std::uint32_t>& movablesIn(ChunkPlace place) const { return m_movablesByChunk[place.index()]; }
    int highestLift() const { return std::max(m_highestMovable, m_fixed.highestLift()); }

private:
    Buffer m_places;
    FixedObjects m_fixed;
    std::map<Superchunk, QString> m_failures;
    std::vector<Movable> m_movables;
    std::vector<std::vector<std::uint32_t>> m_movablesByChunk{chunkPlaceCount};
    int m_highestMovable = 0;
};

/// What painting the ground does to a chunk that several places use.
enum class SharedChunkMode : std::uint8_t { MakeUnique, ChangeAll };

struct ChunkUse {
    int count = 0;
    /// The first, if there is any.
    LevelId level{};
    ChunkPlace place;
};

/// All maps, and the chunks that they share. Edits need an open Transaction, and throw Refusal.
class World {
public:
    World(History& history, ChunkFile chunks);

    ChunkTable& chunks() { return m_chunks; }
    const ChunkTable& chunks() const { return m_chunks; }
    WorldMap& addMap(LevelId id, MapContent content);
    const std::map<LevelId, std::unique_ptr<WorldMap>>& maps() const { return m_maps; }

    /// On all maps.
    ChunkUse useOf(ChunkId chunk) const;
    ShapeFrame groundAt(const WorldMap& map, TilePlace place) const;

    void setGround(WorldMap& map, TilePlace place, ShapeFrame look, SharedChunkMode sharing);
    /// Gives the place a copy of its chunk, unless it is the only one to use it.
    ChunkId makeUnique(WorldMap& map, ChunkPlace place);
    /// Moves the last chunks into those that no place uses, until only `most` are left or none is unused.
    void shrinkChunksTo(int most);

private:
    void describeChunk(ChunkId chunk, Change& change) const;

    History& m_history;
    ChunkTable m_chunks;
    std::map<LevelId, std::unique_ptr<WorldMap>> m_maps;
    Derived<std::vector<ChunkUse>> m_uses;
};

} // namespace stygian::u7
