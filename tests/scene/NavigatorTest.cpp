#include "editor-core/scene/Navigator.h"

#include "editor-core/scene/Picking.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {
namespace {

class Navigation : public testing::Test, public TestLevel {
protected:
    static constexpr QSizeF pane{400, 300};

    QVector3D eyes() const { return editor.view().camera().position; }
    float feet() const { return eyes().z() - level().space().eyeHeight; }
    void walkFrom(const Pose& pose, float distance) {
        editor.view().setCamera(pose);
        navigator.setWalking(true);
        navigator.advance({0, distance, 0});
    }
    std::optional<Pick> inTheMiddle() const {
        return pick(level(), {}, {editor.view().camera(), pane}, QRectF({}, pane).center());
    }

    Navigator navigator{editor};
};

TEST_F(Navigation, WalkingStopsAtRockAndSlidesAlongIt) {
    walkFrom({{15.5, 20.5, 3}, 30, -60}, 6);
    EXPECT_NEAR(eyes().y(), 21.85, 0.03);
    EXPECT_NEAR(eyes().x(), 18.5, 0.1);
    EXPECT_NEAR(feet(), 1, 0.001);
}

TEST_F(Navigation, ADiagonalTurnsTheWalkerAside) {
    set({10, 21}, cellField::type, raw(CellShape::OpenSouthEast));
    walkFrom({{10.3F, 19.5, 2}}, 6);
    EXPECT_GT(eyes().x(), 10.95);
    EXPECT_GT(eyes().y(), 21.7);
}

TEST_F(Navigation, ClimbsOneStepButNotTwoAndDropsAnyDepth) {
    set({15, 15}, cellField::height, 5);
    set({15, 16}, cellField::height, 7);
    walkFrom({{15.5, 13.5, 2}}, 5);
    EXPECT_NEAR(eyes().y(), 15.85, 0.03);
    EXPECT_NEAR(feet(), 1.25, 0.001);
    walkFrom({{15.5, 16.5, 3}}, 2);
    EXPECT_NEAR(eyes().y(), 18.5, 0.01);
    EXPECT_NEAR(feet(), 1, 0.001);
}

TEST_F(Navigation, PassesDoorsAndGoesOverOrUnderBridges) {
    place(uw::items::door, {15, 14});
    const uw::Slot bridge = place(uw::items::bridge, {15, 15});
    set({15, 15}, cellField::height, 0);
    corrupt(bridge, uw::objectBits::z, 32);
    walkFrom({{15.5, 13.5, 2}}, 2);
    EXPECT_NEAR(eyes().y(), 15.5, 0.01);
    EXPECT_NEAR(feet(), 1.06, 0.01);
    set({14, 15}, cellField::height, 0);
    walkFrom({{14.5, 15.5, 0.5}, 90}, 1);
    EXPECT_NEAR(eyes().x(), 15.5, 0.01);
    EXPECT_NEAR(feet(), 0, 0.001);
}

TEST_F(Navigation, AWalkerLeavesRockAndRidesTheFloor) {
    walkFrom({{3, 15.5, 9}}, 0);
    EXPECT_EQ(Cell::containing(eyes().toPointF()), (Cell{10, 15}));
    set({10, 15}, cellField::height, 8);
    EXPECT_NEAR(feet(), 2, 0.001);
}

TEST_F(Navigation, FocusSeesALeverFromItsFront) {
    ThingId lever{};
    edit([&] { lever = level().addThing(static_cast<KindId>(uw::items::lever), {{15.5, 10.01}, Heading::South, 2}); });
    editor.select(Selection::of(lever));
    walkFrom({{20, 20, 2}}, 0);
    navigator.focusOnSelection(pane);
    EXPECT_EQ(inTheMiddle().value().pointer.thing, lever);
    EXPECT_FALSE(navigator.isWalking());
}

TEST_F(Navigation, FocusSeesIntoACellThatRockSurrounds) {
    set({40, 40}, cellField::type, raw(CellShape::Open));
    editor.select(Selection::of(Area::of({40, 40})));
    navigator.focusOnSelection(pane);
    EXPECT_EQ(inTheMiddle().value().pointer.cell(), (Cell{40, 40}));
    EXPECT_EQ(Cell::containing(eyes().toPointF()), (Cell{40, 40}));
}

TEST_F(Navigation, FocusOnRockShowsTheNearestFloorAndOnNothingStays) {
    const QVector3D before = eyes();
    navigator.focusOnSelection(pane);
    EXPECT_TRUE(eyes() == before);
    editor.select(Selection::of(Area::of({5, 15})));
    navigator.focusOnSelection(pane);
    EXPECT_EQ(inTheMiddle().value().pointer.cell(), (Cell{10, 15}));
    EXPECT_TRUE(room.contains(Cell::containing(eyes().toPointF())));
}

} // namespace
} // namespace stygian::test
