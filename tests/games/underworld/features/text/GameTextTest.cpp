#include "editor-core/document/Recovery.h"
#include "editor-core/document/Saving.h"
#include "editor-core/games/underworld/project/StringSheet.h"
#include "tests/games/underworld/features/text/SampleRig.h"
#include "tests/support/Samples.h"

#include <rapidcheck.h>

namespace stygian::test {
namespace {

using namespace uw;
using testing::HasSubstr;

StringBlocks allBlocks(GameText& text) {
    StringBlocks blocks;
    for (const int number : text.blockNumbers()) {
        blocks[number] = text.block(number);
    }
    return blocks;
}

SUITE_ON_SAMPLE_AND_REAL(WholeGameText);

TEST_P(WholeGameText, KeepsAllOtherStringsThroughAnEditAndASave) {
    SampleRig rig;
    const Bytes original = readFile(uw1Strings());
    rig.replace("STRINGS.PAK", original);
    StringBlocks expected = allBlocks(rig.text());
    if (isReal()) {
        EXPECT_EQ(expected.size(), 122U);
        EXPECT_EQ(rig.project->sheet("strings")->rows().size(), 10984U);
    }

    rig.edit([&] { rig.text().set({3, 0}, "Ol[a] ^ mundo\n"); });
    save(*rig.project);
    rig.undo();
    EXPECT_EQ(rig.contentOf("STRINGS.PAK"), original);
    rig.reopen();
    expected[3].first() = "Ol[a] ^ mundo\n";
    EXPECT_TRUE(allBlocks(rig.text()) == expected);
}

TEST(GameText, AnyEditsAreWrittenAsTheyReadAndUndoToTheOriginalBytes) {
    const SampleRig rig;
    const Bytes original = readFile(rig.pathOf("STRINGS.PAK"));
    EXPECT_TRUE(rc::check([&] {
        StringBlocks expected = allBlocks(rig.text());
        for (int step = *rc::gen::inRange(1, 5); step > 0; --step) {
            const StringId id{*rc::gen::element(3, 9, 0xE01, 0xFFFF), *rc::gen::inRange(0, 40)};
            const QString words =
                QString::fromStdString(*rc::gen::container<std::string>(rc::gen::inRange<char>(' ', '{')));
            if (*rc::gen::inRange(0, 4) == 0) {
                rig.edit([&] { rig.text().setBlock(id.block, {}); });
                expected.erase(id.block);
            } else {
                rig.edit([&] { rig.text().set(id, words); });
                expected[id.block].resize(std::max<qsizetype>(expected[id.block].size(), id.index + 1));
                expected[id.block][id.index] = words;
            }
        }
        RC_ASSERT(allBlocks(rig.text()) == expected);
        const StringsFile written(rig.contentOf("STRINGS.PAK"));
        RC_ASSERT(written.blockNumbers().size() == expected.size());
        RC_ASSERT(std::ranges::all_of(expected, [&](const auto& b) { return written.block(b.first) == b.second; }));
        rig.project->history().stack().setIndex(0);
        RC_ASSERT(rig.contentOf("STRINGS.PAK") == original);
    }));
}

TEST(GameText, RefusesWhatTheGameCannotHoldByName) {
    const SampleRig rig;
    const auto refusal = [&](StringId id, const QString& words) {
        return rig.refusalOf([&] { rig.text().set(id, words); });
    };
    EXPECT_THAT(refusal({3, 0}, "café"), HasSubstr("“é” (U+00E9), which its fonts lack. Write e instead."));
    EXPECT_THAT(refusal({3, 0}, "a|b"), HasSubstr("the vertical bar “|” (U+007C)"));
    EXPECT_THAT(refusal({3, 0}, "😀"), HasSubstr("U+1F600"));
    EXPECT_THAT(refusal({3, 512}, "far"), HasSubstr("cannot have a string 512"));
    EXPECT_THAT(refusal({0x7C, 0}, "mine"), HasSubstr("for itself"));
    EXPECT_THAT(refusal({3, 0}, QString("abcdefgh").repeated(30000)), HasSubstr("64 KiB"));
    EXPECT_THAT(refusal({3, 0}, "{a"), HasSubstr("“{” (U+007B), which its fonts lack. Write ( instead."));
    EXPECT_FALSE(rig.project->isModified());
}

TEST(GameText, RefusesOneCharacterMoreThanTheFileHasCodesFor) {
    SampleRig rig;
    QString accents;
    for (int code = 0x80; code < 0x80 + 120; ++code) {
        accents += QChar(code);
    }
    rig.replace("STRINGS.PAK", writeStringsFile({{3, {accents}}}));
    EXPECT_THAT(rig.refusalOf([&] { rig.text().set({3, 1}, "abcdefghij"); }), HasSubstr("127 different"));
}

TEST(GameText, TheSheetStoresRowsBeyondWhatTheGameReads) {
    const SampleRig rig;
    const Sheet& sheet = *rig.project->sheet("strings");
    const RowId row = *sheet.rowOf("3000/520");
    rig.edit([&] {
        sheet.addRow(row);
        sheet.fields[0].restore(row, QString("ole"));
    });
    EXPECT_EQ(sheet.keyOf(row), "3000/520");
    EXPECT_EQ(rig.text().get({3000, 520}), "ole");
    EXPECT_THAT(rig.refusalOf([&] { sheet.removeRow(rowOfString({3000, 5})); }), HasSubstr("last string"));
    rig.edit([&] { sheet.removeRow(row); });
    EXPECT_FALSE(sheet.hasRow(row));
    EXPECT_EQ(sheet.rowOf("3"), std::nullopt);
}

TEST(GameText, AStringKeepsTheUndrawnCharactersThatItHadAndGainsNoOthers) {
    SampleRig rig;
    rig.replace("STRINGS.PAK", writeStringsFile({{3, {"olé~", "plain"}}, {0xE01, {"olé", "plain"}}}));
    const auto refusal = [&](StringId id, const QString& words) {
        return rig.refusalOf([&] { rig.text().set(id, words); });
    };
    EXPECT_THAT(refusal({3, 1}, "olé"), HasSubstr("U+00E9"));
    EXPECT_THAT(refusal({3, 0}, "olé ñ"), HasSubstr("U+00F1"));
    rig.edit([&] {
        rig.text().set({3, 0}, "gone");
        rig.text().set({3, 0}, "~olé, olé");
        rig.text().set({0xE01, 1}, "é");
    });
    EXPECT_EQ(rig.text().get({3, 0}), "~olé, olé");
    EXPECT_EQ(rig.text().get({0xE01, 1}), "é");
}

TEST(GameText, RecoveryKeepsAnEditThatWasSavedAndThenUndone) {
    SampleRig rig;
    const auto before = rig.text().get({3, 0});
    rig.edit([&] { rig.text().set({3, 0}, "Saved"); });
    save(*rig.project);
    rig.undo();
    const Snapshot snapshot = Snapshot::of(*rig.project);
    rig.reopen();
    snapshot.restore(*rig.project);
    EXPECT_EQ(rig.text().get({3, 0}), before);
}

TEST(GameText, ADamagedFileIsReadAsFarAsItGoesAndNeverEdited) {
    SampleRig rig;
    Bytes cut = readFile(rig.pathOf("STRINGS.PAK"));
    cut.resize(cut.size() - 3);
    rig.replace("STRINGS.PAK", cut);
    EXPECT_FALSE(rig.text().block(3).isEmpty());
    EXPECT_THAT(rig.refusalOf([&] { rig.text().set({3, 0}, "Lost"); }), HasSubstr("STRINGS.PAK"));
}

TEST(GameText, NamesFollowEditsAndUndoWithoutAnyArt) {
    SampleRig rig;
    QFile::remove(rig.pathOf("PALS.DAT"));
    rig.reopen();
    ASSERT_FALSE(rig.project->art().dataFolder());
    const QString before = rig.project->kinds().front().name;
    int renewals = 0;
    QObject::connect(rig.project.get(), &Project::artChanged, [&] { ++renewals; });

    rig.edit([&] { rig.text().set({3, 0}, "A book renames nothing."); });
    EXPECT_EQ(renewals, 0);
    rig.edit([&] { rig.text().set({4, 0}, "a_cleaver&cleavers"); });
    EXPECT_EQ(rig.project->kinds().front().name, "cleaver");
    rig.undo();
    EXPECT_EQ(rig.project->kinds().front().name, before);
    EXPECT_EQ(renewals, 2);
}

TEST(EditedArt, PicturesFollowTheirFilesAndOnlyTheChangedOnesAreNew) {
    const SampleRig rig;
    const auto wall = [&](int number) {
        return &rig.project->art().texture(TextureRole::Wall, static_cast<TextureNumber>(number));
    };
    const Picture* first = wall(0);
    const Picture* second = wall(1);
    int renewals = 0;
    QObject::connect(rig.project.get(), &Project::artChanged, [&] { ++renewals; });

    Buffer& file = rig.project->sideFile(rig.pathOf("W64.TR")).buffer();
    rig.edit([&] { file.write(ByteReader(file.bytes(), 4).u32(), Bytes(64, 1)); });
    EXPECT_NE(wall(0)->image(), first->image());
    EXPECT_EQ(wall(1), second);
    rig.undo();
    EXPECT_EQ(wall(0), first);
    EXPECT_EQ(renewals, 2);
}

} // namespace
} // namespace stygian::test
