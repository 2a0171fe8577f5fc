#include "tests/games/underworld/features/checks/CheckRig.h"
#include "tests/scripting/ScriptRig.h"

namespace stygian::test {
namespace {

using namespace uw;

class FixChoices : public Uw1Checks {
protected:
    /// Fix All leaves the problem and the level alone, and the fix that is offered takes it away.
    void expectOnlyOffered(const QString& rule, const QString& id) {
        ASSERT_EQ(found(rule).size(), 1);
        const Bytes before = bytes();
        edit([&] { fixProblems(project(), [&](const Problem& problem) { return problem.rule == rule; }); });
        EXPECT_EQ(bytes(), before);
        const std::vector<OtherFix> fixes = otherFixesOf(project(), found(rule).at(0));
        ASSERT_EQ(fixes.size(), 1);
        EXPECT_EQ(fixes.front().id, id);
        edit([&] { fixes.front().apply({}); });
        expectNone(rule);
    }
};

TEST_F(FixChoices, AScriptPutsALostObjectOnATile) {
    const Slot arrows = place(ItemId{0x12}, here);
    set(arrows, u"quantity", 8);
    corrupt(here, tileBits::firstObject, 0);
    set(there, cellField::height, 7);
    const QString lost = "const lost = project.problems().find(p => p.rule === 'slot-lost');";
    EXPECT_EQ(scriptOn(project(), lost + "project.fixesOf(lost).map(fix => fix.id).join()"), "default,putOnTile");
    EXPECT_THAT(errorOf([&] { scriptOn(project(), lost + "project.fix(lost, 'putOnTile', { x: 40, y: 40 })"); }),
                testing::HasSubstr("solid rock"));
    EXPECT_THAT(errorOf([&] { scriptOn(project(), lost + "project.fix(lost, 'burn')"); }),
                testing::HasSubstr("no fix"));
    scriptOn(project(), lost + "project.fix(lost, 'putOnTile', { x: 15, y: 17 })");
    EXPECT_EQ(objects().onTile(there), std::vector{arrows});
    EXPECT_EQ(get(arrows, u"quantity"), FieldValue(8));
    EXPECT_EQ(objects().get(arrows, objectBits::z), 7 * layout::zPerStep);
    expectClean();
    expectSound(bytes());
}

TEST_F(FixChoices, ALostSackKeepsWhatIsLostWithItAndNothingElse) {
    const Slot bag = place(sack, here);
    const Slot inside = place(sword, here);
    const Slot stranger = place(sword, {20, 20});
    edit([&] { objects().move(inside, Holder::inside(bag)); });
    corrupt(here, tileBits::firstObject, 0);
    corrupt(inside, objectBits::next, raw(stranger));
    const std::vector<Problem> lost = found("slot-lost");
    const auto problem = std::ranges::find(lost, thingOf(bag), &Problem::thing);
    edit([&] { otherFixesOf(project(), *problem).at(0).apply(there); });
    EXPECT_EQ(objects().contents(bag), std::vector{inside});
    EXPECT_EQ(objects().cellOf(stranger), (Cell{20, 20}));
    expectClean();
}

TEST_F(FixChoices, AFloorThatIsAWallStaysOne) {
    corrupt(here, tileBits::height, 14);
    expectOnlyOffered("floor-too-high", "lower");
}

TEST_F(FixChoices, APassageAlongTheBorderStaysOpen) {
    for (const Cell cell : {Cell{62, 5}, {63, 5}, {63, 6}, {63, 7}, {62, 7}}) {
        set(cell, cellField::type, raw(CellShape::Open));
    }
    expectOnlyOffered("open-border", "makeSolid");
}

TEST_F(FixChoices, ALeverThatDoesMoreThanDeleteGoesOnRepeating) {
    const auto [trigger, first] = triggerAndTrap(TrapKind::Text);
    const Slot deletes = place(TrapKind::DeleteObject, here);
    link(first, deletes);
    link(deletes, place(sword, {20, 20}));
    setBits(trigger, triggerBits::repeats, 1);
    expectOnlyOffered("delete-trap-repeats", "fireOnce");
}

TEST_F(FixChoices, ASourceOfMonstersGoesOnBreeding) {
    const Slot trap = triggerAndTrap(TrapKind::CreateObject).second;
    link(trap, place(rat, here));
    corrupt(trap, objectBits::flags, 0);
    expectOnlyOffered("trigger-count", "recount");
}

TEST_F(FixChoices, AnAreaThatFitsFromAnotherTriggerKeepsItsSize) {
    const Slot trap = triggerAndTrap(TrapKind::ChangeTerrain).second;
    setBits(trap, objectBits::x, 5);
    setBits(link(place(items::lever, {10, 12}), trap), objectBits::quality, 62);
    expectOnlyOffered("area-leaves-map", "shrink");
}

TEST_F(FixChoices, ATileOfUnknownShapeDoesNotBuryWhatLiesOnIt) {
    place(sword, here);
    corrupt(here, tileBits::type, 12);
    expectRepaired("unknown-tile-type", here);
    EXPECT_FALSE(level().tiles().isSolid(here));
}

TEST_F(FixChoices, WhatIsLeftUnfixedIsExplained) {
    const Slot buried = place(sword, here);
    corrupt(here, tileBits::type, 0);
    EXPECT_THAT(reasonsLeftUnfixed(project(), &Problem::needsAttention),
                testing::ElementsAre(testing::Property(&QString::toStdString, testing::HasSubstr("your decision"))));
    corrupt(buried, objectBits::item, raw(rat));
    while (objects().lists().freeCount(Pool::Mobile) > 0) {
        place(rat, {10 + objects().lists().freeCount(Pool::Mobile) % 12, 10});
    }
    EXPECT_THAT(reasonsLeftUnfixed(project(), &Problem::isError),
                testing::ElementsAre(testing::Property(&QString::toStdString, testing::HasSubstr("no free slot"))));
}

} // namespace
} // namespace stygian::test
