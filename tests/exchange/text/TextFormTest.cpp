#include "editor-core/exchange/text/TextForm.h"

#include "editor-core/document/Saving.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/JsonNode.h"
#include "editor-core/io/TextFile.h"
#include "tests/scripting/ScriptRig.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Samples.h"

#include <QStringEncoder>

namespace stygian::test {

using testing::ElementsAre;
using testing::HasSubstr;

namespace {

void expectSameBytesAfterPacking(Project& project) {
    const QTemporaryDir text;
    unpack(project, text.path());
    const Packed packed = pack(games(), text.path());
    const std::vector<FileContent> before = filesIn(project, Folder("x"), Packing::KeepUnedited);
    const std::vector<FileContent> after = filesIn(*packed.result.project, Folder("x"), Packing::KeepUnedited);
    ASSERT_EQ(before.size(), after.size());
    for (const FileContent& file : before) {
        const auto twin = std::ranges::find(after, file.path, &FileContent::path);
        EXPECT_TRUE(twin != after.end() && twin->bytes == file.bytes) << file.path.toStdString();
    }
    EXPECT_THAT(packed.notes + packed.newErrors, testing::IsEmpty());
}

} // namespace

/// Level 1 has a chest with a dagger in it, and a door with a lever. The other levels are gone, to be quick.
class TextFormTest : public testing::Test, public TestLevel {
protected:
    TextFormTest() : TestLevel(uw::Edition::Uw2) {
        scriptOn(project(), R"(const level = project.level(1); project.removeLevel(2);
            level.addObject({ item: 3, inside: level.addObject({ item: 0x15D, x: 12, y: 12 }) });
            level.addObject({ item: 0x173, x: 10, y: 15 }).linkTo(level.addObject({ item: 0x140, x: 15, y: 15 }));)");
        unpack(project(), text.path());
        lines = readTextFile(levelPath).split('\n');
    }

    qsizetype lineWith(const QString& part) const {
        return std::ranges::find_if(lines, [&](const QString& line) { return line.contains(part); }) - lines.begin();
    }

    Packed packed() const {
        writeFileAtomically(levelPath, utf8Of(lines.join('\n')));
        return pack(games(), text.path());
    }

    std::vector<std::string> effects() const {
        const Packed result = packed();
        expectSound(levelArchiveOf(*result.result.project, Packing::KeepUnedited));
        return sentencesBetween(project(), *result.result.project);
    }

    void expectMistake(const QString& part, const QString& old, const QString& wrong, const std::string& cause) {
        const QStringList good = lines;
        const qsizetype line = lineWith(part);
        lines[line].replace(QRegularExpression(old), wrong);
        EXPECT_THAT(errorOf([&] { packed(); }), HasSubstr("level-01.json:" + std::to_string(line + 1) + ": " + cause));
        lines = good;
    }

