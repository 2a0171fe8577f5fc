#pragma once

#include "editor-core/document/Thing.h"
#include "editor-core/games/ultima7/graphics/ShapeArt.h"
#include "editor-core/games/ultima7/model/World.h"

#include <unordered_map>

namespace stygian::u7 {

/// Where an object is stored.
enum class Source : std::uint8_t { Fixed, Movable, Ground };

Source sourceOf(ThingId id);

struct PlacedShape {
    ThingId id{};
    WorldObject object;
    std::optional<ThingId> holder;
};

/// A chunk, taken apart.
struct ChunkGround {
    /// Under a tile that is an object lies a flat one from nearby, as in the game.
    std::array<ShapeFrame, tilesPerChunk> flats{};
    /// The tiles that are objects, by their index.
    std::vector<std::pair<std::uint8_t, ShapeFrame>> objects;
    bool isMissing = false;
    /// Differs from that of every other chunk, and of this one before it changed.
    std::uint64_t stamp = 0;
};

/// All that stands and lies on one map, whichever file it is in.
class Scenery {
public:
    Scenery(const World& world, const WorldMap& map, const ShapeArt& art) : m_world(world), m_map(map), m_art(art) {}

    const ShapeArt& art() const { return m_art; }
    const WorldMap& map() const { return m_map; }

    /// Valid until another is asked for.
    const ChunkGround& ground(ChunkId chunk) const;
    /// Holders come before their contents.
    std::vector<PlacedShape> objectsIn(ChunkPlace place, bool withGround = true) const;
    std::optional<PlacedShape> find(ThingId id) const;
    /// Null unless the id is of one.
    const Movable* movable(ThingId id) const;
    Category categoryOf(ThingId id, ShapeId shape) const;
    bool shows(const PlacedShape& standing, const ThingFilter& filter) const;
    /// The lift at which something would rest on the tile, of all that the user can see there.
    int restingLift(TilePlace tile, int tier) const;

    /// Both change when anything looks different: anywhere, and in that place's own content.
    std::uint64_t revision() const;
    std::uint64_t revisionOf(ChunkPlace place) const;

private:
    std::uint64_t stampOf(ChunkId chunk) const;
    PlacedShape placedShapeOfMovable(std::uint32_t index) const;

    const World& m_world;
    const WorldMap& m_map;
    const ShapeArt& m_art;
    mutable std::unordered_map<ChunkId, ChunkGround> m_grounds;
};

} // namespace stygian::u7
