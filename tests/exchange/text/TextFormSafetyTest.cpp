#include "editor-core/exchange/text/HandEdits.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/Backups.h"
#include "editor-core/io/TextFile.h"
#include "tests/scripting/ScriptRig.h"

namespace stygian::test {

using testing::HasSubstr;
using testing::IsEmpty;

/// A UW2 savegame with one level, to be quick.
class TextFormSafety : public testing::Test, public SampleSave {
protected:
    TextFormSafety() : SampleSave("uw2") {
        writeFileAtomically(folder.filePath("SAVE1/DESC"), utf8Of("A\nB"));
        project = openProject(folder.filePath("SAVE1"));
        scriptOn(*project, "project.levels.slice(1).forEach(level => project.removeLevel(level.number))");
        EXPECT_THAT(unpack(*project, text.path()), IsEmpty());
    }

    void write(const QString& name, const QString& content) const {
        writeFileAtomically(text.filePath(name), utf8Of(content));
    }
    QString read(const QString& name) const { return readTextFile(text.filePath(name)); }
    std::string notesOfPacking() const { return pack(games(), text.path()).notes.join('\n').toStdString(); }

    QTemporaryDir text;
};

TEST_F(TextFormSafety, GitIsToldToLeaveKeptFilesAloneAndTheUsersOwnAttributesStay) {
    EXPECT_EQ(read(".gitattributes"), "kept/** -text\nkept/stygian.sums merge=union\n");
    write(".gitattributes", "* text=auto");
    unpack(*project, text.path());
    unpack(*project, text.path());
    EXPECT_EQ(read(".gitattributes"), "* text=auto\nkept/** -text\nkept/stygian.sums merge=union\n");
}

TEST_F(TextFormSafety, ConvertedLineEndsAreRefusedOnlyWhereTheyDoHarm) {
    for (const QString name : {"kept/LEV.ARK.json", "kept/stygian.sums"}) {
        write(name, read(name).replace("\n", "\r\n"));
    }
    EXPECT_EQ(notesOfPacking(), "");
    write("kept/DESC", "A\r\nB");
    EXPECT_THAT(errorOf([&] { pack(games(), text.path()); }), HasSubstr("DESC: its line ends were converted"));
}

TEST_F(TextFormSafety, AnyOtherAlterationIsNamed) {
    write("kept/DESC", "A\nBC");
    write("savegame.json", read("savegame.json").replace("\"B\"", "\"BC\""));
    EXPECT_THAT(notesOfPacking(), HasSubstr("DESC: it is not as unpack wrote it"));
    write("kept/LEV.ARK.json", read("kept/LEV.ARK.json").replace("\"000000 ", "\"000001 "));
    EXPECT_THAT(errorOf([&] { pack(games(), text.path()); }), HasSubstr("LEV.ARK.json: it is not as unpack wrote it"));
}

TEST_F(TextFormSafety, EitherSideOfAConflictPassesQuietly) {
    const QString ours = read("kept/stygian.sums");
    scriptOn(*project, "project.sheet('savegame').rows[0].description = 'Theirs'");
    unpack(*project, text.path());
    write("kept/stygian.sums", "<<<<<<< HEAD\n" + ours + "=======\n" + read("kept/stygian.sums") + ">>>>>>> other\n");
    EXPECT_EQ(notesOfPacking(), "");
    write("kept/DESC", "A\nB");
    EXPECT_EQ(notesOfPacking(), "");
}

TEST_F(TextFormSafety, ATextFormWithoutChecksumsPacks) {
    ASSERT_TRUE(QFile::remove(text.filePath("kept/stygian.sums")));
    EXPECT_EQ(notesOfPacking(), "");
}

TEST_F(TextFormSafety, UnpackingAgainKeepsHandEditsAmongTheBackups) {
    const QString edited = read("player.json") + "// mine\n";
    write("player.json", edited);
    write("level-12.json", read("level-01.json"));
    // These two are replaced as well, and hold nothing of the user's.
    write("savegame.json", read("savegame.json").replace("\n", "\r\n"));
    scriptOn(*project, "project.level(1).tile(5, 5).height = 1");

    const QStringList notes = unpack(*project, text.path());
    ASSERT_EQ(notes.size(), 2);
    EXPECT_THAT(notes[0].toStdString(), HasSubstr("level-12.json may have held edits that were never packed"));
    const QString copy = backupsOf({text.filePath("player.json")}).front().copies.at(text.filePath("player.json"));
    EXPECT_TRUE(notes[1].endsWith(QDir::toNativeSeparators(copy)));
    EXPECT_EQ(readTextFile(copy), edited);
    EXPECT_NE(read("player.json"), edited);
}

TEST_F(TextFormSafety, EditsThatWerePackedNeedNoBackup) {
    write("player.json", read("player.json") + "// mine\n");
    noteAsSafe(Folder(text.path()), pack(games(), text.path()).contents);
    EXPECT_THAT(unpack(*project, text.path()), IsEmpty());
}

TEST_F(TextFormSafety, WhatAnEarlierUnpackWroteNeedsNoBackup) {
    const QString otherBranch = read("player.json");
    scriptOn(*project, "project.player.strength ^= 1");
    unpack(*project, text.path());
    write("player.json", otherBranch);
    EXPECT_THAT(unpack(*project, text.path()), IsEmpty());
}

TEST_F(TextFormSafety, InAFolderFromElsewhereWhatIsReplacedIsKept) {
    write("player.json", read("player.json") + "// mine\n");
    const QTemporaryDir clone;
    Folder(text.path()).copyTo(Folder(clone.path()));
    EXPECT_THAT(unpack(*project, clone.path()).join('\n').toStdString(), HasSubstr("player.json may have held edits"));
}

} // namespace stygian::test
