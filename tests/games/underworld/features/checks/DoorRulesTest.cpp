#include "editor-core/games/underworld/features/simulation/DryRun.h"
#include "editor-core/games/underworld/traps/DoorLocks.h"
#include "tests/games/underworld/features/checks/CheckRig.h"

namespace stygian::test {

using namespace uw;

class DoorRulesTest : public testing::TestWithParam<Edition>, public CheckRig {
public:
    DoorRulesTest() : CheckRig(GetParam()) {}

    /// Whether it is shut and locked after the lever has opened and closed it.
    bool staysBarred(Slot lever, Slot portcullis) const {
        DryRun run(level());
        for (int pull = 0; pull < 2; ++pull) {
            run.start(lever);
            run.finish();
            EXPECT_EQ(isOpenDoor(run.level().objects().item(portcullis)), pull == 0);
        }
        return holdsLockedLock(objects(), portcullis) && holdsLockedLock(run.level().objects(), portcullis);
    }
};
INSTANTIATE_TEST_SUITE_P(, DoorRulesTest, bothEditions, editionName);

TEST_P(DoorRulesTest, ALinkToAPortcullisLocksItAgainstHandsKeysAndPicks) {
    const Slot lever = place(items::lever, there);
    const Slot portcullis = place(items::portcullis, here);
    link(lever, portcullis);
    EXPECT_TRUE(staysBarred(lever, portcullis));
    EXPECT_EQ(get(portcullis, u"keyNumber"), 0);
    EXPECT_EQ(get(portcullis, u"pickDifficulty"), 15);
    expectClean();

    const Slot door = place(items::door, {18, 18});
    link(place(items::lever, {18, 20}), door);
    EXPECT_EQ(get(door, u"lock"), 0);
}

TEST_P(DoorRulesTest, AnUnlockedPortcullisThatATrapOpensIsFoundAndLocked) {
    const Slot portcullis = place(items::portcullis, here);
    const auto [trigger, trap] = triggerAndTrap(TrapKind::Door);
    const Slot lever = level().traps().carrierOf(trigger);
    set(trap, u"doorAction", raw(DoorAction::Close));
    expectClean();
    set(trap, u"doorAction", raw(DoorAction::Toggle));
    EXPECT_FALSE(staysBarred(lever, portcullis));
    expectFixed("portcullis-unlocked", Severity::Warning, here);
    EXPECT_TRUE(staysBarred(lever, portcullis));
}

TEST_F(Uw1Checks, ATrapThatTakesTheLockOffAPortcullisIsFound) {
    const Slot portcullis = place(items::portcullis, here);
    const Slot trigger = link(place(items::lever, there), portcullis);
    edit([&] { objects().remove(objects().contents(objects().record(trigger).reference()).at(0)); });
    expectFixed("portcullis-unlocked", Severity::Warning, here);
}

TEST_F(Uw2Checks, OneLeverStillWorksTwoPortcullises) {
    const Slot lever = place(items::lever, there);
    link(lever, place(items::portcullis, here));
    link(lever, place(items::portcullis, {18, 18}));
    EXPECT_EQ(level().describe(thingOf(lever)),
              "When used, toggle the portcullis at 12,12, then toggle the portcullis at 18,18");
    expectClean();
}

TEST_P(DoorRulesTest, ADoorTrapThatAimsAtNoDoorIsFound) {
    const Slot trigger = link(place(items::lever, there), place(items::door, here));
    edit([&] { objects().update(trigger, objects().record(trigger).setNamedTile({13, 13})); });
    expectFixed("door-trap-without-door", Severity::Warning, here);
    EXPECT_EQ(objects().record(trigger).namedTile(), here);
}

TEST_P(DoorRulesTest, ATeleportNeedsRoomThatCanBeReachedWithoutPassingRock) {
    const Slot teleport = triggerAndTrap(TrapKind::Teleport).second;
    set(teleport, u"destination", Cell{9, 12});
    expectOne("teleport-into-rock", Severity::Error);
    EXPECT_THAT(found("teleport-into-rock").at(0).message.toStdString(), testing::HasSubstr("does nothing"));
    set(teleport, u"destinationLevel", 2);
    EXPECT_THAT(found("teleport-into-rock").at(0).message.toStdString(), testing::HasSubstr("kills the player"));

    set(teleport, u"destinationLevel", 0);
    set({9, 12}, cellField::type, raw(CellShape::OpenNorthEast));
    expectClean();
    set({9, 12}, cellField::type, raw(CellShape::Solid));
    set({8, 12}, cellField::type, raw(CellShape::OpenNorthEast));
    set(teleport, u"destination", Cell{8, 12});
    expectOne("teleport-without-landing", Severity::Error);
}

} // namespace stygian::test
