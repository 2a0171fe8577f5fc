#include "editor-core/games/wolf3d/project/Looks.h"

#include "editor-core/games/wolf3d/model/Placing.h"
#include "editor-core/games/wolf3d/project/Signs.h"

#include <cmath>

namespace stygian::wolf {
namespace {

constexpr int floorColourIndex = 0x19;
constexpr double spriteFrame = 64;

/// The program holds them, by the map's slot.
int ceilingColourIndex(LevelId level, Family family) {
    static constexpr std::array<std::uint8_t, 60> wolfenstein{
        0x1D, 0x1D, 0x1D, 0x1D, 0x1D, 0x1D, 0x1D, 0x1D, 0x1D, 0xBF, 0x4E, 0x4E, 0x4E, 0x1D, 0x8D,
        0x4E, 0x1D, 0x2D, 0x1D, 0x8D, 0x1D, 0x1D, 0x1D, 0x1D, 0x1D, 0x2D, 0xDD, 0x1D, 0x1D, 0x98,
        0x1D, 0x9D, 0x2D, 0xDD, 0xDD, 0x9D, 0x2D, 0x4D, 0x1D, 0xDD, 0x7D, 0x1D, 0x2D, 0x2D, 0xDD,
        0xD7, 0x1D, 0x1D, 0x1D, 0x2D, 0x1D, 0x1D, 0x1D, 0x1D, 0xDD, 0xDD, 0x7D, 0xDD, 0xDD, 0xDD};
    static constexpr std::array<std::uint8_t, 21> spear{0x6F, 0x4F, 0x1D, 0xDE, 0xDF, 0x2E, 0x7F,
                                                        0x9E, 0xAE, 0x7F, 0x1D, 0xDE, 0xDF, 0xDE,
                                                        0xDF, 0xDE, 0xE1, 0xDC, 0x2E, 0x1D, 0xDC};
    const ByteView table = family == Family::Spear ? ByteView(spear) : ByteView(wolfenstein);
    return raw(level) <= std::ssize(table) ? table[raw(level) - 1] : wolfenstein.front();
}

DoorPicture doorPictureOf(Lock lock) {
    return lock == Lock::None ? DoorPicture::Plain : lock == Lock::Lift ? DoorPicture::Lift : DoorPicture::Locked;
}

class SpriteFigure final : public Figure {
public:
    SpriteFigure(const WolfArt& art, SpriteNumber first, bool hasViews)
        : m_art(art), m_first(first), m_hasViews(hasViews) {}

    bool turns() const override { return m_hasViews; }

    std::optional<FigureSprite> sprite(float turn, int /*moment*/) const override {
        const int view = m_hasViews ? static_cast<int>(std::lround((turn - 180) / 45)) & 7 : 0;
        const auto found = m_art.sprite(static_cast<SpriteNumber>(raw(m_first) + view));
        if (!found) {
            return std::nullopt;
        }
        const QRect place = found->place;
        return FigureSprite{found->picture,
                            {place.x() / spriteFrame - 0.5, 1 - (place.y() + place.height()) / spriteFrame,
                             place.width() / spriteFrame, place.height() / spriteFrame}};
    }

private:
    const WolfArt& m_art;
    SpriteNumber m_first;
    bool m_hasViews;
};

/// A sign that lies on the floor, and so points the right way from every side.
class FloorSign final : public Figure {
public:
    explicit FloorSign(const Picture& pointingNorth) {
        const auto corner = [](float u, float v) { return QVector3D(0.7F * (u - 0.5F), 0.7F * (0.5F - v), 0.01F); };
        for (const float apex : {0.0F, 1.0F}) {
            m_model.triangles.push_back({{corner(0, 1), corner(1, 0), corner(apex, apex)},
                                         {QVector2D(0, 1), QVector2D(1, 0), QVector2D(apex, apex)},
                                         &pointingNorth});
        }
        m_model.fitBox();
    }

