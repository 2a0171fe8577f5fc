#pragma once

#include "editor-core/document/Grid.h"
#include "editor-core/document/Ids.h"

#include <QSizeF>
#include <QVector3D>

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

    /// The position on the map. A thing on a wall lies on the very edge of its cell, so this draws it in a little.
    QPointF spot() const { return cell.centre() + (position.toPointF() - cell.centre()) * 0.99; }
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
};

/// An entry of the object palette.
struct Kind {
    KindId id{};
    QString name;
    QString group;
    Category category = Category::Item;
};

} // namespace stygian
