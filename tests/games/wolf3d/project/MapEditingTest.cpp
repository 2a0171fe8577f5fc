#include "editor-core/document/Recovery.h"
#include "editor-core/editing/RegionCommands.h"
#include "editor-core/editing/Search.h"
#include "editor-core/editing/Stamps.h"
#include "editor-core/editing/ThingOperations.h"
#include "editor-core/editing/ViewState.h"
#include "editor-core/games/Games.h"
#include "editor-core/games/wolf3d/model/MapTotals.h"
#include "editor-core/games/wolf3d/project/MapEdits.h"
#include "editor-core/launch/Playing.h"
#include "editor-core/map/OverlayPainter.h"
#include "editor-core/scene/CellFacets.h"
#include "tests/support/OtherGames.h"

namespace stygian::test {
namespace {

using testing::HasSubstr;

/// On a new third map: a room from 28,29 to 34,33 with the start at 29,31, and a lift door at 35,31.
class WolfMap : public testing::Test, public GameRig {
public:
    WolfMap() : GameRig("wolf3d") {
        edit([&] { addStarterMap(game(), LevelId{3}, "Test"); });
        editor.showLevel(LevelId{3});
    }

    wolf::WolfProject& game() const { return static_cast<wolf::WolfProject&>(project()); }
    void set(ThingId id, const char* name, int value) {
        EXPECT_EQ(edit([&] { findField(level().thingFields(id), name)->assign(id, value); }), "");
    }
    void fill(const char* id, Area numbers, int value) {
        edit([&] {
            for (const Cell cell : CellSet(level().bounds().fromNumbers(numbers))) {
                field(id).assign(cell, value);
            }
        });
    }
    void expectRules(const QStringList& rules) const { EXPECT_EQ(rulesOf(project()), rules); }
    void expectFixed(const QStringList& rules) {
        expectRules(rules);
        edit([&] { fixProblems(project()); });
        expectRules({});
    }
};

TEST_F(WolfMap, TheSampleAndANewMapHaveNoProblem) {
    expectRules({});
    EXPECT_EQ(entryOf(level())->position, QVector3D(at(29, 31).centre()));
    EXPECT_EQ(entryOf(level())->yaw, 90);
}

TEST_F(WolfMap, AnEnemysFieldsMakeTheGamesCodes) {
    const ThingId guard = put(108, 31, 30);
    EXPECT_EQ(tile("thing", 31, 30), 108);
    EXPECT_EQ(level().thing(guard)->heading, Heading::East);
    set(guard, "facing", raw(Heading::South));
    EXPECT_EQ(tile("thing", 31, 30), 111);
    set(guard, "patrols", 1);
    set(guard, "difficulty", 2);
    EXPECT_EQ(tile("thing", 31, 30), 187);
    set(guard, "item", 216);
    EXPECT_EQ(tile("thing", 31, 30), 259);
    EXPECT_EQ(level().nameOf(guard), "mutant");
    put(134, 32, 30);
    EXPECT_EQ(tile("thing", 32, 30), 138);
}

TEST(WolfCodes, EveryCodeSurvivesBeingTakenApart) {
    for (const wolf::Family family : {wolf::Family::Wolfenstein, wolf::Family::Spear}) {
        for (int code = 0; code < 300; ++code) {
            EXPECT_EQ(raw(decode(static_cast<wolf::ThingCode>(code), family).code()), code);
        }
    }
    EXPECT_EQ(decode(wolf::ThingCode{107}, wolf::Family::Spear).name(), "Angel of Death");
    EXPECT_EQ(decode(wolf::ThingCode{107}, wolf::Family::Wolfenstein).name(), "unknown object 107");
    EXPECT_EQ(decode(wolf::ThingCode{21}, wolf::Family::Spear).heading, Heading::South);
    EXPECT_EQ(decode(wolf::ThingCode{91}, wolf::Family::Spear).heading, Heading::NorthEast);
}

TEST_F(WolfMap, AThingKeepsItsIdAndItsAmbushWhenItIsDragged) {
    const int floor = tile("wall", 31, 30);
    const ThingId guard = put(108, 31, 30);
    set(guard, "ambush", 1);
    drag(ToolId::Select, at(31, 30), at(33, 32), guard);
    EXPECT_EQ(level().thing(guard)->cell.text(), "33,32");
    EXPECT_EQ(tile("wall", 33, 32), 106);
    EXPECT_EQ(tile("wall", 31, 30), floor);
    drag(ToolId::Select, at(33, 32), at(29, 31), guard);
    EXPECT_THAT(refusal, HasSubstr("A tile holds one object"));
    drag(ToolId::Select, at(33, 32), at(20, 20), guard);
    EXPECT_THAT(refusal, HasSubstr("wall in the way"));
    EXPECT_EQ(level().thing(guard)->cell.text(), "33,32");
}

TEST_F(WolfMap, ARowOfThingsMovesAlongItself) {
    editor.select({{}, {put(49, 30, 29), put(49, 31, 29), put(52, 32, 29)}});
    nudgeSelection(editor, Heading::East, StepSize::Fine);
    EXPECT_EQ(refusal, "");
    EXPECT_EQ((std::array{tile("thing", 30, 29), tile("thing", 31, 29), tile("thing", 33, 29)}),
              (std::array{0, 49, 52}));
}

TEST_F(WolfMap, ADoorFitsItsWallsAndAStartReplacesTheOther) {
    drag(ToolId::Room, at(28, 25), at(34, 27));
    const ThingId door = put(1092, 30, 28);
    EXPECT_EQ(tile("wall", 30, 28), 93);
    drag(ToolId::Select, at(30, 28), at(32, 28), door);
    EXPECT_EQ(tile("wall", 30, 28), 1);
    EXPECT_EQ(tile("wall", 32, 28), 93);
    put(19, 30, 26);
    EXPECT_EQ(tile("thing", 29, 31), 0);
    EXPECT_EQ(tile("thing", 30, 26), 20);
}

TEST_F(WolfMap, TheRoomToolLinesANewRoomAndGivesItAnAreaOfItsOwn) {
    editor.tools().paintWith("wall", {12});
    drag(ToolId::Room, at(28, 25), at(34, 27));
    EXPECT_EQ(tile("wall", 27, 26), 12);
    EXPECT_EQ(tile("wall", 30, 28), 1) << "the first room shows this wall";
    EXPECT_NE(tile("wall", 30, 26), tile("wall", 30, 30));
    drag(ToolId::Corridor, at(28, 26), at(22, 26));
    EXPECT_EQ(tile("wall", 22, 26), tile("wall", 30, 26));
    drag(ToolId::Eraser, at(22, 26), at(23, 26));
    EXPECT_EQ(tile("wall", 23, 26), 12);
}

TEST_F(WolfMap, InThreeDimensionsTheBrushPaintsTheBlockBehindAWall) {
    ToolBox& tools = editor.tools();
    tools.paintWith("wall", {8});
    const Pointer onWall{{at(30, 29).centre(), Heading::North, 0.5F}, {}, {}, Face::Wall};
    tools.press(onWall);
    tools.release(onWall);
    EXPECT_EQ(tile("wall", 30, 28), 8);

    Facets facets;
    CellFacets(level(), true).append(facets, at(30, 29));
    EXPECT_EQ(facets.back().picture, &game().looks().art().wall(wolf::WallPage{14}));
    facets.clear();
    CellFacets(level(), false).append(facets, at(35, 31));
    EXPECT_EQ(facets.back().picture, &game().looks().art().wall(wolf::WallPage{100})) << "the jamb";
}

TEST_F(WolfMap, FillFollowsOneKindOfWall) {
    fill("wall", {10, 10, 4, 1}, 8);
    editor.tools().paintWith("wall", {12});
    drag(ToolId::Fill, at(11, 10), at(11, 10));
    EXPECT_EQ((std::array{tile("wall", 10, 10), tile("wall", 13, 10), tile("wall", 14, 10)}), (std::array{12, 12, 1}));
}

TEST_F(WolfMap, ARotatedRegionTurnsItsDoorsAndHeadings) {
    editor.select(Selection::of(level().bounds().fromNumbers(Area{27, 26, 11, 11})));
    editor.regions().rearrange(Orientation::turnedRight());
    EXPECT_EQ(tile("thing", 32, 28), 21);
    EXPECT_EQ(tile("wall", 32, 34), 101);
}

TEST_F(WolfMap, StampsAndCopiesPasteAndOtherGamesAreRefused) {
    const std::vector<Stamp> stamps = builtInStamps(level(), editor.tools().brush());
    ASSERT_EQ(stamps.size(), 3U);
    edit([&] { level().paste(stamps.front().clip, at(4, 10)); });
    EXPECT_EQ(level().look(at(7, 7)).shape, CellShape::Open);

    Clip clip = Clip::fromJson(level().copy(CellSet(Area::spanning(at(28, 31), at(36, 31)))).toJson());
    QStringList notes;
    edit([&] { notes = level().paste(clip, at(10, 50)); });
    EXPECT_EQ(tile("wall", 17, 50), 100);
    EXPECT_EQ(tile("thing", 11, 50), 0);
    EXPECT_EQ(notes.size(), 1);
    clip.gameId = "uw1";
    EXPECT_THAT(edit([&] { level().paste(clip, at(10, 52)); }), HasSubstr("another game"));
}

TEST_F(WolfMap, TotalsCountDoorsStaticsSecretsAndTreasure) {
    constexpr int barrel = 24;
    constexpr int cross = 52;
    constexpr int pushWall = 98;
    setTile("thing", 30, 30, barrel);
    setTile("thing", 31, 30, cross);
    setTile("thing", 31, 28, pushWall);
    const wolf::MapTotals totals = wolf::MapTotals::of(game().level(LevelId{3})->plan());
    EXPECT_EQ(std::tuple(totals.doors, totals.statics, totals.secrets, totals.treasure), std::tuple(1, 2, 1, 1));
}

TEST_F(WolfMap, APatrolsRouteFollowsItsTurnsAndHidesWithItsDifficulty) {
    set(put(112, 30, 29), "difficulty", 1);
    setTile("thing", 33, 29, 96);
    ASSERT_EQ(visibleArrows(editor).size(), 2U);
    std::set<QString> ends;
    for (const Arrow& arrow : level().ability<Arrows>()->arrows()) {
        ends.insert(Cell::containing(arrow.to.toPointF()).text());
    }
    EXPECT_THAT(ends, testing::ElementsAre("33,29", "33,33"));
    EXPECT_EQ(talliesOf(level(), 1).front().count, 1);
    EXPECT_EQ(talliesOf(level(), 0).front().count, 0);
    editor.view().setOptions({.tier = 0});
    EXPECT_TRUE(visibleArrows(editor).empty());
}

TEST_F(WolfMap, ADoorStopsADogAndNoOtherPatrol) {
    const ThingId patrol = put(112, 31, 31);
    EXPECT_EQ(Cell::containing(level().ability<Arrows>()->arrows().at(0).to.toPointF()), at(36, 31));
    set(patrol, "item", 134);
    EXPECT_EQ(Cell::containing(level().ability<Arrows>()->arrows().at(0).to.toPointF()), at(34, 31));
}

TEST_F(WolfMap, FindAndReplaceReachesEveryMap) {
    const std::vector<SearchResult> guards = findThings(project(), {"guard", Category::Creature});
    ASSERT_GE(guards.size(), 3U);
    edit([&] { replaceIn(guards, "difficulty", 2); });
    EXPECT_EQ(findThings(project(), {"guard", Category::Creature, "difficulty", ThingQuery::Test::Equal, 2}).size(),
              guards.size());
}

TEST_F(WolfMap, StartsAndLimitsAreChecked) {
    setTile("thing", 33, 33, 19);
    expectFixed({"start-repeated"});
    fill("wall", {1, 1, 62, 20}, 120);
    fill("thing", {1, 1, 50, 8}, 49);
    fill("thing", {1, 10, 50, 3}, 180);
    expectRules({"too-many-actors", "too-many-objects"});
    fill("thing", {1, 8, 1, 3}, 0);
    expectRules({});
    fill("wall", {1, 15, 62, 1}, 91);
    fill("wall", {1, 18, 2, 1}, 91);
    EXPECT_TRUE(rulesOf(project()).contains("too-many-doors"));
    fill("wall", {1, 18, 1, 1}, 1);
    EXPECT_FALSE(rulesOf(project()).contains("too-many-doors"));
    setTile("thing", 33, 33, 0);
    EXPECT_TRUE(rulesOf(project()).contains("start-missing"));
}

TEST_F(WolfMap, DoorsBordersAndFloorsAreCheckedAndFixed) {
    setTile("wall", 35, 31, 101);
    expectFixed({"door-without-floor", "door-without-frame"});
    fill("wall", {0, 31, 28, 1}, tile("wall", 30, 30));
    expectFixed({"border-open"});
    setTile("wall", 31, 31, 130);
    expectFixed({"floor-codes-mixed"});
    setTile("wall", 31, 31, 0);
    expectFixed({"floor-without-area"});
    setTile("wall", 36, 31, 0);
    expectFixed({"door-without-floor", "floor-without-area"});
    setTile("thing", 31, 31, 134);
    expectFixed({"dog-standing"});
    setTile("thing", 32, 32, 98);
    expectFixed({"push-wall-misplaced"});
    setTile("wall", 30, 28, 40);
    expectRules({"picture-missing"});
}

TEST_F(WolfMap, KeysAndExitsMustBeReachable) {
    setTile("wall", 35, 31, 94);
    expectRules({"key-missing", "exit-unreachable"});
    drag(ToolId::Room, at(30, 25), at(30, 27));
    put(44, 30, 25);
    expectRules({"key-unreachable", "exit-unreachable"});
    put(98, 30, 28);
    edit([&] { assignFloorCodes(game().slot(LevelId{3}).map()); });
    expectRules({});
    EXPECT_EQ(tile("wall", 30, 25), tile("wall", 30, 30));
    put(24, 34, 31);
    expectRules({"exit-unreachable"});
    setTile("wall", 37, 31, 1);
    expectRules({"exit-missing"});
}

TEST_F(WolfMap, FloorCodesPartRoomsAndKeepAmbushesAndTheSecretLift) {
    fill("wall", {28, 25, 7, 3}, tile("wall", 30, 30));
    put(1090, 30, 28);
    setTile("wall", 32, 26, 106);
    setTile("wall", 36, 31, 107);
    edit([&] { EXPECT_EQ(assignFloorCodes(game().slot(LevelId{3}).map()).roomCount, 3); });
    EXPECT_NE(tile("wall", 30, 26), tile("wall", 30, 30));
    EXPECT_EQ(tile("wall", 32, 26), 106);
    EXPECT_EQ(tile("wall", 36, 31), 107);
    for (int x = 1; x < 62; x += 2) {
        fill("wall", {x, 2, 1, 1}, 108);
        fill("wall", {x, 60, 1, 1}, 108);
    }
    fill("thing", {1, 2, 61, 1}, 49);
    fill("thing", {1, 60, 61, 1}, 49);
    edit([&] { EXPECT_EQ(assignFloorCodes(game().slot(LevelId{3}).map()).sharingCount, 62 + 2 - 36); });
}

TEST_F(WolfMap, RenamedAndReorderedMapsAreSavedAndRecovered) {
    EXPECT_THAT(edit([&] { game().slot(LevelId{3}).map().rename("Seventeen letters"); }), HasSubstr("16 characters"));
    EXPECT_THAT(edit([&] { game().slot(LevelId{3}).map().rename("地图"); }), HasSubstr("Western"));
    edit([&] { swapMaps(game(), LevelId{3}, LevelId{1}); });
    const Snapshot snapshot = Snapshot::fromBytes(Snapshot::of(project()).toBytes());
    const auto recovered = openProject(snapshot.projectPath);
    ASSERT_TRUE(snapshot.fits(*recovered));
    snapshot.restore(*recovered);
    EXPECT_EQ(contentOf(*recovered), contentOf(project()));
    saveAndReopen();
    EXPECT_EQ(project().levelName(LevelId{1}), "Test");
    EXPECT_EQ(project().levelName(LevelId{3}), "The Workshop");
}

TEST_F(WolfMap, PlayFromHereMovesTheStartInTheCopyAlone) {
    EXPECT_THAT(errorOf([&] { project().ability<Playing>()->requireGame(); }), HasSubstr("WOLF3D.EXE"));
    writeFileAtomically(folder.filePath("wolf3d.exe"), Bytes{'M', 'Z'});
    const auto before = filesBelow(folder.path());
    const QTemporaryDir drive;
    Playing& playable = *project().ability<Playing>();
    EXPECT_THAT(errorOf([&] {
                    playable.copy(Folder(drive.path()), {LevelId{3}, 1, Pose{QVector3D(at(5, 5).centre())}});
                }),
                HasSubstr("tile of floor"));
    const Launch launch =
        playable.copy(Folder(drive.path()), {LevelId{3}, 1, Pose{QVector3D(at(33, 30).centre()), 265}});
    EXPECT_EQ(launch.program + ' ' + launch.arguments.join(' '), "WOLF3D.EXE tedlevel 2 normal nowait");
    EXPECT_TRUE(Folder(drive.path()).hasFile(launch.program));
    const auto copy = openProject(drive.path());
    EXPECT_EQ(entryOf(*copy->level(LevelId{3})), (Pose{QVector3D(at(33, 30).centre()), 270}));
    EXPECT_EQ(rulesOf(*copy), QStringList());
    EXPECT_EQ(tile("thing", 29, 31), 20);
    EXPECT_EQ(filesBelow(folder.path()), before);
}

} // namespace
} // namespace stygian::test
