#include "tests/fuzz/Parsers.h"

#include "editor-core/document/Recovery.h"
#include "editor-core/editing/Staging.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/formats/ItemProperties.h"
#include "editor-core/games/underworld/formats/Lzss.h"
#include "editor-core/games/underworld/formats/Palettes.h"
#include "editor-core/games/underworld/formats/PictureFile.h"
#include "editor-core/games/underworld/formats/Schedules.h"
#include "editor-core/games/underworld/formats/StringsFile.h"
#include "editor-core/games/underworld/formats/TerrainFile.h"
#include "editor-core/games/underworld/formats/TextureFile.h"
#include "editor-core/games/underworld/model/PlayerMoves.h"
#include "editor-core/games/underworld/sample/SampleGame.h"
#include "editor-core/io/Files.h"
#include "editor-core/map/MapPainter.h"
#include "tests/fuzz/AssetParsers.h"
#include "tests/fuzz/ConversationParsers.h"
#include "tests/fuzz/MapParsers.h"
#include "tests/fuzz/SavegameParsers.h"
#include "tests/fuzz/TextParsers.h"
#include "tests/fuzz/Ultima7AssetTargets.h"
#include "tests/fuzz/WolfAssetParsers.h"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace stygian::test {

using namespace uw;

namespace {

constexpr Edition editions[]{Edition::Uw1, Edition::Uw2};

/// The sample game's savegame, opened once.
UwProject& sample(Edition edition) {
    static const QTemporaryDir folder;
    static std::map<Edition, std::unique_ptr<UwProject>> projects;
    if (!projects[edition]) {
        projects[edition] = openUnderworld(writeSampleGame(edition, Folder(folder.filePath(gameIdOf(edition)))));
    }
    return *projects[edition];
}

auto sampleFiles(const QStringList& names) {
    return [names] {
        std::vector<Bytes> files;
        for (const Edition edition : editions) {
            for (const QString& name : names) {
                if (const Folder game = sample(edition).root().parent(); game.hasFile(name)) {
                    files.push_back(game.read(name));
                }
            }
        }
        return files;
    };
}

template <typename Make>
auto ofEachSample(Make make) {
    return [make] { return std::vector<Bytes>{make(sample(Edition::Uw1)), make(sample(Edition::Uw2))}; };
}

/// One damaged part must not keep the fuzzer from the others.
void tolerating(const std::function<void()>& part) {
    try {
        part();
    } catch (const Error&) {
        return;
    }
}

void fuzzLzss(ByteView bytes) {
    if (!std::ranges::equal(unpackLzss(packLzss(bytes), bytes.size()), bytes)) {
        throw std::logic_error("LZSS does not round-trip");
    }
    unpackLzss(bytes, layout::levelSize(Edition::Uw2));
}

void fuzzArchive(ByteView bytes) {
    LevelArchive archive(toBytes(bytes));
    for (int number = 1; number <= layout::levelCount(archive.edition()); ++number) {
        tolerating([&] { parseMapNotes(archive.read(number).notes); });
    }
    archive.write(2, LevelBlocks::blank(archive.edition()));
    LevelArchive(archive.bytes()).read(2);
}

/// The bytes are a level block. The first one's lowest bit also picks the game.
void fuzzLevel(ByteView bytes) {
    const Edition edition = !bytes.empty() && bytes[0] % 2 != 0 ? Edition::Uw2 : Edition::Uw1;
    LevelBlocks blocks = LevelBlocks::blank(edition);
    std::ranges::copy(bytes.first(std::min(bytes.size(), blocks.level.size())), blocks.level.begin());
    const auto project = sample(edition).scratchWith(LevelId{1}, blocks);
    UwLevel& level = *project->level(LevelId{1});
    for (const Thing& thing : level.things()) {
        level.describe(thing.id);
    }
    level.arrows();
    level.zones();
    level.passages();
    renderMap(level, level.bounds(), 1, {});
    Transaction transaction(project->history());
    fixProblems(*project);
}

void fuzzPlayer(ByteView bytes) {
    for (const Edition edition : editions) {
        Bytes plain = applyPlayerCipher(edition, bytes);
        playerNameIn(plain);
        movePlayer(edition, plain, LevelId{7}, {{3, 4, 1}});
    }
}

void fuzzStrings(ByteView bytes) {
    const StringsFile file(toBytes(bytes));
    for (const int number : file.blockNumbers()) {
        tolerating([&] { file.block(number); });
    }
}

void fuzzArt(ByteView bytes) {
    tolerating([&] {
        const PictureFile file(toBytes(bytes));
        for (int index = 0; index < file.count(); ++index) {
            tolerating([&] { file.picture(index); });
        }
    });
    tolerating([&] {
        const TextureFile file(toBytes(bytes));
        for (int index = 0; index < file.count(); ++index) {
            tolerating([&] { file.texture(index); });
        }
    });
    tolerating([&] { readPalettes(bytes); });
    tolerating([&] { AuxiliaryPalettes{toBytes(bytes)}.lookUp(bytes.empty() ? 0 : bytes[0], bytes); });
}

void fuzzTables(ByteView bytes) {
    for (const Edition edition : editions) {
        tolerating([&] { readFloorTerrains(bytes, edition); });
    }
    tolerating([&] { readClassProperties(bytes); });
    tolerating([&] { readCommonProperties(bytes); });
    tolerating([&] { parseSchedules(toBytes(bytes)); });
    Snapshot::fromBytes(bytes);
}

void fuzzClip(ByteView bytes) {
    const Clip clip = Clip::fromJson(
        QJsonDocument::fromJson(QByteArray(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes))).object());
    stage(*sample(clip.gameId == "uw2" ? Edition::Uw2 : Edition::Uw1).level(LevelId{1}), clip).level->things();
}

