#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/model/ObjectClip.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {

using namespace uw;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class ObjectTableTest : public testing::TestWithParam<Edition>, public TestLevel {
public:
    ObjectTableTest() : TestLevel(GetParam()) {}

    static constexpr ItemId sack{0x80};
    static constexpr ItemId goblin{0x46};
    static constexpr ItemId fountain{0x1C9};
};
INSTANTIATE_TEST_SUITE_P(, ObjectTableTest, bothEditions, editionName);

TEST_P(ObjectTableTest, RandomEditsKeepEverySlotFreeOrHeldOnceAndUndoToTheOriginal) {
    const Bytes original = bytes();
    for (int seed = 1; seed <= rounds(12); ++seed) {
        RandomEdits edits(level(), {12, 12, 4, 4}, seed);
        for (int round = 0; round < 12; ++round) {
            EXPECT_GT(edits.run(50), 10);
            ASSERT_THAT(slotFaults(bytes()), IsEmpty()) << "seed " << seed << ", round " << round;
        }
        const Bytes edited = bytes();
        expectSound(edited);
        QUndoStack& stack = project().history().stack();
        stack.setIndex(0);
        ASSERT_EQ(bytes(), original);
        stack.setIndex(stack.count());
        ASSERT_EQ(bytes(), edited);
        stack.setIndex(0);
    }
}

TEST_P(ObjectTableTest, TheAuditSeesALeakedSlot) {
    place(sack, {12, 12});
    corrupt(tileBits::firstObject.at(TileMap::offsetOf({12, 12})), 0);
    EXPECT_THAT(slotFaults(bytes()), ElementsAre(HasSubstr("not free or held")));
}

TEST_P(ObjectTableTest, ANewCritterIsAliveAndActive) {
    const Slot critter = place(goblin, {12, 13});
    const ObjectRecord record = objects().record(critter);
    EXPECT_LT(raw(critter), 256);
    EXPECT_THAT(objects().lists().active(), ElementsAre(critter));
    EXPECT_GT(record.get(mobileBits::hitPoints), 0);
    EXPECT_EQ(record.namedTile(), (Cell{12, 13}));
    EXPECT_EQ(record.get(objectBits::z), 8 * roomHeight);
    EXPECT_EQ(record.get({0x0B, 0, 16}), 0x0008);
    EXPECT_EQ(record.get({0x0D, 0, 16}), 0x8000);
    EXPECT_EQ(record.get({0x14}), 0x84);
    EXPECT_EQ(record.get({0x15}), GetParam() == Edition::Uw1 ? 0x20 : 0);
    EXPECT_EQ(record.get({0x16, 0, 16}), 12 * 1024 + 13 * 16);
}

TEST_P(ObjectTableTest, ATemplateCritterIsNotActive) {
    const Slot critter = place(goblin, {12, 13});
    link(place(TrapKind::CreateObject, {15, 15}), critter);
    EXPECT_THAT(objects().lists().active(), IsEmpty());
    EXPECT_EQ(objects().record(critter).mobileTile(), (Cell{15, 15}));
}

TEST_P(ObjectTableTest, AnAnimationKeepsItsEntry) {
    const Slot animation = place(fountain, {12, 13});
    edit([&] { level().moveThing(thingOf(animation), {{14.5, 15.5}}); });
    ASSERT_EQ(objects().lists().animations().size(), 1);
    EXPECT_EQ(objects().lists().animations()[0].cell, (Cell{14, 15}));
    EXPECT_EQ(objects().lists().animations()[0].framesLeft, 0xFFFF);
    edit([&] { objects().remove(animation); });
    EXPECT_THAT(objects().lists().animations(), IsEmpty());
}

TEST_P(ObjectTableTest, AFullTableRefusesTheWholeEdit) {
    for (int i = 0; i < 767; ++i) {
        place(i == 0 ? items::door : sack, {12 + i % 8, 12});
    }
    const Slot lever = place(items::lever, {10, 15});
    const Slot spare = objects().onTile({13, 12}).front();
    edit([&] { objects().remove(spare); });
    const Bytes before = bytes();
    EXPECT_THAT(errorOf([&] { link(lever, objects().onTile({12, 12}).front()); }), HasSubstr("no free slot"));
    EXPECT_EQ(bytes(), before);
}

