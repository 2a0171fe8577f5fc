#include "editor-core/document/Saving.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/features/conversations/Conversations.h"
#include "editor-core/games/underworld/features/conversations/NewConversations.h"
#include "editor-core/games/underworld/features/conversations/WrittenSources.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Files.h"
#include "tests/games/underworld/features/conversations/TalkRig.h"
#include "tests/support/Samples.h"

namespace stygian::test {
namespace {

const Bytes blockByHand{0x28, 8, 0,   0,   2,   0, 0, 0, 0, 0,    0x07, 0x0E, 34, 0,    1, 0, //
                        3,    0, 's', 'a', 'y', 0, 0, 1, 0, 0x11, 1,    0,    0,  0x22, 0, 0x26, 0};

TEST(ConversationFiles, BothArchivesGiveTheBlockThatWasWrittenByHand) {
    Bytes uw1{2, 0, 0, 0, 0, 0, 10, 0, 0, 0};
    uw1.insert(uw1.end(), blockByHand.begin(), blockByHand.end());
    // Compressed as literals alone: a byte of flags before every eight.
    Bytes packed{33, 0, 0, 0};
    for (std::size_t index = 0; index < blockByHand.size(); ++index) {
        packed.insert(packed.end(), index % 8 == 0 ? 1 : 0, 0xFF);
        packed.push_back(blockByHand[index]);
    }
    Bytes uw2{2, 0, 0, 0, 0, 0, 0, 0,  0, 0, 38, 0, 0, 0, 0, 0,  0, 0, 3,
              0, 0, 0, 0, 0, 0, 0, 42, 0, 0, 0,  0, 0, 0, 0, 42, 0, 0, 0};
    uw2.insert(uw2.end(), packed.begin(), packed.end());
    const Program expected{
        .stringBlock = 0xE07, .variableCount = 34, .imports = {{"say", 0, 1, 0x111, 0}}, .code = {0x22, 0x26}};
    EXPECT_EQ(ConversationArchive(Edition::Uw1, uw1).programs().at(TalkSlot{1}), expected);
    EXPECT_EQ(ConversationArchive(Edition::Uw2, uw2).programs().at(TalkSlot{1}), expected);
    EXPECT_EQ(writeProgram(expected), blockByHand);
}

SUITE_ON_SAMPLE_AND_REAL(SavedGlobals);

TEST_P(SavedGlobals, AnEditChangesOneByte) {
    const auto project = openUnderworld(uw1Savegame());
    const Sheet& globals = *project->sheet("globals");
    const RowField& values = *findField(globals.fields, "values");
    if (isReal()) {
        EXPECT_EQ(globals.rows().size(), 97U);
        EXPECT_EQ(values.get(RowId{1}).text().split(' ').size(), 34);
    }
    const Bytes original = Folder(uw1Savegame()).read("BGLOBALS.DAT");
    Bytes expected = original;
    expected[4] = 5;
    const Transaction transaction(project->history());
    values.assign(RowId{1}, "5" + values.get(RowId{1}).text().mid(1));
    EXPECT_EQ(globals.files.at(0)->content(), expected);
}

class ConversationProject : public testing::TestWithParam<Edition> {
protected:
    void edit(const std::function<void()>& change) const {
        Transaction transaction(project->history());
        change();
        transaction.commit();
    }
    Conversations& conversations() const { return project->part<Conversations>(); }
    const RowField& source() const { return *findField(project->sheet("conversations")->fields, "source"); }
    std::size_t wordsIn(const QString& name, int slot) const {
        const GlobalsFile file(name.startsWith("DATA") ? GlobalsForm::Sizes : GlobalsForm::Values, game.read(name));
        const GlobalsRecord* record = file.find(static_cast<TalkSlot>(slot));
        return record != nullptr ? record->values.size() : 0;
    }
    std::vector<std::string> rules() const {
        std::vector<std::string> all;
        for (const Problem& problem : conversations().problems()) {
            all.push_back(problem.rule.toStdString() + (problem.wasThereAtOpening ? "" : " (new)"));
        }
        return all;
    }

