#include "editor-core/document/Recovery.h"
#include "editor-core/document/Saving.h"
#include "editor-core/games/Games.h"
#include "editor-core/games/ultima7/formats/FixedFile.h"
#include "editor-core/games/ultima7/formats/Flex.h"
#include "editor-core/games/ultima7/project/U7Project.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/launch/Playing.h"
#include "tests/support/OtherGames.h"

#include <archive.h>
#include <archive_entry.h>
#include <rapidcheck.h>

namespace stygian::test {
namespace {

using namespace u7;
using testing::HasSubstr;

U7Project& worldOf(Project& project) {
    return dynamic_cast<U7Project&>(project);
}

QStringList namesInPatch(const GameRig& rig) {
    return Folder(rig.folder.filePath("patch")).fileNames();
}

/// The class of a shape is its number.
std::vector<Movable> movablesOf(const Bytes& stream) {
    std::vector<Movable> movables;
    readMovables(
        stream, Superchunk{13}, [](ShapeId shape) { return static_cast<ShapeClass>(raw(shape) % 16); }, movables);
    return movables;
}

Bytes zipOf(const std::map<std::string, Bytes>& members) {
    Bytes bytes(1 << 16);
    std::size_t used = 0;
    const std::unique_ptr<archive, decltype(&archive_write_free)> zip(archive_write_new(), archive_write_free);
    archive_write_set_format_zip(zip.get());
    archive_write_set_bytes_in_last_block(zip.get(), 1);
    archive_write_open_memory(zip.get(), bytes.data(), bytes.size(), &used);
    for (const auto& [name, content] : members) {
        const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(archive_entry_new(),
                                                                                  archive_entry_free);
        archive_entry_set_pathname(entry.get(), name.c_str());
        archive_entry_set_filetype(entry.get(), AE_IFREG);
        archive_entry_set_size(entry.get(), std::ssize(content));
        archive_write_header(zip.get(), entry.get());
        archive_write_data(zip.get(), content.data(), content.size());
    }
    archive_write_close(zip.get());
    bytes.resize(used);
    return bytes;
}

TEST(U7Formats, TheMapGoesSuperchunkBySuperchunk) {
    Bytes file(73728);
    // Superchunk 13 is the second of the second row, and its entry 35 the fourth chunk of its third row.
    file[std::size_t{2} * (13 * 256 + 35)] = 9;
    EXPECT_EQ(WorldMap::chunkIn(readChunkMap(file), {16 + 3, 16 + 2}), ChunkId{9});
    EXPECT_EQ(writeChunkMap(readChunkMap(file)), file);
    EXPECT_THAT(errorOf([] { readChunkMap(Bytes(100)); }), HasSubstr("73728"));
}

TEST(U7Formats, OriginalChunksKeepTheirSpareBitAndWidenOnlyWhenTheyMust) {
    Bytes file(512 + 3);
    file[34] = 0x03;
    file[35] = 0x95;
    ChunkFile chunks = readChunks(file);
    EXPECT_EQ(chunkTiles::at(chunks.tiles, 17), (ShapeFrame{ShapeId{0x103}, 5}));
    EXPECT_EQ(writeChunks(chunks), file);
    chunks.tiles[1] = 4;
    const Bytes wide = writeChunks(chunks);
    EXPECT_EQ(toBytes(ByteView(wide).first(13)), (Bytes{255, 255, 255, 255, 'e', 'x', 'l', 't', 0, 0, 0, 4, 0}));
    EXPECT_EQ(wide.size(), 10U + 768 + 3);
}

TEST(U7Formats, FixedObjectsAreReadInBothVersions) {
    const auto fileWith = [](const Bytes& record, FileVersion version) {
        return Flex(blankFixed(version)).with({{18, record}}, version);
    };
    EXPECT_THAT(readFixed(fileWith({0x3A, 0x05, 0x82, 0x86}, FileVersion::Original), Superchunk{13}),
                testing::ElementsAre(WorldObject{{256 + 32 + 3, 256 + 16 + 10}, 5, {ShapeId{642}, 33}}));
    EXPECT_THAT(readFixed(fileWith({0x3A, 200, 0x01, 0x08, 70}, FileVersion::Extended), Superchunk{13}),
                testing::ElementsAre(WorldObject{{256 + 32 + 3, 256 + 16 + 10}, 200, {ShapeId{2049}, 70}}));
}

TEST(U7Formats, AnyFixedObjectsComeBackInTheNarrowestVersion) {
    EXPECT_TRUE(rc::check([](bool isWide) {
        std::vector<WorldObject> objects(*rc::gen::inRange(0, 20));
        for (WorldObject& object : objects) {
            object = {{*rc::gen::inRange(0, 256), *rc::gen::inRange(0, 256)},
                      static_cast<std::uint8_t>(*rc::gen::inRange(0, isWide ? 256 : 16)),
                      {static_cast<ShapeId>(*rc::gen::inRange(0, isWide ? 65536 : 1024)),
                       static_cast<std::uint8_t>(*rc::gen::inRange(0, isWide ? 256 : 64))}};
        }
        std::ranges::stable_sort(objects, {}, [](const WorldObject& object) { return object.place.chunk().index(); });
        const Bytes file = writeFixed(blankFixed(FileVersion::Original), objects);
        RC_ASSERT(readFixed(file, {}) == objects);
        RC_ASSERT((Flex(file).version() == FileVersion::Original) == std::ranges::all_of(objects, fitsOriginalFixed));
    }));
}

TEST(U7Formats, MovablesNestAndSkipWhatIsNotAnObject) {
    const std::vector<Movable> found = movablesOf({
        12,  4, 5, 6,  0, 1,    0,    0,    9,    0,    0x20, 0, 0, // a container at lift 2
        2,   0, 0, 6,  9, 9,    3,    0,    0,    0x85,             // five of something in it
        255, 1, 2, 0,  7, 7,    255,  2,                            // its extra data
        1,   0, 0, 3,  1, 2,    3,                                  // the end, and an unknown entry
        254, 7, 8, 9,  0, 0x04, 70,   0x12, 0,                      // shape 1024, frame 70, lift 0x21
        12,  1, 1, 7,  0, 0x27, 0x21, 50,   0xFF, 13,   0x30, 4, 6, // an egg
        12,  2, 2, 11, 0, 1,    1,    0,    0,    0,    0,    0, 0, // a virtue stone holds nothing
        12,  3, 3, 9,  0, 2,    2,    0,    0,    0,    0,    0, 0, 6, 7, 7, 0, 0, 0x10, 0, 1, // a barge and its part
    });
    ASSERT_EQ(found.size(), 7U);
    EXPECT_EQ(found[0].object, (WorldObject{{260, 261}, 2, {ShapeId{6}}}));
    EXPECT_EQ(found[1].holder, 0U);
    EXPECT_EQ(found[1].quality, 5);
    EXPECT_EQ(found[1].object.place, found[0].object.place);
    EXPECT_EQ(found[2].object, (WorldObject{{264, 265}, 0x21, {ShapeId{1024}, 70}}));
    EXPECT_FALSE(found[2].holder);
    const Egg egg = found[3].egg.value();
    EXPECT_EQ((std::array<int, 6>{egg.type(), egg.trigger(), egg.distance(), egg.probability, egg.data[0],
                                  found[3].object.lift}),
              (std::array{7, 2, 8, 50, 0x0DFF, 3}));
    EXPECT_FALSE(found[5].holder);
    EXPECT_EQ(found[6].object, (WorldObject{{263, 263}, 1}));
    EXPECT_THAT(errorOf([] { movablesOf({6, 1, 2}); }), testing::Not(HasSubstr("nothing was thrown")));
}

TEST(U7Formats, InitGameIsReadAsFlexAsZipAndPacked) {
    const auto named = [](const char* name, std::size_t size, const Bytes& content) {
        Bytes record = utf8Of(name);
        record.resize(size);
        record.insert(record.end(), content.begin(), content.end());
        return record;
    };
    const auto flexOf = [](const std::map<int, Bytes>& records) {
        return Flex(Flex::blank({}, 0, {})).with(records, {});
    };
    const StateFiles expected{{"map01/u7ireg00", {8}}, {"u7ireg4e", {7}}};
    EXPECT_EQ(readInitGame(flexOf({{0, named("U7IREG4E.", 13, {7})},
                                   {1, named("EMPTY", 13, {})},
                                   {2, named("map01", 13, flexOf({{0, named("u7ireg00", 13, {8})}}))}})),
              expected);
    Bytes titled = named("A saved game", 80, zipOf({{"U7IREG4E", {7}}, {"map01/u7ireg00", {8}}}));
    EXPECT_EQ(readInitGame(titled), expected);
    EXPECT_EQ(readInitGame(zipOf({{"GAMEDAT", named("u7ireg4e", 12, {1, 0, 0, 0, 7})}, {"map01/u7ireg00", {8}}})),
              expected);
    titled.resize(100);
    EXPECT_THAT(errorOf([&] { readInitGame(titled); }), HasSubstr("damaged"));
}

TEST(U7Files, TheSampleExportsByteForByte) {
    const GameRig rig("ultima7");
    EXPECT_EQ(rig.project().warnings(), QStringList());
    const QTemporaryDir out;
    exportProject(rig.project(), out.filePath("copy"), Packing::KeepUnedited);
    EXPECT_TRUE(filesBelow(out.filePath("copy")) == filesBelow(rig.folder.path()));
}

TEST(U7Files, TheDemoMatchesItsFiguresAndExportsByteForByte) {
    REQUIRE_REAL_DATA();
    const auto project = openProject(realData("exult-demo"));
    const U7Level& level = *worldOf(*project).level(LevelId{1});
    EXPECT_EQ(project->warnings(), QStringList());
    EXPECT_EQ(worldOf(*project).world().chunks().count(), 1);
    EXPECT_EQ(worldOf(*project).world().chunks().version(), FileVersion::Extended);
    EXPECT_THAT(level.map().fixed().all(),
                testing::ElementsAre(testing::Field(&WorldObject::place, TilePlace{1542, 1546})));
    EXPECT_EQ(level.nameOf(level.map().fixed().in(TilePlace{1542, 1546}.chunk()).front().first), "Book");
    EXPECT_EQ(level.map().movables().size(), 49U);
    EXPECT_EQ(Cell::containing(project->player()->pose.position.toPointF()).text(), "1535,1542");

    const QTemporaryDir out;
    exportProject(*project, out.filePath("demo"), Packing::KeepUnedited);
    EXPECT_EQ(filesBelow(out.filePath("demo/static")), filesBelow(realData("exult-demo/static")));
    EXPECT_EQ(Folder(out.filePath("demo")).folderNames(), QStringList{"static"});
    exportProject(*openProject(realData("exult-newgame")), out.filePath("new"), Packing::KeepUnedited);
    EXPECT_EQ(filesBelow(out.filePath("new")), filesBelow(realData("exult-newgame")));
}

void expectEditsReadBack(GameRig& rig, FileVersion version) {
    const auto before = filesBelow(rig.folder.filePath("static"));
    rig.setTile("ground", 100, 200, 3 * 32 + 2);
    const ThingId id = rig.put(162, 1540, 1600);
    rig.edit([&] { findField(rig.level().thingFields(id), "lift")->assign(id, 15); });
    const int neighbour = rig.tile("ground", 116, 200);
    rig.saveAndReopen();
    EXPECT_EQ(filesBelow(rig.folder.filePath("static")), before);
    EXPECT_EQ(namesInPatch(rig), (QStringList{"u7chunks", "u7ifix4e", "u7map"}));
    EXPECT_EQ(rig.tile("ground", 100, 200), 3 * 32 + 2);
    EXPECT_EQ(rig.tile("ground", 116, 200), neighbour);
    EXPECT_EQ(rig.level().thingsIn(Area::of(rig.at(1540, 1600))).at(0)->tier, 15);
    EXPECT_EQ(Flex(readFile(rig.folder.filePath("patch/u7ifix4e"))).version(), version);
    EXPECT_EQ(readChunks(readFile(rig.folder.filePath("patch/u7chunks"))).version, version);
}

TEST(U7Files, EditsGoIntoThePatchFolderInTheOriginalForm) {
    GameRig rig("ultima7");
    expectEditsReadBack(rig, FileVersion::Original);
}

TEST(U7Files, EditsGoIntoThePatchFolderInExultsForm) {
    REQUIRE_REAL_DATA();
    GameRig rig("exult-demo");
    expectEditsReadBack(rig, FileVersion::Extended);
}

TEST(U7Files, WhatTheOriginalFormCannotHoldIsReportedAndSavedInExults) {
    GameRig rig("ultima7");
    EXPECT_EQ(rulesOf(rig.project()), QStringList());
    const ThingId id = rig.put(161, 10, 10);
    rig.edit([&] { findField(rig.level().thingFields(id), "lift")->assign(id, 16); });
    rig.setTile("shape", 20, 20, 1500);
    EXPECT_EQ(rulesOf(rig.project()), (QStringList{"object-beyond-version", "ground-beyond-version", "shape-missing"}));
    rig.saveAndReopen();
    EXPECT_EQ(rulesOf(rig.project()), QStringList{"shape-missing"});
    EXPECT_EQ(rig.level().thingsIn(Area::of(rig.at(10, 10))).at(0)->tier, 16);
    EXPECT_EQ(rig.tile("shape", 20, 20), 1500);
}

TEST(U7Files, AnUndoneEditCreatesNoFileAndAnUnsavedOneIsRecovered) {
    GameRig rig("ultima7");
    const auto original = filesBelow(rig.folder.path());
    rig.setTile("ground", 100, 200, 32);
    rig.put(161, 700, 700);
    const Snapshot snapshot = Snapshot::fromBytes(Snapshot::of(rig.project()).toBytes());
    const auto recovered = openProject(snapshot.projectPath);
    ASSERT_TRUE(snapshot.fits(*recovered));
    snapshot.restore(*recovered);
    EXPECT_EQ(contentOf(*recovered), contentOf(rig.project()));
    rig.project().history().stack().setIndex(0);
    save(rig.project());
    EXPECT_EQ(filesBelow(rig.folder.path()), original);
}

TEST(U7Files, EditsThatAreRecoveredAfterASaveTouchOnlyTheirOwnFiles) {
    GameRig rig("ultima7");
    rig.put(161, 10, 10);
    save(rig.project());
    rig.put(161, 300, 10);
    const auto recovered = openProject(rig.folder.path());
    Snapshot::of(rig.project()).restore(*recovered);
    save(*recovered);
    EXPECT_EQ(namesInPatch(rig), (QStringList{"u7ifix00", "u7ifix01"}));
    EXPECT_EQ(openProject(rig.folder.path())->level(LevelId{1})->things().size(), rig.level().things().size());
}

TEST(U7Files, APatchFileThatAnotherProgramHasMadeSinceIsNotReplaced) {
    GameRig rig("ultima7");
    rig.put(161, 10, 10);
    writeFileAtomically(rig.folder.filePath("patch/u7ifix00"), blankFixed(FileVersion::Extended));
    EXPECT_THAT(errorOf([&] { save(rig.project()); }), HasSubstr("another program"));
}

TEST(U7Files, AModHasItsOwnPatchFolderAndFurtherMaps) {
    GameRig rig("ultima7");
    const QString mod = rig.folder.filePath("mods/Isle.cfg");
    writeFileAtomically(mod, utf8Of("\uFEFF<mod_info>\r\n <patch>\r\n __MOD_PATH__\\data\r\n </patch>\r\n</mod_info>"));
    writeFileAtomically(rig.folder.filePath("mods/Isle/DATA/MAP0A/U7MAP"), Bytes(chunkMapSize));
    EXPECT_EQ(offersAround(rig.folder.path()).size(), 2U);
    rig.editor.setProject(openProject(rig.folder.filePath("mods/Isle")));
    EXPECT_EQ(rig.project().openPath(), mod);
    rig.editor.showLevel(LevelId{11});
    rig.put(161, 300, 10);
    rig.setTile("chunk", 0, 0, 1);
    rig.saveAndReopen();
    EXPECT_EQ(Folder(rig.folder.filePath("mods/Isle/DATA/MAP0A")).fileNames(), (QStringList{"U7IFIX01", "U7MAP"}));
    EXPECT_EQ(rig.project().level(LevelId{11})->things().size(), 1U);
    EXPECT_EQ(openProject(rig.folder.filePath("static"))->levels().size(), 1U);

    writeFileAtomically(mod, utf8Of("<mod_info><patch>__MODS__/../static</patch></mod_info>"));
    EXPECT_THAT(errorOf([&] { openProject(mod); }), testing::AllOf(HasSubstr("Isle.cfg"), HasSubstr("among the mods")));
}

TEST(U7Files, ARunningGamesObjectsTakeThePlaceOfTheNewGames) {
    GameRig rig("ultima7");
    writeFileAtomically(rig.folder.filePath("GAMEDAT/U7IREG00"), Bytes{6, 1, 2, 159, 0, 0, 0});
    EXPECT_EQ(worldOf(*openProject(rig.folder.path())).level(LevelId{1})->map().movables().size(), 1U);
}

TEST(U7Files, DamageIsNamedAndItsFileLeftAlone) {
    GameRig rig("ultima7");
    writeFileAtomically(rig.folder.filePath("patch/u7ifix00"), Bytes(50));
    writeFileAtomically(rig.folder.filePath("patch/initgame.dat"), Bytes(50));
    rig.editor.setProject(openProject(rig.folder.path()));
    EXPECT_THAT(rig.project().warnings().join(' ').toStdString(),
                testing::AllOf(HasSubstr("u7ifix00"), HasSubstr("not an FLX"), HasSubstr("initgame.dat")));
    EXPECT_EQ(rulesOf(rig.project()), QStringList{"file-unreadable"});
    EXPECT_THAT(rig.edit([&] { rig.level().addThing(KindId{161}, {rig.at(10, 10).centre()}); }), HasSubstr("u7ifix00"));
    rig.put(161, 300, 10);
    rig.saveAndReopen();
    EXPECT_EQ(readFile(rig.folder.filePath("patch/u7ifix00")), Bytes(50));

    writeFileAtomically(rig.folder.filePath("patch/u7map"), Bytes(50));
    EXPECT_THAT(errorOf([&] { openProject(rig.folder.path()); }),
                testing::AllOf(HasSubstr("u7map"), HasSubstr("50 bytes")));
}

TEST(U7Files, ExultGetsACopyWithTheUnsavedEditsAndSettingsOfItsOwn) {
    GameRig rig("ultima7");
    const auto original = filesBelow(rig.folder.path());
    rig.put(161, 10, 10);
    const QTemporaryDir drive;
    Playing& playable = *rig.project().ability<Playing>();
    const Launch launch = playable.copy(Folder(drive.path()), {});
    EXPECT_EQ(playable.runner(), Runner::Exult);
    EXPECT_EQ(launch.arguments, (QStringList{"-c", drive.filePath("exult.cfg"), "--game", "stygian"}));
    EXPECT_EQ(openProject(drive.path())->level(LevelId{1})->things().size(), rig.level().things().size());
    EXPECT_EQ(filesBelow(rig.folder.path()), original);
}

} // namespace
} // namespace stygian::test
