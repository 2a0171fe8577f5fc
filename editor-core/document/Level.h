#pragma once

#include "editor-core/document/Clip.h"
#include "editor-core/document/Field.h"
#include "editor-core/document/Link.h"
#include "editor-core/document/Thing.h"
#include "editor-core/document/ThingStore.h"

#include <memory>

namespace stygian {

class MapRenderer;
class Lighting;
class Project;

/// Where someone stands and looks. The position is of the feet for the player, and of the lens for a camera.
struct Pose {
    QVector3D position;
    /// Degrees clockwise from north, and degrees above the horizon.
    float yaw = 0;
    float pitch = 0;

    bool operator==(const Pose&) const = default;
};

/// One of the totals by which a game scores a level.
struct Tally {
    /// Stable, since `info` prints it.
    QString id;
    QString label;
    int count = 0;
};

/// Something of which a level has only so many.
struct Capacity {
    QString name;
    int free = 0;
    int total = 0;
};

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

    virtual LevelId id() const = 0;
    virtual Area bounds() const = 0;
    virtual Space space() const = 0;
    /// Null where there is no palette of the game's. Valid until the art changes.
    virtual const Lighting* lighting() const { return nullptr; }

    /// Null for a level that the map shows as a plan.
    virtual const MapRenderer* mapRenderer() const { return nullptr; }
    /// What is worked on at once around a cell: what the 3D view shows, a fill reaches and a list holds. That is all
    /// of the level, unless it is large.
    virtual Area surroundings(Cell /*cell*/) const { return bounds(); }
    bool isLarge() const { return surroundings(bounds().first()) != bounds(); }
    /// Where the player begins, in a game whose levels each have their own start.
    virtual std::optional<Pose> entry() const { return std::nullopt; }
    /// Where the player can get to, if the game has its own rules for that.
    virtual std::optional<CellSet> reachable() const { return std::nullopt; }

    /// A cell outside the bounds is solid.
    virtual CellLook look(Cell cell) const = 0;
    virtual const std::vector<CellField>& cellFields() = 0;

    /// What the eraser and Cut leave of a cell. By default its type becomes solid.
    virtual void erase(Cell cell);
    /// For a level whose cells have no type: opens the cells, which are solid. `painted` is what the brush holds.
    virtual void carve(const CellSet& cells, const FieldValues& painted);

    /// A cell field of kind Texture may hold entries of the level's own short list. By default it holds the game's
    /// textures themselves.
    virtual TextureId textureOf(const CellField& field, int value) const;
    /// The values that stand for the textures, taking unused entries for those that the level lacks.
    virtual std::vector<int> mapTextures(const CellField& field, const std::vector<TextureId>& textures);
    /// Its name and picture.
    virtual Choice textureChoice(const CellField& field, TextureId texture) const;

    /// Holders come before their contents. Valid until the next edit, as is the result of `thing`.
    virtual const std::vector<Thing>& things() const = 0;
    virtual const Thing* thing(ThingId id) const = 0;
    /// Those on some cells, in the same order. In a large level it costs much less than `things`.
    virtual std::vector<const Thing*> thingsIn(Area area) const;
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
    virtual void putInside(ThingId id, ThingId holder) = 0;
    /// Links among the things lead to the copies.
    virtual Duplicates duplicateThings(const std::vector<ThingId>& ids, Cell offset) = 0;
    virtual void removeThing(ThingId id) = 0;
    virtual std::vector<Capacity> capacities() const = 0;
    /// Counting the things up to a tier.
    virtual std::vector<Tally> tallies(int /*tier*/) const { return {}; }
    virtual std::unique_ptr<ThingStore> thingStore() = 0;

    /// Makes `from` set off `to`, building whatever must lie between. Returns the thing that now does the firing.
    virtual ThingId link(const LinkEnd& from, const LinkEnd& to) = 0;
    /// Whether a link from this thing can end on another level.
    virtual bool linksAcrossLevels(ThingId /*id*/) const { return false; }
    virtual const std::vector<Arrow>& arrows() const = 0;
    virtual const std::vector<Zone>& zones() const = 0;
    virtual std::vector<Passage> passages() const = 0;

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
    virtual Area usedArea() const;
    virtual int openCellCount() const;
};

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
