#include "tests/fuzz/MapParsers.h"

#include "editor-core/games/Games.h"
#include "editor-core/games/ultima7/formats/FixedFile.h"
#include "editor-core/games/ultima7/formats/GameState.h"
#include "editor-core/games/ultima7/formats/GroundFiles.h"
#include "editor-core/games/ultima7/formats/MovableFile.h"
#include "editor-core/games/wolf3d/formats/Compression.h"
#include "editor-core/games/wolf3d/project/WolfLevel.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/Files.h"
#include "editor-core/map/MapPainter.h"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace stygian::test {
namespace {

void requireForFuzzing(bool holds) {
    if (!holds) {
        throw std::logic_error("What was written does not read back");
    }
}

QString sampleFolderOf(const QString& gameId) {
    static const QTemporaryDir folder;
    if (!QFileInfo::exists(folder.filePath(gameId))) {
        writeSample(gameId, folder.filePath(gameId));
    }
    return folder.filePath(gameId);
}

std::function<std::vector<Bytes>()> sampleSeed(const QString& gameId, const QString& name) {
    return [=] { return std::vector<Bytes>{Folder(sampleFolderOf(gameId)).read(name)}; };
}

Project& sampleProjectOf(const QString& gameId) {
    static std::map<QString, std::unique_ptr<Project>> projects;
    std::unique_ptr<Project>& project = projects[gameId];
    if (!project) {
        project = openProject(sampleFolderOf(gameId));
    }
    return *project;
}

void fuzzCarmack(ByteView input) {
    constexpr std::size_t longestPacked = 3000;
    const Bytes words = wolf::expandCarmack(input);
    requireForFuzzing(words.size() > longestPacked || wolf::expandCarmack(wolf::packCarmack(words)) == words);
}

void fuzzRlew(ByteView input) {
    const Bytes words = wolf::expandRlew(input, 0xABCD);
    requireForFuzzing(wolf::expandRlew(wolf::packRlew(words, 0xABCD), 0xABCD) == words);
}

constexpr std::size_t fuzzedHeadSize = 14;

/// A MAPHEAD of three slots, and then the maps.
void fuzzMapFiles(ByteView input) {
    ByteReader reader(input);
    const Bytes head = toBytes(reader.take(fuzzedHeadSize));
    const Bytes maps = toBytes(reader.take(reader.remaining()));
    const wolf::MapFiles files(head, maps, wolf::PlaneCoding::Carmack);
    std::map<LevelId, wolf::WantedMap> wanted;
    for (const auto& [id, map] : files.maps()) {
        if (map.failure.isEmpty()) {
            wanted[id] = {id, map.content};
        }
    }
    const wolf::MapFiles::Written same = files.with(wanted, Packing::KeepUnedited);
    requireForFuzzing(same.head == head && same.maps == maps);
    if (wanted.empty()) {
        return;
    }
    wanted.begin()->second.content.planes[200] ^= 1;
    const wolf::MapFiles::Written edited = files.with(wanted, Packing::KeepUnedited);
    const wolf::MapFiles again(edited.head, edited.maps, files.coding());
    for (const auto& [id, map] : wanted) {
        requireForFuzzing(again.maps().at(id).content.planes == map.content.planes);
    }
}

std::vector<Bytes> mapFileSeeds() {
    const Folder sample(sampleFolderOf("wolf3d"));
    Bytes seed = sample.read("MAPHEAD.WL6");
    seed.resize(fuzzedHeadSize);
    std::ranges::copy(sample.read("GAMEMAPS.WL6"), std::back_inserter(seed));
    return {seed};
}

/// Each three bytes put a wall and a thing into a corner of the sample's first map.
void fuzzWolfPlan(ByteView input) {
    constexpr int side = 12;
    Project& project = sampleProjectOf("wolf3d");
    auto& level = static_cast<wolf::WolfLevel&>(*project.level(LevelId{1}));
    const Transaction transaction(project.history());
    ByteReader reader(input);
    for (int index = 0; index < side * side && reader.remaining() >= 3; ++index) {
        const Cell cell{index % side, -1 - index / side};
        level.map().setWall(cell, static_cast<wolf::WallCode>(reader.u8()));
        level.map().setThing(cell, static_cast<wolf::ThingCode>(reader.u16() % 300));
    }
    for (const Thing& thing : level.things()) {
        level.describe(thing.id);
    }
    level.arrows();
    renderMap(level, {0, -side, side, side}, 10, {});
    fixProblems(project, &Problem::isError);
}

void fuzzGroundFiles(ByteView input) {
    requireForFuzzing(u7::writeChunks(u7::readChunks(input)) == toBytes(input));
    Bytes map = toBytes(input);
    map.resize(std::max(map.size(), u7::chunkMapSize - input.size() % 2));
    requireForFuzzing(u7::writeChunkMap(u7::readChunkMap(map)) == map);
}

void fuzzFixedFile(ByteView input) {
    std::vector<u7::WorldObject> objects = u7::readFixed(input, {});
    requireForFuzzing(u7::writeFixed(input, objects) == toBytes(input));
    objects.push_back({{255, 255}, static_cast<std::uint8_t>(input.size() % 32), {u7::ShapeId{9}, 1}});
    requireForFuzzing(u7::readFixed(u7::writeFixed(input, objects), {}) == objects);
}

void fuzzMovableFile(ByteView input) {
    std::vector<u7::Movable> movables;
    u7::readMovables(
        input, u7::Superchunk{143}, [](u7::ShapeId shape) { return static_cast<u7::ShapeClass>(raw(shape) % 16); },
        movables);
    for (std::size_t index = 0; index < movables.size(); ++index) {
        requireForFuzzing(movables[index].object.place.chunk().exists() && movables[index].holder.value_or(0) <= index);
    }
}

void fuzzInitGame(ByteView input) {
    const u7::StateFiles files = u7::readInitGame(input);
    u7::titleOf(files);
    for (const auto& [name, bytes] : files) {
        u7::readAvatar(bytes);
    }
}

void fuzzModFile(ByteView input) {
    const QString path = sampleFolderOf("ultima7") + "/mods/Fuzzed.cfg";
    writeFileAtomically(path, input);
    openProject(path);
}

FuzzTarget clipTargetOf(const QString& gameId, Area numbers) {
    const auto levelOf = [gameId]() -> Level& { return *sampleProjectOf(gameId).levels().front(); };
    return {[=](ByteView input) {
                const QByteArray text(reinterpret_cast<const char*>(input.data()), std::ssize(input));
                const Transaction transaction(sampleProjectOf(gameId).history());
                levelOf().paste(Clip::fromJson(QJsonDocument::fromJson(text).object()), {20, -20});
            },
            [=] {
                const QByteArray text =
                    QJsonDocument(levelOf().copy(CellSet(levelOf().bounds().fromNumbers(numbers))).toJson())
                        .toJson(QJsonDocument::Compact);
                return std::vector<Bytes>{Bytes(text.begin(), text.end())};
            }};
}

std::function<std::vector<Bytes>()> just(const Bytes& seed) {
    return [seed] { return std::vector<Bytes>{seed}; };
}

Bytes textSeed(std::string_view text) {
    return {text.begin(), text.end()};
}

} // namespace

