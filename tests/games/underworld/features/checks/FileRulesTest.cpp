#include "tests/games/underworld/features/checks/CheckRig.h"
#include "tests/support/Samples.h"

namespace stygian::test {
namespace {

using namespace uw;

Bytes withBlock(const CheckRig& rig, int index, const std::function<void(Bytes&)>& change) {
    Archive archive(rig.level().edition(), rig.bytes());
    Bytes block = archive.read(static_cast<BlockIndex>(index), 0xFFFF);
    change(block);
    archive.replace(static_cast<BlockIndex>(index), block);
    return archive.bytes();
}

TEST_F(Uw1Checks, BlocksOfTheWrongSize) {
    for (const int index : {0, 9, 18, 27}) {
        reopen(withBlock(*this, index, [](Bytes& block) { block.resize(block.size() + 5); }));
        expectRepaired("block-size");
    }
    reopen();
    expectClean();
}

TEST_F(Uw2Checks, ALevelPaddedToARoundSize) {
    const Slot item = place(sword, here);
    reopen(withBlock(*this, 0, [](Bytes& block) { block.resize(0x8000); }));
    expectRepaired("block-size");
    reopen();
    expectClean();
    EXPECT_EQ(objects().item(item), sword);
}

TEST_F(Uw2Checks, AnUntrueRoom) {
    Bytes archive = bytes();
    ++archive.at(6 + 12 * 320);
    reopen(archive);
    expectRepaired("untrue-room");
}

TEST_F(Uw1Checks, AnUnreadableOrMissingLevel) {
    const Bytes whole = bytes();
    reopen(withBlock(*this, 1, [](Bytes& block) { block.resize(100); }));
    expectOne("level-unreadable", Severity::Error);
    reopen(Bytes(whole.begin(), whole.end() - 200));
    expectOne("file-incomplete", Severity::Error);
    reopen(whole);
    edit([&] { level().assign({}); });
    expectOne("level-missing", Severity::Error);
}

TEST_F(Uw1Checks, NotesThatAreOtherDataOrDoNotEnd) {
    const Bytes note = writeMapNotes({{"WELL", {20, 30}}});
    reopen(withBlock(*this, 36, [&](Bytes& block) {
        block = note;
        block.resize(4096, 0x0B);
    }));
    expectRepaired("notes-not-notes");
    EXPECT_EQ(LevelArchive(bytes()).read(1).notes, note);

    reopen(withBlock(*this, 36, [](Bytes& block) { std::fill_n(block.begin(), 50, 'A'); }));
    expectRepaired("note-unended");
    reopen();
    EXPECT_EQ(level().notes().at(0).text, QString(49, 'A'));
}

TEST_F(Uw1Checks, NotesThatShareTheirOffsetWithAnAutomap) {
    Bytes archive = withBlock(*this, 27, [](Bytes& block) { block.assign(4096, 1); });
    std::copy_n(archive.begin() + 2 + 4 * 27, 4, archive.begin() + 2 + 4 * 36);
    reopen(archive);
    expectRepaired("notes-not-notes");
    reopen();
    expectClean();
    EXPECT_EQ(level().blocks().automap, Bytes(4096, 1));
}

TEST_F(Uw2Checks, ATileThatTheGamesCodeNames) {
    set({15, 29}, cellField::type, raw(CellShape::Open));
    expectOne("named-tile-changed", Severity::Warning, Cell{15, 29});
    const Slot trap = place(TrapKind::Text, {15, 29});
    reopen();
    expectClean();
    edit([&] { objects().remove(trap); });
    expectOne("named-tile-changed", Severity::Warning, Cell{15, 29});
}

TEST_F(Uw2Checks, TilesAndSlotsThatSchedulesName) {
    const Slot critter = place(rat, here);
    Bytes block(0x144);
    block[0] = 2;
    // A disabled row for all of Britannia that sends a slot to 15,17, and one that fires 12,12 on level 2.
    const Bytes rows{
        0, 0, 0xF6, 0, 0xFE, 15, 17, 2, std::uint8_t(critter), 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 5, 12, 12, 0,
        0, 0, 0,    0, 0,    0,  0,  0};
    block.insert(block.end(), rows.begin(), rows.end());
    Archive schedules = Archive::empty(Edition::Uw2, 16);
    schedules.replace(BlockIndex{1}, block);
    writeFileAtomically(folder.filePath("DATA/scd.ark"), schedules.bytes());
    reopen();

    set(here, cellField::height, 5);
    expectClean();
    set(there, cellField::height, 5);
    expectOne("named-tile-changed", Severity::Warning, there);
    edit([&] { objects().remove(critter); });
    expectOne("named-slot-changed", Severity::Warning, here);
    ASSERT_EQ(place(ItemId{0x44}, there), critter);
    expectOne("named-slot-changed", Severity::Warning, there);

    writeFileAtomically(folder.filePath("DATA/scd.ark"), Bytes{16, 0, 0});
    reopen();
    expectOne("schedules-unreadable", Severity::Warning);
}

class SampleChecks : public testing::TestWithParam<Edition>, public CheckRig {
protected:
    SampleChecks() { editor.setProject(openUnderworld(copySample(GetParam(), Folder(sample.path())))); }

    QTemporaryDir sample;
};
INSTANTIATE_TEST_SUITE_P(Checks, SampleChecks, bothEditions, editionName);

TEST_P(SampleChecks, FindNothing) {
    expectClean();
    editor.setProject(openUnderworld(sample.path()));
    expectClean();
}

TEST_P(SampleChecks, WatchOverThePlayer) {
    const Cell cell = Cell::containing(project().player().value_or(PlayerPlace()).pose.position.toPointF());
    corrupt(cell, tileBits::height, level().tiles().height(cell) + 1);
    expectFixed("player-tile-closed", Severity::Warning, cell);
    corrupt(cell, tileBits::type, 0);
    expectFixed("player-tile-closed", Severity::Warning, cell);

    const auto fillUpTo = [&](int free) {
        edit([&] {
            while (objects().lists().freeCount(Pool::Static) > free) {
                objects().add(newObject(GetParam(), sword, level().art()), Holder::tile(cell));
            }
        });
    };
    fillUpTo(static_cast<int>(project().carriedObjects().size()));
    expectNone("no-room-for-inventory");
    fillUpTo(static_cast<int>(project().carriedObjects().size()) - 1);
    expectOne("no-room-for-inventory", Severity::Error);
}

SUITE_ON_SAMPLE_AND_REAL(SaveChecks);

TEST_P(SaveChecks, FindNoErrorsAndFewWarningsAndNothingToFix) {
    const auto project = openUnderworld(uw1Savegame());
    const std::vector<Problem> problems = project->problems();
    EXPECT_TRUE(std::ranges::none_of(problems, &Problem::needsAttention))
        << testing::PrintToString(messagesOf(problems));
    EXPECT_LE(problems.size(), 12);
    const Transaction transaction(project->history());
    EXPECT_TRUE(fixProblems(*project).empty());
}

} // namespace
} // namespace stygian::test
