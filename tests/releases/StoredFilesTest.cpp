#include "editor-core/document/Recovery.h"
#include "editor-core/editing/Stamps.h"
#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/Backups.h"
#include "tests/scripting/ScriptRig.h"
#include "tests/support/Release.h"

#include <QDir>

namespace stygian::test {

/// On the release's own samples, and with the editor's own data in a folder of the test's.
class ReleasedFilesTest : public testing::Test {
public:
    ReleasedFilesTest() {
        qputenv("STYGIAN_DATA_HOME", data.path().toLocal8Bit());
        released.folder("games.zip").copyTo(games);
    }
    ~ReleasedFilesTest() override { qputenv("STYGIAN_DATA_HOME", m_usualData); }

    std::unique_ptr<Project> withMod(const QString& game, const OpenOptions& options = {}) const {
        const Mod mod = readMod(released.pathOf(game + ".stygianmod"));
        EXPECT_EQ((QStringList{mod.gameId, mod.info.name, mod.info.author, mod.info.version, mod.info.description}),
                  (QStringList{game, "Ledge", "Ann", "1.2", "A small change"}));
        auto project = openProject(games.pathOf(game), options);
        Transaction transaction(project->history());
        EXPECT_THAT(applyMods(*project, {mod}, OnClash::KeepProject).conflicts(), testing::IsEmpty());
        transaction.commit();
        return project;
    }

    static void expectGateRoom(Project& project, int level, Cell corner) {
        const QString source = R"(
            const tiles = project.level(%1).tiles({ x: %2, y: %3, width: 3, height: 2 });
            const on = (x, y, item) => project.level(%1).tile(%2 + x, %3 + y).objects.find(o => o.item === item);
            const coins = on(0, 0, 0x80).contents[0];
            const trigger = on(1, 1, 0x173).contents[0];
            [tiles.filter(tile => tile.type === "open" && tile.height === 6).length, coins.item, coins.quantity,
             on(2, 0, 0x140).zpos, trigger.trap.item, trigger.target.x - %2, trigger.target.y - %3].join())";
        EXPECT_EQ(scriptOn(project, source.arg(level).arg(corner.x).arg(corner.y)), "6,160,12,48,392,2,0");
    }

    /// Those of scripts/uw2.js.
    static void expectSavegameEdits(Project& project) {
        expectGateRoom(project, 1, {50, 50});
        EXPECT_EQ(scriptOn(project, R"(
            [project.level(1).tile(31, 4).objects.length, project.level(1).object(1023).quality, project.player.strength,
             project.inventory.at(project.inventory.places.slice(-1)[0]).item, project.strings.get(1, 0)].join())"),
                  "0,7,29,3,Kept for ever");
    }

    /// The files name the folder in which they were written.
    Bytes relocated(const QString& name, const Folder& folder) const {
        return utf8Of(releasedText(name).replace("/tmp/sample/game", folder.path()));
    }

    QTemporaryDir root;
    const Folder released = releasedFiles();
    const Folder games{resolvedPath(root.filePath("games"))};
    const Folder data{root.filePath("data")};

private:
    QByteArray m_usualData = qgetenv("STYGIAN_DATA_HOME");
};

TEST_F(ReleasedFilesTest, ModsApply) {
    expectSavegameEdits(*withMod("uw2", {.saveSlot = 1}));
    EXPECT_EQ(scriptOn(*withMod("wolf3d"), "[project.level(1).tile(2, 2).wall, project.level(1).tile(3, 2).thing]"),
              "[9, 52]");
    EXPECT_EQ(scriptOn(*withMod("ultima7"), R"(
        const object = project.level(1).tile(1401, 1400).objects[0];
        [project.level(1).tile(1400, 1400).ground, object.item, object.lift].join())"),
              "33,150,3");
}

TEST_F(ReleasedFilesTest, TheTextFormPacksIntoTheSameBytesAndTakesEdits) {
    const Folder text(root.filePath("text"));
    released.folder("text-form.zip").copyTo(text);
    const Packed packed = pack(stygian::games(), text.path());
    EXPECT_THAT(packed.notes + packed.newErrors, testing::IsEmpty());
    EXPECT_EQ(fingerprintOf(levelArchiveOf(*packed.result.project, Packing::KeepUnedited)),
              "d369d609096ba7a033bb4faed0798e95711b94bf");
    expectSavegameEdits(*packed.result.project);

    const QString player = text.pathOf("player.json");
    writeFileAtomically(player, utf8Of(readTextFile(player).replace("\"strength\": 29", "\"strength\": 17")));
    EXPECT_EQ(scriptOn(*pack(stygian::games(), text.path()).result.project, "project.player.strength"), "17");
}