TEST_P(ObjectTableTest, ADoorStandsAcrossItsPassage) {
    set({12, 9}, cellField::type, 1);
    set({9, 12}, cellField::type, 1);
    const ObjectRecord northSouth = objects().record(place(items::door, {12, 9}));
    const ObjectRecord eastWest = objects().record(place(ItemId{0x148}, {9, 12}));
    EXPECT_EQ(std::pair(northSouth.heading(), northSouth.get(objectBits::x)), std::pair(Heading::North, 3));
    EXPECT_EQ(std::pair(eastWest.heading(), eastWest.get(objectBits::y)), std::pair(Heading::East, 4));
    EXPECT_EQ(std::pair(eastWest.get(objectBits::z), eastWest.get(objectBits::flags)), std::pair(24, 13));
}

TEST_P(ObjectTableTest, ASwitchPointsIntoTheNearestWall) {
    const ObjectRecord west = objects().record(place(items::lever, {10, 15}));
    const ObjectRecord north = objects().record(place(items::writing, {15, 21}));
    EXPECT_EQ(std::pair(west.heading(), west.get(objectBits::x)), std::pair(Heading::West, 0));
    EXPECT_EQ(std::pair(north.heading(), north.get(objectBits::y)), std::pair(Heading::North, 7));
}

TEST_P(ObjectTableTest, ObjectsFollowTheFloorUnlessTheirHeightIsASetting) {
    const Slot standing = place(sack, {12, 12});
    const Slot teleport = place(TrapKind::Teleport, {12, 12});
    const Slot hovering = place(sack, {12, 12});
    set(hovering, u"zpos", 100);
    set({12, 12}, cellField::height, 7);
    EXPECT_EQ(objects().get(standing, objectBits::z), 56);
    EXPECT_EQ(objects().get(teleport, objectBits::z), 0);
    EXPECT_EQ(objects().get(hovering, objectBits::z), 100);
}

TEST_P(ObjectTableTest, TriggersFollowTheirTrapAndGoWithIt) {
    const Slot trap = place(TrapKind::Damage, {15, 15});
    const Slot trigger = link(place(TriggerKind::Move, {12, 12}), trap);
    EXPECT_EQ(objects().get(trap, objectBits::flags), 1);
    edit([&] { level().moveThing(thingOf(trap), {{17.5, 18.5}}); });
    EXPECT_EQ(objects().record(trigger).namedTile(), (Cell{17, 18}));
    edit([&] { objects().remove(trap); });
    EXPECT_THAT(objects().index().held(), IsEmpty());
}

TEST_P(ObjectTableTest, RawFieldsCannotBreakOwnership) {
    const Slot bag = place(sack, {12, 12});
    const Slot coin = place(ItemId{0xA0}, {12, 12});
    EXPECT_THROW(set(bag, u"link", raw(coin)), Refusal);
    EXPECT_THROW(set(bag, u"next", 0), Refusal);
    EXPECT_THROW(set(bag, u"item", raw(goblin)), Refusal);
    edit([&] { objects().move(coin, Holder::inside(bag)); });
    EXPECT_THROW(set(bag, u"isQuantity", 1), Refusal);
    EXPECT_THROW(edit([&] { objects().move(bag, Holder::inside(coin)); }), Refusal);
}

TEST_P(ObjectTableTest, ALevelWithLoopsOpensAndRefusesOnlyWhatWouldMakeItWorse) {
    const Slot first = place(sack, {12, 12});
    const Slot second = place(sack, {12, 12});
    const Slot third = place(sack, {14, 14});
    corrupt(second, objectBits::next, raw(first));
    corrupt(third, objectBits::link, raw(second));
    EXPECT_EQ(level().things().size(), 3);
    EXPECT_THAT(objects().onTile({12, 12}), ElementsAre(first, second));
    EXPECT_THAT(errorOf([&] { edit([&] { objects().remove(second); }); }), HasSubstr("loops or crosses"));
    EXPECT_EQ(objects().cellOf(place(sack, {16, 16})), (Cell{16, 16}));
}

TEST(ObjectTable, ATimerTriggerIsListed) {
    const TestLevel game(Edition::Uw2);
    const Slot timer = game.place(TriggerKind::Timer, {12, 12});
    EXPECT_THAT(game.objects().lists().timers(), ElementsAre(timer));
    game.set(timer, u"item", 0x1A0);
    EXPECT_THAT(game.objects().lists().timers(), IsEmpty());
}

SUITE_ON_SAMPLE_AND_REAL(ObjectTablesOfASave);

TEST_P(ObjectTablesOfASave, StaySoundThroughRandomEdits) {
    const auto project = openUnderworld(uw1Savegame());
    for (int number = 1; number <= std::ssize(project->levelEntries()); ++number) {
        EXPECT_GT(RandomEdits(*project->level(static_cast<LevelId>(number)), {20, 20, 20, 20}, number).run(rounds(300)),
                  rounds(100));
    }
    expectSound(project->levelArchive(Packing::KeepUnedited));
}

} // namespace stygian::test
