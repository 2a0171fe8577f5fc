#include "editor-core/scene/Picking.h"

#include "editor-core/document/Picture.h"
#include "editor-core/scene/ThingFacets.h"
#include "tests/support/TestLevel.h"

#include <rapidcheck.h>

namespace stygian::test {
namespace {

class PickingTest : public testing::Test, public TestLevel {
protected:
    std::optional<Pointer> pointer(const Pose& pose, Pickable pickable = Pickable::Everything) const {
        const auto picked = pick(level(), options, Camera(pose, {800, 600}), {400, 300}, pickable);
        return picked ? std::optional(picked->pointer) : std::nullopt;
    }

    ViewOptions options;
};

TEST_F(PickingTest, WallGivesTheCellInFrontItsHeadingAndTheHeight) {
    const Pointer wall = pointer({{15.5, 15.25, 2}, 90}).value();
    EXPECT_EQ(wall.face, Face::Wall);
    EXPECT_EQ(wall.cell(), (Cell{21, 15}));
    EXPECT_EQ(wall.spot.wall, Heading::East);
    EXPECT_NEAR(wall.spot.height.value(), 2, 1e-3);
}

TEST_F(PickingTest, LooksInThroughTheBacksOfWallsAndCeilings) {
    EXPECT_EQ(pointer({{15.5, -30, 2}, 0}).value().cell(), (Cell{15, 21}));
    const Pointer floor = pointer({{15.5, 5.5, 11}, 0, -45}).value();
    EXPECT_EQ(floor.face, Face::Floor);
    EXPECT_EQ(floor.cell(), (Cell{15, 15}));
    EXPECT_FALSE(pointer({{15.5, 5, 2}, 180}));
}

TEST_F(PickingTest, HiddenCeilingIsNotHit) {
    const Pose upwards{{15.5, 15.5, 2}, 0, 80};
    EXPECT_EQ(pointer(upwards).value().face, Face::Ceiling);
    options.ceiling = false;
    EXPECT_FALSE(pointer(upwards));
}

TEST_F(PickingTest, DiagonalWallGivesASpotOnItsOpenSide) {
    set({15, 15}, cellField::type, raw(CellShape::OpenSouthEast));
    const Pointer wall = pointer({{15.3F, 12, 2}, 0}).value();
    EXPECT_EQ(wall.spot.wall, Heading::NorthWest);
    EXPECT_TRUE(isOpenAt(CellShape::OpenSouthEast, wall.spot.position - QPointF(15, 15)));
}

TEST_F(PickingTest, ThingComesWithTheFaceBehindItUnlessIgnoredOrHidden) {
    const ThingId door = uw::thingOf(place(uw::items::door, {15, 15}));
    const Pose pose{{15.5, 12, 1.4F}, 0};
    EXPECT_EQ(pointer(pose).value().thing, door);
    EXPECT_EQ(pointer(pose).value().cell(), (Cell{15, 21}));
    EXPECT_FALSE(pointer(pose, Pickable::CellsOnly).value().thing);
    options.hidden = {Category::Door};
    EXPECT_FALSE(pointer(pose).value().thing);
}

TEST_F(PickingTest, ThingBehindAWallIsNotHit) {
    place(uw::items::door, {15, 15});
    set({15, 13}, cellField::type, raw(CellShape::Solid));
    EXPECT_FALSE(pointer({{15.5, 12, 1.4F}, 0}).value().thing);
}

TEST_F(PickingTest, SlabGivesTheFloorUnderIt) {
    const ThingId bridge = uw::thingOf(place(uw::items::bridge, {15, 15}));
    const Pointer picked = pointer({{15.5, 12.5, 1.2F}, 0, -3}).value();
    EXPECT_EQ(picked.thing, bridge);
    EXPECT_EQ(picked.cell(), (Cell{15, 15}));
}

TEST_F(PickingTest, BillboardIsHitWhereItIsOpaqueOnly) {
    const Thing& key = *level().thing(uw::thingOf(place(uw::items::key, {15, 15})));
    const QImage& image = key.icon->image();
    const QVector3D size = boxOf(level(), key).size;
    std::set<bool> outcomes;
    for (int y = 0; y < image.height(); y += 3) {
        for (int x = 0; x < image.width(); x += 3) {
            // Seen from the west, the picture runs from north to south.
            const QVector3D offset(-1, size.x() * (0.5 - (x + 0.5) / image.width()),
                                   size.z() * (1 - (y + 0.5) / image.height()));
            const bool isHit = pointer({key.position + offset, 90}).value().thing.has_value();
            ASSERT_EQ(isHit, qAlpha(image.pixel(x, y)) >= 128) << x << ',' << y;
            outcomes.insert(isHit);
        }
    }
    EXPECT_EQ(outcomes.size(), 2U);
}

TEST_F(PickingTest, NoRayEscapesARoomOfAnyShape) {
    for (const Cell cell : CellSet(room)) {
        set(cell, cellField::type, (cell.x * 7 + cell.y * cell.y * 3) % 10);
        set(cell, cellField::height, (cell.x * cell.y) % 3);
    }
    set({15, 15}, cellField::type, raw(CellShape::Open));
    EXPECT_TRUE(rc::check([this] {
        const auto yaw = static_cast<float>(*rc::gen::resize(100, rc::gen::inRange(0, 72)) * 5);
        const auto pitch = static_cast<float>(*rc::gen::resize(100, rc::gen::inRange(-60, 60)));
        const auto picked = pointer({{15.5, 15.5, 1}, yaw, pitch});
        RC_ASSERT(picked.has_value() && room.contains(picked->cell()));
    }));
}

} // namespace
} // namespace stygian::test
