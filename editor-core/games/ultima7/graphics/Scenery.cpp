#include "editor-core/games/ultima7/graphics/Scenery.h"

#include <QHashFunctions>

#include <bitset>

namespace stygian::u7 {
namespace {

ThingId idOfGround(TilePlace tile) {
    return static_cast<ThingId>(thingIds::firstOfGround + tile.y * worldSide + tile.x);
}

/// A neighbour if there is one, or else any.
int flatTileNear(int index, const std::bitset<tilesPerChunk>& isFlat) {
    for (const Cell step : CellSet(Area{-1, -1, 3, 3})) {
        const Cell nearby{index % chunkSide + step.x, index / chunkSide + step.y};
        if (Area{0, 0, chunkSide, chunkSide}.contains(nearby) && isFlat[nearby.y * chunkSide + nearby.x]) {
            return nearby.y * chunkSide + nearby.x;
        }
    }
    for (int other = 0; other < tilesPerChunk; ++other) {
        if (isFlat[other]) {
            return other;
        }
    }
    return index;
}

} // namespace

Source sourceOf(ThingId id) {
    const auto number = static_cast<std::uint32_t>(id);
    return number >= thingIds::firstOfGround  ? Source::Ground
           : number >= thingIds::firstMovable ? Source::Movable
                                              : Source::Fixed;
}

std::uint64_t Scenery::stampOf(ChunkId chunk) const {
    return (m_world.chunks().revisionOf(chunk) << 20 ^ m_art.revision()) << 17 | 1U << 16 |
           static_cast<unsigned>(raw(chunk));
}

const ChunkGround& Scenery::ground(ChunkId chunk) const {
    ChunkGround& ground = m_grounds[chunk];
    if (ground.stamp == stampOf(chunk)) {
        return ground;
    }
    ground = {.isMissing = !m_world.chunks().has(chunk), .stamp = stampOf(chunk)};
    std::bitset<tilesPerChunk> isFlat;
    for (int index = 0; index < tilesPerChunk && !ground.isMissing; ++index) {
        const ShapeFrame look = m_world.chunks().tile(chunk, index);
        isFlat[index] = m_art.isFlat(look.shape);
        if (isFlat[index]) {
            ground.flats.at(index) = look;
        } else {
            ground.objects.emplace_back(index, look);
        }
    }
    for (const auto& [index, look] : ground.objects) {
        ground.flats.at(index) = ground.flats.at(flatTileNear(index, isFlat));
    }
    return ground;
}

PlacedShape Scenery::placedShapeOfMovable(std::uint32_t index) const {
    const Movable& stored = m_map.movables()[index];
    const auto idOf = [](std::uint32_t at) { return static_cast<ThingId>(thingIds::firstMovable + at); };
    return {idOf(index), stored.object, stored.holder ? std::optional(idOf(*stored.holder)) : std::nullopt};
}

std::vector<PlacedShape> Scenery::objectsIn(ChunkPlace place, bool withGround) const {
    std::vector<PlacedShape> objects;
    if (withGround) {
        for (const auto& [index, look] : ground(m_map.chunkAt(place)).objects) {
            const TilePlace tile = TilePlace::within(place, index);
            objects.push_back({idOfGround(tile), {tile, 0, look}});
        }
    }
    for (const auto& [id, object] : m_map.fixed().in(place)) {
        objects.push_back({id, object});
    }
    for (const std::uint32_t index : m_map.movablesIn(place)) {
        objects.push_back(placedShapeOfMovable(index));
    }
    return objects;
}

const Movable* Scenery::movable(ThingId id) const {
    const std::uint32_t index = static_cast<std::uint32_t>(id) - thingIds::firstMovable;
    return index < m_map.movables().size() ? &m_map.movables()[index] : nullptr;
}

std::optional<PlacedShape> Scenery::find(ThingId id) const {
    if (const auto object = m_map.fixed().find(id)) {
        return PlacedShape{id, *object};
    }
    if (const Movable* stored = movable(id)) {
        return placedShapeOfMovable(static_cast<std::uint32_t>(stored - m_map.movables().data()));
    }
    if (const std::uint32_t number = static_cast<std::uint32_t>(id) - thingIds::firstOfGround;
        number < worldSide * worldSide) {
        const TilePlace tile{static_cast<int>(number % worldSide), static_cast<int>(number / worldSide)};
        if (const ShapeFrame look = m_world.groundAt(m_map, tile); !m_art.isFlat(look.shape)) {
            return PlacedShape{id, {tile, 0, look}};
        }
    }
    return std::nullopt;
}

Category Scenery::categoryOf(ThingId id, ShapeId shape) const {
    const ShapeInfo info = m_art.info(shape);
    if (info.shapeClass == ShapeClass::Egg) {
        return Category::Trigger;
    }
    if (info.shapeClass == ShapeClass::Monster || info.shapeClass == ShapeClass::Human) {
        return Category::Creature;
    }
    return info.isDoor ? Category::Door : sourceOf(id) == Source::Movable ? Category::Item : Category::Scenery;
}

bool Scenery::shows(const PlacedShape& standing, const ThingFilter& filter) const {
    return !standing.holder && standing.object.lift <= filter.tier &&
           (filter.hidden.empty() || !filter.hidden.contains(categoryOf(standing.id, standing.object.look.shape)));
}

int Scenery::restingLift(TilePlace tile, int tier) const {
    constexpr int widestFootprint = 8;
    int lift = 0;
    forEachChunkIn(worldBounds.fromNumbers(Area{tile.x, tile.y, widestFootprint, widestFootprint}),
                   [&](ChunkPlace place) {
                       for (const PlacedShape& standing : objectsIn(place)) {
                           const WorldObject& object = standing.object;
                           const ShapeInfo info = m_art.info(object.look);
                           const Area footprint{object.place.x - info.width + 1, object.place.y - info.depth + 1,
                                                info.width, info.depth};
                           const int top = object.lift + info.height;
                           if (!standing.holder && info.isSolid && footprint.contains(Cell{tile.x, tile.y}) &&
                               top <= std::min(tier, UINT8_MAX)) {
                               lift = std::max(lift, top);
                           }
                       }
                   });
    return lift;
}

std::uint64_t Scenery::revision() const {
    return m_world.chunks().revision() + m_map.places().revision() + m_map.fixed().revision() + m_art.revision();
}

std::uint64_t Scenery::revisionOf(ChunkPlace place) const {
    return qHashMulti(0, stampOf(m_map.chunkAt(place)), m_map.fixed().revisionOf(place));
}

} // namespace stygian::u7
