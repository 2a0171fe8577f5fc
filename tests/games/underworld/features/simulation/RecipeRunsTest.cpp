#include "editor-core/games/underworld/features/recipes/Recipes.h"
#include "tests/games/underworld/features/simulation/DryRunRig.h"

namespace stygian::test {

using namespace uw;
using testing::HasSubstr;

class RecipeRig : public DryRunRig {
public:
    using DryRunRig::DryRunRig;

    static constexpr Cell start{10, 12};
    static constexpr Cell goal{15, 12};

    Slot apply(const QString& id, const RecipeValues& values) const {
        const std::vector<Recipe> recipes = recipesFor(project());
        const auto index = std::ranges::find(recipes, id, &Recipe::id) - recipes.begin();
        Slot first{};
        edit([&] { first = applyRecipe(recipes.at(index), level(), values); });
        expectSound(bytes());
        return first;
    }
};

class RecipeRunsTest : public testing::TestWithParam<Edition>, public RecipeRig {
public:
    RecipeRunsTest() : RecipeRig(GetParam()) {}
};

INSTANTIATE_TEST_SUITE_P(Both, RecipeRunsTest, bothEditions, editionName);

TEST_P(RecipeRunsTest, ASwitchOpensAndClosesItsDoor) {
    const Slot lever = apply("switchAndDoor", {{"switch", start}, {"door", goal}});
    fire(lever);
    EXPECT_EQ(markOn(goal), "door opens");
    EXPECT_THAT(fire(lever), HasSubstr("door closes"));
    EXPECT_TRUE(dryRun().differences().empty());
}

TEST_P(RecipeRunsTest, ALockedDoorFitsItsKeyAndStaysLockedWhenALeverWorksIt) {
    const Slot door = apply("lockedDoor", {{"door", goal}, {"key", start}});
    const int keyNumber = objects().get(objects().onTile(start).at(0), objectBits::owner);
    const Slot lever = apply("switchAndDoor", {{"switch", start}, {"door", goal}});
    fire(lever);
    EXPECT_EQ(markOn(goal), "door opens");
    const ObjectTable& after = dryRun().level().objects();
    EXPECT_GT(keyNumber, 0);
    EXPECT_EQ(after.record(after.findInside(door, items::lock)).property(), keyNumber);
}

TEST_P(RecipeRunsTest, OnlyTheRightLeversOpenTheDoor) {
    const Cell cells[]{{10, 12}, {10, 13}, {10, 14}};
    apply("combination", {{"lever1", cells[0]}, {"lever2", cells[1]}, {"lever3", cells[2]}, {"door", goal}});
    // This order passes through every combination.
    int pulled = 0;
    for (const int lever : {0, 1, 0, 2, 0, 1, 0, 2}) {
        const std::vector<Slot> onTile = objects().onTile(cells[lever]);
        fire(*std::ranges::find_if(onTile, [this](Slot slot) { return isSwitch(objects().item(slot)); }));
        pulled ^= 1 << lever;
        EXPECT_EQ(markOn(goal), pulled == 5 ? "door opens" : "") << pulled;
    }
}

TEST_P(RecipeRunsTest, ASecretWallOpensOnceItIsFound) {
    const Cell rock{9, 12};
    const Slot picture = apply("secretWall", {{"front", start}, {"rock", rock}, {"difficulty", 10}});
    suppose(picture, 0);
    EXPECT_THAT(fire(picture), HasSubstr("finds nothing"));
    EXPECT_EQ(markOn(rock), "");
    suppose(picture, 1);
    fire(picture);
    EXPECT_EQ(markOn(rock), "rock opens");
    EXPECT_THAT(markOn(start), HasSubstr("vanishes"));
    EXPECT_EQ(dryRun().level().tiles().height(rock), roomHeight);
}

TEST_P(RecipeRunsTest, StairsLeadBothWays) {
    EXPECT_THAT(fire(apply("stairs", {{"upper", start}, {"lower", goal}})), HasSubstr("to level 2 at 15,13"));
    const UwLevel& lower = *project().level(LevelId{2});
    DryRun back(lower);
    back.start(lower.traps().starts().at(0));
    back.finish();
    EXPECT_THAT(back.log().back().sentence.toStdString(), HasSubstr("to level 1 at 10,13"));
}

TEST_P(RecipeRunsTest, AMessageShowsOnce) {
    const Slot trigger = apply("message", {{"trigger", start}, {"message", 70}});
    EXPECT_THAT(fire(trigger), HasSubstr("Show message 70."));
    EXPECT_THAT(fire(trigger), HasSubstr("nothing left"));
}

TEST_P(RecipeRunsTest, AnAmbushLeavesAHostileCritter) {
    fire(apply("ambush", {{"trigger", start}, {"lair", goal}}));
    EXPECT_THAT(markOn(goal), HasSubstr("appears"));
    const ObjectTable& after = dryRun().level().objects();
    ASSERT_EQ(after.onTile(goal).size(), 1U);
    const ObjectRecord critter = after.record(after.onTile(goal).front());
    EXPECT_TRUE(isCritter(critter.item()));
    EXPECT_EQ(critter.get(mobileBits::attitude), 0);
    EXPECT_EQ(critter.get(objectBits::z), roomHeight * 8);
}

TEST_P(RecipeRunsTest, AnArrowFliesTowardsThePlayer) {
    fire(apply("arrowTrap", {{"trigger", start}, {"source", goal}}));
    EXPECT_EQ(markOn(goal), "shoots west");
}

TEST_P(RecipeRunsTest, AFloorRisesAsOneArea) {
    const Area area{14, 14, 3, 2};
    fire(apply("risingFloor", {{"switch", start}, {"area", area}, {"height", 9}}));
    EXPECT_THAT(dryRun().differences(), testing::Contains(ChangeMark{area, "height 4 to 9"}));
}

TEST(Uw2RecipeRunsTest, APressurePlateOpensAndItsReleaseCloses) {
    RecipeRig rig(Edition::Uw2);
    const Slot plate = rig.apply("pressurePlate", {{"plate", rig.start}, {"door", rig.goal}});
    std::vector<Slot> others = rig.objects().onTile(rig.start);
    std::erase(others, plate);
    EXPECT_THAT(rig.fire(plate), HasSubstr("door opens"));
    EXPECT_THAT(rig.fire(others.at(0)), HasSubstr("door closes"));
}

TEST(Uw2RecipeRunsTest, ATimerTogglesItsDoor) {
    RecipeRig rig(Edition::Uw2);
    const Slot timer = rig.apply("timer", {{"door", rig.goal}, {"seconds", 3}});
    EXPECT_THAT(rig.objects().lists().timers(), testing::ElementsAre(timer));
    EXPECT_THAT(rig.fire(timer), testing::AllOf(HasSubstr("Every 3 s"), HasSubstr("door opens")));
    EXPECT_THAT(rig.fire(timer), HasSubstr("door closes"));
}

} // namespace stygian::test
