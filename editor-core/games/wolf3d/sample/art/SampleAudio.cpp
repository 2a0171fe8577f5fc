#include "editor-core/assets/media/NoiseHash.h"
#include "editor-core/games/wolf3d/formats/media/AudioChunks.h"
#include "editor-core/games/wolf3d/formats/media/DigitisedSounds.h"
#include "editor-core/games/wolf3d/sample/art/Ramps.h"
#include "editor-core/games/wolf3d/sample/art/SampleParts.h"

#include <cmath>
#include <numbers>

namespace stygian::wolf {
namespace {

constexpr OplInstrument musicBox{0x03, 0x01, 0x1C, 0x00, 0xF5, 0xF3, 0x66, 0xF6, 0, 0};
constexpr OplInstrument pluckedBass{0x01, 0x01, 0x14, 0x04, 0xF4, 0xF3, 0x47, 0x87, 0, 0};

/// `wave` goes from the time in seconds to a level from -1 to 1.
Bytes recorded(double seconds, double (*wave)(double)) {
    Bytes samples(static_cast<std::size_t>(seconds * digitisedRate));
    for (std::size_t index = 0; index < samples.size(); ++index) {
        samples[index] = 128 + std::lround(110 * wave(static_cast<double>(index) / digitisedRate));
    }
    return samples;
}

double sineAt(double hertz, double time) {
    return std::sin(2 * std::numbers::pi * hertz * time);
}

double bellWave(double time) {
    return (0.6 * sineAt(660, time) + 0.4 * sineAt(1581, time)) * std::exp(-5 * time);
}

double ratchetWave(double time) {
    const double noise = speckle(static_cast<int>(time * digitisedRate), 0, 0, 201) / 100.0 - 1;
    return noise * std::exp(-90 * std::fmod(time, 0.07));
}

/// Each for a fourteenth of a second.
Bytes heldTones(const Bytes& tones) {
    Bytes held;
    for (const std::uint8_t tone : tones) {
        held.insert(held.end(), 10, tone);
    }
    return held;
}

/// `note` counts as in MIDI.
void strike(OplScore& score, int channel, int note) {
    constexpr std::array pitches{345, 365, 387, 410, 435, 460, 488, 517, 547, 580, 615, 651};
    const int pitch = pitches[note % 12];
    const auto write = [&](int address, int value) {
        score.writes.push_back({static_cast<std::uint8_t>(address + channel), static_cast<std::uint8_t>(value)});
    };
    write(opl::key, 0);
    write(opl::pitch, pitch & 0xFF);
    write(opl::key, opl::keyDown | (note / 12 - 1) << 2 | pitch >> 8);
}

OplScore sampleTune() {
    constexpr int beat = 160;
    // Six beats a bar, where 0 lets a note ring on.
    constexpr std::array melody{74, 0,  77, 81, 79, 77, 76, 0,  72, 76, 0,  79, 77, 0,  74, 70,
                                74, 77, 76, 73, 69, 73, 0,  0,  74, 77, 81, 86, 0,  84, 82, 0,
                                79, 74, 79, 82, 81, 0,  76, 73, 76, 79, 74, 0,  0,  0,  0,  0};
    constexpr std::array bass{50, 48, 46, 45, 50, 43, 45, 38};
    // Channel 0 belongs to the effects.
    OplScore score{instrumentWrites(musicBox, 1)};
    std::ranges::copy(instrumentWrites(pluckedBass, 2), std::back_inserter(score.writes));
    for (std::size_t index = 0; index < melody.size(); ++index) {
        if (index % 3 == 0) {
            strike(score, 2, bass[index / 6] + (index % 6 == 0 ? 0 : 7));
        }
        if (melody[index] != 0) {
            strike(score, 1, melody[index]);
        }
        score.writes.back().delay += beat;
    }
    return score;
}

} // namespace

std::vector<Bytes> sampleDigitisedSounds() {
    return {recorded(0.9, bellWave), recorded(0.49, ratchetWave)};
}

std::vector<Bytes> sampleAudioChunks() {
    return {writeSpeakerEffect(heldTones({38, 30, 25, 19})),
            writeSpeakerEffect(heldTones({120, 0, 160, 160})),
            writeAdLibEffect(musicBox, 6, heldTones({129, 0, 163, 0, 194, 194, 194})),
            writeAdLibEffect(pluckedBass, 4, heldTones({220, 0, 147, 147, 147})),
            {},
            {},
            writeImf(sampleTune(), "Music box")};
}

} // namespace stygian::wolf
