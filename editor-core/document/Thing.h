#pragma once

#include "editor-core/document/Grid.h"
#include "editor-core/document/Ids.h"

#include <QSizeF>
#include <QStringList>
#include <QVector3D>

#include <limits>
#include <set>

namespace stygian {

class Figure;
class Picture;

/// Broad enough to serve every game. Views hide and colour things by it.
enum class Category : std::uint8_t { Item, Creature, Door, Fixture, Scenery, Trap, Trigger };

/// How a thing is drawn. Sizes are in tile widths, and the position is the middle of the lower edge or face.
enum class ThingForm : std::uint8_t {
    /// Its icon, always facing the viewer.
    Sprite,
    /// Like a sprite, for what the game itself does not draw.
    Marker,
    /// A leaf of `size` across the heading, in a frame of the cell's wall texture that fills the cell's width up to
    /// the ceiling.
    Door,
    /// A flat picture of `size`, seen when looking along the heading.
    Decal,
    /// A square plate, `size.width()` wide and `size.height()` thick.
    Slab,
    /// A square post, `size.width()` wide, up to the ceiling.
    Column,
    /// A box of `size` across the heading, and `depth` along it.
    Box,
};

/// A placed thing as the views see it. Positions are in tile widths: x east, y north, z up.
struct Thing {
    ThingId id{};
    /// What contains it. Only things without a holder are drawn.
    std::optional<ThingId> holder;
    KindId kind{};
    Category category = Category::Item;
    /// Of a contained thing: the cell and position of its outermost holder.
    Cell cell;
    QVector3D position;
    Heading heading = Heading::North;
    ThingForm form = ThingForm::Sprite;
    QSizeF size;
    /// Never null.
    const Picture* icon = nullptr;
    /// What covers a door leaf, decal, slab or column.
    const Picture* surface = nullptr;
    /// Of a door leaf: degrees clockwise about its hinge, which is on the left when looking along the heading.
    float swing = 0;
    /// Of a door leaf: how far it has risen.
    float lift = 0;
    /// The game's own model or frames. Where it is null or comes out empty, the form says what is drawn.
    const Figure* figure = nullptr;
    float depth = 0;
    /// Of a door's leaf and of the mark for a heading, as 0xAARRGGBB. 0 for that of its category.
    std::uint32_t planColour = 0;
    /// See Tiers.
    std::uint8_t tier = 0;
    /// Whether the map marks its heading.
    bool showsHeading = false;
    /// It can be looked at but not edited, so commands on whole tiles pass it by.
    bool isReadOnly = false;

    /// The position on the map. A thing on a wall lies on the very edge of its cell, so this draws it in a little.
    QPointF spot() const { return cell.centre() + (position.toPointF() - cell.centre()) * 0.99; }
};

/// Which things a view shows.
struct ThingFilter {
    static constexpr int everyTier = std::numeric_limits<int>::max();

    std::set<Category> hidden;
    /// The highest that shows.
    int tier = everyTier;

    bool operator==(const ThingFilter&) const = default;
};

/// A scale on which a game ranks its things, such as difficulty or height. Views show them up to a chosen tier.
struct Tiers {
    QString label;
    QString help;
    /// From tier 0. The last shows everything.
    QStringList names;
};

/// In the plural, for lists.
QString categoryName(Category category);
inline constexpr Category allCategories[] = {Category::Item,    Category::Creature, Category::Door,   Category::Fixture,
                                             Category::Scenery, Category::Trap,     Category::Trigger};

/// Where the user points to put a thing. The game works out what suits that kind of thing there.
struct Spot {
    QPointF position;
    /// Given when pointing at a wall in 3D: the way into the wall, and the height on it.
    std::optional<Heading> wall;
    std::optional<float> height;
    /// The user does not see the things above it.
    int tier = ThingFilter::everyTier;
};

/// An entry of the object palette.
struct Kind {
    KindId id{};
    QString name;
    QString group;
    Category category = Category::Item;
    /// Its number as the game's modders write it. Empty for the id in hexadecimal.
    QString code;
};

} // namespace stygian
