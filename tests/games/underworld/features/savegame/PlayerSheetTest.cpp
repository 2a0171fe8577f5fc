#include "editor-core/games/underworld/features/savegame/Automap.h"
#include "editor-core/games/underworld/features/savegame/PlayerPosition.h"
#include "tests/games/underworld/features/savegame/SaveRig.h"

#include <rapidcheck.h>

namespace stygian::test {

using namespace uw;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

INSTANTIATE_TEST_SUITE_P(, SavegameTest, bothEditions, editionName);

namespace {

std::vector<std::size_t> differingOffsets(const Bytes& a, const Bytes& b) {
    std::vector<std::size_t> offsets;
    for (std::size_t i = 0; i < std::max(a.size(), b.size()); ++i) {
        if (i >= a.size() || i >= b.size() || a[i] != b[i]) {
            offsets.push_back(i);
        }
    }
    return offsets;
}

} // namespace

TEST(RealSavegame, ShowsJohn) {
    REQUIRE_REAL_DATA();
    SaveRig rig(Edition::Uw1);
    Folder(realData("uw1-save/SAVE1")).copyTo(rig.home.folder("SAVE2"));
    rig.reopen("SAVE2");
    EXPECT_EQ(rig.field("name").get({}).text(), "John");
    EXPECT_EQ(std::tuple(rig.get("strength"), rig.get("dexterity"), rig.get("intelligence")), std::tuple(25, 17, 18));
    EXPECT_EQ(std::tuple(rig.get("vitality"), rig.get("hunger"), rig.get("weight"), rig.get("capacity")),
              std::tuple(35, 0xC0, 30, 500));
    EXPECT_EQ(std::tuple(rig.get("variable26"), rig.get("quest36"), rig.get("shelf1"), rig.get("hour")),
              std::tuple(53, 8, 24, 19));
    EXPECT_EQ(rig.field("position").get({}).cell(), (Cell{31, 5}));
    EXPECT_EQ(rig.inventory().objects().contents(occupantOf(rig.inventory(), cellOfPlace(11))).size(), 6U);
}

SUITE_ON_SAMPLE_AND_REAL(SavedPlayerFile);

TEST_P(SavedPlayerFile, AChangeOfStrengthAltersOneByte) {
    SaveRig rig(Edition::Uw1);
    Folder(uw1Savegame()).copyTo(rig.home.folder("SAVE2"));
    rig.reopen("SAVE2");
    const QString path = rig.home.pathOf("SAVE2/PLAYER.DAT");
    const Bytes original = readFile(path);
    EXPECT_EQ(withInventory(rig.plain(), rig.inventory().objects()), rig.plain());

    rig.set("strength", 30);
    save(*rig.project);
    EXPECT_THAT(differingOffsets(readFile(path), original), ElementsAre(0x1F));
    rig.undo();
    save(*rig.project);
    EXPECT_EQ(readFile(path), original);
}

TEST_P(SavegameTest, FieldsLieWhereTheFormatSays) {
    const auto offsetsOf = [&](const QString& id, int value) {
        const Bytes before = plain();
        set(id, value);
        return differingOffsets(before, plain());
    };
    EXPECT_THAT(offsetsOf("strength", 30), ElementsAre(0x1F));
    EXPECT_THAT(offsetsOf("swimming", 30), ElementsAre(0x35));
    EXPECT_THAT(offsetsOf("vitality", 9), ElementsAre(0x36, isUw1() ? 0xDD : 0x388));
    EXPECT_THAT(offsetsOf("experience", 7000), ElementsAre(0x4F, 0x50, 0x51));
    EXPECT_THAT(offsetsOf("quest9", 1), ElementsAre(isUw1() ? 0x67 : 0x6F));
    EXPECT_THAT(offsetsOf("variable3", 7), ElementsAre(isUw1() ? 0x74 : 0x100));
    EXPECT_EQ(project->savedValueOf({3}), 7);
    set("runeBet", 1);
    set("class", 5);
    EXPECT_EQ(plain()[0x45], 0x40);
    EXPECT_EQ(plain()[isUw1() ? 0x65 : 0x66], 0xA1);
    EXPECT_THAT(field("quest11").label.toStdString(), HasSubstr(isUw1() ? "Rodrick" : "Listener"));
}

TEST_P(SavegameTest, TheShelfStaysPackedAndCounted) {
    set("shelf3", 8);
    EXPECT_EQ(std::tuple(get("shelf1"), get("shelf3"), get("shelfCount")), std::tuple(8, 24, 1));
    EXPECT_EQ(readBits(plain(), isUw1() ? BitField{0x60, 10, 2} : BitField{0x61, 9, 2}), 1);
    EXPECT_THAT(errorOf([&] { set("shelf1", 25); }), HasSubstr("from 0 to 24"));
}

TEST_P(SavegameTest, TheHourMovesTheClockAndTheTimeOfDay) {
    set("day", 3);
    set("hour", 14);
    EXPECT_EQ(get("clock"), (2 * 24 + 14) * 0xE1000);
    if (!isUw1()) {
        EXPECT_EQ(get("xClock0"), 42);
    }
}

TEST_P(SavegameTest, TextsThatTheGameCannotShowAreRefused) {
    EXPECT_THAT(errorOf([&] { set("name", QString("Zoë")); }), HasSubstr("U+00EB"));
    EXPECT_THAT(errorOf([&] { set("name", QString(" ")); }), HasSubstr("needs a name"));
    EXPECT_THAT(errorOf([&] { set("name", QString(14, 'a')); }), HasSubstr("13 characters"));
    const RowField& description = project->sheet("savegame")->fields.front();
    EXPECT_THAT(errorOf([&] { edit([&] { description.assign({}, QString(31, 'a')); }); }), HasSubstr("30 characters"));
    edit([&] { description.assign({}, QString("Short")); });
    set("name", QString("Al"));
    save(*project);
    EXPECT_EQ(home.read("SAVE1/DESC"), (Bytes{'S', 'h', 'o', 'r', 't'}));
    reopen();
    EXPECT_EQ(field("name").get({}).text(), "Al");
}

TEST_P(SavegameTest, TheProjectsPlayerFollowsAMoveAndItsUndo) {
    const PlayerPlace before = project->player().value();
    EXPECT_THAT(errorOf([&] { set("position", Cell{1, 1}); }), HasSubstr("cannot stand on tile 1,1"));
    EXPECT_THAT(errorOf([&] { set("level", 8); }), HasSubstr("no level 8"));
    set("level", 2);
    const Cell cell = field("position").get({}).cell();
    EXPECT_EQ(project->player()->level, LevelId{2});
    EXPECT_TRUE(canStandOn(*project->level(LevelId{2}), cell));
    const std::size_t body = playerBits::playerObject(GetParam());
    EXPECT_EQ((Cell{readBits(plain(), mobileBits::tileX.at(body)), readBits(plain(), mobileBits::tileY.at(body))}),
              cell);
    EXPECT_THAT(rules(), IsEmpty());
    undo();
    EXPECT_EQ(project->player()->level, before.level);
    EXPECT_EQ(project->player()->pose, before.pose);
}

TEST_P(SavegameTest, APlayerPutIntoRockIsANewProblemEvenAtTheFirstCheck) {
    set("exactX", 0x180);
    EXPECT_THAT(rules(), ElementsAre("player-tile-closed"));
}

TEST_P(SavegameTest, StoringTheFieldsOfAnyRecordGivesThatRecord) {
    SaveRig source(GetParam());
    const std::size_t body = playerBits::playerObject(GetParam());
    const Bytes sound = plain();
    int runsLeft = 8;
    EXPECT_TRUE(rc::check([&] {
        if (runsLeft-- <= 0) {
            return;
        }
        const auto noise = *rc::gen::container<Bytes>(body, rc::gen::resize(100, rc::gen::arbitrary<std::uint8_t>()));
        // All but what the file has twice: the vitality, the weight, the pose and the count.
        source.tamper([&](Bytes& file) {
            for (std::size_t i = 0x1F; i < body - 2; ++i) {
                file[i] = i == 0x36 || i == 0x4B || i == 0x4C || (i >= 0x55 && i < 0x5D) ? sound[i] : noise[i];
            }
        });
        copySheetFrom(*source.project, "player");
        RC_ASSERT(plain() == source.plain());
    }));
}

TEST_P(SavegameTest, TheAutomapIsRevealedHiddenAndCarriedOver) {
    UwLevel& level = *project->level(LevelId{2});
    const Sheet& automap = *project->sheet("automap", LevelId{2});
    constexpr Cell open{32, 46};
    EXPECT_THAT(automap.rows(), IsEmpty());
    edit([&] { hideOnAutomap(level, level.bounds()); });
    EXPECT_FALSE(project->isModified());

    edit([&] { revealOnAutomap(level, Area::of(open)); });
    const QString row = automap.fields.front().get(RowId{46}).text();
    EXPECT_EQ(row, QString(64, '.') + row.mid(64, 2) + QString(62, '.'));
    EXPECT_EQ(mappedTile(level, open).shape, level.tiles().shape(open));
    save(*project);
    expectSound(home.read("SAVE1/LEV.ARK"));
    reopen();

    SaveRig other(GetParam());
    other.copySheetFrom(*project, "automap", LevelId{2});
    EXPECT_EQ(other.project->level(LevelId{2})->blocks(), project->level(LevelId{2})->blocks());
    other.copySheetFrom(*SaveRig(GetParam()).project, "automap", LevelId{2});
    EXPECT_FALSE(other.project->level(LevelId{2})->differsFromOpened());
    edit([&] { hideOnAutomap(*project->level(LevelId{2}), Area::of(open)); });
    EXPECT_EQ(mappedTile(*project->level(LevelId{2}), open).shape, CellShape::Solid);
}

TEST(Automap, TheGamesSwapTerrainAndFeature) {
    EXPECT_EQ(MappedTile::fromByte(Edition::Uw1, 0x91).terrain, Terrain::Water);
    EXPECT_EQ(MappedTile::fromByte(Edition::Uw1, 0x91).feature, MapFeature::Bridge);
    EXPECT_EQ(MappedTile::fromByte(Edition::Uw2, 0x91).terrain, Terrain::Lava);
    EXPECT_EQ(MappedTile::fromByte(Edition::Uw2, 0x91).feature, MapFeature::Door);
    EXPECT_EQ(MappedTile::fromByte(Edition::Uw1, 0x0B).shape, CellShape::Solid);
}

TEST_P(SavegameTest, NotesAreCapitalsWithinTheGamesLimitsAndErasedOnesStay) {
    UwLevel& level = *project->level(LevelId{2});
    const Sheet& notes = *project->sheet("mapNotes", LevelId{2});
    Bytes erased(MapNote::recordSize, 0xFF);
    erased[0] = 0;
    edit([&] { level.notesBlock().assign(erased); });
    EXPECT_THAT(notes.rows(), IsEmpty());
    edit([&] {
        notes.addRow({});
        findField(notes.fields, "text")->assign({}, QString("Key here"));
        findField(notes.fields, "x")->assign({}, 300);
    });
    EXPECT_EQ(toBytes(level.notesBlock().bytes().first(erased.size())), erased);
    EXPECT_THAT(errorOf([&] { edit([&] { findField(notes.fields, "x")->assign({}, -1); }); }), HasSubstr("0 to 319"));
    EXPECT_THAT(errorOf([&] {
                    edit([&] {
                        std::ranges::for_each(numberedRows(101), [&](RowId row) {
                            if (!notes.hasRow(row)) {
                                notes.addRow(row);
                            }
                        });
                    });
                }),
                HasSubstr("100 notes"));
    save(*project);
    reopen();
    const std::vector<MapNote> saved = project->level(LevelId{2})->notes();
    ASSERT_EQ(saved.size(), 1U);
    EXPECT_EQ(saved[0].text, "KEY HERE");
    EXPECT_EQ(saved[0].position, QPoint(300, 0));
}

} // namespace stygian::test
