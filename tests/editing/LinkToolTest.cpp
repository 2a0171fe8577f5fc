#include "editor-core/games/underworld/traps/References.h"
#include "tests/scripting/ScriptRig.h"
#include "tests/support/ToolRig.h"

namespace stygian::test {

using namespace uw;

class LinkAcrossLevels : public testing::Test, public ToolRig {};

TEST(LinkTool, AnItemInTheDoorwayDoesNotKeepALinkFromTheDoor) {
    const ToolRig rig;
    const Slot lever = rig.place(items::lever, {10, 12});
    rig.place(ItemId{0x04}, {15, 15});
    rig.place(items::door, {15, 15});
    rig.drag(ToolId::Link, {{10, 12}, {15, 15}});
    EXPECT_EQ(rig.level().describe(thingOf(lever)), "When used, toggle the door at 15,15");
}

TEST_F(LinkAcrossLevels, AClickedKeyFitsTheDoorThatIsClickedOnAnotherLevel) {
    const Slot key = place(items::key, {12, 12});
    editor.stepLevel(1);
    const Slot door = place(items::door, {15, 15});
    editor.stepLevel(-1);
    drag(ToolId::Link, {{12, 12}});
    editor.stepLevel(1);
    const int before = steps();
    drag(ToolId::Link, {{15, 15}});
    EXPECT_EQ(steps(), before + 1);
    EXPECT_EQ(get(door, u"keyNumber"), 63);
    EXPECT_EQ(project().level(LevelId{1})->objects().get(key, objectBits::owner), 63);
}

TEST_F(LinkAcrossLevels, ATeleportWaitsForItsTileOnlyWhileTheToolIsChosen) {
    const Slot teleport = place(TrapKind::Teleport, {12, 12});
    const auto destination = [&] {
        return destinationOf(Edition::Uw1, project().level(LevelId{1})->objects().record(teleport), LevelId{1});
    };
    for (const bool changesTool : {true, false}) {
        editor.showLevel(LevelId{1});
        drag(ToolId::Link, {{12, 12}});
        editor.stepLevel(1);
        tools.setCurrent(changesTool ? ToolId::Select : ToolId::Link);
        drag(ToolId::Link, {{15, 16}});
        EXPECT_EQ(destination(),
                  (changesTool ? TeleportTarget{LevelId{1}, {12, 12}} : TeleportTarget{LevelId{2}, {15, 16}}));
    }
}

TEST_F(LinkAcrossLevels, AScriptLinksKeysAndTeleportsButNoLevers) {
    const QString parts = R"(const one = project.level(1), two = project.level(2);
        const add = (level, item) => level.addObject({ item, x: 12, y: 12 });)";
    EXPECT_EQ(scriptOn(project(), parts + R"(
        const key = add(one, 0x102), door = add(two, 0x140), teleport = add(one, 0x181);
        key.linkTo(door);
        teleport.linkTo(two.tile(14, 15));
        console.log(key.keyNumber, door.keyNumber, teleport.description);)"),
              "63 63 Teleport the player to level 2 at 14,15");
    EXPECT_THAT(errorOf([&] { scriptOn(project(), parts + "add(one, 0x175).linkTo(add(two, 0x140));"); }),
                testing::HasSubstr("A link to another level"));
}

} // namespace stygian::test
