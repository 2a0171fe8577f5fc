#include "editor-core/document/Saving.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/features/install/Export.h"
#include "editor-core/io/Backups.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {

using namespace uw;
using testing::AllOf;
using testing::HasSubstr;

class ProjectFilesTest : public testing::TestWithParam<Edition>, public TestLevel {
public:
    ProjectFilesTest() : TestLevel(GetParam()) {}

    /// The error from opening a file with this content.
    std::string errorOpening(const Bytes& content) const {
        writeFileAtomically(folder.filePath("bad.ark"), content);
        return errorOf([&] { openUnderworld(folder.filePath("bad.ark")); });
    }

    const QString ark = folder.filePath("DATA/LEV.ARK");
    const Bytes original = readFile(ark);
};
INSTANTIATE_TEST_SUITE_P(, ProjectFilesTest, bothEditions, editionName);

TEST_P(ProjectFilesTest, UndoingEverythingRestoresTheBytesEvenAfterASave) {
    for (int i = 0; i < 200; ++i) {
        place(static_cast<ItemId>(i % 0x3F), {10 + i % 12, 10 + i / 20});
    }
    save(project());
    EXPECT_NE(readFile(ark), original);
    expectSound(readFile(ark));
    project().history().stack().setIndex(0);
    save(project());
    EXPECT_EQ(readFile(ark), original);
}

TEST_P(ProjectFilesTest, TheFirstOriginalIsKeptOutsideTheGame) {
    for (const int height : {5, 6}) {
        set({12, 12}, cellField::height, height);
        save(project());
    }
    EXPECT_EQ(readFile(originalBackupPath(ark)), original);
    EXPECT_FALSE(isSameOrInside(originalBackupPath(ark), folder.path()));
    EXPECT_EQ(Folder(folder.filePath("DATA")).fileNames(), QStringList{"LEV.ARK"});
}

TEST_P(ProjectFilesTest, AFailedSaveLeavesTheEditsUnsaved) {
    set({12, 12}, cellField::height, 5);
    QFile::remove(ark);
    QDir().mkdir(ark);
    EXPECT_THAT(errorOf([&] { save(project()); }), HasSubstr("LEV.ARK"));
    EXPECT_TRUE(project().isModified());
}

TEST_P(ProjectFilesTest, SaveAsMovesTheProject) {
    const QTemporaryDir elsewhere;
    set({12, 12}, cellField::height, 5);
    saveAs(project(), elsewhere.path());
    set({12, 12}, cellField::height, 6);
    save(project());
    EXPECT_EQ(readFile(ark), original);
    EXPECT_EQ(openUnderworld(elsewhere.path())->level(LevelId{1})->tiles().height({12, 12}), 6);
}

TEST_P(ProjectFilesTest, NamesMatchInAnyCaseAndKeepIt) {
    const QTemporaryDir lower;
    writeFileAtomically(lower.filePath("data/lev.ark"), original);
    editor.setProject(openUnderworld(lower.path()));
    set({12, 12}, cellField::height, 5);
    save(project());
    EXPECT_EQ(project().edition(), GetParam());
    EXPECT_EQ(readFile(lower.filePath("data/lev.ark")), bytes());
    EXPECT_FALSE(QFileInfo::exists(lower.filePath("DATA")));
}

TEST_P(ProjectFilesTest, BadFilesAreNamedWithTheCause) {
    EXPECT_THAT(errorOpening({}), HasSubstr("bad.ark: the file is empty"));
    EXPECT_THAT(errorOpening(Bytes(9000, 'x')), HasSubstr("bad.ark: it is not a level file"));
    EXPECT_THAT(errorOpening(toBytes(ByteView(original).first(100))), HasSubstr("bad.ark: it is cut off"));
    EXPECT_THAT(errorOpening(toBytes(ByteView(original).first(original.size() * 3 / 4))),
                AllOf(HasSubstr("bad.ark"), HasSubstr("cut off")));
    Bytes wrongOffset = original;
    wrongOffset[GetParam() == Edition::Uw1 ? 5 : 9] = 0x7F;
    EXPECT_THAT(errorOpening(wrongOffset), HasSubstr("block 0 lies outside the file"));
    EXPECT_EQ(openUnderworld(folder.filePath("bad.ark"), {.salvage = true})->levels().size(), 1);
}

