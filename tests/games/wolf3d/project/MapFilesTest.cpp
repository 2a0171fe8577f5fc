#include "editor-core/document/Recovery.h"
#include "editor-core/document/Saving.h"
#include "editor-core/games/Games.h"
#include "editor-core/games/wolf3d/formats/Compression.h"
#include "editor-core/games/wolf3d/model/MapTotals.h"
#include "editor-core/games/wolf3d/project/MapEdits.h"
#include "editor-core/io/ByteWriter.h"
#include "tests/support/OtherGames.h"
#include "tests/support/Samples.h"

#include <rapidcheck.h>

namespace stygian::test {
namespace {

using testing::HasSubstr;

Bytes bytesOfWords(const std::vector<int>& words) {
    ByteWriter writer;
    std::ranges::for_each(words, [&](int word) { writer.u16(word); });
    return writer.finish();
}

std::uint32_t crcOfPlane(ByteView bytes) {
    std::uint32_t crc = ~0U;
    for (const std::uint8_t byte : bytes) {
        crc ^= byte;
        for (int bit = 0; bit < 8; ++bit) {
            crc = crc >> 1 ^ ((crc & 1) != 0 ? 0xEDB88320 : 0);
        }
    }
    return ~crc;
}

/// As a fan editor might write one: no signature, the header first, no pointers, and a third plane that is in use.
Bytes handMadeMap(std::size_t offset, int wall, bool hasCarmack, int side = 64) {
    const auto plane = [&](int value) {
        return hasCarmack ? bytesOfWords({8, 8192, 0xFEFE, 4096, value}) : bytesOfWords({8192, 0xFEFE, 4096, value});
    };
    const std::size_t size = plane(0).size();
    ByteWriter writer;
    for (const std::size_t index : {0, 1, 2}) {
        writer.u32(offset + 38 + index * size);
    }
    writer.bytes(bytesOfWords({int(size), int(size), int(size), side, side}));
    writer.bytes(Bytes(16, 'N'));
    for (const int value : {wall, 0, 0x7777}) {
        writer.bytes(plane(value));
    }
    return writer.finish();
}

/// Slots 1 and 4 of five, with junk around them.
void writeFanSet(const QString& head, const QString& maps, bool hasCarmack, int secondSide = 64) {
    ByteWriter file;
    file.bytes(Bytes(3, 'j'));
    file.bytes(handMadeMap(3, 500, hasCarmack));
    file.bytes(Bytes(5, 'k'));
    const std::size_t second = file.size();
    file.bytes(handMadeMap(second, 2, hasCarmack, secondSide));
    writeFileAtomically(maps, file.finish());
    writeFileAtomically(head, bytesOfWords({0xFEFE, 3, 0, 0, 0, 0xFFFF, 0xFFFF, int(second), 0, 0, 0}));
}

wolf::WolfProject& wolfOf(Project& project) {
    return dynamic_cast<wolf::WolfProject&>(project);
}

void inOneStep(Project& project, const std::function<void()>& edit) {
    Transaction transaction(project.history());
    edit();
    transaction.commit();
}

TEST(WolfCompression, ExpandsStreamsThatWereMadeByHand) {
    EXPECT_EQ(wolf::expandCarmack(Bytes{8, 0, 0x34, 0x12, 2, 0xA7, 1, 0, 0xA8, 0x56}),
              bytesOfWords({0x1234, 0x1234, 0x1234, 0xA856}));
    EXPECT_EQ(wolf::expandCarmack(Bytes{10, 0, 1, 0, 2, 0, 3, 0, 2, 0xA8, 1, 0}), bytesOfWords({1, 2, 3, 2, 3}));
    EXPECT_EQ(wolf::expandRlew(bytesOfWords({10, 7, 0xABCD, 3, 9, 0xABCD, 1, 0xABCD}), 0xABCD),
              bytesOfWords({7, 9, 9, 9, 0xABCD}));
}

TEST(WolfCompression, RefusesWhatWouldOverwriteTheGamesMemory) {
    const auto carmack = [](const Bytes& stream) { return errorOf([&] { wolf::expandCarmack(stream); }); };
    EXPECT_THAT(carmack({4, 0, 1, 0, 1, 0xA7, 0}), HasSubstr("not come yet"));
    EXPECT_THAT(carmack({4, 0, 1, 0, 1, 0xA7, 2}), HasSubstr("not come yet"));
    EXPECT_THAT(carmack({4, 0, 1, 0, 1, 0xA8, 1, 0}), HasSubstr("not come yet"));
    EXPECT_THAT(carmack({4, 0, 1, 0, 2, 0xA7, 1}), HasSubstr("more than the 4 bytes"));
    EXPECT_THAT(carmack({4, 0, 1, 0}), testing::Not(HasSubstr("nothing was thrown")));
    EXPECT_THAT(errorOf([] {
                    wolf::expandRlew(bytesOfWords({4, 0xABCD, 3, 1}), 0xABCD);
                }),
                HasSubstr("more than the 4 bytes"));
}

TEST(WolfCompression, RunsStartAtFourWordsAndAtEveryTag) {
    EXPECT_EQ(wolf::packRlew(bytesOfWords({1, 1, 1, 0xABCD, 2, 2, 2, 2}), 0xABCD),
              bytesOfWords({16, 1, 1, 1, 0xABCD, 1, 0xABCD, 0xABCD, 4, 2}));
}

TEST(WolfCompression, AnyWordsComeBack) {
    EXPECT_TRUE(rc::check([] {
        const auto words = *rc::gen::scale(
            5.0, rc::gen::container<std::vector<int>>(rc::gen::element(0, 1, 1, 1, 0xABCD, 0xA700, 0xA801)));
        const Bytes bytes = bytesOfWords(words);
        RC_ASSERT(wolf::expandRlew(wolf::packRlew(bytes, 0xABCD), 0xABCD) == bytes);
        RC_ASSERT(wolf::expandCarmack(wolf::packCarmack(bytes)) == bytes);
    }));
}

TEST(WolfFiles, TheSharewareMatchesItsFigures) {
    REQUIRE_REAL_DATA();
    const QStringList expected{"Wolf1 Map1 29,57 east 22 121 5 23 11/20/37 b8d06305 52ef76a0",
                               "Wolf1 Map2 16,61 north 47 344 4 62 40/58/82 e8161833 b251233e",
                               "Wolf1 Map3 20,1 south 42 260 10 66 32/53/73 a483d581 1797a448",
                               "Wolf1 Map4 3,3 east 39 234 7 40 22/49/93 e23a363b c870f68e",
                               "Wolf1 Map5 32,34 south 45 300 5 73 47/73/109 b5295296 740574bb",
                               "Wolf1 Map6 44,23 north 27 185 4 41 22/43/70 a14e39c6 fc0c7583",
                               "Wolf1 Map7 40,44 north 44 210 2 18 28/45/68 5335d6cb 8a8b3ee6",
                               "Wolf1 Map8 34,58 north 31 225 13 18 21/37/59 80cb6294 1b909600",
                               "Wolf1 Boss 34,58 north 3 57 2 1 1/1/1 4594259a 22763e13",
                               "Wolf1 Secret 5,38 south 23 221 15 120 22/48/81 bf5f1566 9ce80400"};
    const auto project = openProject(realData("wolf3d-shareware"));
    QStringList found;
    for (const LevelEntry& entry : project->levelEntries()) {
        const wolf::WolfLevel& level = *wolfOf(*project).level(entry.id);
        const wolf::MapTotals census = wolf::MapTotals::of(level.plan());
        const Bytes planes = level.map().content()->content.planes;
        const Cell start = *level.plan().start();
        found += QString("%1 %2 %3 %4 %5 %6 %7 %8/%9/%10 %11 %12")
                     .arg(entry.name, start.text(), headingName(level.plan().thing(start).heading))
                     .arg(census.doors)
                     .arg(census.statics)
                     .arg(census.secrets)
                     .arg(census.treasure)
                     .arg(level.tallies(0)[0].count)
                     .arg(level.tallies(1)[0].count)
                     .arg(level.tallies(2)[0].count)
                     .arg(crcOfPlane(ByteView(planes).first(8192)), 8, 16, QChar('0'))
                     .arg(crcOfPlane(ByteView(planes).last(8192)), 8, 16, QChar('0'));
    }
    EXPECT_EQ(found, expected);
    EXPECT_EQ(std::ranges::count_if(project->problems(), &Problem::isError), 0);
}

SUITE_ON_SAMPLE_AND_REAL(WholeWolfSet);

TEST_P(WholeWolfSet, ExportsByteForByteAndPacksNoLarger) {
    const QString maps = isReal() ? "GAMEMAPS.WL1" : "GAMEMAPS.WL6";
    const auto project = openProject(wolfGame());
    const QTemporaryDir out;
    exportProject(*project, out.filePath("same"), Packing::KeepUnedited);
    EXPECT_EQ(filesBelow(out.filePath("same")), filesBelow(wolfGame()));

    exportProject(*project, out.filePath("packed"), Packing::Recompress);
    // We packed the sample ourselves, so only the real maps can shrink.
    EXPECT_LE(readFile(out.filePath("packed/" + maps)).size(),
              Folder(wolfGame()).read(maps).size() - (isReal() ? 1 : 0));
    const auto packed = openProject(out.filePath("packed"));
    for (const Level* level : project->levels()) {
        EXPECT_EQ(wolfOf(*packed).level(level->id())->map().content()->content,
                  wolfOf(*project).level(level->id())->map().content()->content);
    }
}

TEST_P(WholeWolfSet, AnEditLeavesTheStreamsOfOtherMapsAndPlanesAsTheyWere) {
    GameRig rig(isReal() ? "wolf3d-shareware" : "wolf3d");
    const QString set = isReal() ? ".WL1" : ".WL6";
    const auto streamsNow = [&] {
        const Bytes maps = readFile(rig.folder.filePath("GAMEMAPS" + set));
        const wolf::MapFiles files(readFile(rig.folder.filePath("MAPHEAD" + set)), maps, wolf::PlaneCoding::Carmack);
        std::vector<Bytes> streams;
        for (const auto& [id, map] : files.maps()) {
            for (const ByteRange range : map.streams) {
                streams.push_back(toBytes(ByteView(maps).subspan(range.offset, range.size)));
            }
        }
        return streams;
    };
    std::vector<Bytes> before = streamsNow();
    rig.setTile("wall", 28, 55, 12);
    rig.saveAndReopen();
    EXPECT_EQ(rig.tile("wall", 28, 55), 12);
    EXPECT_NE(streamsNow().front(), before.front());
    before.front() = streamsNow().front();
    EXPECT_EQ(streamsNow(), before);
    EXPECT_LE(readFile(rig.folder.filePath("GAMEMAPS" + set)).size(),
              Folder(wolfGame()).read("GAMEMAPS" + set).size() + 20);
}

TEST(WolfFiles, AFanSetKeepsItsOddities) {
    for (const auto& [name, hasCarmack] :
         {std::pair("gamemaps.wl6", true), {"MapTemp.WL6", false}, {"GAMEMAPS.WL6", false}}) {
        const QTemporaryDir folder;
        writeFanSet(folder.filePath("maphead.wl6"), folder.filePath(name), hasCarmack);
        const auto original = filesBelow(folder.path());
        const auto project = openProject(folder.path());
        ASSERT_EQ(project->levels().size(), 2U) << name;
        EXPECT_EQ(project->levelName(LevelId{4}), "NNNNNNNNNNNNNNNN");
        EXPECT_EQ(contentOf(*project), original);

        inOneStep(*project, [&] {
            wolfOf(*project).slot(LevelId{1}).map().setThing({5, -6}, wolf::ThingCode{0xFEFE});
        });
        save(*project);
        const Bytes head = readFile(folder.filePath("maphead.wl6"));
        const Bytes maps = readFile(folder.filePath(name));
        EXPECT_EQ(head.size(), 22U);
        EXPECT_EQ(ByteReader(head, 10).u32(), 0xFFFFFFFF);
        EXPECT_EQ(std::ranges::count(maps, 'k'), 5);
        EXPECT_EQ(std::ranges::count(maps, 0x77), 4);
        const auto again = openProject(folder.path());
        EXPECT_EQ(raw(wolfOf(*again).slot(LevelId{1}).plan().code({5, -6})), 0xFEFE);
        EXPECT_EQ(raw(wolfOf(*again).slot(LevelId{1}).plan().wall({5, -6})), 500);
        EXPECT_EQ(raw(wolfOf(*again).slot(LevelId{4}).plan().wall({5, -6})), 2);

        inOneStep(*again, [&] { requireLevelSlots(*again).addLevel(LevelId{9}); });
        EXPECT_EQ(contentOf(*again).at("maphead.wl6").size(), 402U);
    }
}

TEST(WolfFiles, AThirdPlaneStaysWithItsMapWhenEditsAreRecoveredAfterASave) {
    const QTemporaryDir folder;
    writeFanSet(folder.filePath("MAPHEAD.WL6"), folder.filePath("GAMEMAPS.WL6"), true);
    const auto project = openProject(folder.path());
    const Bytes third = wolfOf(*project).slot(LevelId{1}).map().content()->content.thirdPlane;
    inOneStep(*project, [&] { swapMaps(wolfOf(*project), LevelId{1}, LevelId{2}); });
    save(*project);
    inOneStep(*project, [&] { wolfOf(*project).slot(LevelId{2}).map().rename("Moved"); });
    const auto recovered = openProject(folder.path());
    Snapshot::of(*project).restore(*recovered);
    save(*recovered);
    const auto again = openProject(folder.path());
    EXPECT_EQ(again->levelName(LevelId{2}), "Moved");
    EXPECT_EQ(wolfOf(*again).slot(LevelId{2}).map().content()->content.thirdPlane, third);
    EXPECT_EQ(third.size(), 10U);
}

TEST(WolfFiles, AMapThatCannotBeReadIsNamedAndKeptWhileOthersAreEdited) {
    const QTemporaryDir folder;
    writeFanSet(folder.filePath("MAPHEAD.WL6"), folder.filePath("GAMEMAPS.WL6"), true, 128);
    const Bytes before = readFile(folder.filePath("GAMEMAPS.WL6"));
    const auto project = openProject(folder.path());
    EXPECT_THAT(project->warnings().join(' ').toStdString(),
                testing::AllOf(HasSubstr("GAMEMAPS.WL6"), HasSubstr("128 by 128")));
    EXPECT_TRUE(rulesOf(*project).contains("level-unreadable"));
    EXPECT_THAT(errorOf([&] { inOneStep(*project, [&] { requireLevelSlots(*project).addLevel(LevelId{4}); }); }),
                HasSubstr("128 by 128"));

    inOneStep(*project, [&] { wolfOf(*project).slot(LevelId{1}).map().setWall({5, -6}, wolf::WallCode{3}); });
    const auto files = contentOf(*project);
    EXPECT_TRUE(std::equal(before.begin() + 41, before.end(), files.at("GAMEMAPS.WL6").begin() + 41));
    EXPECT_EQ(files.at("MAPHEAD.WL6"), readFile(folder.filePath("MAPHEAD.WL6")));
}

TEST(WolfFiles, BadInputNamesFileAndCause) {
    const QTemporaryDir folder;
    const auto failure = [&] { return errorOf([&] { openProject(folder.path()); }); };
    writeFileAtomically(folder.filePath("MAPHEAD.WL6"), Bytes(3));
    EXPECT_THAT(failure(), HasSubstr("GAMEMAPS.WL6"));
    writeFileAtomically(folder.filePath("GAMEMAPS.WL6"), Bytes(20));
    EXPECT_THAT(failure(), testing::AllOf(HasSubstr("MAPHEAD.WL6"), HasSubstr("too short")));
    writeFileAtomically(folder.filePath("MAPHEAD.WL6"), Bytes(402));
    EXPECT_THAT(failure(), HasSubstr("lists no map"));
    writeFileAtomically(folder.filePath("MAPHEAD.WL6"), bytesOfWords({0xABCD, 900, 0}));
    EXPECT_THAT(failure(), testing::AllOf(HasSubstr("GAMEMAPS.WL6"), HasSubstr("map 1 cannot be read")));
}

TEST(WolfFiles, OfSeveralSetsOneIsChosen) {
    const QTemporaryDir folder;
    for (const QString extension : {"WL6", "sd2"}) {
        writeFanSet(folder.filePath("MAPHEAD." + extension), folder.filePath("GAMEMAPS." + extension), true);
    }
    writeFileAtomically(folder.filePath("VGAHEAD.SOD"), Bytes(3));
    EXPECT_THAT(errorOf([&] { openProject(folder.path()); }), HasSubstr("SD2, WL6"));
    EXPECT_THAT(errorOf([&] { openProject(folder.path(), {.set = "WL1"}); }), HasSubstr("no set WL1"));
    EXPECT_EQ(offersAround(folder.path()).size(), 2U);
    const auto mission = openProject(folder.path(), {.set = ".Sd2"});
    EXPECT_EQ(mission->gameName(), "Spear of Destiny, mission 2");
    EXPECT_THAT(contentOf(*mission), testing::ElementsAre(testing::Key("GAMEMAPS.sd2"), testing::Key("MAPHEAD.sd2"),
                                                          testing::Key("VGAHEAD.SOD")));
    EXPECT_EQ(openProject(mission->openPath())->gameName(), mission->gameName());
}

TEST(WolfFiles, AnyMixOfMapEditsReadsBackAndUndoesToTheSameBytes) {
    EXPECT_TRUE(rc::check([] {
        static GameRig rig("wolf3d");
        static const auto original = contentOf(rig.project());
        wolf::WolfProject& project = wolfOf(rig.project());
        for (int count = *rc::gen::inRange(1, 6); count > 0; --count) {
            const auto a = static_cast<LevelId>(*rc::gen::inRange(1, 5));
            const auto b = static_cast<LevelId>(*rc::gen::inRange(1, 5));
            const std::array<std::function<void()>, 5> edits{
                [&] { swapMaps(project, a, b); }, [&] { addStarterMap(project, a, "Added"); },
                [&] { project.removeLevel(a); },
                [&] { project.level(a) != nullptr ? duplicateMap(project, a, b) : void(); },
                [&] {
                    project.level(a) != nullptr ? project.slot(a).map().setWall({raw(b), -9}, wolf::WallCode{0xA7CD})
                                                : void();
                }};
            rig.edit(edits.at(*rc::gen::inRange(0, 5)));
        }
        const wolf::MapFiles::Written written = project.written(Packing::KeepUnedited);
        const wolf::MapFiles read(written.head, written.maps, wolf::PlaneCoding::Carmack);
        RC_ASSERT(read.maps().size() == project.levels().size());
        for (const auto& [id, map] : read.maps()) {
            RC_ASSERT(map.content.name == project.slot(id).map().content()->content.name);
            RC_ASSERT(map.content.planes == project.slot(id).map().content()->content.planes);
        }
        project.history().stack().setIndex(0);
        RC_ASSERT(contentOf(project) == original);
    }));
}

} // namespace
} // namespace stygian::test
