#include "editor-core/games/wolf3d/model/Walks.h"
#include "editor-core/games/wolf3d/project/MapEdits.h"
#include "tests/games/wolf3d/project/EngineModel.h"
#include "tests/support/OtherGames.h"

#include <random>

namespace stygian::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// On a new third map: a room of area 108 from 28,29 to 34,33, with the start at 29,31, and solid wall far around.
class WolfLoading : public testing::Test, public GameRig {
public:
    static constexpr LevelId third{3};

    WolfLoading() : GameRig("wolf3d") {
        edit([&] { addStarterMap(game(), third, "Test"); });
        editor.showLevel(third);
    }

    wolf::WolfProject& game() const { return static_cast<wolf::WolfProject&>(project()); }
    wolf::MapSlot& map() const { return game().slot(third).map(); }

    void lay(int x, int y, const std::vector<int>& codes) {
        for (const int code : codes) {
            setTile("wall", x++, y, code);
        }
    }
    std::vector<std::string> findings() const {
        std::vector<std::string> lines;
        for (const Problem& problem : project().problems()) {
            const QString line = (problem.isError() ? "error " : "warning ") + problem.rule;
            lines.push_back((problem.cell ? line + ' ' + problem.cell->text() : line).toStdString());
        }
        return lines;
    }
    void fixAll() {
        edit([&] { fixProblems(project()); });
    }

    EngineModel::Plane plane(const char* id) const {
        const CellField& codes = field(id);
        EngineModel::Plane values;
        for (const Cell cell : wolf::mapCells()) {
            values.push_back(codes.get(cell).number());
        }
        return values;
    }
    std::vector<EngineModel> loaded() const {
        const EngineModel::Plane walls = plane("wall");
        const EngineModel::Plane things = plane("thing");
        return {{walls, things, 0}, {walls, things, 1}, {walls, things, 2}};
    }

    /// A jumble around the start. Needs an open Transaction.
    void scatter(unsigned seed) const {
        std::mt19937 random(seed);
        const auto oneOf = [&](const std::vector<int>& codes) { return codes[random() % codes.size()]; };
        for (const Cell cell : CellSet(level().bounds().fromNumbers(Area{24, 27, 9, 8}))) {
            const int wall = oneOf({1, 1, 1, 108, 108, 108, 108, 108, 109, 106, 106, 106, 90, 91, 0, 160});
            const int thing = random() % 3 == 0 ? oneOf({108, 145, 182, 112, 115, 134, 136, 138, 98, 52, 124}) : 0;
            if (cell != at(29, 31)) {
                map().setWall(cell, static_cast<wolf::WallCode>(wall));
                map().setThing(cell, static_cast<wolf::ThingCode>(EngineModel::isDoor(wall) ? 0 : thing));
            }
        }
    }
};

TEST_F(WolfLoading, AnAmbushOrADoorBesideADoorIsJudgedAsTheGameLoadsIt) {
    lay(50, 50, {108, 108, 90, 106, 109});
    lay(50, 52, {108, 108, 90, 90, 109});
    lay(50, 54, {108, 106, 90, 109});
    setTile("thing", 53, 50, 108);
    EXPECT_THAT(findings(), ElementsAre("warning door-invisible 52,54"));
    const auto before = contentOf(project());
    fixAll();
    EXPECT_EQ(contentOf(project()), before);
}

TEST_F(WolfLoading, OfTwoDoorsSideBySideOnlyTheFirstIsBroken) {
    lay(50, 50, {108, 90, 109});
    lay(50, 51, {108, 90, 109});
    EXPECT_THAT(findings(), ElementsAre("error door-beside-door 51,50"));
}

TEST_F(WolfLoading, ADoorWithoutAnAreaIsMendedUnlessThatCostsAnAmbushOrAnUnknownCode) {
    lay(50, 50, {108, 90, 0});
    lay(50, 52, {106, 90, 108});
    setTile("thing", 50, 52, 108);
    lay(50, 54, {108, 90, 160});
    lay(51, 56, {90});
    fixAll();
    EXPECT_THAT(findings(), ElementsAre("error door-without-floor 51,52", "error door-without-floor 51,54",
                                        "warning door-without-floor 51,56", "warning ambush-without-area 50,52"));
    EXPECT_EQ(tile("wall", 50, 52), 106);
    EXPECT_EQ(tile("wall", 52, 54), 160);
}

TEST_F(WolfLoading, AnAmbushTakesItsAreaFromAnotherOnlyWhenThatCameFirst) {
    lay(50, 50, {108, 106, 106});
    setTile("thing", 51, 50, 108);
    setTile("thing", 52, 50, 108);
    EXPECT_THAT(findings(), IsEmpty());
    setTile("thing", 51, 50, 180);
    EXPECT_THAT(findings(), ElementsAre("warning ambush-without-area 52,50"));
}

