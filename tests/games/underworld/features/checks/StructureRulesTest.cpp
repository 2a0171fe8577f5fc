#include "tests/games/underworld/features/checks/CheckRig.h"
#include "tests/support/RandomEdits.h"

#include <random>

namespace stygian::test {
namespace {

using namespace uw;
using testing::ElementsAre;

constexpr BitField staticStackEntry(std::size_t index) {
    return {layout::freeStaticStack + 2 * index, 0, 16};
}

TEST_F(Uw1Checks, AWrongMarker) {
    expectClean();
    corrupt(layout::marker, 0x7775);
    expectRepaired("marker-missing");
}

TEST_F(Uw1Checks, ATriggerThatOwnsItsTrapLeavesTheTrapsNeighboursOnTheirTile) {
    const Slot trap = place(TrapKind::Text, there);
    const Slot neighbour = place(sword, there);
    link(place(items::lever, here), trap);
    corrupt(objects().referrers(trap).at(0), objectBits::isQuantity, 0);
    expectOne("trigger-owns-link", Severity::Error, here);
    // Fixing the symptom first must not strand the trap inside the trigger.
    expectRepaired("slot-held-twice");
    EXPECT_THAT(objects().onTile(there), ElementsAre(trap, neighbour));
    expectClean();
}

TEST_F(Uw1Checks, ATrapThatOnlyItsTriggerHoldsGoesToTheTargetTile) {
    const auto [trigger, trap] = triggerAndTrap(TrapKind::Text);
    corrupt(trigger, objectBits::isQuantity, 0);
    corrupt(here, tileBits::firstObject, 0);
    expectRepaired("trigger-owns-link");
    EXPECT_THAT(objects().onTile(here), ElementsAre(trap));
}

TEST_F(Uw1Checks, ThePlayersSlotOnATileKeepsWhatLiesBehindIt) {
    const Slot item = place(sword, here);
    corrupt(here, tileBits::firstObject, raw(Slot::Player));
    corrupt(Slot::Player, objectBits::next, raw(item));
    expectRepaired("player-slot-listed", here);
    EXPECT_THAT(objects().onTile(here), ElementsAre(item));
}

TEST_F(Uw1Checks, LoopsThroughNextAndThroughContents) {
    const Slot first = place(sack, here);
    const Slot second = place(sack, here);
    for (const BitField field : {objectBits::next, objectBits::link}) {
        corrupt(second, objectBits::isQuantity, 0);
        corrupt(second, objectBits::link, 0);
        corrupt(second, field, raw(first));
        EXPECT_THAT(errorOf([&] { edit([&] { objects().remove(first); }); }), testing::HasSubstr("Problems panel"));
        expectRepaired("chain-loop", here);
        EXPECT_THAT(objects().onTile(here), ElementsAre(first, second));
    }
}

TEST_F(Uw1Checks, AnObjectHeldTwiceStaysWhereItBelongs) {
    const Slot item = place(sword, there);
    for (const Cell wrong : {Cell{1, 1}, rock}) {
        corrupt(wrong, tileBits::firstObject, raw(item));
        expectRepaired("slot-held-twice");
        EXPECT_EQ(objects().cellOf(item), there);
    }
}

TEST_F(Uw1Checks, LostObjectsThatAreStillNamedComeBack) {
    const auto [trigger, trap] = triggerAndTrap(TrapKind::Text);
    corrupt(here, tileBits::firstObject, 0);
    expectRepaired("object-lost", here);
    EXPECT_EQ(objects().record(trigger).reference(), trap);

    const Slot critter = place(rat, {20, 20});
    corrupt(Cell{20, 20}, tileBits::firstObject, 0);
    expectRepaired("object-lost", Cell{20, 20});
    EXPECT_TRUE(objects().isHeld(critter));
}

TEST_F(Uw1Checks, ListLengthsThatCannotBe) {
    place(rat, here);
    place(sword, here);
    for (const BitField length : {layout::freeMobileTop, layout::freeStaticTop, layout::activeCount}) {
        for (const int value : {5000, 0xFF00}) {
            corrupt(length, value);
            EXPECT_EQ(project().problems().size(), 1);
            expectRepaired("list-length");
        }
    }
}

TEST_F(Uw1Checks, WrongEntriesOnAFreeStack) {
    const Slot item = place(sword, here);
    const std::pair<const char*, int> entries[]{{"free-list-stranger", 7},
                                                {"free-list-stranger", 50000},
                                                {"slot-free-and-used", raw(item)},
                                                {"slot-free-twice", 600}};
    for (const auto& [rule, value] : entries) {
        corrupt(staticStackEntry(3), value);
        expectRepaired(rule);
        EXPECT_TRUE(objects().isHeld(item));
    }
}

TEST_F(Uw1Checks, ASlotThatIsNeitherFreeNorUsed) {
    const Slot item = place(sword, here);
    corrupt(here, tileBits::firstObject, 0);
    EXPECT_EQ(found("slot-lost").at(0).thing, thingOf(item));
    expectRepaired("slot-lost");
}

TEST_F(Uw1Checks, AnActiveListThatLacksRepeatsOrInventsAnEntry) {
    const Slot critter = place(rat, here);
    corrupt(layout::activeCount, 0);
    expectRepaired("active-list", here);
    for (const int extra : {raw(critter), 9, 0}) {
        corrupt(BitField{layout::activeList + 1}, extra);
        corrupt(layout::activeCount, 2);
        expectRepaired("active-list");
    }
}

TEST_F(Uw2Checks, AFreeSlotOnTheAnimationOrTimerList) {
    corrupt({layout::animationList, 6, 10}, 700);
    expectRepaired("animation-list");
    corrupt({layout::timerList, 0, 16}, 700);
    expectRepaired("timer-list");
}

TEST_F(Uw1Checks, ACritterThatNamesAnotherTile) {
    corrupt(place(rat, here), mobileBits::tileX, 3);
    expectRepaired("mobile-tile", here);
}

TEST_F(Uw1Checks, ACritterInAStaticSlot) {
    corrupt(place(sack, here), objectBits::item, raw(rat));
    expectRepaired("critter-in-static-slot", here);
    EXPECT_EQ(objects().item(objects().onTile(here).at(0)), rat);
}

TEST_F(Uw1Checks, ReferencesToFreeSlots) {
    const auto [trigger, trap] = triggerAndTrap(TrapKind::DeleteObject);
    corrupt(trap, objectBits::isQuantity, 1);
    corrupt(trap, objectBits::link, 700);
    expectRepaired("dangling-reference", here);
    EXPECT_EQ(objects().trapKindOf(trap), TrapKind::Nothing);
    corrupt(trigger, objectBits::link, 700);
    expectRepaired("dangling-reference", there);
}

TEST_F(Uw1Checks, ATriggerThatPointsAtNoTrap) {
    corrupt(triggerAndTrap(TrapKind::Text).first, objectBits::link, raw(place(sword, here)));
    expectRepaired("trigger-target-not-trap", there);
}

TEST_F(Uw1Checks, ATrapMayCountTooManyTriggersButNotTooFew) {
    const Slot trap = triggerAndTrap(TrapKind::Text).second;
    corrupt(trap, objectBits::flags, 3);
    expectClean();
    corrupt(trap, objectBits::flags, 0);
    expectRepaired("trigger-count", here);
}

/// Damages the links of tiles and objects, and the lists.
Bytes scrambled(Bytes level, const std::vector<Slot>& held, std::mt19937& random) {
    const auto below = [&](std::size_t limit) { return random() % limit; };
    for (std::size_t left = 1 + below(30); left > 0; --left) {
        const std::size_t record = layout::recordOffset(held[below(held.size())]);
        const std::size_t tile = TileMap::offsetOf({10 + int(below(6)), 10 + int(below(6))});
        const BitField links[]{objectBits::next.at(record), objectBits::link.at(record),
                               tileBits::firstObject.at(tile)};
        const std::size_t bytes[]{record + below(layout::staticSize),
                                  tile + 2 + below(2),
                                  layout::freeMobileStack + below(layout::activeList - layout::freeMobileStack),
                                  layout::activeList + below(8),
                                  layout::activeCount.offset + below(32),
                                  level.size() - 128 + below(4)};
        if (below(3) == 0) {
            writeBits(level, links[below(std::size(links))], raw(held[below(held.size())]));
        } else {
            level[bytes[below(std::size(bytes))]] = static_cast<std::uint8_t>(random());
        }
    }
    return level;
}

class RandomDamage : public testing::TestWithParam<Edition> {};
INSTANTIATE_TEST_SUITE_P(Checks, RandomDamage, bothEditions, editionName);

TEST_P(RandomDamage, IsFixedWithoutLosingAnObjectThatCouldBeReached) {
    CheckRig rig(GetParam());
    RandomEdits(rig.level(), {10, 10, 6, 6}, 7).run(400);
    const LevelBlocks sound = rig.level().blocks();
    const std::vector<Slot> held = rig.objects().index().held();
    for (int seed = 0; seed < rounds(300); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        std::mt19937 random(seed);
        rig.edit([&] { rig.level().assign({scrambled(sound.level, held, random), sound.mapping}); });
        std::vector<Slot> reachable = rig.objects().index().held();
        std::erase_if(reachable,
                      [&](Slot slot) { return isCritter(rig.objects().item(slot)) && !layout::isMobile(slot); });
        const bool isFaulty = rig.objects().lists().hasSoundCounts() && !slotFaults(rig.bytes()).empty();

        std::vector<Problem> fixed;
        rig.edit([&] {
            fixed = fixProblems(rig.project(), &Problem::isError);
            // Counting the triggers of a trap that fires by itself would stop it, so that has to be asked for.
            for (const Problem& problem : rig.found("trigger-count")) {
                otherFixesOf(rig.project(), problem).at(0).apply({});
                fixed.push_back(problem);
            }
        });
        EXPECT_TRUE(!isFaulty || !fixed.empty());
        ASSERT_THAT(slotFaults(rig.bytes()), testing::IsEmpty());
        EXPECT_TRUE(std::ranges::all_of(reachable, [&](Slot slot) { return rig.objects().isHeld(slot); }));
        if (seed % 30 == 0) {
            expectSound(rig.bytes());
        }
    }
}

} // namespace
} // namespace stygian::test
