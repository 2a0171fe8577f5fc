#include "tests/fuzz/WolfAssetParsers.h"

#include "editor-core/assets/Asset.h"
#include "editor-core/games/wolf3d/formats/media/AudioArchive.h"
#include "editor-core/games/wolf3d/formats/media/AudioChunks.h"
#include "editor-core/games/wolf3d/formats/media/ChunkPictures.h"
#include "editor-core/games/wolf3d/formats/media/DigitisedSounds.h"
#include "editor-core/games/wolf3d/formats/media/GamePalette.h"
#include "editor-core/games/wolf3d/formats/media/GraphicsArchive.h"
#include "editor-core/games/wolf3d/formats/media/PagePictures.h"
#include "editor-core/games/wolf3d/sample/art/SampleParts.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"

namespace stygian::test {
namespace {

/// One damaged part must not keep the fuzzer from the others.
void tryWolfPart(const std::function<void()>& part) {
    try {
        part();
    } catch (const FormatError&) {
        return;
    }
}

/// Each but the last comes after its length.
Bytes wolfFilesJoined(const std::vector<Bytes>& files) {
    ByteWriter writer;
    for (const Bytes& file : files) {
        if (&file != &files.back()) {
            writer.u16(file.size());
        }
        writer.bytes(file);
    }
    return writer.finish();
}

Bytes wolfSpriteSeed() {
    return wolf::writeSpritePage(wolf::sampleFurnishings().rbegin()->second);
}

Bytes wolfFontSeed() {
    return wolf::writeGlyphs(2, {{}, {1, 0, 0, 1}, {1, 1}});
}

void hearWolfScore(const wolf::OplScore& score) {
    stillOf({wolf::notesOf(score)}, {24, 24}, Qt::black);
    if (score.tickCount() < 2 * wolf::OplScore::ticksPerSecond) {
        wolf::renderOpl(score);
    }
}

void fuzzWolfChunk(ByteView bytes) {
    tryWolfPart([&] { wolf::writeSpritePage(wolf::readSpritePage(bytes)); });
    tryWolfPart([&] { wolf::readFontSheet(bytes); });
    tryWolfPart([&] { wolf::readColours(bytes); });
    tryWolfPart([&] { wolf::readSpeakerEffect(bytes); });
    tryWolfPart([&] { hearWolfScore(wolf::readAdLibEffect(bytes)); });
    tryWolfPart([&] { hearWolfScore(wolf::readImf(bytes)); });
    wolf::imfTitle(bytes);
}

void fuzzWolfVswap(ByteView bytes) {
    const wolf::VswapFile file(bytes);
    for (int number = 0; number < 3; ++number) {
        tryWolfPart([&] { wolf::readWallPage(file.page(number)); });
        tryWolfPart([&] { wolf::readSpritePage(file.page(file.firstSprite() + number)); });
        tryWolfPart([&] { wolf::digitisedSamples(file, number); });
        tryWolfPart([&] { file.withPage(number, file.page(1)); });
        tryWolfPart([&] { wolf::withDigitisedSamples(file, number, Bytes(3000 * number)); });
    }
}

void fuzzWolfGraphics(ByteView bytes) {
    ByteReader reader(bytes);
    const ByteView dictionary = reader.take(reader.u16());
    const ByteView head = reader.take(reader.u16());
    const wolf::GraphicsArchive archive(head, reader.take(reader.remaining()), dictionary);
    tryWolfPart([&] { wolf::readPlanes(archive.chunk(3), archive.sizeOfPicture(3)); });
    tryWolfPart([&] { wolf::readTileSheet(archive.chunk(archive.tileChunk()), wolf::gameColours({})); });
    for (int number = 0; number < 6; ++number) {
        tryWolfPart([&] { archive.withChunk(number, number < 3 ? archive.chunk(number) : Bytes(64, 200)); });
    }
}

void fuzzWolfAudio(ByteView bytes) {
    ByteReader reader(bytes);
    const ByteView head = reader.take(reader.u16());
    const wolf::AudioArchive archive(head, reader.take(reader.remaining()));
    for (const int number : {0, archive.firstAdLibEffect(), archive.firstTrack()}) {
        tryWolfPart([&] { fuzzWolfChunk(archive.chunk(number)); });
    }
}

} // namespace

FuzzTarget wolfVswapTarget() {
    return {fuzzWolfVswap, [] {
                std::vector<Bytes> pages{Bytes(wolf::largestPage, 7), wolfSpriteSeed(), {}};
                std::ranges::move(wolf::digitisedPages({Bytes(20, 1), Bytes(30, 2)}), std::back_inserter(pages));
                return std::vector<Bytes>{wolf::writeVswap(1, 3, {pages.begin(), pages.end()})};
            }};
}

FuzzTarget wolfGraphicsTarget() {
    return {fuzzWolfGraphics, [] {
                const wolf::GraphicsFiles files =
                    wolf::writeGraphics({{8, 0, 8, 0}, wolfFontSeed(), {}, Bytes(64, 3), Bytes(128, 4), {'^', 'P'}});
                return std::vector<Bytes>{wolfFilesJoined({files.dictionary, files.head, files.graph})};
            }};
}

FuzzTarget wolfAudioTarget() {
    return {fuzzWolfAudio, [] {
                const wolf::AudioFiles files = wolf::writeAudio(wolf::sampleAudioChunks());
                return std::vector<Bytes>{wolfFilesJoined({files.head, files.data})};
            }};
}

FuzzTarget wolfChunkTarget() {
    return {fuzzWolfChunk, [] {
                const std::vector<Bytes> audio = wolf::sampleAudioChunks();
                return std::vector<Bytes>{wolfSpriteSeed(), wolfFontSeed(), Bytes(wolf::paletteFileSize, 9),
                                          audio[0],         audio[2],       audio.back()};
            }};
}

} // namespace stygian::test
