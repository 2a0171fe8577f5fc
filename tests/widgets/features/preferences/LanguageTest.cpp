#include "widgets/features/preferences/Language.h"

#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/Tr.h"
#include "tests/support/OtherGames.h"
#include "tests/widgets/WindowRig.h"

#include <QMenuBar>

namespace stygian::test {

TEST(Language, MenusPluralsAndTheCoresMessagesAreTranslated) {
    EXPECT_EQ(languages(), (QStringList{"en", "de", "pt_BR"}));
    for (const auto& [code, file, mods] :
         {std::tuple("de", "&Datei", "2 Mods"), std::tuple("pt_BR", "&Arquivo", "2 mods"),
          std::tuple("xx", "&File", "2 mods")}) {
        QObject owner;
        installLanguage(code, owner);
        const WindowRig rig;
        EXPECT_EQ(rig.window->workbench().menu(Menu::File).title(), file);
        EXPECT_EQ(Tr::tr("%n mod(s)", nullptr, 2), mods);
        EXPECT_EQ(rig.project().levelName(LevelId{1}), code == std::string("pt_BR") ? "Nível 1" : "Level 1");
    }
}

TEST(Language, NoTwoEntriesOfAMenuShareAnUnderlinedLetter) {
    QStringList clashes;
    for (const QString& code : languages()) {
        QObject owner;
        installLanguage(code, owner);
        const WindowRig rig;
        for (const QWidget* menu :
             rig.window->menuBar()->findChildren<QWidget*>() + QWidgetList{rig.window->menuBar()}) {
            std::map<QKeySequence, QString> taken;
            for (const QAction* action : menu->actions()) {
                const QKeySequence letter =
                    action->isVisible() ? QKeySequence::mnemonic(action->text()) : QKeySequence();
                if (!letter.isEmpty() && !taken.try_emplace(letter, action->text()).second) {
                    clashes += taken[letter] + " and " + action->text();
                }
            }
        }
    }
    EXPECT_EQ(clashes.join('\n').toStdString(), "");
}

TEST(Language, ChangesNothingThatIsStored) {
    for (const char* gameId : {"uw1", "uw2", "wolf3d", "ultima7"}) {
        const QTemporaryDir folder;
        writeSample(gameId, folder.filePath("en"));
        {
            QObject owner;
            installLanguage("pt_BR", owner);
            writeSample(gameId, folder.filePath("pt"));
            unpack(*openProject(folder.filePath("pt")), folder.filePath("text"));
        }
        EXPECT_TRUE(filesBelow(folder.filePath("pt")) == filesBelow(folder.filePath("en"))) << gameId;
        // Fields and choices go by the same ids, so another language reads them back as they were.
        const Packed packed = pack(games(), folder.filePath("text"));
        EXPECT_TRUE(contentOf(*packed.result.project) == contentOf(*openProject(folder.filePath("en")))) << gameId;
    }
}

} // namespace stygian::test