Bytes smallArchiveOf(UwProject& project) {
    LevelArchive archive = LevelArchive::empty(project.edition());
    archive.write(1, project.level(LevelId{1})->blocks());
    return archive.bytes();
}

Bytes levelBlockOf(UwProject& project) {
    Bytes block = project.level(LevelId{1})->blocks().level;
    block[0] = raw(project.edition());
    return block;
}

Bytes clipOf(UwProject& project) {
    const QByteArray text = QJsonDocument(project.level(LevelId{1})->copy(CellSet(Area{30, 11, 5, 4})).toJson())
                                .toJson(QJsonDocument::Compact);
    return {text.begin(), text.end()};
}

std::vector<Bytes> tableSeeds() {
    std::vector<Bytes> seeds = sampleFiles({"DATA/TERRAIN.DAT", "DATA/SCD.ARK"})();
    seeds.emplace_back(2 + 512 * 11);
    seeds.push_back(Snapshot{"SAVE1", {}, {"a", "b"}, {{"level1/map", Bytes(40)}}}.toBytes());
    return seeds;
}

} // namespace

const std::map<QString, FuzzTarget>& fuzzTargets() {
    static const std::map<QString, FuzzTarget> targets = withMapTargets({
        {"mod", modTarget()},
        {"text-form", textFormTarget()},
        {"lzss", {fuzzLzss, [] { return std::vector<Bytes>{packLzss(Bytes(300, 7))}; }}},
        {"archive", {fuzzArchive, ofEachSample(smallArchiveOf)}},
        {"level", {fuzzLevel, ofEachSample(levelBlockOf)}},
        {"player", {fuzzPlayer, sampleFiles({"SAVE1/PLAYER.DAT"})}},
        {"belongings", {fuzzBelongings, sampleFiles({"SAVE1/PLAYER.DAT"})}},
        {"schedules", {fuzzScheduleFile, sampleFiles({"SAVE1/SCD.ARK"})}},
        {"strings", {fuzzStrings, sampleFiles({"DATA/STRINGS.PAK"})}},
        {"art",
         {fuzzArt, sampleFiles({"DATA/TMFLAT.GR", "DATA/ANIMO.GR", "DATA/TMOBJ.GR", "DATA/F16.TR", "DATA/PALS.DAT"})}},
        {"conversation", conversationTarget()},
        {"conversationSource", conversationSourceTarget()},
        {"critters", critterTarget()},
        {"models", modelTarget()},
        {"cutscene", cutsceneTarget()},
        {"sounds", soundTarget()},
        {"assets", assetTarget()},
        {"u7-flex", u7FlexTarget()},
        {"u7-shape", u7ShapeTarget()},
        {"u7-colours", u7ColourTarget()},
        {"u7-shape-data", u7ShapeDataTarget()},
        {"png-offset", pngOffsetTarget()},
        {"wolf-vswap", wolfVswapTarget()},
        {"wolf-graphics", wolfGraphicsTarget()},
        {"wolf-audio", wolfAudioTarget()},
        {"wolf-chunks", wolfChunkTarget()},
        {"tables", {fuzzTables, tableSeeds}},
        {"game-data", gameDataTarget()},
        {"translation", translationTarget()},
        {"clip", {fuzzClip, ofEachSample(clipOf)}},
    });
    return targets;
}

} // namespace stygian::test
