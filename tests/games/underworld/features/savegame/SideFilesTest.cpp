#include "editor-core/document/Recovery.h"
#include "editor-core/games/underworld/features/install/PlayCopy.h"
#include "editor-core/io/Backups.h"
#include "tests/games/underworld/features/savegame/SaveRig.h"
#include "tests/support/Layouts.h"

#include <QFile>

namespace stygian::test {

using namespace uw;
using testing::ElementsAre;
using testing::HasSubstr;

/// The savegame is open. EXTRA.DAT lies outside it, in the game's DATA.
class SideFilesTest : public testing::Test, public SaveRig {
public:
    SideFilesTest() : SaveRig(Edition::Uw2) { writeFileAtomically(extraPath, Bytes{1, 2, 3}); }

    void poke(const QString& path, int value) const {
        edit([&] { project->sideFile(path).buffer().set({0}, value); });
    }
    static int strengthIn(const QString& slot) { return openUnderworld(slot)->savedPlayer()->record().get({0x1F}); }
    /// As after a crash.
    void recover() {
        const Snapshot snapshot = Snapshot::fromBytes(Snapshot::of(*project).toBytes());
        reopen();
        ASSERT_TRUE(snapshot.fits(*project));
        snapshot.restore(*project);
    }

    const QString extraPath = home.pathOf("DATA/EXTRA.DAT");
    const QString elsewhere = root.filePath("elsewhere");
};

TEST_F(SideFilesTest, SaveWritesTheEditedFilesAndNoOther) {
    const auto before = filesBelow(home, {});
    project->sheets();
    set("strength", 30);
    poke(extraPath, 9);
    EXPECT_EQ(project->editablePaths().size(), 3);
    save(*project);
    EXPECT_EQ(strengthIn(home.pathOf("SAVE1")), 30);
    EXPECT_EQ(readFile(extraPath), (Bytes{9, 2, 3}));
    project->history().stack().setIndex(0);
    save(*project);
    EXPECT_TRUE(filesBelow(home, {}) == before);
}

TEST_F(SideFilesTest, AnotherWayToAFileGivesTheSameModel) {
    ASSERT_TRUE(QFile::link(home.pathOf("DATA"), root.filePath("link")));
    EXPECT_EQ(&project->sideFile(root.filePath("link/EXTRA.DAT")), &project->sideFile(extraPath));
}

TEST_F(SideFilesTest, SaveAsTakesTheFilesAlongAndLeavesTheOldOnes) {
    const auto before = filesBelow(home, {});
    set("strength", 30);
    saveAs(*project, elsewhere);
    EXPECT_EQ(strengthIn(elsewhere), 30);
    set("strength", 29);
    edit([&] { project->sheet("savegame")->fields.front().assign({}, QString("Copy")); });
    save(*project);
    EXPECT_EQ(strengthIn(elsewhere), 29);
    EXPECT_EQ(saveDescription(Folder(elsewhere)), "Copy");
    EXPECT_TRUE(filesBelow(home, {}) == before);
}

TEST_F(SideFilesTest, AfterALevelFileIsSavedElsewhereItsOldNeighboursAreLocked) {
    reopen("SAVE1/LEV.ARK");
    saveAs(*project, root.filePath("copy.ark"));
    EXPECT_THAT(errorOf([&] { set("strength", 30); }), HasSubstr("PLAYER.DAT stayed in SAVE1"));
}

TEST_F(SideFilesTest, AnOutputThatCannotHoldAnEditIsRefused) {
    const auto exporting = [&](const QString& out) {
        return errorOf([&] { exportProject(*project, out, Packing::KeepUnedited); });
    };
    set("strength", 30);
    EXPECT_THAT(exporting(elsewhere + ".ark"), HasSubstr("cannot hold the edits to PLAYER.DAT"));
    poke(extraPath, 9);
    EXPECT_THAT(exporting(elsewhere), HasSubstr("cannot hold the edits to EXTRA.DAT"));
    EXPECT_THAT(errorOf([&] { saveAs(*project, elsewhere); }), HasSubstr("EXTRA.DAT"));
    EXPECT_THAT(Folder(root.path()).fileNames() + Folder(root.path()).folderNames(), ElementsAre("game"));

    undo();
    exportProject(*project, elsewhere, Packing::KeepUnedited);
    EXPECT_EQ(strengthIn(elsewhere), 30);
    EXPECT_EQ(Folder(elsewhere).fileNames(), home.folder("SAVE1").fileNames());
    undo();
    exportProject(*project, elsewhere + ".ark", Packing::KeepUnedited);
    EXPECT_EQ(readFile(elsewhere + ".ark"), home.read("SAVE1/LEV.ARK"));
}

TEST_F(SideFilesTest, AFileChangedSinceItWasReadIsNotOverwrittenUnasked) {
    Bytes theirs = readFile(playerPath);
    theirs.back() ^= 1;
    writeFileAtomically(playerPath, theirs);
    set("strength", 30);
    EXPECT_THAT(project->filesChangedOnDisk(), ElementsAre("PLAYER.DAT"));
    EXPECT_THAT(errorOf([&] { save(*project); }), HasSubstr("another program"));
    EXPECT_EQ(readFile(playerPath), theirs);
    project->acceptFilesOnDisk();
    save(*project);
    EXPECT_EQ(strengthIn(home.pathOf("SAVE1")), 30);
}

TEST_F(SideFilesTest, AFileInAnImageRefusesEditsThatCouldNeverBeSaved) {
    writeImage(root.filePath("disc.iso"), ImageFormat::Iso, {{"DATA/EXTRA.DAT", Bytes{1}}});
    EXPECT_THAT(errorOf([&] { poke(root.filePath("disc.iso/DATA/EXTRA.DAT"), 9); }), HasSubstr("inside disc.iso"));
    EXPECT_EQ(project->readOnlyReason(), "");
}

TEST_F(SideFilesTest, BackupsGiveBackEveryFileThatLaterSavesChanged) {
    const Bytes player = readFile(playerPath);
    edit([&] { project->level(LevelId{1})->tiles().set({2, 2}, tileBits::wall, 9); });
    save(*project);
    set("strength", 30);
    poke(extraPath, 9);
    save(*project);
    reopen();
    const std::vector<Backup> backups = backupsOf(project->editablePaths());
    ASSERT_EQ(backups.size(), 3U);
    for (const Backup& backup : backups) {
        ASSERT_EQ(backup.copies.size(), 3U);
        EXPECT_EQ(readFile(backup.copies.at(resolvedPath(playerPath))), player);
        EXPECT_EQ(readFile(backup.copies.at(resolvedPath(extraPath))), (Bytes{1, 2, 3}));
    }
}

TEST_F(SideFilesTest, RecoveryBringsBackEveryPartAsOneStep) {
    set("strength", 30);
    poke(extraPath, 9);
    edit([&] {
        addStowed(inventory(), sword);
        project->sheet("schedules")->addRow({});
    });
    const Bytes expected = plain();
    recover();
    EXPECT_EQ(plain(), expected);
    EXPECT_EQ(project->sideFile(extraPath).content(), (Bytes{9, 2, 3}));
    EXPECT_EQ(project->sheet("schedules")->rows().size(), 1U);
    EXPECT_EQ(project->history().stack().count(), 1);

    const Snapshot snapshot = Snapshot::of(*project);
    writeFileAtomically(extraPath, Bytes{4});
    EXPECT_FALSE(snapshot.fits(*project));
}

TEST_F(SideFilesTest, RecoveryAfterASaveKeepsTheSavedInventoryAndWeight) {
    giveEveryItemWeight(5);
    edit([&] { addStowed(inventory(), sword); });
    save(*project);
    set("strength", 30);
    const Bytes expected = plain();
    recover();
    EXPECT_EQ(plain(), expected);
}

TEST_F(SideFilesTest, ARecoveryFileOfVersionOneIsStillRead) {
    ByteWriter body;
    const auto sized = [](ByteWriter& writer, const QString& text) {
        const QByteArray utf8 = text.toUtf8();
        writer.u32(utf8.size());
        writer.bytes(Bytes(utf8.begin(), utf8.end()));
    };
    sized(body, "stygian-recovery");
    body.u16(1);
    for (const QString& text :
         {project->path(), QString("2024-01-02T03:04:05Z"), fingerprintOfFile(home.pathOf("SAVE1/LEV.ARK"))}) {
        sized(body, text);
    }
    Bytes level = toBytes(project->level(LevelId{1})->bytes());
    writeBits(level, tileBits::wall, 33);
    body.u32(1);
    sized(body, "level1/map");
    body.u32(level.size());
    body.bytes(level);
    ByteWriter file;
    const Bytes content = body.finish();
    file.bytes(content);
    sized(file, fingerprintOf(content));

    const Snapshot snapshot = Snapshot::fromBytes(file.finish());
    ASSERT_TRUE(snapshot.fits(*project));
    snapshot.restore(*project);
    EXPECT_EQ(project->level(LevelId{1})->tiles().get({0, 0}, tileBits::wall), 33);
}

TEST_F(SideFilesTest, PlayingUsesEveryUnsavedFile) {
    const QStringList names{"DATA/EXTRA.DAT", "crit/cr00.00", "SOUND/SP00.VOC", "CUTS/CS000.N00", "SAVE1/BGLOBALS.DAT"};
    writeFileAtomically(home.pathOf("UW2.EXE"), Bytes{0xC3});
    for (const QString& name : names) {
        writeFileAtomically(home.pathOf(name), Bytes{1});
    }
    const auto before = filesBelow(home, {});
    for (const QString& name : names) {
        poke(home.pathOf(name), 9);
    }
    set("strength", 30);
    const Folder copy(elsewhere);
    makePlayCopy(*project, copy, PlayerPlace{LevelId{2}, {{32.5, 46.5, 0}}});
    for (const QString& name : names) {
        EXPECT_EQ(copy.read(name), Bytes{9}) << name.toStdString();
    }
    EXPECT_EQ(strengthIn(copy.pathOf("SAVE1")), 30);
    EXPECT_TRUE(filesBelow(home, {}) == before);
}

TEST_F(SideFilesTest, ANewGameIsPlayedWithItsUnsavedSchedules) {
    writeFileAtomically(home.pathOf("UW2.EXE"), Bytes{0xC3});
    reopen("DATA");
    edit([&] { project->sheet("schedules")->addRow({}); });
    const Bytes edited = project->sideFile(home.pathOf("DATA/SCD.ARK")).content();
    makePlayCopy(*project, Folder(elsewhere), std::nullopt);
    EXPECT_EQ(Folder(elsewhere).read("DATA/SCD.ARK"), edited);
    makePlayCopy(*project, Folder(elsewhere + "2"), PlayerPlace{LevelId{2}, {{32.5, 46.5, 0}}});
    EXPECT_EQ(Folder(elsewhere + "2").read("SAVE1/SCD.ARK"), edited);
}

} // namespace stygian::test