TEST_F(WolfLoading, AssigningFloorCodesKeepsThoseThatItDoesNotKnow) {
    lay(30, 30, {160, 0, 130});
    edit([&] { assignFloorCodes(map()); });
    EXPECT_EQ((std::array{tile("wall", 30, 30), tile("wall", 31, 30), tile("wall", 32, 30)}),
              (std::array{160, 108, 108}));
    fixAll();
    EXPECT_THAT(findings(), ElementsAre("error floor-without-area 30,30"));
}

TEST_F(WolfLoading, FixesLeaveTheTricksOfTheTrade) {
    // A wall to walk through, a wall that can be pushed twice, a deaf guard, and a key on the border.
    setTile("thing", 30, 34, 124);
    lay(30, 27, {108});
    lay(30, 26, {108});
    setTile("thing", 30, 28, 98);
    setTile("thing", 30, 26, 98);
    lay(33, 33, {130});
    setTile("thing", 33, 33, 108);
    lay(0, 32, std::vector(28, 108));
    setTile("thing", 0, 32, 43);
    const auto before = contentOf(project());
    fixAll();
    EXPECT_EQ(contentOf(project()), before);
    EXPECT_THAT(findings(), ElementsAre("warning border-open 0,32", "warning floor-codes-mixed 33,33",
                                        "warning object-in-wall 30,34"));
}

TEST_F(WolfLoading, WallingUpTheBorderIsRefusedWhereItIsTheOnlyWay) {
    lay(0, 32, std::vector(28, 108));
    lay(0, 33, {108});
    lay(0, 34, {108, 108});
    EXPECT_THAT(edit(project().problems().at(0).fix.value().apply), HasSubstr("cut the player off from 1,34"));
}

TEST_F(WolfLoading, AStandingDogThatCannotPatrolIsRemoved) {
    setTile("thing", 34, 29, 134);
    setTile("thing", 30, 29, 134);
    fixAll();
    EXPECT_EQ(tile("thing", 34, 29), 0);
    EXPECT_EQ(tile("thing", 30, 29), 138);
}

TEST_F(WolfLoading, AMapBeyondTheSixtiethIsSaidToBeUnplayable) {
    edit([&] { swapMaps(game(), third, LevelId{60}); });
    EXPECT_THAT(findings(), IsEmpty());
    EXPECT_THAT(project().warnings(), IsEmpty());
    edit([&] { swapMaps(game(), LevelId{60}, LevelId{61}); });
    EXPECT_THAT(findings(), ElementsAre("warning map-not-loaded"));
    EXPECT_TRUE(project().problems().at(0).needsAttention());
    EXPECT_THAT(project().warnings().join('\n').toStdString(), HasSubstr("Map 61 cannot be played"));
}

TEST_F(WolfLoading, RandomDoorsAreReportedExactlyWhenTheEngineSuffers) {
    for (int seed = 0; seed < rounds(40); ++seed) {
        const Transaction uncommitted(project().history());
        scatter(seed);
        std::set<int> harmful;
        for (const EngineModel& engine : loaded()) {
            harmful.insert(engine.harmfulDoors.begin(), engine.harmfulDoors.end());
        }
        std::set<int> reported;
        for (const Problem& problem : project().problems()) {
            if (problem.rule == "door-without-floor" || problem.rule == "door-beside-door") {
                reported.insert(EngineModel::row * problem.cell->row() + problem.cell->x);
            }
        }
        EXPECT_EQ(reported, harmful) << "seed " << seed;
    }
}

TEST_F(WolfLoading, NoFixOfARandomMapChangesWhatWorked) {
    std::set<QString> mendedRules;
    for (unsigned seed = 0; seed < 12; ++seed) {
        const Transaction uncommitted(project().history());
        scatter(seed);
        const std::vector<EngineModel> before = loaded();
        const EngineModel::Plane walls = plane("wall");
        const CellSet reach = walkFromStart(map().plan()).cells;
        for (const Problem& problem : fixProblems(project())) {
            mendedRules.insert(problem.rule);
        }
        const std::vector<EngineModel> after = loaded();
        for (std::size_t skill = 0; skill < before.size(); ++skill) {
            EXPECT_THAT(after[skill].soundDoors, testing::IsSupersetOf(before[skill].soundDoors)) << seed;
            EXPECT_THAT(after[skill].soundEnemies, testing::IsSupersetOf(before[skill].soundEnemies)) << seed;
        }
        EXPECT_EQ(std::ranges::count(plane("wall"), 160), std::ranges::count(walls, 160)) << seed;
        EXPECT_TRUE(reach.subtracted(walkFromStart(map().plan()).cells).isEmpty()) << seed;
    }
    EXPECT_THAT(mendedRules, testing::IsSupersetOf({"door-without-floor", "floor-without-area", "dog-standing",
                                                    "ambush-misused", "object-in-wall", "push-wall-misplaced"}));
}

} // namespace
} // namespace stygian::test
