#pragma once

#include "editor-core/document/Level.h"
#include "editor-core/document/Sheet.h"
#include "editor-core/games/ultima7/graphics/map/WorldPainter.h"

namespace stygian::u7 {

class U7Project;

/// One map, as the editor sees it. Its `things` are the fixed and the movable objects. Those that are part of a chunk
/// are too many to list, and come only from `thingsIn` and `thing`.
class U7Level final : public Level, public LargeMap, public Tallies {
public:
    U7Level(U7Project& project, LevelId id, WorldMap& map);

    U7Project& project() const { return m_project; }
    WorldMap& map() const { return m_map; }
    const Scenery& scenery() const { return m_scenery; }
    /// Which chunk lies where, as the sheet "chunkMap".
    const Sheet& sheet() const { return m_sheet; }
    /// Throws Refusal for a thing that is gone.
    PlacedShape standing(ThingId id) const;
    /// Throws Refusal unless it is a fixed object and can be there.
    void change(ThingId id, const std::function<void(WorldObject&)>& edit);
    ThingId add(const WorldObject& object, std::optional<ThingId> wanted = {});

    LevelId id() const override { return m_id; }
    Area bounds() const override { return worldBounds; }
    Space space() const override;
    const MapRenderer& renderer() const override { return m_painter; }
    Area areaAround(Cell cell) const override;

    CellLook look(Cell cell) const override;
    const std::vector<CellField>& cellFields() override { return m_cellFields; }
    /// The ground stays, since there is nothing to leave in its place.
    void erase(Cell /*cell*/) override {}

    const std::vector<Thing>& things() const override;
    const Thing* thing(ThingId id) const override;
    std::vector<const Thing*> thingsWithin(Area area) const override;
    QString nameOf(ThingId id) const override;
    QString describe(ThingId id) const override;
    std::vector<Relation> relations(ThingId id) const override;
    const std::vector<ThingField>& thingFields(ThingId id) override;

    ThingId addThing(KindId kind, const Spot& spot) override;
    void moveThing(ThingId id, const Spot& spot) override;
    /// The game can only reflect a picture, which exchanges north-south and east-west.
    void turnThing(ThingId id, int steps) override;
    Duplicates duplicateThings(const std::vector<ThingId>& ids, Cell offset) override;
    void removeThing(ThingId id) override;
    std::vector<Tally> tallies(int tier) const override;
    std::unique_ptr<ThingStore> thingStore() override;

    Clip copy(const CellSet& cells) const override;
    QStringList paste(const Clip& clip, Cell corner) override;
    QStringList rearrange(const CellSet& cells, const CellMap& map) override;
    std::unique_ptr<Project> scratch() const override;

private:
    Thing thingOf(const PlacedShape& standing) const;
    const Thing& kept(const PlacedShape& standing) const;
    std::uint64_t revision() const;

    U7Project& m_project;
    LevelId m_id;
    WorldMap& m_map;
    Scenery m_scenery;
    WorldPainter m_painter;
    Sheet m_sheet;
    std::vector<CellField> m_cellFields;
    /// By source, and whether it is an egg.
    std::map<std::pair<Source, bool>, std::vector<ThingField>> m_thingFields;
    Derived<std::vector<Thing>> m_allThings;
    /// Those that have been asked for since the last edit.
    mutable std::unordered_map<ThingId, Thing> m_keptThings;
    mutable std::uint64_t m_keptRevision = 0;
};

} // namespace stygian::u7
