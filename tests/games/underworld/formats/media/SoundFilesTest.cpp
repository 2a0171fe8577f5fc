#include "editor-core/games/underworld/formats/media/VoiceFile.h"
#include "editor-core/games/underworld/formats/media/XmiFile.h"
#include "tests/games/underworld/formats/media/AssetBytes.h"

namespace stygian::test {
namespace {

using namespace uw;
using testing::HasSubstr;

Bytes voiceWith(const Bytes& blocks) {
    return joined({letters("Creative Voice File"), {0x1A, 0x1A, 0, 0x0A, 0x01, 0x29, 0x11}, blocks});
}

Bytes wavWith(const Bytes& format, const Bytes& data) {
    return joined({letters("RIFF"),
                   words({0, 0}),
                   letters("WAVELIST"),
                   words({3, 0}),
                   {1, 2, 3, 0},
                   letters("fmt "),
                   words({static_cast<int>(format.size()), 0}),
                   format,
                   letters("data"),
                   words({-1, -1}),
                   data});
}

Bytes iffChunk(std::string_view tag, const Bytes& content) {
    return joined(
        {letters(tag), {0, 0, 0, static_cast<std::uint8_t>(content.size())}, content, Bytes(content.size() % 2)});
}

/// Two pieces. The first sets a tempo and an instrument, and after 132 ticks plays a note of 130 and one of 10.
Bytes twoPieces() {
    const Bytes events{0xFF, 0x51, 3, 1,    2,  3,  0xC1, 5,  0x7F, 5,    0x91, 60,
                       100,  0x81, 2, 0x99, 36, 90, 10,   20, 0xFF, 0x2F, 0};
    const Bytes first =
        iffChunk("FORM", joined({letters("XMID"), iffChunk("TIMB", {1, 0, 5, 0}), iffChunk("EVNT", events)}));
    const Bytes second = iffChunk("FORM", joined({letters("XMID"), iffChunk("EVNT", {0xC2, 77, 0xFF, 0x2F, 0})}));
    return joined({iffChunk("FORM", joined({letters("XDIR"), iffChunk("INFO", {2, 0})})),
                   iffChunk("CAT ", joined({letters("XMID"), first, second}))});
}

/// No two notes share a key, since MIDI could not tell their ends apart.
Music arbitraryMusic() {
    Music music;
    int tick = 0;
    for (std::uint8_t key = within(0, 12); key > 0; --key) {
        tick += within(0, 2) * within(0, 400);
        const auto channel = static_cast<std::uint8_t>(within(0, 16));
        const auto on = [channel](int type) { return static_cast<std::uint8_t>(type | channel); };
        const std::vector<Bytes> messages{{on(0x90), key, 64}, {on(0xB0), 7, key},   {on(0xC0), key},
                                          {on(0xE0), key, 3},  {0xF0, 2, key, 0xF7}, {0xFF, 1, 1, key}};
        MusicEvent& event = music.events.emplace_back(MusicEvent{tick, messages[within(0, 2) * within(0, 6)]});
        event.duration = event.isNote() ? within(0, 20'000) : 0;
        music.length = std::max(music.length, tick + event.duration);
    }
    music.length += within(0, 300);
    return music;
}

} // namespace

TEST(VoiceFile, WalksTheBlocks) {
    const Bytes samples{1, 5, 0, 0, 156, 0, 0x80, 0xFF, 0x00};
    const Bytes text{5, 3, 0, 0, 'h', 'i', 0};
    const Bytes silence{3, 3, 0, 0, 1, 0, 156};
    const Bytes more{2, 1, 0, 0, 0x81};
    EXPECT_EQ(readVoice(voiceWith(joined({samples, text, silence, more, {0, 9, 9}}))),
              (Sound{10'000, {0, 32512, -32768, 0, 0, 256}}));
    EXPECT_EQ(writeVoice({10'000, {0, 32767, -32768}}), voiceWith(joined({samples, {0}})));
}

TEST(VoiceFile, FollowsAFormatBlockAndTakesWords) {
    const Bytes stereoAt8000{8, 4, 0, 0, 0x80, 0xC1, 0, 1};
    EXPECT_EQ(readVoice(voiceWith(joined({stereoAt8000, {1, 4, 0, 0, 0, 0, 0x90, 0x80}}))), (Sound{8000, {2048}}));
    EXPECT_EQ(readVoice(voiceWith(joined({{9, 14, 0, 0}, words({22050, 0, 0x0110, 4, 0, 0, -5})}))),
              (Sound{22050, {-5}}));
    EXPECT_THAT(errorOf([] { readVoice(voiceWith({1, 3, 0, 0, 156, 1, 7})); }), HasSubstr("compression type 1"));
    EXPECT_THROW(readVoice(voiceWith({1, 9, 0, 0, 156, 0, 7})), FormatError);
}

TEST(VoiceFile, SurvivesTheWayThroughWav) {
    EXPECT_TRUE(rc::check([] {
        const Bytes samples = arbitraryBytes(within(1, 200));
        const auto size = static_cast<std::uint8_t>(samples.size() + 2);
        const Bytes file =
            voiceWith(joined({{1, size, 0, 0, static_cast<std::uint8_t>(within(0, 212)), 0}, samples, {0}}));
        RC_ASSERT(readWav(writeWav(readVoice(file))) == readVoice(file));
        RC_ASSERT(writeVoice(readVoice(file)) == file);
    }));
}

TEST(VoiceFile, AFastSoundKeepsItsLengthAtARateTheCardPlays) {
    const Sound stored = readVoice(writeVoice({48'000, std::vector<std::int16_t>(48'000, 2560)}));
    EXPECT_EQ(stored, (Sound{22'222, std::vector<std::int16_t>(22'222, 2560)}));
    EXPECT_EQ(resampled({1000, {0, 100}}, 2000).samples, (std::vector<std::int16_t>{0, 50, 100, 100}));
}

TEST(Wav, TakesEveryPlainFormatAndMixesTheChannels) {
    EXPECT_EQ(readWav(wavWith(words({1, 1, 8000, 0, 0, 0, 1, 8}), {0x80, 0x81})), (Sound{8000, {0, 256}}));
    EXPECT_EQ(readWav(wavWith(words({1, 2, 8000, 0, 0, 0, 4, 16}), words({100, 300}))), (Sound{8000, {200}}));
    EXPECT_EQ(readWav(wavWith(words({0xFFFE, 1, 8000, 0, 0, 0, 3, 24, 22, 24, 0, 0, 1}), {9, 0xFE, 0xFF})),
              (Sound{8000, {-2}}));
    EXPECT_EQ(readWav(wavWith(words({3, 1, 8000, 0, 0, 0, 4, 32}), words({0, 0x3F00, 0, 0x4100}))),
              (Sound{8000, {16384, 32767}}));
    EXPECT_THAT(errorOf([] { readWav(wavWith(words({0x55, 1, 8000, 0, 0, 0, 1, 0}), {})); }), HasSubstr("compressed"));
    EXPECT_EQ(writeWav({8000, {-2}}),
              joined({letters("RIFF"), words({38, 0}), letters("WAVEfmt "),
                      words({16, 0, 1, 1, 8000, 0, 16000, 0, 2, 16}), letters("data"), words({2, 0, -2})}));
}

TEST(XmiFile, AddsUpDelaysAndReadsTheLengthsOfNotes) {
    const Music music = readXmi(twoPieces());
    EXPECT_EQ(music, (Music{{{0, {0xC1, 5}}, {132, {0x91, 60, 100}, 130}, {132, {0x99, 36, 90}, 10}}, 262}));
    const Bytes track{0,    0xFF, 0x51, 3,  0x07, 0xA1, 0x20, 0,   0xC1, 5,  0x81, 4, 0x91, 60,   100, 0,
                      0x99, 36,   90,   10, 0x89, 36,   64,   120, 0x81, 60, 64,   0, 0xFF, 0x2F, 0};
    EXPECT_EQ(writeMidi(music), joined({iffChunk("MThd", {0, 0, 0, 1, 0, 60}), letters("MTrk"), {0, 0, 0, 31}, track}));
}

TEST(XmiFile, ReplacingListsTheInstrumentsAndKeepsTheOtherPieces) {
    const Bytes before = twoPieces();
    const Music music{{{0, {0xB2, 114, 3}}, {0, {0xC2, 9}}, {5, {0x99, 38, 1}, 2}}, 7};
    const Bytes after = withXmiMusic(before, music);
    EXPECT_EQ(readXmi(after), music);
    const Bytes timbres = iffChunk("TIMB", {2, 0, 9, 3, 38, 127});
    EXPECT_NE(std::search(after.begin(), after.end(), timbres.begin(), timbres.end()), after.end());
    EXPECT_EQ(toBytes(ByteView(after).first(22)), toBytes(ByteView(before).first(22)));
    EXPECT_EQ(toBytes(ByteView(after).last(26)), toBytes(ByteView(before).last(26)));
    EXPECT_EQ(readXmi(withXmiMusic(Bytes(9), music)), music);
}

TEST(Midi, MergesTracksAndFollowsTheTempo) {
    // 96 ticks a beat. After one beat at the default half second, a beat takes a whole one.
    const Bytes tempo{96, 0xFF, 0x51, 3, 0x0F, 0x42, 0x40, 0, 0xFF, 0x2F, 0, 0};
    const Bytes notes{0, 0x90, 60, 80, 96, 62, 70, 0, 60, 0, 48, 0x80, 62, 0, 0, 0xFF, 0x2F, 0};
    const Music music =
        readMidi(joined({iffChunk("MThd", {0, 1, 0, 2, 0, 96}), iffChunk("MTrk", tempo), iffChunk("MTrk", notes)}));
    EXPECT_EQ(music, (Music{{{0, {0x90, 60, 80}, 60}, {60, {0x90, 62, 70}, 60}}, 120}));
}

TEST(Midi, AndXmiGiveBackWhatWasWritten) {
    EXPECT_TRUE(rc::check([] {
        const Music music = arbitraryMusic();
        RC_ASSERT(readXmi(writeXmi(music)) == music);
        RC_ASSERT(readMidi(writeMidi(music)) == music);
    }));
}

TEST(MusicSketch, SoundsANoteAtItsPitch) {
    const Sound sound = sketchOf({{{0, {0x90, 69, 100}, 120}}, 240});
    EXPECT_DOUBLE_EQ(sound.seconds(), 2);
    int rises = 0;
    for (std::size_t index = 1; index < sound.samples.size(); ++index) {
        rises += sound.samples[index - 1] < 0 && sound.samples[index] >= 0 ? 1 : 0;
    }
    EXPECT_NEAR(rises, 440, 2);
}

} // namespace stygian::test