std::map<QString, FuzzTarget> withMapTargets(std::map<QString, FuzzTarget> targets) {
    targets.insert({
        {"wolf-carmack", {fuzzCarmack, just({12, 0, 0x34, 0x12, 2, 0xA7, 1, 0, 0xA8, 0x56, 2, 0xA8, 0, 0})}},
        {"wolf-rlew", {fuzzRlew, just({12, 0, 1, 0, 0xCD, 0xAB, 5, 0, 7, 0})}},
        {"wolf-maps", {fuzzMapFiles, mapFileSeeds}},
        {"wolf-plan",
         {fuzzWolfPlan, just({108, 20, 0, 92, 0, 0, 109, 112, 0, 106, 134, 0, 1, 98, 0, 0, 43, 0, 21, 0, 0})}},
        {"wolf-clip", clipTargetOf("wolf3d", {17, 26, 9, 3})},
        {"u7-ground",
         {fuzzGroundFiles, just(u7::writeChunks({u7::FileVersion::Extended, Bytes(u7::chunkTiles::chunkSize, 3)}))}},
        {"u7-fixed", {fuzzFixedFile, sampleSeed("ultima7", "static/u7ifix4e")}},
        {"u7-movables", {fuzzMovableFile, just({12, 1, 2, 6, 0, 1, 0, 0,   0, 0, 0, 0, 0, 254, 7,
                                                1,  1, 3, 4, 0, 0, 9, 255, 1, 1, 0, 7, 1, 0})}},
        {"u7-initgame", {fuzzInitGame, sampleSeed("ultima7", "static/initgame.dat")}},
        {"u7-mod", {fuzzModFile, just(textSeed("<mod_info><patch>\n__MOD_PATH__/data\n</patch></mod_info>"))}},
        {"u7-clip", clipTargetOf("ultima7", {1535, 1531, 4, 4})},
    });
    return targets;
}

} // namespace stygian::test
