#include "editor-core/games/underworld/Opening.h"
#include "tests/games/underworld/features/simulation/DryRunRig.h"
#include "tests/support/Samples.h"

namespace stygian::test {

using namespace uw;
using testing::HasSubstr, testing::Not;

namespace {
constexpr Cell here{10, 12};
constexpr Cell there{15, 12};
} // namespace

class DryRunTest : public testing::TestWithParam<Edition>, public DryRunRig {
public:
    DryRunTest() : DryRunRig(GetParam()) {}
};

INSTANTIATE_TEST_SUITE_P(Both, DryRunTest, bothEditions, editionName);

TEST_P(DryRunTest, GoesStepByStepAndLeavesTheProjectAlone) {
    const Slot lever = place(items::lever, here);
    link(lever, place(items::door, there));
    const Bytes before = bytes();
    const int undoSteps = project().history().stack().count();
    dryRun().start(lever);
    dryRun().step();
    EXPECT_EQ(markOn(here), "switch on");
    dryRun().step();
    EXPECT_EQ(markOn(there), "");
    dryRun().step();
    EXPECT_EQ(dryRun().log().back().sentence, "Toggle the door at 15,12: door opens.");
    EXPECT_FALSE(dryRun().isRunning());
    EXPECT_EQ(bytes(), before);
    EXPECT_EQ(project().history().stack().count(), undoSteps);
}

TEST_P(DryRunTest, ADoorThatATrapOpensFiresItsOwnTrigger) {
    const Slot lever = place(items::lever, here);
    const Slot door = place(items::door, there);
    const Slot test = lay(trap(TrapKind::Inventory).set(objectBits::z, 3), there);
    link(lever, door);
    link(door, test);
    link(test, place(TrapKind::Damage, there));
    suppose(lever, 2);
    EXPECT_THAT(fire(lever), testing::AllOf(HasSubstr(": no."), Not(HasSubstr("damage"))));
    suppose(lever, 3);
    EXPECT_THAT(fire(lever), Not(HasSubstr("damage")));
    EXPECT_THAT(fire(lever), HasSubstr("Deal 3 points of damage"));
}

TEST_P(DryRunTest, ATrapWithoutALockUnlocksTheDoorInUw1Only) {
    const Slot door = place(items::door, there);
    edit([&] { objects().add(newLock(4), Holder::inside(door)); });
    fire(place(TrapKind::Door, there));
    EXPECT_EQ(markOn(there), GetParam() == Edition::Uw1 ? "door opens, unlocked" : "door opens");
}

TEST_P(DryRunTest, AOnceOnlyTriggerTakesItsFellowsAlongEvenIfTheConditionFails) {
    const Slot test = place(TrapKind::Inventory, there);
    const Slot once = link(place(items::lever, here), test);
    const Slot other = place(items::lever, {10, 14});
    link(other, test);
    edit([&] { objects().set(once, triggerBits::repeats, 0); });
    EXPECT_THAT(fire(once), HasSubstr("once only"));
    EXPECT_THAT(fire(other), HasSubstr("nothing left"));
}

TEST_P(DryRunTest, ADialSetsTheFloor) {
    const Slot dial = place(items::dialLever, here);
    link(dial, lay(trap(TrapKind::Action).set(objectBits::quality, 3).set(objectBits::z, 11 * 8), there));
    fire(dial);
    EXPECT_EQ(markOn(there), "height 4 to 12");
    fire(dial);
    EXPECT_EQ(markOn(here), "dial at 2");
    EXPECT_EQ(markOn(there), "height 4 to 12");
}

TEST_P(DryRunTest, AStoryActionSaysThatItIsNotSimulatedAndTheChainGoesOn) {
    const Slot action = lay(trap(TrapKind::Action).set(objectBits::quality, 40), here);
    link(action, lay(trap(TrapKind::Teleport).setNamedTile(there), here));
    EXPECT_THAT(fire(action), HasSubstr("not simulated"));
    EXPECT_EQ(markOn(there), "player arrives");
}

TEST_P(DryRunTest, ALoopStopsWithAMessageUnlessAVariableEndsIt) {
    const Slot counter = lay(trap(TrapKind::SetVariable), here);
    const Slot test = lay(trap(TrapKind::CheckVariable).set(objectBits::y, 5), here);
    edit([&] {
        ObjectRecord record = objects().record(counter);
        setAssignment(GetParam(), record, {{1}, Operation::Add, 2});
        objects().update(counter, record);
        level().wiring().wire(counter, test);
        objects().add(trap(TrapKind::Damage), Holder::inside(test), 0);
        objects().link(objects().add(newTrigger(GetParam(), TriggerKind::Use), Holder::inside(test), 1), counter);
    });
    suppose(counter, 1);
    EXPECT_THAT(fire(counter), testing::EndsWith("damage.\n"));
    suppose(counter, 0);
    EXPECT_THAT(fire(counter), HasSubstr("The chain loops"));
}

TEST_P(DryRunTest, AnAreaThatLeavesTheMapStopsTheRun) {
    EXPECT_THAT(fire(lay(trap(TrapKind::ChangeTerrain).set(objectBits::x, 7), {60, 5})), HasSubstr("leaves the map"));
}

class Uw2DryRunTest : public testing::Test, public DryRunRig {
public:
    Uw2DryRunTest() : DryRunRig(Edition::Uw2) {}
};

TEST_F(Uw2DryRunTest, AnOscillatorTurnsAtItsBounds) {
    const Slot slot = lay(trap(TrapKind::Oscillator).setNamedTile({3, 5}).set(objectBits::x, 1), here);
    for (const int height : {5, 4, 3, 4, 5}) {
        fire(slot);
        EXPECT_EQ(dryRun().level().tiles().height(here), height);
    }
}

TEST_F(Uw2DryRunTest, APitOpensAndFills) {
    const Slot slot = lay(trap(TrapKind::Pit).set(objectBits::x, 6), here);
    EXPECT_THAT(fire(slot), HasSubstr("height 4 to 0"));
    EXPECT_THAT(fire(slot), HasSubstr("height 0 to 6"));
}

TEST_F(Uw2DryRunTest, ABridgeIsLaidOnceAndRemoved) {
    ObjectRecord record = trap(TrapKind::Bridge).set(objectBits::quality, 3).set(objectBits::heading, 2);
    const Slot lays = lay(record.set(objectBits::owner, 0x10), here);
    const Slot removes = lay(record.set(objectBits::owner, 0x20), here);
    fire(lays);
    EXPECT_THAT(fire(lays), HasSubstr("nothing changes"));
    EXPECT_THAT(dryRun().differences(), testing::ElementsAre(ChangeMark{{10, 12, 3, 1}, "bridge appears"}));
    fire(removes);
    EXPECT_TRUE(dryRun().differences().empty());
}

TEST_F(Uw2DryRunTest, ChangeFromComparesOnlyWhatItAlters) {
    ObjectRecord from = trap(TrapKind::ChangeFrom).set(objectBits::x, 0);
    ObjectRecord to = trap(TrapKind::ChangeTo);
    setTileChange(Edition::Uw2, from, {.height = roomHeight, .wall = 30});
    setTileChange(Edition::Uw2, to, {.height = 7});
    const Slot slot = lay(from, here);
    link(slot, lay(to, here));
    fire(slot);
    EXPECT_THAT(dryRun().differences(), testing::ElementsAre(ChangeMark{room, "height 4 to 7"}));
}

TEST_F(Uw2DryRunTest, TheUserDecidesSkillAndProximity) {
    const Slot skill = place(TrapKind::Skill, here);
    const Slot proximity = place(TrapKind::Proximity, there);
    link(skill, place(TrapKind::Damage, here));
    link(proximity, place(TrapKind::Damage, there));
    EXPECT_THAT(fire(skill), Not(HasSubstr("damage")));
    EXPECT_THAT(fire(proximity), HasSubstr("damage"));
    suppose(skill, 0);
    suppose(proximity, 0);
    EXPECT_THAT(fire(skill), HasSubstr("damage"));
    EXPECT_THAT(fire(proximity), Not(HasSubstr("damage")));
}

SUITE_ON_SAMPLE_AND_REAL(DryRunOfASave);

TEST_P(DryRunOfASave, TheFirstSwitchWorksItsDoor) {
    const auto project = openUnderworld(uw1Savegame());
    const UwLevel& level = *project->level(LevelId{1});
    const std::vector<Slot> onTile = level.objects().onTile(isReal() ? Cell{32, 7} : Cell{33, 14});
    const auto lever = std::ranges::find_if(onTile, [&](Slot slot) { return isSwitch(level.objects().item(slot)); });
    ASSERT_NE(lever, onTile.end());
    const Cell doorway = isReal() ? Cell{33, 8} : Cell{32, 13};
    const Slot door = level.traps().doorOn(doorway);
    ASSERT_NE(door, Slot::None);
    DryRun run(level);
    run.start(*lever);
    run.finish();
    EXPECT_NE(isOpenDoor(run.level().objects().item(door)), isOpenDoor(level.objects().item(door)));
    EXPECT_THAT(run.differences(), testing::Contains(testing::Field(&ChangeMark::area, Area::of(doorway))));
}

TEST_P(DryRunOfASave, EveryChainRunsToItsEnd) {
    const auto project = openUnderworld(uw1Savegame());
    for (const LevelEntry& entry : project->levelEntries()) {
        const UwLevel& level = *project->level(entry.id);
        for (const Slot start : level.traps().starts()) {
            DryRun run(level);
            run.start(start);
            run.finish();
            EXPECT_EQ(run.log().back().kind, DryRun::Entry::Kind::Step) << run.log().back().sentence.toStdString();
        }
    }
}

} // namespace stygian::test
