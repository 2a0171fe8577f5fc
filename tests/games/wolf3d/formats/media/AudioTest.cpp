#include "editor-core/games/wolf3d/formats/media/AudioArchive.h"
#include "editor-core/games/wolf3d/formats/media/AudioChunks.h"
#include "tests/games/underworld/formats/media/AssetBytes.h"

namespace stygian::test {

using namespace wolf;
using testing::HasSubstr;

namespace {

/// Of a steady tone, in the first second.
int hertzOf(const Sound& sound) {
    int rises = 0;
    for (int index = 1; index < sound.sampleRate; ++index) {
        rises += sound.samples.at(index - 1) < 0 && sound.samples.at(index) >= 0 ? 1 : 0;
    }
    return rises;
}

} // namespace

TEST(WolfAudio, TellsEffectsFromMusicByTheUnusedChunks) {
    EXPECT_TRUE(rc::check([] {
        const int effects = within(1, 30);
        const int tracks = within(0, 20);
        std::vector<Bytes> chunks(3 * effects + tracks, Bytes(9));
        std::fill_n(chunks.begin() + 2 * effects, effects, Bytes());
        chunks[3 * effects - 1] = letters("!ID!");
        const AudioFiles files = writeAudio(chunks);
        const AudioArchive archive(files.head, files.data);
        RC_ASSERT(archive.effectCount() == effects && archive.trackCount() == tracks);
    }));
    EXPECT_THAT(errorOf([] { AudioArchive({}, {}).chunkCount(); }), HasSubstr("AUDIOHED"));
}

TEST(WolfAudio, ASpeakerToneIsADivisorOfTheTimer) {
    const Sound sound = readSpeakerEffect(joined({words({141, 0, 50}), Bytes(140, 45), {0, 0}}));
    EXPECT_NEAR(hertzOf(sound), 1193181.0 / (45 * 60), 1.5);
    EXPECT_EQ(sound.samples.size(), 141 * 315);
    EXPECT_EQ(sound.samples.back(), 0);
}

TEST(WolfAudio, AnAdLibEffectSoundsAtItsPitch) {
    // A carrier that is held, under a silent modulator.
    const Bytes instrument{0x21, 0x21, 0x3F, 0, 0, 0xF0, 0x0F, 0x0F, 0, 0, 0, 0, 0, 0, 0, 0};
    const OplScore score = readAdLibEffect(joined({words({140, 0, 50}), instrument, {6}, Bytes(140, 145), {0}}));
    EXPECT_NEAR(hertzOf(renderOpl(score)), 440, 2);
    const Music music = notesOf(score);
    ASSERT_EQ(music.events.size(), 1);
    EXPECT_EQ(music.events[0].message[1], 69);
    EXPECT_EQ(music.events[0].duration, Music::ticksPerSecond);
}

TEST(WolfAudio, MusicIsWritesWithDelaysAndThenATitle) {
    const Bytes chunk = joined({words({8}), {0xA1, 5, 0, 0, 0xB1, 0x31}, words({700, 1}), letters("TUNE"), Bytes(12)});
    EXPECT_EQ(readImf(chunk).writes, (std::vector<OplWrite>{{0xA1, 5, 0}, {0xB1, 0x31, 700}}));
    EXPECT_EQ(imfTitle(chunk), "TUNE");
    EXPECT_EQ(imfTitle(joined({words({0}), letters("LEFTOUT"), Bytes(79)})), "LEFTOUT");
    EXPECT_EQ(imfTitle(ByteView(chunk).first(12)), "");
    EXPECT_EQ(renderOpl(readImf(chunk)).seconds(), 1);
    const Bytes endless = writeImf({std::vector<OplWrite>(10, {0, 0, 0xFFFF})}, {});
    EXPECT_THAT(errorOf([&] { readImf(endless); }), HasSubstr("quarter of an hour"));
}

TEST(WolfAudio, MusicComesBackAsWritten) {
    EXPECT_TRUE(rc::check([] {
        OplScore score;
        for (const std::uint8_t byte : arbitraryBytes(within(0, 40))) {
            score.writes.push_back({byte, static_cast<std::uint8_t>(~byte), 3 * byte});
        }
        RC_ASSERT(readImf(writeImf(score, "Any")).writes == score.writes);
    }));
}

} // namespace stygian::test
