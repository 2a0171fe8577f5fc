#pragma once

#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/games/underworld/sample/FloorPlan.h"
#include "editor-core/games/underworld/sample/SamplePeople.h"
#include "editor-core/games/underworld/sample/SampleProps.h"
#include "editor-core/games/underworld/sample/SampleTexts.h"

namespace stygian::uw {

enum class Attitude : std::uint8_t { Hostile, Upset, Mellow, Friendly };

/// A tile, and the side or corner of it that something stands towards.
struct Stand {
    int x = 0;
    int y = 0;
    std::optional<Heading> side;

    Cell cell() const { return {x, y}; }
};

/// The wall on one side of a tile.
struct WallFace {
    int x = 0;
    int y = 0;
    Heading side = Heading::North;

    Cell cell() const { return {x, y}; }
};

/// The words in which the sample's levels are written. It starts from solid rock, and needs an open Transaction.
class LevelBuilder {
public:
    LevelBuilder(UwLevel& level, const GameArt& art, SampleTexts& texts);

    Edition edition() const { return m_level.edition(); }
    UwLevel& level() const { return m_level; }
    SampleTexts& texts() const { return m_texts; }

    void setCeiling(SampleSurface surface);
    void carve(const QString& drawing, const PlanLegend& legend);
    /// The entry of the texture mapping that shows the surface. It is given one on first use.
    int entryOf(TextureRole role, SampleSurface surface);

    ObjectRecord make(Prop prop) const;
    ObjectRecord stack(Prop prop, int count) const;
    ObjectRecord readable(Prop prop, const QString& text);
    ObjectRecord key(const QString& description);

    Slot put(const ObjectRecord& record, Stand stand);
    Slot put(Prop prop, Stand stand) { return put(make(prop), stand); }
    void scatter(Prop prop, std::initializer_list<Stand> stands);
    Slot container(Prop prop, Stand stand, std::initializer_list<ObjectRecord> contents);
    Slot critter(Prop prop, Cell cell, Heading facing, Attitude mood);
    Slot person(SamplePerson who, Prop prop, Cell cell, Heading facing, Attitude mood);
    void fountain(Cell cell);
    void gravestone(Cell cell, const QString& text);
    /// Level with the bank at its south or west end. Of planks, unless a floor is given.
    void bridge(Area area, std::optional<SampleSurface> floor = {});

    Slot door(Prop prop, Cell cell);
    void lock(Slot doorOrChest, const ObjectRecord& key);

    Slot hang(const ObjectRecord& record, WallFace face);
    Slot hang(Prop prop, WallFace face) { return hang(make(prop), face); }
    void writing(WallFace face, const QString& text);
    /// A tile high, and `raisedSteps` above the floor.
    void pictures(SampleSurface surface, std::initializer_list<WallFace> faces, int raisedSteps = 0);

private:
    UwLevel& m_level;
    const GameArt& m_art;
    SampleTexts& m_texts;
    std::map<TextureRole, std::map<SampleSurface, int>> m_entries;
};

} // namespace stygian::uw
