#include "editor-core/editing/Inspection.h"
#include "editor-core/editing/Operations.h"
#include "editor-core/editing/ThingOperations.h"
#include "editor-core/editing/ToolBox.h"
#include "tests/support/ToolRig.h"

namespace stygian::test {

using namespace uw;

class ToolsTest : public testing::Test, public ToolRig {};

TEST_F(ToolsTest, AFastStrokeLeavesNoGapsAndIsOneStep) {
    tools.paintWith("height", {9});
    drag(ToolId::Brush, {{10, 12}, {15, 12}});
    for (int x = 10; x <= 15; ++x) {
        EXPECT_EQ(get({x, 12}, cellField::height), 9);
    }
    EXPECT_EQ(get({16, 12}, cellField::height), roomHeight);
    EXPECT_EQ(steps(), 1);
}

TEST_F(ToolsTest, OnlyTickedPropertiesArePainted) {
    tools.paintWith("floorTexture", {3});
    drag(ToolId::Rectangle, {{8, 8}, {11, 11}});
    EXPECT_EQ(get({8, 8}, cellField::floorTexture), 3);
    EXPECT_EQ(get({8, 8}, cellField::type), 0);
    EXPECT_EQ(get({11, 11}, cellField::height), roomHeight);
}

TEST_F(ToolsTest, AShrunkRectangleGivesBackWhatItCovered) {
    tools.paintWith("height", {9});
    drag(ToolId::Rectangle, {{10, 10}, {20, 20}, {11, 11}});
    EXPECT_EQ(get({11, 11}, cellField::height), 9);
    EXPECT_EQ(get({12, 12}, cellField::height), roomHeight);
}

TEST_F(ToolsTest, CancellingADragTakesItBack) {
    const Bytes before = bytes();
    tools.paintWith("height", {9});
    tools.press(at({12, 12}));
    tools.move(at({-5, 80}));
    tools.cancel();
    tools.release(at({14, 14}));
    EXPECT_EQ(bytes(), before);
    EXPECT_EQ(steps(), 0);
}

TEST_F(ToolsTest, DraggingMovesEverySelectedThing) {
    const Slot first = place(ItemId{0x80}, {12, 12});
    const Slot second = place(ItemId{0x80}, {13, 12});
    editor.select({{}, {thingOf(first), thingOf(second)}});
    drag(ToolId::Select, {{12, 12}, {14, 14}, {15, 17}});
    EXPECT_EQ(objects().cellOf(first), (Cell{15, 17}));
    EXPECT_EQ(objects().cellOf(second), (Cell{16, 17}));
    EXPECT_EQ(steps(), 3);
}

TEST_F(ToolsTest, DraggingOffTheMapIsRefused) {
    const Slot sack = place(ItemId{0x80}, {12, 12});
    drag(ToolId::Select, {{12, 12}, {-3, 12}});
    EXPECT_EQ(objects().cellOf(sack), (Cell{12, 12}));
    EXPECT_THAT(refusal(), testing::HasSubstr("outside the map"));
}

TEST_F(ToolsTest, RaisingStopsAtTheLimit) {
    set({12, 12}, cellField::height, 15);
    drag(ToolId::SelectRectangle, {{12, 12}, {13, 12}});
    raiseSelectedFloor(editor, 1);
    EXPECT_EQ(get({12, 12}, cellField::height), 15);
    EXPECT_EQ(get({13, 12}, cellField::height), roomHeight + 1);
}

TEST_F(ToolsTest, UndoShowsThePlaceThatItChanged) {
    set({12, 13}, cellField::height, 9);
    editor.stepLevel(1);
    Area revealed;
    QObject::connect(&editor, &Editor::revealRequested, [&](Area area) { revealed = area; });
    editor.undo();
    EXPECT_EQ(level().id(), LevelId{1});
    EXPECT_EQ(revealed, Area::of({12, 13}));
}

TEST_F(ToolsTest, ADeletedThingLeavesTheSelection) {
    editor.select(Selection::of(thingOf(place(ItemId{0x80}, {12, 12}))));
    deleteSelection(editor);
    EXPECT_TRUE(editor.selection().isEmpty());
    EXPECT_THAT(level().things(), testing::IsEmpty());
}

TEST_F(ToolsTest, AnInspectionEditsManyThingsAsOneStep) {
    const Slot first = place(ItemId{0x80}, {12, 12});
    const Slot second = place(ItemId{0x03}, {13, 12});
    set(first, u"owner", 5);
    editor.select({{}, {thingOf(first), thingOf(second)}});
    const Inspection inspection(editor);
    EXPECT_EQ(inspection.value("owner"), std::nullopt);
    inspection.assign("owner", 9, false);
    EXPECT_EQ(inspection.value("owner"), FieldValue(9));
    EXPECT_EQ(steps(), 4);
    inspection.assign("owner", 64, false);
    EXPECT_THAT(refusal(), testing::HasSubstr("from 0 to 63"));
}

} // namespace stygian::test