    const FigureModel* model(int /*moment*/) const override { return &m_model; }

private:
    FigureModel m_model;
};

} // namespace

Category categoryOf(Role role) {
    switch (role) {
    case Role::Supply:
    case Role::Treasure:
        return Category::Item;
    case Role::Enemy:
    case Role::Boss:
        return Category::Creature;
    case Role::Scenery:
    case Role::Corpse:
        return Category::Scenery;
    case Role::PushWall:
        return Category::Fixture;
    default:
        return Category::Trigger;
    }
}

const Picture& Looks::plain(QRgb colour) const {
    auto found = m_colours.find(colour);
    if (found == m_colours.end()) {
        QImage image(8, 8, QImage::Format_RGB32);
        image.fill(colour);
        found = m_colours.emplace(colour, Picture(image)).first;
    }
    return found->second;
}

const Picture& Looks::planFloorOf(WallCode code) const {
    const WallCode key = isKnown(code) ? code : WallCode{};
    auto found = m_planFloors.find(key);
    if (found == m_planFloors.end()) {
        found = m_planFloors.emplace(key, Picture(floorSign(key))).first;
    }
    return found->second;
}

CellLook Looks::ofCell(WallCode code) const {
    const Picture* floor = &plain(m_art.colour(floorColourIndex));
    CellLook look{.shape = isSolid(code) ? CellShape::Solid : CellShape::Open, .floor = floor, .wall = floor};
    for (const Facing facing : {Facing::NorthSouth, Facing::EastWest}) {
        const Picture*& face = look.faces.at(raw(facing));
        if (isWall(code)) {
            face = &m_art.wall(WolfArt::pageOf(raw(code), facing));
        } else if (isSolid(code)) {
            face = &planFloorOf(code);
        } else if (isDoor(code) && leadsEastWest(code) == (facing == Facing::NorthSouth)) {
            face = &m_art.wall(m_art.pageOf(DoorPicture::Jamb, facing));
        }
    }
    if (isFloor(code)) {
        look.planFloor = &planFloorOf(code);
    }
    return look;
}

Space Looks::spaceOf(LevelId level) const {
    return {.ceiling = &plain(m_art.colour(ceilingColourIndex(level, m_family)))};
}

const Picture& Looks::pictureOf(WallCode code) const {
    if (isDoor(code)) {
        return m_art.wall(
            m_art.pageOf(doorPictureOf(lockOf(code)), leadsEastWest(code) ? Facing::EastWest : Facing::NorthSouth));
    }
    return isWall(code) ? m_art.wall(WolfArt::pageOf(raw(code), Facing::NorthSouth)) : planFloorOf(code);
}

const Picture& Looks::pictureOf(const Placed& placed) const {
    if (const auto sprite = placed.type.sprite ? m_art.sprite(*placed.type.sprite) : std::nullopt) {
        return *sprite->picture;
    }
    const std::pair key(placed.type.role, placed.type.sprite ? Heading::North : placed.heading);
    auto found = m_signs.find(key);
    if (found == m_signs.end()) {
        found = m_signs.emplace(key, Picture(thingSign(key.first, key.second), Picture::Style::Drawing)).first;
    }
    return found->second;
}

const Figure* Looks::figureOf(const ThingType& type) const {
    if (type.role == Role::PushWall || type.role == Role::Unknown) {
        return nullptr;
    }
    std::unique_ptr<Figure>& figure = m_figures[type.code];
    if (!figure && type.sprite) {
        figure = std::make_unique<SpriteFigure>(m_art, *type.sprite, type.role == Role::Enemy);
    } else if (!figure) {
        figure = std::make_unique<FloorSign>(pictureOf(Placed{type}));
    }
    return figure.get();
}

Thing Looks::ofDoor(WallCode door) const {
    constexpr std::array<QRgb, 6> leafColours{0xFF35B8B8, 0xFFF2C230, 0xFFC9DCF2, 0xFFE0523F, 0xFFE0523F, 0xFF7BD36B};
    const Picture* picture = &pictureOf(door);
    return {.kind = kindOf(lockOf(door)),
            .category = Category::Door,
            .heading = leadsEastWest(door) ? Heading::East : Heading::North,
            .form = ThingForm::Door,
            .size = {1, 1},
            .icon = picture,
            .surface = picture,
            .planColour = leafColours.at(raw(lockOf(door)))};
}

Thing Looks::ofObject(const Placed& placed) const {
    constexpr std::array<QRgb, 3> difficultyColours{0xFF5BE37D, 0xFFFFD24A, 0xFFFF5A4A};
    constexpr float besideWall = 1.02F;
    const ThingType& type = placed.type;
    Thing thing{.kind = static_cast<KindId>(type.code),
                .category = categoryOf(type.role),
                .heading = placed.heading,
                .size = type.sprite ? QSizeF(0.7, 0.7) : QSizeF(0.45, 0.45),
                .icon = &pictureOf(placed),
                .figure = figureOf(type),
                .planColour = difficultyColours.at(raw(placed.difficulty)),
                .tier = static_cast<std::uint8_t>(placed.difficulty),
                .showsHeading = type.role == Role::Enemy};
    if (type.role == Role::PushWall) {
        thing.form = ThingForm::Box;
        thing.size = {besideWall, 1};
        thing.depth = besideWall;
    }
    return thing;
}

} // namespace stygian::wolf
