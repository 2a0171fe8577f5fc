#include "editor-core/games/underworld/project/Sentences.h"

#include "editor-core/games/underworld/Opening.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

#include <QRegularExpression>

namespace stygian::test {

using namespace uw;

class SentencesTest : public testing::TestWithParam<Edition>, public TestLevel {
public:
    SentencesTest() : TestLevel(GetParam()) {}

    QString said(Slot slot) const { return level().describe(thingOf(slot)); }
};
INSTANTIATE_TEST_SUITE_P(, SentencesTest, bothEditions, editionName);

TEST_P(SentencesTest, ALeverSaysWhatItDoes) {
    const Slot lever = place(items::lever, {10, 12});
    const Slot trigger = link(lever, place(items::door, {15, 16}));
    EXPECT_EQ(said(lever), "When used, toggle the door at 15,16");
    set(trigger, u"repeats", 0);
    EXPECT_EQ(said(trigger), "When used, toggle the door at 15,16 (once only)");
}

TEST_P(SentencesTest, AConditionNamesBothBranches) {
    const Slot check = place(TrapKind::CheckVariable, {12, 12});
    set(check, u"variable", 7);
    set(check, u"expected", 20);
    link(check, place(TrapKind::Damage, {12, 12}));
    const Slot message = place(TrapKind::Text, {14, 14});
    set(message, u"message", 70);
    link(check, message);
    EXPECT_EQ(said(check), "If variable 7 is 20, deal 3 points of damage; otherwise show message 70");
}

TEST_P(SentencesTest, ALoopingChainStillReads) {
    const Slot trap = place(TrapKind::Damage, {12, 12});
    corrupt(trap, objectBits::link, raw(trap));
    EXPECT_EQ(said(trap), "Deal 3 points of damage, then start over, for ever");
}

TEST_P(SentencesTest, EveryKindAndActionHasWordsAndAFormThatKeepsWhatIsSet) {
    std::vector<Slot> objects;
    for (const Kind& kind : project().kinds()) {
        if (kind.category == Category::Trap || kind.category == Category::Trigger) {
            objects.push_back(place(static_cast<ItemId>(kind.id), {12, 12}));
        }
    }
    for (const TrapDescriptor& action : trapDescriptors(GetParam())) {
        if (action.action == 0) {
            continue;
        }
        objects.push_back(place(TrapKind::Action, {13, 13}));
        set(objects.back(), u"action", action.action);
        EXPECT_NE(said(objects.back()), "Do nothing");
    }
    for (const Slot slot : objects) {
        for (const ThingField& field : level().thingFields(thingOf(slot))) {
            if (field.isRaw || !field.isNumeric() || field.id == "item" || field.id == "action") {
                continue;
            }
            const int value = field.choices ? field.choices().at(1).value : std::min(field.maximum, 5);
            set(slot, field.id, value);
            EXPECT_EQ(field.get(thingOf(slot)).number(), value)
                << said(slot).toStdString() << ": " << field.id.toStdString();
        }
        EXPECT_FALSE(said(slot).isEmpty() || said(slot).contains(QRegularExpression("%\\d")))
            << said(slot).toStdString();
    }
    expectSound(bytes());
}

SUITE_ON_SAMPLE_AND_REAL(SentencesOfASave);

TEST_P(SentencesOfASave, ExplainEveryTrapAndTrigger) {
    const auto project = openUnderworld(uw1Savegame());
    // Each of these would mean a number that we could not name.
    const QRegularExpression unexplained(R"(unknown|missing|spell class|%\d|: \d|0x)");
    std::map<Category, int> counts;
    for (const Level* level : project->levels()) {
        for (const Thing& thing : level->things()) {
            if (thing.category == Category::Trap || thing.category == Category::Trigger) {
                const QString sentence = level->describe(thing.id);
                EXPECT_FALSE(sentence.isEmpty() || (sentence.contains(unexplained) && !sentence.contains("height: ")))
                    << sentence.toStdString();
                ++counts[thing.category];
            }
        }
    }
    if (!isReal()) {
        EXPECT_GT(std::min(counts[Category::Trap], counts[Category::Trigger]), 10);
        return;
    }
    EXPECT_EQ(counts[Category::Trap], 296);
    EXPECT_EQ(counts[Category::Trigger], 292);
    const UwLevel& first = *project->level(LevelId{1});
    const std::vector<Slot> here = first.objects().onTile({32, 7});
    const auto lever = std::ranges::find_if(here, [&](Slot slot) { return isSwitch(first.objects().item(slot)); });
    EXPECT_THAT(first.describe(thingOf(*lever)).toStdString(),
                testing::MatchesRegex("When used, toggle the (door|portcullis) at 33,8"));
}

} // namespace stygian::test
