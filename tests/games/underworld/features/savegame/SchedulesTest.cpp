#include "editor-core/games/underworld/features/savegame/schedules/ScheduleEvents.h"
#include "editor-core/games/underworld/features/savegame/schedules/ScheduleSheets.h"
#include "tests/games/underworld/features/savegame/SaveRig.h"

namespace stygian::test {

using namespace uw;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// Clock 1 has a teleport, a test, and a change of a variable that waits for the test. Level 2 has run the first two.
class SchedulesTest : public testing::Test, public SaveRig {
public:
    SchedulesTest() : SaveRig(Edition::Uw2) {
        block[0] = 3;
        block[2] = 0x77;
        block[10] = 2;
        for (const Bytes& row : {Bytes{2, 0, 1, 1, 2, 12, 40, 2, 9, 0, 1, 0, 0, 0, 0, 0xEE},
                                 Bytes{5, 0, 0xFF, 0, 10, 0x6D, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0},
                                 Bytes{5, 0, 0xF7, 0, 0xF7, 3, 0, 2, 44, 0, 0, 0, 0, 0, 0, 0}}) {
            block.insert(block.end(), row.begin(), row.end());
        }
        Archive archive(Edition::Uw2, home.read("SAVE1/SCD.ARK"));
        archive.replace(BlockIndex{1}, block);
        writeFileAtomically(home.pathOf("SAVE1/SCD.ARK"), archive.bytes());
        reopen();
    }

    ScheduleFile& file() const { return *project->part<ScheduleSheets>().file(); }
    const Sheet& sheet() const { return *project->sheet("schedules"); }
    const RowField& column(const char* id) const { return *findField(sheet().fields, id); }
    std::string shown(const char* id, int index) const {
        return column(id).format(column(id).get(ScheduleFile::rowAt(1, index))).toStdString();
    }
    Bytes savedBlock() const { return Archive(Edition::Uw2, file().file().content()).read(BlockIndex{1}, 0xFFFF); }

    Bytes block = Bytes(0x144);
};

TEST_F(SchedulesTest, RowsAreShownInWords) {
    EXPECT_EQ(sheet().keyOf(sheet().rows().back()), "1/2");
    EXPECT_EQ(sheet().rowOf("1/2"), sheet().rows().back());
    EXPECT_EQ(shown("event", 0), "teleport");
    EXPECT_EQ(shown("details", 0), "slot 9, to 12,40, even when seen, retry after 0");
    EXPECT_THAT(shown("details", 1), HasSubstr("quest flag 109"));
    EXPECT_EQ(shown("level", 2), "all of Prison Tower");
    EXPECT_EQ(shown("conditional", 2), "yes");
    EXPECT_EQ(shown("details", 2), "variable 3, set, value 44");
}

TEST_F(SchedulesTest, AParameterChangesItsOwnBytes) {
    const RowId row = ScheduleFile::rowAt(1, 0);
    edit([&] { findField(parameterFields(*project, file(), row), "tile")->assign(row, Cell{13, 41}); });
    block[0x144 + 5] = 13;
    block[0x144 + 6] = 41;
    EXPECT_EQ(savedBlock(), block);
}

TEST_F(SchedulesTest, NoFieldOfATeleportTouchesItsLevelByte) {
    const RowId row = ScheduleFile::rowAt(1, 0);
    edit([&] {
        file().set(row, {9}, 0x2A);
        for (const RowField& field : parameterFields(*project, file(), row)) {
            field.assign(row, field.kind == FieldKind::Tile ? FieldValue(Cell{1, 1}) : FieldValue(field.maximum));
        }
        column("level").assign(row, 7);
        file().swapWithNext(row);
    });
    EXPECT_EQ(savedBlock()[0x144 + 16 + 9], 0x2A);
}

TEST_F(SchedulesTest, ALevelStaysAtItsRowWhenOthersComeAndGo) {
    const Bytes original = home.read("SAVE1/SCD.ARK");
    edit([&] { sheet().addRow(ScheduleFile::rowAt(1, 1)); });
    EXPECT_EQ(std::tuple(savedBlock()[0], savedBlock()[6], savedBlock()[10]), std::tuple(4, 0, 3));
    EXPECT_EQ(shown("time", 1), "2");
    EXPECT_TRUE(Archive(Edition::Uw2, file().file().content()).hasTrueRooms());
    edit([&] { sheet().removeRow(ScheduleFile::rowAt(1, 1)); });
    EXPECT_EQ(file().file().content(), original);
    EXPECT_THAT(errorOf([&] { edit([&] { sheet().addRow(ScheduleFile::rowAt(1, 9)); }); }), HasSubstr("number 3"));
}

TEST_F(SchedulesTest, TheSheetsCarryAWholeScheduleOver) {
    const SaveRig other(Edition::Uw2);
    other.copySheetFrom(*project, "schedules");
    other.copySheetFrom(*project, "scheduleProgress");
    save(*other.project);
    EXPECT_EQ(other.home.read("SAVE1/SCD.ARK"), home.read("SAVE1/SCD.ARK"));
}

TEST_F(SchedulesTest, RowsThatTheGameWouldNotRunAreProblems) {
    EXPECT_THAT(rules(), IsEmpty());
    edit([&] {
        column("time").assign(ScheduleFile::rowAt(1, 0), 9);
        column("event").assign(ScheduleFile::rowAt(1, 1), 12);
    });
    EXPECT_THAT(rules(), ElementsAre("schedule-event-unknown", "schedule-out-of-order"));
    edit([&] { fixProblems(*project); });
    EXPECT_THAT(rules(), ElementsAre("schedule-out-of-order"));
}

TEST_F(SchedulesTest, TheLevelsChecksFollowAnEditedSchedule) {
    edit([&] { project->level(LevelId{1})->tiles().set({2, 2}, tileBits::wall, 9); });
    EXPECT_THAT(rules(), IsEmpty());
    edit([&] { file().write(ScheduleFile::rowAt(1, 0), eventBits::parameters, Bytes{2, 2}); });
    EXPECT_THAT(rules(), ElementsAre("named-tile-changed"));
}

} // namespace stygian::test
