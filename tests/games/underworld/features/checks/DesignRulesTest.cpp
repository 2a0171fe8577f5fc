#include "tests/games/underworld/features/checks/CheckRig.h"

namespace stygian::test {
namespace {

using namespace uw;

TEST_F(Uw1Checks, AnUnknownTileType) {
    corrupt(here, tileBits::type, 12);
    expectRepaired("unknown-tile-type", here);
}

TEST_F(Uw1Checks, TexturesOutsideTheMapping) {
    corrupt(rock, tileBits::floor, 10);
    expectRepaired("texture-outside-mapping", rock);
    corrupt(here, tileBits::wall, 48);
    expectRepaired("texture-outside-mapping", here);
    setBits(place(items::wallPicture, {10, 10}), objectBits::owner, 48);
    expectRepaired("texture-outside-mapping");
    setBits(place(items::bridge, here), objectBits::flags, 12);
    expectRepaired("texture-outside-mapping", here);
    setBits(triggerAndTrap(TrapKind::ChangeTerrain).second, objectBits::quality, 20);
    expectRepaired("texture-outside-mapping", here);
}

TEST_F(Uw2Checks, EveryTextureIndexIsInTheMapping) {
    corrupt(here, tileBits::floor, 15);
    corrupt(here, tileBits::wall, 63);
    expectClean();
}

TEST_F(Uw1Checks, AnOpenStretchOfBorderIsOneFinding) {
    for (const Cell cell : CellSet(Area{63, 5, 1, 4})) {
        set(cell, cellField::type, raw(CellShape::Open));
    }
    expectFixed("open-border", Severity::Warning, Cell{63, 5});
}

TEST_F(Uw1Checks, AFloorTooHighToWalkOn) {
    corrupt(rock, tileBits::height, 15);
    corrupt(here, tileBits::height, 14);
    expectOne("floor-too-high", Severity::Warning, here);
}

TEST_F(Uw1Checks, AClosedStartTile) {
    set(startTile(Edition::Uw1), cellField::type, raw(CellShape::Solid));
    expectFixed("start-tile-closed", Severity::Warning, startTile(Edition::Uw1));
}

TEST_F(Uw1Checks, OnlyItemsAndCrittersCountAsBuried) {
    place(items::door, here);
    place(TrapKind::Text, here);
    corrupt(here, tileBits::type, 0);
    expectClean();
    place(sword, there);
    corrupt(there, tileBits::type, 0);
    expectOne("buried-in-rock", Severity::Warning, there);
}

TEST_F(Uw1Checks, AnItemUnderTheFloor) {
    const Slot item = place(sword, here);
    setBits(item, objectBits::z, 3);
    expectFixed("under-floor", Severity::Warning, here);
    EXPECT_EQ(objects().get(item, objectBits::z), roomHeight * layout::zPerStep);
}

TEST_F(Uw1Checks, TheSixtyFirstObjectOnATile) {
    for (int i = 0; i < 60; ++i) {
        place(sword, here);
    }
    expectClean();
    place(sword, here);
    expectOne("crowded-tile", Severity::Warning, here);
}

TEST_F(Uw1Checks, FewFreeSlots) {
    for (int i = 0; i < 240; ++i) {
        place(rat, {10 + i % 12, 10});
    }
    expectOne("few-free-slots", Severity::Warning);
    for (int i = 0; i < 730; ++i) {
        place(sword, {10 + i % 12, 11 + i / 12 % 8});
    }
    EXPECT_EQ(found("few-free-slots").size(), 2);
}

TEST_F(Uw1Checks, ATrapThatNothingFires) {
    const Slot trap = place(TrapKind::Text, here);
    expectOne("trap-never-fired", Severity::Warning, here);
    link(place(items::lever, there), trap);
    expectClean();
}

TEST_F(Uw1Checks, MonsterSourcesAndPoisonNeedNoTrigger) {
    const Slot source = place(TrapKind::CreateObject, here);
    const Slot potion = place(ItemId{0xBB}, here);
    edit([&] {
        objects().add(newObject(Edition::Uw1, rat, level().art()), Holder::inside(source));
        objects().add(newTrap(Edition::Uw1, TrapKind::Damage), Holder::inside(potion));
    });
    expectClean();
}

TEST_F(Uw1Checks, TriggersThatNeverFire) {
    const Slot loose = place(TriggerKind::Move, {20, 20});
    expectOne("trigger-never-fires", Severity::Warning, Cell{20, 20});
    const Slot trap = place(TrapKind::Text, here);
    edit([&] { objects().link(loose, trap); });
    expectClean();
    for (const TriggerKind kind : {TriggerKind::StepOn, TriggerKind::Use}) {
        corrupt(loose, objectBits::item, raw(itemOf(Edition::Uw1, kind)));
        expectOne("trigger-never-fires", Severity::Warning);
        editor.undo();
    }
    corrupt(Cell{20, 20}, tileBits::type, 0);
    expectOne("trigger-never-fires", Severity::Warning);
}

TEST_F(Uw1Checks, AnObjectsSecondTriggerNeverFires) {
    const Slot trap = place(TrapKind::Text, here);
    const Slot carrier = place(sack, there);
    for (const TriggerKind kind : {TriggerKind::Use, TriggerKind::Look}) {
        expectNone("trigger-never-fires");
        edit([&] { objects().link(objects().add(newTrigger(Edition::Uw1, kind), Holder::inside(carrier)), trap); });
    }
    expectOne("trigger-never-fires", Severity::Warning, there);
}

TEST_F(Uw2Checks, TriggersThatAFixBringsToLife) {
    const Slot trap = place(TrapKind::Text, here);
    const Slot timer = place(TriggerKind::Timer, there);
    const Slot enter = place(TriggerKind::Enter, there);
    edit([&] {
        objects().link(timer, trap);
        objects().link(enter, trap);
    });
    expectClean();
    corrupt({layout::timerList, 0, 16}, 0);
    expectFixed("trigger-never-fires", Severity::Warning, there);
    edit([&] { objects().move(timer, Holder::tile(there), 0); });
    expectFixed("trigger-never-fires", Severity::Warning, there);
    setBits(enter, triggerBits::byPlayer, 0);
    expectFixed("trigger-never-fires", Severity::Warning, there);
}

TEST_F(Uw1Checks, ADeleteTrapThatRepeatsOrMisses) {
    const auto [trigger, trap] = triggerAndTrap(TrapKind::DeleteObject);
    const Slot lever = objects().holderOf(trigger).owner;
    const Slot victim = place(sword, {20, 20});
    edit([&, trap = trap] { objects().link(trap, lever); });
    setBits(trigger, triggerBits::repeats, 1);
    expectClean();
    edit([&, trap = trap] { objects().link(trap, victim); });
    expectFixed("delete-trap-repeats", Severity::Warning, here);
    setBits(trap, objectBits::quality, 3);
    expectFixed("delete-trap-misses", Severity::Warning, here);
}

TEST_F(Uw1Checks, AChainThatSetsItselfOff) {
    const Slot trap = triggerAndTrap(TrapKind::Text).second;
    edit([&] {
        objects().link(objects().add(newTrigger(Edition::Uw1, TriggerKind::Move), Holder::inside(trap)), trap);
    });
    expectOne("trap-loop", Severity::Error, here);
}

TEST_F(Uw2Checks, AreasThatLeaveTheMap) {
    for (const TrapKind kind : {TrapKind::ChangeTerrain, TrapKind::ChangeFrom, TrapKind::Bridge}) {
        const auto [trigger, trap] = triggerAndTrap(kind);
        setBits(trap, objectBits::y, 7);
        setBits(trap, objectBits::x, 7);
        setBits(trap, objectBits::quality, 7);
        expectNone("area-leaves-map");
        setBits(trigger, objectBits::owner, 60);
        expectRepaired("area-leaves-map", here);
    }
}

TEST_F(Uw1Checks, ATeleportFollowsEditsOfItsDestination) {
    const Slot teleport = triggerAndTrap(TrapKind::Teleport).second;
    edit([&] { objects().update(teleport, objects().record(teleport).setNamedTile(rock).set(objectBits::z, 2)); });
    const auto open = [&](Cell cell) {
        edit([&] { project().level(LevelId{2})->tiles().set(cell, tileBits::type, raw(CellShape::Open)); });
    };
    open(rock + Cell{5, 0});
    expectOne("teleport-without-landing", Severity::Error, here);
    open(rock + Cell{4, -4});
    expectNone("teleport-without-landing");
    expectOne("teleport-into-rock", Severity::Error, here);
    open(rock);
    expectClean();
    edit([&] { project().level(LevelId{2})->assign({}); });
    expectOne("teleport-to-missing-level", Severity::Error, here);
}

TEST_F(Uw1Checks, ALockFollowsItsKeyOnAnotherLevel) {
    const Slot door = place(items::door, here);
    Slot lock{};
    edit([&] { lock = objects().add(newLock(0), Holder::inside(door)); });
    expectClean();
    edit([&] { objects().update(lock, objects().record(lock).setProperty(9)); });
    expectOne("lock-without-key", Severity::Warning, here);
    edit([&] {
        project()
            .level(LevelId{2})
            ->placement()
            .add(newObject(Edition::Uw1, items::key, level().art()).set(objectBits::owner, 9), {here.centre()});
    });
    expectClean();
}

TEST_F(Uw1Checks, WhatWasThereAtOpeningStaysKnownThroughOtherEdits) {
    setBits(place(sword, here), objectBits::z, 0);
    reopen();
    // The first check comes after the edits.
    place(sack, here);
    setBits(place(sword, there), objectBits::z, 0);
    const std::vector<Problem> problems = found("under-floor");
    ASSERT_EQ(problems.size(), 2);
    EXPECT_TRUE(problems[0].wasThereAtOpening);
    EXPECT_FALSE(problems[1].wasThereAtOpening);
    edit([&] { fixProblems(project()); });
    expectOne("under-floor", Severity::Warning, here);
}

} // namespace
} // namespace stygian::test