TEST_F(ReleasedFilesTest, AStampIsPasted) {
    released.folder("stamps").copyTo(data.folder("stamps"));
    const std::vector<Stamp> stamps = savedStamps();
    ASSERT_EQ(stamps.size(), 1);
    EXPECT_EQ(stamps[0].name, "Gate room");
    const auto project = openProject(games.pathOf("uw2"));
    Transaction transaction(project->history());
    EXPECT_THAT(project->level(LevelId{2})->paste(stamps[0].clip, {58, 3}), testing::IsEmpty());
    transaction.commit();
    expectGateRoom(*project, 2, {58, 3});
}

TEST_F(ReleasedFilesTest, BackupsAreFoundFromTheirFolder) {
    const auto hashOf = [](const QString& path) { return fingerprintOf(utf8Of(path)).left(12); };
    const Folder game = games.folder("wolf3d");
    const QString written = "backups/game-" + hashOf("/tmp/sample/game");
    const Folder kept = data.folder("backups/wolf3d-" + hashOf(game.path()));
    released.folder(written).copyTo(kept);
    writeFileAtomically(kept.pathOf("about.json"), relocated(written + "/about.json", game));

    const std::vector<Backup> backups = backupsOf({game.pathOf("GAMEMAPS.WL6")});
    QStringList walls;
    for (const Backup& backup : backups) {
        ASSERT_EQ(backup.copies.size(), 2);
        walls +=
            scriptOn(*openProject(backup.copies.at(game.pathOf("GAMEMAPS.WL6"))), "project.level(1).tile(2, 2).wall");
    }
    ASSERT_EQ(walls, (QStringList{"9", "1", "1"}));
    EXPECT_EQ(backups[0].time.toMSecsSinceEpoch(), 1798159638028);
    EXPECT_TRUE(backups[2].isOriginal);
}

TEST_F(ReleasedFilesTest, AJournalFinishesItsSave) {
    const Folder game = games.folder("interrupted");
    const QDir::Filters everyFile = QDir::Files | QDir::Hidden;
    for (const QString& name : QDir(released.pathOf("interrupted")).entryList(everyFile)) {
        writeFileAtomically(game.pathOf(name), released.read("interrupted/" + name));
    }
    const QString journal = "journal/" + released.folder("journal").fileNames().value(0);
    writeFileAtomically(data.pathOf(journal), relocated(journal, game));

    EXPECT_EQ(scriptOn(*openProject(game.path()), "project.level(1).tile(2, 2).wall"), "9");
    EXPECT_EQ(fingerprintOf(game.read("MAPHEAD.WL6")), "6e595f37464149c73731dc95e1728cabf9f330a1");
    EXPECT_EQ(QDir(game.path()).entryList(everyFile), (QStringList{"GAMEMAPS.WL6", "MAPHEAD.WL6"}));
    EXPECT_FALSE(data.hasFile(journal));
}

TEST_F(ReleasedFilesTest, ARecoveryFileBringsBackEditsToEveryFile) {
    released.folder("recovery.zip").copyTo(data.folder("recovery"));
    Snapshot snapshot = Snapshot::fromBytes(readFile(abandonedRecoveryFiles().value(0)));
    EXPECT_EQ(snapshot.projectPath, "/tmp/sample/played/SAVE1");
    const auto relocateKeys = [this](auto& byPath) {
        for (const auto& [path, value] : std::exchange(byPath, {})) {
            byPath[QString(path).replace("/tmp/sample/played", games.pathOf("uw2"))] = value;
        }
    };
    relocateKeys(snapshot.buffers);
    relocateKeys(snapshot.sideFiles);

    const auto project = openProject(games.pathOf("uw2/SAVE1"));
    ASSERT_TRUE(snapshot.fits(*project));
    snapshot.restore(*project);
    expectSavegameEdits(*project);
}

} // namespace stygian::test
