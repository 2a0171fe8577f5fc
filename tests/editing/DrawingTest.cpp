#include "editor-core/editing/Reach.h"
#include "editor-core/editing/Terrain.h"
#include "tests/support/ToolRig.h"

#include <set>

namespace stygian::test {

using namespace uw;
using testing::ElementsAre;
using testing::HasSubstr;

class DrawingTest : public testing::Test, public ToolRig {
protected:
    DrawingTest() { tools.setBrush(Brush::carving(level(), room.first())); }

    /// North first: '#' is rock, '.' open, '/' any diagonal and '^' any slope.
    std::vector<std::string> plan(Area area) const {
        std::vector<std::string> rows(area.height);
        for (const Cell cell : CellSet(area)) {
            const CellShape shape = level().look(cell).shape;
            rows[area.last().y - cell.y] += shape == CellShape::Solid ? '#'
                                            : openCorner(shape)       ? '/'
                                            : uphill(shape)           ? '^'
                                                                      : '.';
        }
        return rows;
    }
    std::vector<int> heights(Area area) const {
        std::vector<int> found;
        for (const Cell cell : CellSet(area)) {
            found.push_back(level().look(cell).height);
        }
        return found;
    }
    bool reaches(Cell cell, int number = 1) const {
        return reachableCells(project())[static_cast<LevelId>(number)].contains(cell);
    }
};

TEST_F(DrawingTest, ALineCanBeWalked) {
    drag(ToolId::Line, {{30, 30}, {50, 50}, {33, 32}});
    EXPECT_THAT(plan({30, 30, 5, 3}), ElementsAre("##..#", "#..##", "..###"));
    EXPECT_EQ(steps(), 1);
}

TEST_F(DrawingTest, AnEllipseFillsItsRectangle) {
    drag(ToolId::Ellipse, {{30, 30}, {34, 38}}, Qt::ShiftModifier);
    EXPECT_THAT(plan({30, 30, 5, 6}), ElementsAre("#####", "#...#", ".....", ".....", ".....", "#...#"));
}

TEST_F(DrawingTest, ARoomCarvesOnlyRockAndSparesTheBorder) {
    set({10, 10}, cellField::height, 9);
    drag(ToolId::Room, {{10, 10}, {-4, -4}});
    EXPECT_THAT(plan({0, 0, 3, 3}), ElementsAre("#..", "#..", "###"));
    EXPECT_THAT(heights({9, 10, 2, 1}), ElementsAre(roomHeight, 9));
}

TEST_F(DrawingTest, ACorridorBendsOnceAtTheHeightOfItsStart) {
    set({21, 15}, cellField::height, 7);
    drag(ToolId::Corridor, {{21, 15}, {25, 17}});
    EXPECT_THAT(plan({22, 15, 4, 3}), ElementsAre("###.", "###.", "...."));
    EXPECT_EQ(get({25, 17}, cellField::height), 7);
}

TEST_F(DrawingTest, SmoothingCutsCornersButNotBesideADoor) {
    drag(ToolId::Corridor, {{21, 15}, {24, 15}});
    drag(ToolId::Corridor, {{10, 15}, {7, 15}});
    place(items::door, {9, 15});
    drag(ToolId::Smooth, {{5, 5}, {30, 30}});
    EXPECT_EQ(level().look({10, 10}).shape, CellShape::OpenNorthEast);
    EXPECT_EQ(level().look({21, 21}).shape, CellShape::OpenSouthWest);
    EXPECT_EQ(level().look({22, 16}).shape, CellShape::OpenSouthWest);
    EXPECT_EQ(get({22, 16}, cellField::height), roomHeight);
    EXPECT_THAT(plan({9, 14, 1, 3}), ElementsAre("#", ".", "#"));
}

TEST_F(DrawingTest, ARampHasNoStepAnywhereWhicheverEndIsDraggedFrom) {
    for (int rise = 1; rise <= 6; ++rise) {
        const int y = 10 + rise;
        const Slot sack = place(ItemId{0x80}, {16, y});
        set({17, y}, cellField::height, roomHeight + rise);
        drag(ToolId::Ramp, rise % 2 == 0 ? std::vector<Cell>{{10, y}, {17, y}} : std::vector<Cell>{{17, y}, {10, y}});
        for (int x = 10; x < 17; ++x) {
            EXPECT_EQ(level().look({x, y}).heightAt({1, 0.5}), level().look({x + 1, y}).heightAt({0, 0.5}))
                << x << ',' << y;
        }
        EXPECT_EQ(objects().get(sack, objectBits::z), level().tiles().floorZ({16, y}, 4, 4));
    }
}

TEST_F(DrawingTest, StairsRiseOneStepAtATimeOrAreRefused) {
    set({12, 16}, cellField::height, 8);
    drag(ToolId::Stairs, {{12, 13}, {12, 16}});
    EXPECT_THAT(refusal(), HasSubstr("needs 3 tiles"));
    drag(ToolId::Stairs, {{12, 12}, {12, 14}, {12, 16}});
    EXPECT_THAT(heights({12, 12, 1, 5}), ElementsAre(4, 5, 6, 7, 8));
}

TEST_F(DrawingTest, ADragThatEndsWellReportsNothingOfWhatItPassed) {
    set({12, 16}, cellField::height, 5);
    drag(ToolId::Ramp, {{12, 12}, {12, 13}, {12, 16}});
    EXPECT_EQ(refusal(), "");
}

TEST_F(DrawingTest, FillStopsAtRockAndAtAnotherTexture) {
    drag(ToolId::Eraser, {{15, 10}, {15, 21}});
    set({11, 11}, cellField::floorTexture, 5);
    tools.paintWith("floorTexture", {2});
    drag(ToolId::Fill, {{12, 12}});
    EXPECT_EQ(get({14, 21}, cellField::floorTexture), 2);
    EXPECT_EQ(get({11, 11}, cellField::floorTexture), 5);
    EXPECT_EQ(get({16, 12}, cellField::floorTexture), 0);
}

TEST_F(DrawingTest, SeveralTexturesAreMixedAtRandom) {
    tools.paintWith("floorTexture", {1, 2, 3});
    drag(ToolId::Rectangle, {room.first(), room.last()});
    std::multiset<int> textures;
    for (const Cell cell : CellSet(room)) {
        textures.insert(get(cell, cellField::floorTexture));
    }
    EXPECT_THAT((std::vector{textures.count(1), textures.count(2), textures.count(3)}), testing::Each(testing::Gt(25)));
}

TEST_F(DrawingTest, TheEyedropperLoadsTheBrush) {
    set({12, 12}, cellField::height, 9);
    set({12, 12}, cellField::wallTexture, 7);
    tools.pickUp(at({12, 12}));
    drag(ToolId::Brush, {{30, 30}});
    EXPECT_EQ(std::pair(get({30, 30}, cellField::height), get({30, 30}, cellField::wallTexture)), std::pair(9, 7));
}

TEST_F(DrawingTest, SelectionsAddAndSubtract) {
    drag(ToolId::Room, {{30, 30}, {32, 32}});
    drag(ToolId::Wand, {{31, 31}});
    EXPECT_EQ(editor.selection().cells, CellSet(Area{30, 30, 3, 3}));
    drag(ToolId::SelectSame, {{31, 31}}, Qt::ShiftModifier);
    drag(ToolId::SelectRectangle, {{30, 30}, {32, 31}}, Qt::ControlModifier);
    EXPECT_EQ(editor.selection().cells.count(), 144 + 3);
}

TEST_F(DrawingTest, ReachFollowsStepsBridgesAndTeleports) {
    drag(ToolId::Corridor, {{32, 2}, {32, 9}});
    set({32, 5}, cellField::height, 0);
    EXPECT_TRUE(reaches({32, 5}));
    EXPECT_FALSE(reaches({32, 6}));
    place(items::bridge, {32, 5});
    EXPECT_TRUE(reaches({32, 9}));

    EXPECT_FALSE(reaches({15, 15}, 2));
    const Slot teleport = place(TrapKind::Teleport, {32, 9});
    set(teleport, u"destinationLevel", 2);
    set(teleport, u"destination", Cell{12, 12});
    link(place(TriggerKind::Move, {32, 9}), teleport);
    EXPECT_TRUE(reaches({15, 15}, 2));
    EXPECT_FALSE(reaches({15, 15}, 1));
}

} // namespace stygian::test
