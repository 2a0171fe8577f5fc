#include "editor-core/document/Saving.h"
#include "editor-core/exchange/text/HandEdits.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/io/TextFile.h"
#include "tests/scripting/ScriptRig.h"

namespace stygian::test {

class UnpackedSheetsTest : public testing::Test, public SampleSave {
protected:
    UnpackedSheetsTest() {
        QFile::remove(folder.filePath("DATA/PALS.DAT"));
        project = open();
        scriptOn(*project, "project.strings.set(1, 0, 'Before')");
        save(*project);
        project = open();
        unpack(*project, text.path());
        writeFileAtomically(strings, utf8Of(readTextFile(strings).replace("\"Before\"", "\"After\"")));
    }

    QTemporaryDir text;
    const QString strings = text.filePath("strings.json");
};

TEST_F(UnpackedSheetsTest, TextIsPackedInAGameWithoutArt) {
    const Packed packed = pack(games(), text.path());
    EXPECT_THAT(packed.notes, testing::IsEmpty());
    const QTemporaryDir out;
    exportProject(*packed.result.project, out.path(), Packing::KeepUnedited);
    EXPECT_EQ(scriptOn(*openProject(out.path(), {.saveSlot = 1}), "project.strings.get(1, 0)"), "After");
}

TEST_F(UnpackedSheetsTest, ASheetThatCannotBePackedIsNamedAndCountsAsUnpacked) {
    const QString manifest = text.filePath("stygian.json");
    writeFileAtomically(manifest, utf8Of(readTextFile(manifest).remove(QRegularExpression("\"DATA/STRINGS.PAK\",?"))));
    ASSERT_TRUE(QFile::remove(text.filePath("conversations.json")));
    ASSERT_TRUE(QFile::rename(text.filePath("player.json"), text.filePath("hero.json")));
    writeFileAtomically(text.filePath("package.json"), utf8Of("{}"));

    const Packed packed = pack(games(), text.path());
    const std::string notes = packed.notes.join('\n').toStdString();
    EXPECT_THAT(notes, testing::HasSubstr("strings.json: it was not packed"));
    EXPECT_THAT(notes, testing::HasSubstr("hero.json: it was not packed"));
    EXPECT_THAT(notes, testing::Not(testing::HasSubstr("package.json")));
    noteAsSafe(Folder(text.path()), packed.contents);
    EXPECT_THAT(unpack(*project, text.path()).join('\n').toStdString(), testing::HasSubstr("strings.json may have"));
}

TEST(UnpackedSheets, EveryOneOfTheOtherGamesIsPacked) {
    for (const char* gameId : {"wolf3d", "ultima7"}) {
        const QTemporaryDir game;
        const QTemporaryDir text;
        writeSample(gameId, game.path());
        unpack(*openProject(game.path()), text.path());
        EXPECT_THAT(pack(games(), text.path()).notes, testing::IsEmpty()) << gameId;
    }
}

} // namespace stygian::test
