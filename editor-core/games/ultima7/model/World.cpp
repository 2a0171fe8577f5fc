#include "editor-core/games/ultima7/model/World.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

namespace stygian::u7 {
namespace {

BitField wordOfPlace(ChunkPlace place) {
    return {std::size_t{2} * place.index(), 0, 16};
}

Buffer::Describer describingPlaces(LevelId level) {
    return [level](ByteRange range, Change& change) {
        LevelChange& own = change.levels[level];
        for (std::size_t offset = range.offset; offset < std::min(range.end(), chunkMapSize); ++offset) {
            own.place = own.place.united(ChunkPlace::at(static_cast<int>(offset / 2)).area());
        }
        own.cells = own.cells.united(own.place);
        // Trees and walls can be part of a chunk.
        own.things = true;
    };
}

} // namespace

WorldMap::WorldMap(History& history, LevelId id, MapContent content)
    : m_places(history, std::move(content.places), describingPlaces(id)), m_fixed(history, id, content.fixed),
      m_failures(std::move(content.failures)), m_movables(std::move(content.movables)) {
    for (std::uint32_t index = 0; index < m_movables.size(); ++index) {
        const WorldObject& object = m_movables[index].object;
        m_movablesByChunk[object.place.chunk().index()].push_back(index);
        m_highestMovable = std::max<int>(m_highestMovable, object.lift);
    }
}

ChunkId WorldMap::chunkIn(ByteView places, ChunkPlace place) {
    return static_cast<ChunkId>(readBits(places, wordOfPlace(place)));
}

void WorldMap::setChunk(ChunkPlace place, ChunkId chunk) {
    m_places.set(wordOfPlace(place), raw(chunk));
}

void WorldMap::requireEditable(TilePlace place) const {
    if (!worldBounds.contains(place.cell())) {
        throw Refusal(Tr::tr("That is outside the map."));
    }
    if (const auto failure = m_failures.find(place.chunk().superchunk()); failure != m_failures.end()) {
        throw Refusal(failure->second);
    }
}

World::World(History& history, ChunkFile chunks)
    : m_history(history),
      m_chunks(history, std::move(chunks), [this](ChunkId chunk, Change& change) { describeChunk(chunk, change); }) {}

WorldMap& World::addMap(LevelId id, MapContent content) {
    return *(m_maps[id] = std::make_unique<WorldMap>(m_history, id, std::move(content)));
}

void World::describeChunk(ChunkId chunk, Change& change) const {
    const ChunkUse use = useOf(chunk);
    if (use.count == 1) {
        LevelChange& own = change.levels[use.level];
        own = {own.cells.united(use.place.area()), own.place.united(use.place.area()), true, own.whole};
    }
    // Which of many places the user was looking at is not known, so the views stay where they are.
    for (auto map = m_maps.begin(); use.count > 1 && map != m_maps.end(); ++map) {
        change.levels[map->first].cells = worldBounds;
        change.levels[map->first].things = true;
    }
}

ChunkUse World::useOf(ChunkId chunk) const {
    std::uint64_t revision = 0;
    for (const auto& [id, map] : m_maps) {
        revision += map->places().revision();
    }
    const std::vector<ChunkUse>& uses = m_uses.get(revision, [this] {
        std::vector<ChunkUse> counted(m_chunks.count());
        for (const auto& [id, map] : m_maps) {
            for (int index = 0; index < chunkPlaceCount; ++index) {
                const std::size_t used = raw(map->chunkAt(ChunkPlace::at(index)));
                counted.resize(std::max(counted.size(), used + 1));
                if (counted[used].count++ == 0) {
                    counted[used] = {1, id, ChunkPlace::at(index)};
                }
            }
        }
        return counted;
    });
    return raw(chunk) < std::ssize(uses) ? uses[raw(chunk)] : ChunkUse();
}

ShapeFrame World::groundAt(const WorldMap& map, TilePlace place) const {
    return m_chunks.tile(map.chunkAt(place.chunk()), place.indexInChunk());
}

void World::setGround(WorldMap& map, TilePlace place, ShapeFrame look, SharedChunkMode sharing) {
    if (groundAt(map, place) != look) {
        const ChunkId chunk = map.chunkAt(place.chunk());
        const bool isInPlace = sharing == SharedChunkMode::ChangeAll && m_chunks.has(chunk);
        m_chunks.setTile(isInPlace ? chunk : makeUnique(map, place.chunk()), place.indexInChunk(), look);
    }
}

ChunkId World::makeUnique(WorldMap& map, ChunkPlace place) {
    const ChunkId shared = map.chunkAt(place);
    if (m_chunks.has(shared) && useOf(shared).count == 1) {
        return shared;
    }
    const ChunkId copy = m_chunks.append();
    if (useOf(copy).count > (copy == shared ? 1 : 0)) {
        throw Refusal(Tr::tr("A new chunk would be number %1, and the map has places that name it already. Paint other "
                             "chunks over the missing ones first.")
                          .arg(raw(copy)));
    }
    m_chunks.copy(shared, copy);
    map.setChunk(place, copy);
    return copy;
}

void World::shrinkChunksTo(int most) {
    std::vector<ChunkId> unused;
    for (int id = m_chunks.count() - 1; id >= 0; --id) {
        if (useOf(static_cast<ChunkId>(id)).count == 0) {
            unused.push_back(static_cast<ChunkId>(id));
        }
    }
    if (unused.empty()) {
        throw Refusal(Tr::tr("Every chunk is in use."));
    }
    std::map<ChunkId, ChunkId> moves;
    while (m_chunks.count() > most && !unused.empty()) {
        const auto last = static_cast<ChunkId>(m_chunks.count() - 1);
        if (unused.front() == last) {
            unused.erase(unused.begin());
        } else {
            m_chunks.copy(last, unused.back());
            moves[last] = unused.back();
            unused.pop_back();
        }
        m_chunks.removeLast();
    }
    for (const auto& [id, map] : m_maps) {
        for (int index = 0; index < chunkPlaceCount; ++index) {
            if (const auto move = moves.find(map->chunkAt(ChunkPlace::at(index))); move != moves.end()) {
                map->setChunk(ChunkPlace::at(index), move->second);
            }
        }
    }
}

} // namespace stygian::u7
