#include "editor-core/games/underworld/features/textures/TextureEdits.h"

#include "editor-core/games/underworld/features/textures/Swatches.h"
#include "tests/support/ToolRig.h"

namespace stygian::test {
namespace {

using uw::TextureNumber;
using uw::TextureRole;

class TextureEditsTest : public testing::TestWithParam<uw::Edition>, public ToolRig {
public:
    TextureEditsTest() : ToolRig(GetParam()) {}

    int floorAt(Cell cell) const {
        return raw(level().mapping().texture(TextureRole::Floor, get(cell, cellField::floorTexture)));
    }
    int ceiling() const { return raw(level().mapping().texture(TextureRole::Floor, level().mapping().ceilingEntry())); }
    void holdFloor(int texture) const {
        tools.paintWith(cellField::floorTexture.toString(), {0}, {static_cast<TextureId>(texture)});
    }
    /// Entry n lies on the nth tile of the room.
    void useEveryFloor() const {
        for (int entry = 0; entry <= level().mapping().ceilingEntry(); ++entry) {
            set(tileOf(entry), cellField::floorTexture, entry);
        }
    }
    static Cell tileOf(int entry) { return {10 + entry % 8, 10 + entry / 8}; }
};
INSTANTIATE_TEST_SUITE_P(, TextureEditsTest, bothEditions, editionName);

TEST_P(TextureEditsTest, AStrokeTakesAnUnusedEntryWithinItsOwnStep) {
    const Bytes before = bytes();
    holdFloor(40);
    for (const ToolId tool : {ToolId::Brush, ToolId::Rectangle}) {
        drag(tool, {{11, 11}, {12, 11}, {13, 11}});
        EXPECT_EQ(floorAt({13, 11}), 40);
        EXPECT_EQ(floorAt({14, 11}), 0);
        EXPECT_EQ(steps(), 1);
        expectSound(bytes());
        editor.undo();
        EXPECT_EQ(bytes(), before);
    }
}

TEST_P(TextureEditsTest, AFullMappingRefusesTheStroke) {
    useEveryFloor();
    const Bytes before = bytes();
    holdFloor(40);
    drag(ToolId::Brush, {{15, 15}});
    EXPECT_THAT(refusal(), testing::HasSubstr("no floor entry free"));
    EXPECT_EQ(bytes(), before);
    EXPECT_EQ(uw::firstMisfit(level(), TextureRole::Floor, {TextureId{3}, TextureId{40}}), TextureNumber{40});
}

TEST_P(TextureEditsTest, TheBrushKeepsItsLookInAnotherLevel) {
    edit([&] { level().mapping().setTexture(TextureRole::Floor, 3, TextureNumber{40}); });
    tools.paintWith(cellField::floorTexture.toString(), {3});
    editor.showLevel(LevelId{2});
    drag(ToolId::Brush, {{15, 15}});
    EXPECT_EQ(floorAt({15, 15}), 40);
}

TEST_P(TextureEditsTest, ANewCeilingLeavesFloorsAsTheyLook) {
    useEveryFloor();
    const int last = level().mapping().ceilingEntry();
    EXPECT_THAT(errorOf([&] { edit([&] { uw::setCeiling(level(), TextureNumber{40}); }); }),
                testing::HasSubstr("no floor entry is free"));
    edit([&] { uw::setCeiling(level(), TextureNumber{2}); });
    EXPECT_EQ(ceiling(), 2);
    set(tileOf(5), cellField::floorTexture, 0);
    edit([&] { uw::setCeiling(level(), TextureNumber{40}); });
    EXPECT_EQ(ceiling(), 40);
    EXPECT_EQ(floorAt(tileOf(2)), 2);
    EXPECT_EQ(floorAt(tileOf(last)), last);
}

TEST_P(TextureEditsTest, ReplacingCoversBridgesAndKeepsToTheSelection) {
    const uw::Slot bridge = place(uw::items::bridge, {12, 12});
    edit([&] { objects().set(bridge, uw::objectBits::flags, 2 + 3); });
    set({12, 12}, cellField::floorTexture, 3);
    set({18, 18}, cellField::floorTexture, 3);
    EXPECT_EQ(uw::levelSwatches(level(), TextureRole::Floor)[3].uses, 3);

    const Selection corner = Selection::of(Area{10, 10, 4, 4});
    edit([&] { uw::replaceTexture(level(), TextureRole::Floor, TextureNumber{3}, TextureNumber{40}, corner); });
    EXPECT_EQ(uw::placesOf(level(), TextureRole::Floor, TextureNumber{40}),
              (Selection{CellSet(Area::of({12, 12})), {uw::thingOf(bridge)}}));
    EXPECT_EQ(floorAt({18, 18}), 3);

    edit([&] { uw::replaceTexture(level(), TextureRole::Floor, TextureNumber{40}, TextureNumber{3}); });
    EXPECT_EQ(uw::levelSwatches(level(), TextureRole::Floor)[3].uses, 3);
    EXPECT_TRUE(uw::gameSwatches(level(), TextureRole::Floor)[40].isFree);
    expectSound(bytes());
}

} // namespace
} // namespace stygian::test
