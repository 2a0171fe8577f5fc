#pragma once

#include "editor-core/document/Sheet.h"
#include "editor-core/games/wolf3d/model/MapSlot.h"
#include "editor-core/games/wolf3d/project/Looks.h"

#include <unordered_map>

namespace stygian::wolf {

class WolfProject;

/// One map slot, as the editor sees it.
class WolfLevel final : public Level, public Blocks, public OwnStart, public Arrows, public Capacities, public Tallies {
public:
    WolfLevel(WolfProject& project, LevelId id, const std::optional<WantedMap>& map);

    WolfProject& project() const { return m_project; }
    MapSlot& map() { return m_map; }
    const MapSlot& map() const { return m_map; }
    Plan plan() const { return m_map.plan(); }
    /// Its name, as the sheet "map".
    const Sheet& sheet() const { return m_sheet; }
    /// Throws Refusal for a thing that is gone.
    std::pair<Cell, Layer> placeOf(ThingId id) const;

    LevelId id() const override { return m_id; }
    Area bounds() const override { return mapBounds; }
    Space space() const override;
    std::optional<Pose> entry() const override;
    std::optional<CellSet> reachable() const override;

    CellLook look(Cell cell) const override;
    const std::vector<CellField>& cellFields() override;
    void erase(Cell cell) override;
    void carve(const CellSet& cells, const FieldValues& painted) override;

    const std::vector<Thing>& things() const override { return thingIndex().things; }
    const Thing* thing(ThingId id) const override;
    QString nameOf(ThingId id) const override;
    QString describe(ThingId id) const override;
    std::vector<Relation> relations(ThingId id) const override;
    const std::vector<ThingField>& thingFields(ThingId id) override;

    ThingId addThing(KindId kind, const Spot& spot) override;
    void moveThing(ThingId id, const Spot& spot) override;
    void turnThing(ThingId id, int steps) override;
    Duplicates duplicateThings(const std::vector<ThingId>& ids, Cell offset) override;
    void removeThing(ThingId id) override;
    std::vector<Capacity> capacities() const override;
    std::vector<Tally> tallies(int tier) const override;
    std::unique_ptr<ThingStore> thingStore() override;

    /// The routes of the patrols.
    const std::vector<Arrow>& arrows() const override;

    Clip copy(const CellSet& cells) const override;
    QStringList paste(const Clip& clip, Cell corner) override;
    QStringList rearrange(const CellSet& cells, const CellMap& map) override;
    std::unique_ptr<Project> scratch() const override;

private:
    struct ThingIndex {
        std::vector<Thing> things;
        std::unordered_map<ThingId, std::size_t> positions;
    };

    const ThingIndex& thingIndex() const;

    WolfProject& m_project;
    LevelId m_id;
    MapSlot m_map;
    Sheet m_sheet;
    std::vector<CellField> m_cellFields;
    /// Doors have none of the roles.
    std::map<std::optional<Role>, std::vector<ThingField>> m_thingFields;
    Derived<ThingIndex> m_things;
    Derived<std::vector<Arrow>> m_routes;
};

/// The easiest for the lowest tier, and so on.
Difficulty difficultyOfTier(int tier);

} // namespace stygian::wolf
