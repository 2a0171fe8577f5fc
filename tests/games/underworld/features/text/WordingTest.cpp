#include "editor-core/games/underworld/features/text/TextSearch.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/games/underworld/project/TextUses.h"
#include "tests/games/underworld/features/text/SampleRig.h"

namespace stygian::test {
namespace {

using namespace uw;
using testing::HasSubstr;

class Wording : public testing::TestWithParam<Edition> {
protected:
    ThingId place(ItemId item) {
        ThingId thing{};
        rig.edit([&] { thing = rig.level().addThing(static_cast<KindId>(item), {startTile(GetParam()).centre()}); });
        return thing;
    }
    const ThingField& wording(ThingId thing) { return *findField(rig.level().thingFields(thing), u"wording"); }
    void write(ThingId thing, const QString& words) {
        rig.edit([&] { wording(thing).assign(thing, words); });
    }
    StringId stringOf(ThingId thing) { return *wordingOf(GetParam(), rig.level().objects().record(slotOf(thing))); }
    int problemsOf(const QString& rule) {
        return static_cast<int>(std::ranges::count(rig.project->problems(), rule, &Problem::rule));
    }

    SampleRig rig{GetParam()};
};

TEST_P(Wording, ANewBookWritingOrTrapGetsAFreeStringAndKeepsIt) {
    for (const ItemId item : {ItemId{0x130}, items::writing, itemOf(GetParam(), TrapKind::Text)}) {
        const ThingId thing = place(item);
        write(thing, "Beware");
        const StringId id = stringOf(thing);
        EXPECT_GT(id.index, 0);
        EXPECT_EQ(rig.text().openedBlock(id.block).value(id.index), "");
        write(thing, "Beware\nthe dog");
        EXPECT_EQ(stringOf(thing).index, id.index);
        EXPECT_EQ(rig.text().get(id), "Beware\nthe dog");
        EXPECT_TRUE(wording(thing).isDerived);
        ASSERT_EQ(usesOfString(*rig.project, id).size(), 1U);
        EXPECT_EQ(usesOfString(*rig.project, id).front().target, Selection::of(thing));
    }
    expectSound(rig.project->levelArchive(Packing::KeepUnedited));
}

TEST_P(Wording, ACopyGetsAStringOfItsOwnAndANewWritingLeavesStringZeroAlone) {
    rig.edit([&] { rig.text().set({string_block::inscriptions, 0}, "The game's own"); });
    const ThingId first = place(items::writing);
    write(first, "One");
    ThingId copy{};
    rig.edit([&] { copy = rig.level().duplicateThings({first}, {}).copies.front(); });
    write(copy, "Two");
    EXPECT_EQ(wording(first).get(first).text(), "One");
    EXPECT_EQ(wording(copy).get(copy).text(), "Two");
    EXPECT_EQ(rig.text().get({string_block::inscriptions, 0}), "The game's own");
}

TEST_P(Wording, AFullBlockRefusesAndChangesNothing) {
    rig.edit([&] { rig.text().setBlock(string_block::books, QStringList(512, "taken")); });
    const ThingId book = place(ItemId{0x130});
    EXPECT_THAT(errorOf([&] { write(book, "More"); }), HasSubstr("All 512 strings"));
    EXPECT_EQ(wording(book).get(book).text(), "");
}

TEST_P(Wording, EmptyAndOverlongTextsAreProblems) {
    EXPECT_EQ(problemsOf("text-missing"), 0);
    const ThingId writing = place(items::writing);
    EXPECT_EQ(problemsOf("text-missing"), 1);
    write(writing, QString(512, 'a'));
    EXPECT_EQ(problemsOf("text-missing"), 0);
    EXPECT_EQ(problemsOf("text-too-long"), 1);
    write(writing, QString(511, 'a'));
    EXPECT_EQ(problemsOf("text-too-long"), 0);
}

TEST_P(Wording, NamesAreUsedByTheirObjectsAndTiles) {
    const ThingId apple = place(ItemId{0x0B3});
    EXPECT_THAT(usesOfString(*rig.project, {string_block::itemNames, 0xB3}),
                testing::Contains(testing::Field(&Relation::target, Selection::of(apple))));
    const Cell start = startTile(GetParam());
    const int floor =
        raw(rig.level().mapping().texture(TextureRole::Floor, rig.level().tiles().get(start, tileBits::floor)));
    EXPECT_TRUE(
        usesOfString(*rig.project, {string_block::textureNames, 510 - floor}).at(0).target.cells.contains(start));
    EXPECT_EQ(contextOfString(*rig.project, {10, 507}), "Walls and floors: floor texture 3");
    EXPECT_EQ(titleOfBlock(*rig.project, 0xE01), rig.text().get({7, 17}));
}

INSTANTIATE_TEST_SUITE_P(, Wording, bothEditions, editionName);

TEST(TextSearch, FindsAndReplacesPlainWords) {
    const TextQuery loose{"cat"};
    const TextQuery whole{"cat", false, true};
    EXPECT_EQ(loose.replacedIn("Cat, catalogue", "cat$1"), "cat$1, cat$1alogue");
    EXPECT_EQ(whole.replacedIn("\\1Cat, catalogue, cat", "dog"), "\\1dog, catalogue, dog");
    EXPECT_EQ((TextQuery{"cat", true}.indexIn("Cat cat")), 4);
    EXPECT_EQ(TextQuery{"."}.indexIn("no stop"), -1);

    const SampleRig rig;
    const TextQuery axe{"hand axe"};
    const std::vector<StringId> found = findText(rig.text(), axe);
    EXPECT_THAT(rig.refusalOf([&] { replaceText(rig.text(), found, axe, "épée"); }), HasSubstr("String 4/0"));
    rig.edit([&] { replaceText(rig.text(), found, axe, "hatchet"); });
    EXPECT_TRUE(findText(rig.text(), axe).empty());
    EXPECT_EQ(rig.project->art().itemName(ItemId{0}), "hatchet");
}

} // namespace
} // namespace stygian::test