TEST_P(ProjectFilesTest, AnUnreadableLevelCostsOnlyItselfAndIsWrittenBackUntouched) {
    const Bytes damage(GetParam() == Edition::Uw1 ? 500 : 0x9000, 7);
    Archive archive(GetParam(), original);
    archive.replace(BlockIndex{0}, damage);
    writeFileAtomically(ark, archive.bytes());

    editor.setProject(openUnderworld(folder.path()));
    EXPECT_EQ(level().id(), LevelId{2});
    EXPECT_THAT(project().warnings().join("").toStdString(),
                AllOf(HasSubstr("LEV.ARK: level 1"),
                      HasSubstr(GetParam() == Edition::Uw1 ? "cut off" : "unpacks past its size")));
    set({12, 12}, cellField::height, 5);
    EXPECT_EQ(Archive(GetParam(), project().levelArchive(Packing::Recompress)).read(BlockIndex{0}, SIZE_MAX), damage);
}

TEST_P(ProjectFilesTest, ASaveExportsAsNewGameDataWithoutItsMaps) {
    const QTemporaryDir game;
    const auto saved = openUnderworld(copySample(GetParam(), Folder(game.path())));
    const std::vector<ExportTarget> targets = exportTargets(*saved);
    ASSERT_EQ(targets.size(), 2);
    EXPECT_EQ(targets[1].saveSlot, 1);
    EXPECT_TRUE(saved->isExplored());

    exportLevels(*saved, targets[0].path, Exploration::Clear);
    const LevelBlocks played = saved->level(LevelId{1})->blocks();
    ASSERT_FALSE(played.automap.empty() || played.notes.empty());
    EXPECT_EQ(LevelArchive(readFile(targets[0].path)).read(1), (LevelBlocks{played.level, played.mapping}));
    expectSound(readFile(targets[0].path));
}

TEST_P(ProjectFilesTest, ExportNeverReplacesTheOtherGamesLevels) {
    const TestLevel other(GetParam() == Edition::Uw1 ? Edition::Uw2 : Edition::Uw1);
    EXPECT_THAT(errorOf([&] { exportLevels(other.project(), ark, Exploration::Keep); }),
                HasSubstr("other Underworld game"));
    EXPECT_EQ(readFile(ark), original);
}

TEST(DemoLevel, ItsThreeFilesAreReadAndWritten) {
    TestLevel game;
    const LevelBlocks blocks = game.level().blocks();
    const QTemporaryDir demo;
    writeFileAtomically(demo.filePath("data/level13.st"), ByteView(blocks.level).first(0x7C08));
    writeFileAtomically(demo.filePath("data/level13.anx"), ByteView(blocks.level).subspan(0x7C08));
    writeFileAtomically(demo.filePath("data/Level13.TXM"), blocks.mapping);
    game.editor.setProject(openUnderworld(demo.path()));
    EXPECT_EQ(game.level().blocks(), blocks);

    game.place(ItemId{0x1C9}, {12, 12});
    game.edit([&] { game.level().mapping().setTexture(TextureRole::Wall, 0, TextureNumber{77}); });
    save(game.project());
    EXPECT_EQ(Folder(demo.filePath("data")).fileNames().size(), 3);
    EXPECT_EQ(readFile(demo.filePath("data/Level13.TXM"))[0], 77);
    EXPECT_EQ(openUnderworld(demo.filePath("data/level13.anx"))->level(LevelId{1})->blocks(), game.level().blocks());
    expectSound(game.bytes());
}

TEST(RealSave, OpensAsItsCheckerSeesIt) {
    REQUIRE_REAL_DATA();
    const auto project = openUnderworld(realData("uw1-save/SAVE1"));
    const UwLevel& first = *project->level(LevelId{1});
    EXPECT_EQ(first.openCellCount(), 2037);
    EXPECT_EQ(first.things().size(), 527);
    ASSERT_EQ(first.notes().size(), 1);
    EXPECT_EQ(first.notes()[0].text, "MYNOTES");
    EXPECT_EQ(first.notes()[0].position, QPoint(223, 24));
    EXPECT_EQ(Cell::containing(project->player()->pose.position.toPointF()), (Cell{31, 5}));
    EXPECT_THAT(project->warnings(), testing::IsEmpty());
}

} // namespace stygian::test