    QTemporaryDir folder;
    Folder game{folder.path()};
    QString savegame = copySample(GetParam(), game);
    std::unique_ptr<UwProject> project = openUnderworld(savegame);
};

INSTANTIATE_TEST_SUITE_P(BothGames, ConversationProject, testing::Values(Edition::Uw1, Edition::Uw2));

TEST_P(ConversationProject, TheSamplesPeopleTalkAndTheWardenHandsOverAKeyThatHeCarries) {
    EXPECT_THAT(rules(), IsEmpty());
    for (const TalkSlot slot : conversations().usedSlots()) {
        EXPECT_EQ(talkersOf(*project, slot).size(), 1U);
        EXPECT_THAT(source().get(static_cast<RowId>(slot)).text().toStdString(), Not(HasSubstr("asm ")));
    }
    const Talker warden = talkersOf(*project, TalkSlot{1}).at(0);
    EXPECT_NE(project->level(warden.level)->objects().findInside(warden.critter, items::key), Slot::None);
    Talk talk = played(conversations().program(TalkSlot{1}).value_or(Program()), {2}, worldFor(*project, TalkSlot{1}));
    EXPECT_THAT(linesOf(talk), HasSubstr("take_from_npc(258) gives 1|Take this key."));
    EXPECT_EQ(talk.choices().size(), 3) << "he has only the one";

    EXPECT_EQ(writeConversationSources(*project, game.folder("out")), 5);
    EXPECT_EQ(compiled(readTextFile(game.pathOf("out/001.talk")), GetParam()), conversations().program(TalkSlot{1}));
}

TEST_P(ConversationProject, MoreGlobalsReachNewGamesAndEverySavegameAndUndoTakesAllBack) {
    Folder(savegame).copyTo(game.folder("SAVE3"));
    const Bytes archive = game.read("DATA/CNV.ARK");
    const auto other = conversations().program(TalkSlot{2});
    edit([&] { source().assign(RowId{1}, QString("global a[9]; function main() { say \"New.\"; }")); });
    save(*project);
    for (const char* name : {"DATA/BABGLOBS.DAT", "SAVE1/BGLOBALS.DAT", "SAVE3/BGLOBALS.DAT"}) {
        EXPECT_EQ(wordsIn(name, 1), 40U) << name;
    }
    const auto reopened = openUnderworld(savegame);
    EXPECT_EQ(linesOf(played(reopened->part<Conversations>().program(TalkSlot{1}).value_or(Program()))), "New.");
    EXPECT_EQ(reopened->part<Conversations>().program(TalkSlot{2}), other);

    project->history().stack().undo();
    save(*project);
    EXPECT_EQ(game.read("DATA/CNV.ARK"), archive);
    EXPECT_EQ(wordsIn("SAVE3/BGLOBALS.DAT", 1), 32U);
}

TEST_P(ConversationProject, OneThatIsTooLargeOrWouldOverwriteOtherTextIsRefused) {
    const auto refusalOf = [&](const QString& text) {
        return errorOf([&] { edit([&] { source().assign(RowId{1}, text); }); });
    };
    EXPECT_THAT(refusalOf("function main() {" + QString("say \"a\";").repeated(3500) + '}'), HasSubstr("too large"));
    EXPECT_THAT(refusalOf("function main() { say \"a\"; } layout { strings 4; }"), HasSubstr("would be lost"));
    EXPECT_THAT(refusalOf("function main() {\noops }"), HasSubstr("Conversation 1, line 2"));
    EXPECT_FALSE(project->isModified());
}

TEST_P(ConversationProject, ASourceStoredInAnotherRowOfAnotherGameReadsTheSame) {
    edit([&] {
        source().assign(RowId{1},
                        QString(source().get(RowId{1}).text()).replace("if (npc_talkedto)", "say \"First.\"; if (1)"));
    });
    const FieldValue text = source().get(RowId{1});
    const auto program = conversations().program(TalkSlot{1});
    project = openUnderworld(savegame);
    edit([&] { source().restore(RowId{1}, text); });
    EXPECT_EQ(conversations().program(TalkSlot{1}), program);
}

TEST_P(ConversationProject, ANewConversationGetsAFreeIdentityANameAndItsWrittenSourceBack) {
    const Talker talker{LevelId{1}, crittersOf(*project->level(LevelId{1})).front()};
    const QString written = conversationTemplates().front().source;
    edit([&] { EXPECT_EQ(addConversation(*project, written, "Nib", talker), TalkSlot{6}); });
    EXPECT_EQ(conversations().nameOf(TalkSlot{6}), "Nib");
    EXPECT_EQ(talkersOf(*project, TalkSlot{6}).at(0).critter, talker.critter);
    EXPECT_THAT(rules(), IsEmpty());

    const Program program = conversations().program(TalkSlot{6}).value_or(Program());
    rememberSource(program, written);
    EXPECT_EQ(readableSource(program, conversations().targetFor(TalkSlot{6})), written);

    edit([&] { conversations().remove(TalkSlot{6}); });
    EXPECT_THAT(rules(), ElementsAre("conversation-missing (new)"));
}

TEST_P(ConversationProject, GlobalsThatAreOutOfStepAreFoundAndFixed) {
    writeFileAtomically(game.pathOf("SAVE1/BGLOBALS.DAT"), Bytes{2, 0, 1, 0, 9, 0, 1, 0, 0, 0});
    project = openUnderworld(savegame);
    EXPECT_THAT(rules(), testing::IsSupersetOf({"globals-out-of-order", "globals-out-of-step"}));
    edit([&] { fixProblems(*project, [](const Problem& problem) { return problem.rule.startsWith("globals"); }); });
    EXPECT_THAT(rules(), IsEmpty());
    EXPECT_EQ(conversations().savedGlobals()->content()->find(TalkSlot{2})->values.at(0), 9);
}

TEST_P(ConversationProject, DamagedFilesAreNamedAndNeverWritten) {
    Bytes archive = game.read("DATA/CNV.ARK");
    archive.resize(archive.size() - 2500);
    writeFileAtomically(game.pathOf("DATA/CNV.ARK"), archive);
    writeFileAtomically(game.pathOf("SAVE1/BGLOBALS.DAT"), Bytes{1, 0, 9, 0, 1});
    project = openUnderworld(savegame);
    EXPECT_THAT(rules(), testing::IsSupersetOf({"conversation-unreadable", "globals-unreadable"}));
    EXPECT_EQ(project->sheet("globals"), nullptr);
    EXPECT_THAT(errorOf([&] { edit([&] { conversations().remove(TalkSlot{1}); }); }), HasSubstr("CNV.ARK is damaged"));
}

} // namespace
} // namespace stygian::test