    QTemporaryDir text;
    const QString levelPath = text.filePath("level-01.json");
    QStringList lines;
};

TEST_F(TextFormTest, TakesTheManualsLinesAndOtherEditsByHand) {
    const QStringList examples = examplesIn("text-form.md", "json");
    ASSERT_EQ(examples.size(), 2);
    lines[lineWith(R"({"x": 14, "y": 40,)")] = examples[0] + ',';
    lines[lineWith(R"("objects")")] += examples[1] + ", // mine";
    lines[lineWith(R"("item": 3,)")].replace(QRegularExpression(R"("inside": \d+)"), R"("x": 13, "y": 13)");
    EXPECT_THAT(effects(),
                ElementsAre(HasSubstr("tile 14,40: type solid to open"),
                            "level 1, dagger in the chest at 12,12: moved to 13,13", "level 1, coin at 14,40: added"));
}

TEST_F(TextFormTest, ADeletedLineTakesContentsAndTriggersAlong) {
    lines.removeAt(lineWith(R"("name": "chest")"));
    lines.removeAt(lineWith(R"("name": "door trap")"));

    EXPECT_THAT(effects(), testing::UnorderedElementsAre("level 1, chest at 12,12: removed",
                                                         "level 1, dagger in the chest at 12,12: removed",
                                                         HasSubstr("door trap at 15,15: removed"),
                                                         HasSubstr("trigger in the switch at 10,15: removed")));
    EXPECT_EQ(packed().notes.size(), 2);
}

TEST_F(TextFormTest, AMistakeIsReportedWithFileLineAndCause) {
    const QString tile = R"({"x": 14, "y": 14,)";
    const QString dagger = R"("item": 3,)";
    expectMistake(tile, R"("height": 4)", R"("height": 16)", "“Height” must be from 0 to 15, not 16");
    expectMistake(tile, R"("height": 4)", R"("height": 4.5)", "“height” must be a whole number");
    expectMistake(tile, R"("height")", R"("hieght")", "there is no “hieght” here");
    expectMistake(tile, R"("height": 4)", R"("height": 4, "height": 5)", "“height” is given twice");
    expectMistake(tile, R"("open")", R"("lava")", "“lava” is not one of the choices");
    expectMistake(tile, R"("x": 14)", R"("x": 13)", "tile 13,14 is on line");
    expectMistake(tile, R"(, "height")", R"( "height")", "this is not JSON");
    expectMistake(dagger, R"("quality": \d+)", R"("quality": 64)", "“Quality” must be from 0 to 63");
    expectMistake(dagger, R"("inside": \d+)", R"("inside": 300)", "no object has slot 300");
    expectMistake(dagger, R"(("slot": (\d+).*"inside": )\d+)", R"(\1\2)", "an object cannot lie inside itself");
    expectMistake(R"("version")", "1", "2", "it was written by a newer version");
}

TEST_F(TextFormTest, ANewErrorOfTheChecksNamesItsLine) {
    const qsizetype line = lineWith(R"("objects")") + 1;
    lines.insert(line, R"({"slot": 300, "item": 385, "x": 14, "y": 14, "zpos": 50},)"); // A teleport to level 50.
    ASSERT_EQ(packed().newErrors.size(), 1);
    EXPECT_THAT(packed().newErrors.front().toStdString(), HasSubstr("level-01.json:" + std::to_string(line + 1)));
}

TEST_F(TextFormTest, ReadsUtf16WithWindowsLineEnds) {
    for (const QString name : {"stygian.json", "level-01.json", "kept/DATA/LEV.ARK.json"}) {
        const QByteArray saved = QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(
            readTextFile(text.filePath(name)).replace("\n", "\r\n"));
        writeFileAtomically(text.filePath(name), Bytes(saved.begin(), saved.end()));
    }
    EXPECT_EQ(levelArchiveOf(*pack(games(), text.path()).result.project, Packing::KeepUnedited), bytes());
}

TEST_F(TextFormTest, ACopiedFileIsANewLevelAndAnUnpackAgainRemovesIt) {
    QFile::copy(levelPath, text.filePath("level-12.json"));
    writeFileAtomically(text.filePath("notes.json"), utf8Of("{}"));
    const Packed result = packed();
    EXPECT_EQ(result.result.project->level(LevelId{12})->things().size(), level().things().size());
    unpack(project(), text.path());
    EXPECT_FALSE(QFile::exists(text.filePath("level-12.json")));
    EXPECT_TRUE(QFile::exists(text.filePath("notes.json")));
}

TEST_F(TextFormTest, TheTextWinsOverKeptFilesFromAnotherBranch) {
    const Bytes otherBranch = readFile(text.filePath("kept/DATA/LEV.ARK.json"));
    RandomEdits(level(), {11, 11, 4, 4}, 5).run(80);
    unpack(project(), text.path());
    writeFileAtomically(text.filePath("kept/DATA/LEV.ARK.json"), otherBranch);
    EXPECT_THAT(sentencesBetween(project(), *pack(games(), text.path()).result.project), testing::IsEmpty());
}

TEST_F(TextFormTest, NamesCannotLeadOutOfTheFolder) {
    const QString manifest = text.filePath("stygian.json");
    writeFileAtomically(manifest, utf8Of(readTextFile(manifest).replace("DATA/LEV.ARK", "../LEV.ARK")));
    EXPECT_THAT(errorOf([&] { pack(games(), text.path()); }), HasSubstr("not the name of a file within the project"));
}

TEST(TextForm, ACommaBeforeABracketIsForgivenOutsideTexts) {
    const JsonNode json = JsonNode::parse("[\"a\\\",]\", [1, // \"\n], ]", "list");
    ASSERT_EQ(json.items().size(), 2);
    EXPECT_EQ(json.items()[0].text(), "a\",]");
    EXPECT_EQ(json.items()[1].items().size(), 1);
}

TEST(TextForm, AOneTileEditIsAOneLineDiff) {
    const TestLevel game;
    const std::vector<FileContent> before = textFormOf(game.project());
    game.set({14, 14}, cellField::height, 6);
    const std::vector<FileContent> after = textFormOf(game.project());
    ASSERT_EQ(before.size(), after.size());
    QStringList changed;
    for (std::size_t file = 0; file < before.size(); ++file) {
        const QStringList old = decodeText(before[file].bytes).split('\n');
        const QStringList now = decodeText(after[file].bytes).split('\n');
        ASSERT_EQ(old.size(), now.size());
        for (qsizetype line = 0; line < old.size(); ++line) {
            changed += old[line] != now[line] ? QStringList{now[line].trimmed()} : QStringList();
        }
    }
    ASSERT_EQ(changed.size(), 1);
    EXPECT_THAT(changed.front().toStdString(),
                testing::StartsWith(R"({"x": 14, "y": 14, "type": "open", "height": 6,)"));
}

TEST(TextForm, RandomlyEditedLevelsSurviveByteForByte) {
    for (std::uint32_t seed = 1; seed <= 8; ++seed) {
        SCOPED_TRACE(seed);
        const TestLevel game(seed % 4 == 0 ? uw::Edition::Uw1 : uw::Edition::Uw2);
        RandomEdits(game.level(), {11, 11, 5, 5}, seed).run(200);
        game.corrupt(uw::tileBits::type.at(uw::TileMap::offsetOf({3, 3})), 12);
        if (seed % 2 == 0) {
            const uw::Slot first = game.objects().index().held().front();
            game.corrupt(first, uw::objectBits::next, raw(first));
        }
        expectSameBytesAfterPacking(game.project());
    }
}

TEST(TextForm, TheSampleSurvivesByteForByte) {
    expectSameBytesAfterPacking(*SampleSave("uw2").project);
}

SUITE_ON_SAMPLE_AND_REAL(TextFormOfFiles);

TEST_P(TextFormOfFiles, ASaveAndALevelFileSurviveByteForByte) {
    for (const QString& path : {uw1Savegame(), QFileInfo(uw2Levels()).path()}) {
        expectSameBytesAfterPacking(*openProject(path));
    }
}

} // namespace stygian::test
