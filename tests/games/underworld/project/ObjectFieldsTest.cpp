#include "editor-core/document/Refusal.h"
#include "editor-core/editing/Search.h"
#include "editor-core/editing/ThingOperations.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/project/CrossReferences.h"
#include "editor-core/games/underworld/project/GameNumbers.h"
#include "tests/support/ToolRig.h"

namespace stygian::test {

using namespace uw;
using testing::ElementsAre;
using testing::HasSubstr;
namespace bits = objectBits;

class ObjectFieldsTest : public testing::TestWithParam<Edition>, public ToolRig {
public:
    ObjectFieldsTest() : ToolRig(GetParam()) {}

    QString shown(Slot slot, QStringView id) const {
        return findField(level().thingFields(thingOf(slot)), id)->format(get(slot, id));
    }
    QStringList relations(Slot slot) const {
        QStringList lines;
        for (const Relation& relation : level().relations(thingOf(slot))) {
            lines += relation.heading + ": " + relation.text;
        }
        return lines;
    }
    int keyOfTrap(Slot trigger) const {
        const Slot lock = objects().findInside(objects().record(trigger).reference(), items::lock);
        return lock == Slot::None ? -1 : objects().record(lock).property().value_or(-2);
    }

    static constexpr ItemId sword{0x05};
    static constexpr ItemId sack{0x80};
};
INSTANTIATE_TEST_SUITE_P(, ObjectFieldsTest, bothEditions, editionName);

TEST_P(ObjectFieldsTest, OpeningADoorChangesIdHeightAndFlagsTogether) {
    const Slot door = place(items::portcullis, {12, 12});
    const ObjectRecord closed = objects().record(door);
    set(door, u"state", 1);
    EXPECT_EQ(std::tuple(raw(objects().item(door)), objects().get(door, bits::z), objects().get(door, bits::flags)),
              std::tuple(0x14E, 32 + 24, 12));
    set(door, u"state", 0);
    EXPECT_EQ(objects().record(door), closed);
}

TEST_P(ObjectFieldsTest, ADoorTrapsLockFollowsTheDoors) {
    const Slot door = place(items::door, {12, 12});
    set(door, u"keyNumber", 5);
    const Slot trigger = link(place(items::lever, {10, 12}), door);
    EXPECT_EQ(keyOfTrap(trigger), 5);
    set(door, u"keyNumber", 9);
    EXPECT_EQ(keyOfTrap(trigger), 9);
    set(door, u"lock", 0);
    EXPECT_EQ(keyOfTrap(trigger), -1);
    link(place(items::key, {14, 14}), door);
    EXPECT_EQ(keyOfTrap(trigger), 63);
    expectSound(bytes());
}

TEST_P(ObjectFieldsTest, AMovedDoorTakesItsTrapAlong) {
    const Slot door = place(items::door, {12, 12});
    const Slot lever = place(items::lever, {10, 12});
    link(lever, door);
    set(door, u"tile", Cell{16, 17});
    EXPECT_EQ(level().describe(thingOf(lever)), "When used, toggle the door at 16,17");
    EXPECT_THAT(relations(door), ElementsAre("Used by: lever at 10,12", "Used by: door trap at 16,17"));
}

TEST_P(ObjectFieldsTest, AKeyListsWhatItOpensOnAnyLevel) {
    set(place(items::door, {12, 12}), u"keyNumber", 5);
    editor.stepLevel(1);
    const Slot key = place(items::key, {13, 13});
    set(key, u"keyNumber", 5);
    EXPECT_THAT(relations(key), ElementsAre("Opens: door on level 1 at 12,12"));
    EXPECT_EQ(keysAndLocks(project()).at(5).keys.size(), 1);
}

TEST_P(ObjectFieldsTest, AWandKeepsItsSpellInASpellObject) {
    const Slot wand = place(ItemId{0x98}, {12, 12});
    set(wand, u"enchantment", 512 + 2);
    set(wand, u"charges", 7);
    const ObjectRecord spell = objects().record(objects().findInside(wand, items::spell));
    EXPECT_EQ(std::tuple(spell.get(bits::link), spell.get(bits::flags), spell.get(bits::quality)),
              std::tuple(514, 12, 7));
    EXPECT_EQ(shown(wand, u"enchantment"), "Magic Arrow");
}

TEST_P(ObjectFieldsTest, GearKeepsItsEnchantmentWhenItGainsATrigger) {
    const Slot blade = place(sword, {12, 12});
    set(blade, u"enchantment", 192);
    EXPECT_EQ(std::pair(objects().get(blade, bits::link), objects().get(blade, bits::flags)), std::pair(704, 8));
    link(blade, place(TrapKind::Damage, {13, 13}));
    EXPECT_EQ(shown(blade, u"enchantment"), "Minor Accuracy");
    EXPECT_THAT(level().describe(thingOf(blade)).toStdString(), HasSubstr("When picked up"));
}

TEST_P(ObjectFieldsTest, TerrainFieldsLandInTheBitsThatTheGameReads) {
    const Slot trap = place(TrapKind::ChangeTerrain, {12, 12});
    const Slot trigger = link(place(items::lever, {10, 12}), trap);
    set(trap, u"area", Area{14, 15, 3, 2});
    set(trap, u"tileType", 7);
    set(trap, u"tileHeight", 9);
    set(trap, u"tileFloor", 4);
    const ObjectRecord record = objects().record(trap);
    EXPECT_EQ(
        std::tuple(record.get(bits::quality), record.get(bits::heading), record.get(bits::z), record.get(bits::owner)),
        std::tuple(4 << 1 | 1, 3, 72, 63));
    EXPECT_EQ(std::pair(record.get(bits::x), record.get(bits::y)), std::pair(2, 1));
    EXPECT_EQ(objects().record(trigger).namedTile(), (Cell{14, 15}));
    EXPECT_EQ(level().zones().at(0).area, (Area{14, 15, 3, 2}));
    EXPECT_THROW(set(trap, u"area", Area{10, 10, 9, 1}), Refusal);
    EXPECT_THROW(set(trap, u"area", Area{62, 10, 3, 1}), Refusal);
}

TEST_P(ObjectFieldsTest, AStepThatIsAimedElsewhereStaysInItsChain) {
    const Slot first = place(TrapKind::Damage, {12, 12});
    const Slot second = place(TrapKind::Door, {12, 12});
    link(first, second);
    set(second, u"target", Cell{15, 15});
    EXPECT_TRUE(level().traps().reaches(first, second));
    EXPECT_EQ(level().traps().targetOf(second), (Cell{15, 15}));
    EXPECT_EQ(level().traps().targetOf(first), (Cell{12, 12}));
}

TEST_P(ObjectFieldsTest, ImpossibleLinksAreRefusedWholeWithTheReason) {
    const Slot first = place(TrapKind::Damage, {12, 12});
    const Slot second = place(TrapKind::Damage, {13, 13});
    link(first, second);
    for (int i = 0; i < 15; ++i) {
        link(place(TriggerKind::Move, {14, 14}), first);
    }
    const Slot lever = place(items::lever, {10, 12});
    const Bytes before = bytes();
    EXPECT_THAT(errorOf([&] { link(second, first); }), HasSubstr("loop"));
    EXPECT_THAT(errorOf([&] { link(lever, first); }), HasSubstr("15 triggers"));
    EXPECT_EQ(bytes(), before);
}

TEST_P(ObjectFieldsTest, ASecondLinkFromALeverJoinsItsChain) {
    const Slot lever = place(items::lever, {10, 12});
    set(place(items::door, {15, 15}), u"lock", 2);
    link(lever, objects().onTile({15, 15}).front());
    link(lever, place(TrapKind::Damage, {12, 12}));
    EXPECT_EQ(level().describe(thingOf(lever)), "When used, deal 3 points of damage, then toggle the door at 15,15");
}

TEST_P(ObjectFieldsTest, DeletingTheFirstOutcomeDoesNotPromoteTheSecond) {
    const Slot check = place(TrapKind::CheckVariable, {12, 12});
    const Slot yes = place(TrapKind::Text, {12, 12});
    link(check, yes);
    link(check, place(TrapKind::Damage, {12, 12}));
    edit([&] { level().removeThing(thingOf(yes)); });
    EXPECT_THAT(level().describe(thingOf(check)).toStdString(), HasSubstr("do nothing; otherwise deal"));
}

TEST_P(ObjectFieldsTest, TheKeyboardDuplicatesTurnsAndNudges) {
    const Slot lever = place(items::lever, {10, 12});
    const Slot trap = objects().record(link(lever, place(items::door, {15, 15}))).reference();
    editor.select(Selection::of(thingOf(lever)));
    duplicateSelection(editor);
    const Slot copy = slotOf(editor.selection().things.at(0));
    EXPECT_EQ(objects().cellOf(copy), (Cell{10, 13}));
    EXPECT_EQ(objects().get(trap, bits::flags), 2);

    const Slot bag = place(sack, {21, 12});
    editor.select(Selection::of(thingOf(bag)));
    turnSelection(editor, -1);
    nudgeSelection(editor, Heading::North, StepSize::Fine);
    nudgeSelection(editor, Heading::East, StepSize::WholeCell);
    EXPECT_EQ(std::pair(objects().record(bag).heading(), objects().get(bag, bits::y)),
              std::pair(Heading::NorthWest, 5));
    EXPECT_THAT(refusal(), HasSubstr("rock"));
    expectSound(bytes());
}

TEST_P(ObjectFieldsTest, FollowingATeleportOpensItsDestination) {
    const Slot teleport = place(TrapKind::Teleport, {12, 12});
    set(teleport, u"destinationLevel", 2);
    set(teleport, u"destination", Cell{20, 19});
    editor.select(Selection::of(thingOf(link(place(TriggerKind::Move, {13, 13}), teleport))));
    EXPECT_TRUE(followSelection(editor));
    EXPECT_EQ(level().id(), LevelId{2});
    EXPECT_EQ(editor.selectedArea(), Area::of({20, 19}));
}

TEST_P(ObjectFieldsTest, FindAndReplaceCoverAllLevelsInOneStep) {
    set(place(sword, {12, 12}), u"condition", 10);
    place(sword, {13, 12});
    editor.stepLevel(1);
    set(place(sword, {12, 12}), u"condition", 5);
    place(sack, {12, 12});
    EXPECT_EQ(findThings(project(), {" SWORD long "}).size(), 3);
    const std::vector<SearchResult> worn =
        findThings(project(), {{}, Category::Item, "condition", ThingQuery::Test::Less, 20});
    const int before = steps();
    edit([&] { EXPECT_EQ(replaceIn(worn, "item", 0x03), 2); });
    EXPECT_EQ(findThings(project(), {"dagger"}).size(), 2);
    EXPECT_EQ(steps(), before + 1);
    EXPECT_THAT(errorOf([&] { edit([&] { replaceIn(worn, "item", 0x46); }); }),
                HasSubstr("dagger on level 1 at 12,12"));
}

TEST_P(ObjectFieldsTest, AnUnusedVariableIsOneThatNoTrapTouches) {
    const Variable first = unusedVariable(project());
    const Slot check = place(TrapKind::CheckVariable, {12, 12});
    set(check, u"variable", first.code - 1);
    set(check, u"variableCount", 2);
    set(place(TrapKind::SetVariable, {13, 13}), u"variable", first.code);
    EXPECT_EQ(unusedVariable(project()).code, first.code - 2);
    EXPECT_THAT(relations(check), ElementsAre("Also uses " + first.name() + ": set variable trap at 13,13"));
}

TEST_P(ObjectFieldsTest, MagicItemsAreFoundAndTheirSpellsHaveNames) {
    place(sword, {11, 12});
    for (const int spell : {192, 199, 200, 207}) {
        set(place(sword, {12, 12}), u"enchantment", spell);
    }
    const std::vector<SearchResult> magic =
        findThings(project(), {{}, {}, "enchantment", ThingQuery::Test::Greater, -1});
    EXPECT_EQ(magic.size(), 4U);
    for (const auto [found, thing] : magic) {
        const ThingField& field = *findField(found->thingFields(thing), u"enchantment");
        EXPECT_TRUE(field.format(field.get(thing)).front().isLetter()) << field.get(thing).number();
    }
}

TEST(ObjectFields, EveryMagicItemOfTheRealSaveHasAName) {
    REQUIRE_REAL_DATA();
    const auto project = openUnderworld(realData("uw1-save/SAVE1"));
    const std::vector<SearchResult> magic =
        findThings(*project, {{}, {}, "enchantment", ThingQuery::Test::Greater, -1});
    EXPECT_GT(magic.size(), 80);
    for (const auto [level, thing] : magic) {
        const ThingField& field = *findField(level->thingFields(thing), u"enchantment");
        EXPECT_TRUE(field.format(field.get(thing)).front().isLetter())
            << level->nameOf(thing).toStdString() << field.get(thing).number();
    }
}

} // namespace stygian::test
