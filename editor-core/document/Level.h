#pragma once

#include "editor-core/document/Clip.h"
#include "editor-core/document/LevelAbilities.h"

#include <memory>

namespace stygian {

class Project;

struct Duplicates {
    /// Of the outermost things.
    std::vector<ThingId> copies;
    /// What the user should be told.
    QStringList notes;
};

/// The seam between the editor and a game: a grid of cells and a set of placed things, both with fields.
/// Every edit needs an open Transaction, and throws Refusal where it cannot be done.
class Level {
public:
    Level() = default;
    virtual ~Level() = default;
    Q_DISABLE_COPY_MOVE(Level)

    /// One of LevelAbilities.h. Null if the game lacks it.
    template <typename Ability>
    Ability* ability() {
        return dynamic_cast<Ability*>(this);
    }
    template <typename Ability>
    const Ability* ability() const {
        return dynamic_cast<const Ability*>(this);
    }

    virtual LevelId id() const = 0;
    virtual Area bounds() const = 0;
    virtual Space space() const = 0;

    /// A cell outside the bounds is solid.
    virtual CellLook look(Cell cell) const = 0;
    virtual const std::vector<CellField>& cellFields() = 0;

    /// What the eraser and Cut leave of a cell. By default its type becomes solid.
    virtual void erase(Cell cell);

    /// Holders come before their contents. Valid until the next edit, as is the result of `thing`.
    virtual const std::vector<Thing>& things() const = 0;
    virtual const Thing* thing(ThingId id) const = 0;
    /// Such as "lever" or "12 × coin".
    virtual QString nameOf(ThingId id) const = 0;
    /// What it does or says, in a sentence. Empty if its name says it all.
    virtual QString describe(ThingId id) const = 0;
    virtual std::vector<Relation> relations(ThingId id) const = 0;
    /// The list lives as long as the level, but an edit can give the thing another one.
    virtual const std::vector<ThingField>& thingFields(ThingId id) = 0;

    virtual ThingId addThing(KindId kind, const Spot& spot) = 0;
    virtual void moveThing(ThingId id, const Spot& spot) = 0;
    /// Clockwise, to the next heading that suits the thing.
    virtual void turnThing(ThingId id, int steps) = 0;
    /// Links among the things lead to the copies.
    virtual Duplicates duplicateThings(const std::vector<ThingId>& ids, Cell offset) = 0;
    virtual void removeThing(ThingId id) = 0;
    virtual std::unique_ptr<ThingStore> thingStore() = 0;

    /// The cells with their things.
    virtual Clip copy(const CellSet& cells) const = 0;
    /// Replaces cells and things, with the clip's lowest corner at `corner`. Returns what the user should be told,
    /// such as what did not fit.
    virtual QStringList paste(const Clip& clip, Cell corner) = 0;
    /// Takes cells and their things elsewhere, and leaves rock. Unlike cutting and pasting it keeps every link.
    virtual QStringList rearrange(const CellSet& cells, const CellMap& map) = 0;
    /// A project that is never saved, whose one level has this one's id, art and textures, and is all rock.
    virtual std::unique_ptr<Project> scratch() const = 0;

    /// In tile widths.
    float floorHeightAt(QPointF position) const;
    /// The outermost holder, or the thing itself.
    const Thing& rootOf(const Thing& thing) const;
    /// The smallest area that holds every open cell; the bounds if there is none.
    Area usedArea() const;
    int openCellCount() const;

    bool isLarge() const { return ability<LargeMap>() != nullptr; }
    /// Null for a level that the map shows as a plan.
    const MapRenderer* mapRenderer() const { return isLarge() ? &ability<LargeMap>()->renderer() : nullptr; }
    /// What is worked on at once around a cell: what the 3D view shows, a fill reaches and a list holds. That is all
    /// of the level, unless it is large.
    Area surroundings(Cell cell) const { return isLarge() ? ability<LargeMap>()->areaAround(cell) : bounds(); }
    /// Those on some cells, in the order of `things`. In a large level it costs much less than that.
    std::vector<const Thing*> thingsIn(Area area) const;
};

// These answer for a level without the ability too.
Links& requireLinks(Level& level);
void putInside(Level& level, ThingId id, ThingId holder);
const Lighting* lightingOf(const Level& level);
std::optional<Pose> entryOf(const Level& level);
std::vector<Capacity> capacitiesOf(const Level& level);
std::vector<Tally> talliesOf(const Level& level, int tier);
TextureId textureOf(const Level& level, const CellField& field, int value);
std::vector<int> mapTextures(Level& level, const CellField& field, const std::vector<TextureId>& textures);

/// Ids of the cell fields that shared tools use, in a level that has them.
namespace cellField {
inline constexpr QStringView type = u"type";
inline constexpr QStringView height = u"height";
inline constexpr QStringView floorTexture = u"floorTexture";
inline constexpr QStringView wallTexture = u"wallTexture";
} // namespace cellField

/// The field of a thing that Raise and Lower change, in a level without floor heights.
inline constexpr QStringView liftField = u"lift";

} // namespace stygian
