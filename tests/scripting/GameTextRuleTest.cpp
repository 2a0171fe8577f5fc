#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/games/Games.h"
#include "editor-core/games/underworld/features/text/translation/Translation.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/io/TextFile.h"
#include "tests/scripting/ScriptRig.h"

namespace stygian::test {

using testing::HasSubstr;

/// Each place that holds text of the game has the word MARK in it.
class GameTextRule : public testing::Test, public SampleSave {
protected:
    static QStringList places() {
        return {"project.strings.set(3, 0, 'MARK')", "project.player.name = 'MARK'",
                "project.sheet('savegame').rows[0].description = 'MARK'",
                "project.level(1).sheet('mapNotes').add().text = 'MARK'",
                "project.sheet('conversations').row(1).source = 'function main() { say \"MARK\"; }'"};
    }
    uw::UwProject& game() const { return static_cast<uw::UwProject&>(*project); }

    const QString undrawn = "{}~éñß\u00A0";
};

TEST_F(GameTextRule, ScriptsAndModsRefuseTheSameCharactersEverywhere) {
    for (const QString& place : places()) {
        SCOPED_TRACE(place.toStdString());
        const std::unique_ptr<Project> changed = open();
        scriptOn(*changed, place);
        QStringList notes;
        const QString mod = modText(createMod(*project, *changed, {"Mod"}, notes));
        for (const QChar character : undrawn) {
            const QString word = QString("M") + character;
            EXPECT_THAT(errorOf([&] { scriptOn(*project, QString(place).replace("MARK", word)); }),
                        HasSubstr("fonts lack"));
            const Transaction neverCommitted(project->history());
            const ModReport report =
                applyMods(*project, {parseMod(QString(mod).replace("MARK", word), "mod")}, OnClash::TakeEdit);
            EXPECT_THAT(report.obstacles.join('\n').toStdString(), HasSubstr("fonts lack"));
        }
    }
}

TEST_F(GameTextRule, PackRefusesThemWithFileAndLine) {
    scriptOn(*project, places().join(";\n"));
    const QTemporaryDir text;
    unpack(*project, text.path());
    for (const QString name : {"strings.json", "player.json", "savegame.json", "conversations.json", "level-01.json"}) {
        const QString sound = readTextFile(text.filePath(name));
        writeFileAtomically(text.filePath(name), utf8Of(QString(sound).replace("MARK", "Mé")));
        EXPECT_THAT(errorOf([&] { pack(games(), text.path()); }),
                    testing::AllOf(testing::ContainsRegex(name.toStdString() + ":[0-9]+: "), HasSubstr("U+00E9")));
        writeFileAtomically(text.filePath(name), utf8Of(sound));
    }
}

TEST_F(GameTextRule, AnImportRefusesThem) {
    const Transaction neverCommitted(project->history());
    for (const QString word : {"{", "}", "~", "ß"}) {
        EXPECT_THAT(errorOf([&] { uw::importText(game(), {{{3, 0}, word, 2}}, "in.csv"); }), HasSubstr("fonts lack"));
    }
}

TEST_F(GameTextRule, ANoteIsStoredInCapitalsFromAnySource) {
    const Sheet& notes = *project->sheet("mapNotes", LevelId{1});
    const Transaction neverCommitted(project->history());
    const auto row = static_cast<RowId>(notes.rows().size());
    notes.addRow(row);
    notes.fields[0].restore(row, QString("a well"));
    EXPECT_EQ(notes.fields[0].get(row).text(), "A WELL");
}

SUITE_ON_SAMPLE_AND_REAL(WholeText);

TEST_P(WholeText, SurvivesTheTextForm) {
    const SampleSave game;
    const Bytes original = readFile(uw1Strings());
    writeFileAtomically(game.folder.filePath("DATA/STRINGS.PAK"), original);
    const QTemporaryDir text;
    unpack(*game.open(), text.path());
    const Packed packed = pack(games(), text.path());
    Project& result = *packed.result.project;
    EXPECT_EQ(result.sideFile(result.root().pathOf("DATA/STRINGS.PAK")).content(), original);
}

TEST_F(GameTextRule, APersonsNameShowsWithoutItsArticle) {
    EXPECT_EQ(scriptOn(*project, R"(
        project.strings.set(7, 17, "um_morcego");
        project.strings.set(4, 0x42, "um_rato&ratos");
        const bat = project.level(1).addObject({ item: 0x42, x: project.start.x, y: project.start.y, conversation: 1 });
        [bat.name, project.sheet("conversations").row(1).name].join("/"))"),
              "morcego (rato)/morcego");
    EXPECT_EQ(uw::titleOfBlock(game(), 0xE01), "Morcego");
}

} // namespace stygian::test
