#pragma once

#include "editor-core/document/Link.h"
#include "editor-core/document/Thing.h"
#include "editor-core/document/ThingStore.h"

// What only some games' levels can do. A Level inherits those that it has, and a feature asks Level::ability for one.

namespace stygian {

class Lighting;
class MapRenderer;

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

/// Things set off other things.
class Links {
public:
    virtual ~Links() = default;

    /// Makes `from` set off `to`, building whatever must lie between. Returns the thing that now does the firing.
    virtual ThingId link(const LinkEnd& from, const LinkEnd& to) = 0;
    /// Whether a link from this thing can end on another level.
    virtual bool linksAcrossLevels(ThingId id) const = 0;
    virtual const std::vector<Zone>& zones() const = 0;
    virtual std::vector<Passage> passages() const = 0;
};

/// The map draws arrows, such as links or patrol routes.
class Arrows {
public:
    virtual ~Arrows() = default;
    virtual const std::vector<Arrow>& arrows() const = 0;
};

/// Things can be put into other things.
class Containers {
public:
    virtual ~Containers() = default;
    virtual void putInside(ThingId id, ThingId holder) = 0;
};

/// A cell field of kind Texture holds entries of the level's own short list, not the game's textures themselves.
class TextureList {
public:
    virtual ~TextureList() = default;

    /// How many the game has.
    virtual int textureCount(const CellField& field) const = 0;
    virtual TextureId textureOf(const CellField& field, int value) const = 0;
    /// The values that stand for the textures, taking unused entries for those that the level lacks.
    virtual std::vector<int> mapTextures(const CellField& field, const std::vector<TextureId>& textures) = 0;
    /// Its name and picture.
    virtual Choice textureChoice(const CellField& field, TextureId texture) const = 0;
};

/// The game dims and cycles its colours.
class PaletteLight {
public:
    virtual ~PaletteLight() = default;
    /// Null without the game's palette. Valid until the art changes.
    virtual const Lighting* lighting() const = 0;
};

/// The level is too large to be worked on whole, and draws its own map.
class LargeMap {
public:
    virtual ~LargeMap() = default;

    virtual const MapRenderer& renderer() const = 0;
    /// See Level::surroundings.
    virtual Area areaAround(Cell cell) const = 0;
    /// See Level::thingsIn.
    virtual std::vector<const Thing*> thingsWithin(Area area) const = 0;
};

/// Cells have no type: a solid one is a block, and the game opens it in its own way.
class Blocks {
public:
    virtual ~Blocks() = default;
    /// The cells are solid. `painted` is what the brush holds.
    virtual void carve(const CellSet& cells, const FieldValues& painted) = 0;
};

/// The level is played by itself, from a start of its own.
class OwnStart {
public:
    virtual ~OwnStart() = default;

    virtual std::optional<Pose> entry() const = 0;
    /// From there, by the game's rules.
    virtual std::optional<CellSet> reachable() const = 0;
};

class Capacities {
public:
    virtual ~Capacities() = default;
    virtual std::vector<Capacity> capacities() const = 0;
};

class Tallies {
public:
    virtual ~Tallies() = default;
    /// Counting the things up to a tier.
    virtual std::vector<Tally> tallies(int tier) const = 0;
};

} // namespace stygian
