#include "editor-core/document/Refusal.h"
#include "editor-core/document/ThingStore.h"
#include "tests/games/underworld/features/savegame/SaveRig.h"

#include <QFile>

#include <rapidcheck.h>

namespace stygian::test {

using namespace uw;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

namespace {

/// Each object's item, depth and place, holders first.
std::vector<std::tuple<int, int, int>> outlineOf(const UwLevel& inventory) {
    std::vector<std::tuple<int, int, int>> outline;
    for (const Thing& thing : inventory.things()) {
        int depth = 0;
        for (auto holder = thing.holder; holder; holder = inventory.thing(*holder)->holder) {
            ++depth;
        }
        outline.emplace_back(raw(thing.kind), depth, thing.cell.x);
    }
    return outline;
}

BitField belongingField(Edition edition, std::size_t number, BitField field) {
    return field.at(playerBits::inventory(edition) + 8 * number);
}

} // namespace

TEST_P(SavegameTest, AddedObjectsAreNumberedDepthFirstWithCountAndSlotsRight) {
    edit([&] {
        addToPlace(inventory(), sword, cellOfPlace(8));
        addToPlace(inventory(), sack, sackPlace);
    });
    const Bytes file = plain();
    const auto word = [&](std::size_t number, BitField bits) {
        return readBits(file, belongingField(GetParam(), number, bits));
    };
    EXPECT_EQ(readBits(file, playerBits::objectCount(GetParam())), 9);
    EXPECT_EQ(file.size(), playerBits::inventory(GetParam()) + std::size_t{8} * 9);
    EXPECT_EQ(std::tuple(word(4, objectBits::link), word(6, objectBits::next), word(7, objectBits::item)),
              std::tuple(5, 7, raw(sack)));
    EXPECT_EQ(std::tuple(word(4, objectBits::next), word(8, objectBits::item), word(8, objectBits::next)),
              std::tuple(8, raw(sword), 0));
    EXPECT_EQ(readBits(file, {(isUw1() ? 0xF8U : 0x3A3U) + 2 * 8, 0, 16}), 8 << 6);
    EXPECT_EQ(project->carriedObjects().size(), 8);
}

TEST_P(SavegameTest, AnEmptyInventoryHasCountOneAndNoLink) {
    giveEveryItemWeight(3);
    edit([&] {
        while (!inventory().things().empty()) {
            inventory().removeThing(inventory().things().front().id);
        }
    });
    EXPECT_EQ(readBits(plain(), playerBits::objectCount(GetParam())), 1);
    EXPECT_EQ(readBits(plain(), firstCarried(GetParam())), 0);
    EXPECT_EQ(readBits(plain(), SavedPlayer::weightBits), 0);
}

TEST_P(SavegameTest, AFieldOfACarriedObjectChangesItsByteAndNoLevel) {
    const Bytes before = plain();
    Change seen;
    QObject::connect(&project->history(), &History::changed, [&](const Change& change) { seen = change; });
    const ThingId dagger = thingOf(occupantOf(inventory(), rightHand));
    edit([&] { findField(inventory().thingFields(dagger), "quality")->assign(dagger, 7); });
    Bytes expected = before;
    writeBits(expected, belongingField(GetParam(), 1, objectBits::quality), 7);
    EXPECT_EQ(plain(), expected);
    EXPECT_THAT(seen.levels, IsEmpty());
    EXPECT_THAT(seen.files, ElementsAre("PLAYER.DAT"));
    EXPECT_EQ(findField(inventory().thingFields(dagger), "place")->get(dagger).number(), rightHand.x);
}

TEST_P(SavegameTest, WhatTheFileCannotHoldIsRefused) {
    const auto adding = [&](int item, Cell cell) {
        return errorOf([&] { edit([&] { inventory().addThing(static_cast<KindId>(item), {cell.centre()}); }); });
    };
    EXPECT_THAT(adding(0x005, rightHand), HasSubstr("holds the dagger already"));
    EXPECT_THAT(adding(0x005, {19, 0}), HasSubstr("no place 19,0"));
    EXPECT_THAT(adding(0x040, {0, 0}), HasSubstr("cannot carry"));
    EXPECT_THAT(adding(0x140, sackPlace), HasSubstr("cannot carry"));
    const ThingId bag = thingOf(occupantOf(inventory(), sackPlace));
    EXPECT_THAT(errorOf([&] { edit([&] { inventory().putInside(bag, bag); }); }), HasSubstr("inside itself"));
    EXPECT_FALSE(project->isModified());
}

TEST_P(SavegameTest, WhatIsStoredPastTheRefusalsIsAnErrorWithAFix) {
    giveEveryItemWeight(1);
    edit([&] {
        const auto store = inventory().thingStore();
        store->insert({{"item", raw(sword)}}, {rightHand}, {}, {});
        store->insert({{"item", raw(sword)}}, {{30, 30}}, {}, {});
        store->insert({{"item", 0x040}}, {{0, 0}}, {}, {});
    });
    EXPECT_THAT(rules(), ElementsAre("not-carriable", "carried-without-place", "carried-without-place"));
    edit([&] { fixProblems(*project); });
    EXPECT_THAT(rules(), IsEmpty());
    EXPECT_EQ(project->carriedObjects().size(), 8);
}

TEST_P(SavegameTest, TheWeightFollowsTheLoadOrIsSaidToBeUnknown) {
    QFile::remove(home.pathOf("DATA/COMOBJ.DAT"));
    const int before = get("weight");
    edit([&] { addStowed(inventory(), sword); });
    EXPECT_EQ(get("weight"), before);
    EXPECT_THAT(rules(), ElementsAre("weight-unknown"));
    set("weight", 50);
    EXPECT_THAT(rules(), IsEmpty());

    giveEveryItemWeight(10);
    reopen();
    edit([&] {
        const Slot arrows = addStowed(inventory(), ItemId{0x012});
        inventory().objects().update(
            arrows, inventory().objects().record(arrows).set(objectBits::isQuantity, 1).set(objectBits::link, 90));
    });
    EXPECT_EQ(readBits(plain(), SavedPlayer::weightBits), 10 * (6 + 90));
    EXPECT_THAT(rules(), ElementsAre("overloaded"));
    undo();
    EXPECT_EQ(get("weight"), before);
}

TEST_P(SavegameTest, AnInventoryThatOutgrowsALevelsFreeSlotsIsAnError) {
    edit([&] {
        UwLevel& level = *project->level(LevelId{1});
        while (level.objects().lists().freeCount(Pool::Static) > 6) {
            level.objects().add(ObjectRecord(), Holder::tile({1, 1}));
        }
    });
    EXPECT_THAT(rules(), testing::Not(Contains("no-room-for-inventory")));
    edit([&] { addStowed(inventory(), sword); });
    EXPECT_THAT(rules(), Contains("no-room-for-inventory"));
}

TEST_P(SavegameTest, ALoopIsKeptUntilItIsFixed) {
    const Bytes sound = plain();
    tamper([&](Bytes& file) { writeBits(file, belongingField(GetParam(), 6, objectBits::next), 5); });
    EXPECT_THAT(rules(), ElementsAre("inventory-tangled"));
    set("strength", 3);
    EXPECT_EQ(readBits(plain(), belongingField(GetParam(), 6, objectBits::next)), 5);
    undo();
    edit([&] { fixProblems(*project); });
    EXPECT_EQ(plain(), sound);
}

TEST_P(SavegameTest, ACutOffInventoryIsKeptAndStopsNothingElse) {
    tamper([](Bytes& file) { file.resize(file.size() - 3); });
    EXPECT_EQ(project->inventory(), nullptr);
    EXPECT_THAT(rules(), ElementsAre("inventory-unreadable"));
    Bytes expected = plain();
    set("strength", 3);
    expected[0x1F] = 3;
    EXPECT_EQ(plain(), expected);
}

TEST_P(SavegameTest, AnyEditsGiveAFileThatReadsBackTheSame) {
    const Bytes original = plain();
    EXPECT_TRUE(rc::check([&] {
        const Transaction rolledBack(project->history());
        for (int left = *rc::gen::inRange(1, 9); left > 0; --left) {
            const std::vector<Thing> things = inventory().things();
            const ThingId some = things.empty() ? ThingId{} : (*rc::gen::elementOf(things)).id;
            const Cell place = cellOfPlace(*rc::gen::resize(100, rc::gen::inRange(0, carryingPlaceCount)));
            const std::array<std::function<void()>, 5> edits{
                [&] { addToPlace(inventory(), sword, place); }, [&] { addToPlace(inventory(), sack, place); },
                [&] { swapIntoPlace(inventory(), slotOf(some), place); }, [&] { inventory().removeThing(some); },
                [&] { inventory().duplicateThings({some}, {}); }};
            const int chosen = *rc::gen::resize(100, rc::gen::inRange(0, things.empty() ? 2 : 5));
            errorOf([&] { edit(edits.at(chosen)); });
        }
        const StoredInventory read = readInventory(GetParam(), plain());
        const UwLevel again(*project, inventoryId, {read.level, Bytes(layout::mappingSize(GetParam()))});
        RC_ASSERT(read.brokenLinks == 0);
        RC_ASSERT(outlineOf(again) == outlineOf(inventory()));
        RC_ASSERT(
            std::ranges::all_of(again.things(), [&](const Thing& thing) { return hasPlace(again, slotOf(thing.id)); }));
    }));
    EXPECT_EQ(plain(), original);
}

} // namespace stygian::test
