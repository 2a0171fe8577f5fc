#include "editor-core/games/wolf3d/formats/media/OplScore.h"

#include <adplug/emuopl.h>

#include <cmath>
#include <optional>

namespace stygian::wolf {
namespace {

int midiKeyOf(int pitchValue, int keyValue) {
    constexpr double chipRate = 49716;
    const double hertz = std::ldexp((pitchValue | (keyValue & 3) << 8) * chipRate, (keyValue >> 2 & 7) - 20);
    return std::clamp(static_cast<int>(std::lround(69 + 12 * std::log2(std::max(hertz, 1.0) / 440))), 0, 127);
}

} // namespace

std::int64_t OplScore::tickCount() const {
    std::int64_t count = 0;
    for (const OplWrite& write : writes) {
        count += write.delay;
    }
    return count;
}

Sound renderOpl(const OplScore& score) {
    constexpr int samplesPerTick = synthesisRate / OplScore::ticksPerSecond;
    CEmuopl chip(synthesisRate, true, false);
    chip.settype(Copl::TYPE_OPL2);
    // Allows all waveforms, as the game does when it finds the card.
    chip.write(0x01, 0x20);

    Sound sound{synthesisRate, std::vector<std::int16_t>(score.tickCount() * samplesPerTick)};
    std::int16_t* next = sound.samples.data();
    for (const OplWrite& write : score.writes) {
        chip.write(write.address, write.value);
        if (write.delay > 0) {
            chip.update(next, write.delay * samplesPerTick);
            next += write.delay * samplesPerTick;
        }
    }
    return sound;
}

Music notesOf(const OplScore& score) {
    Music music;
    std::array<int, opl::channelCount> pitches{};
    std::array<std::optional<std::size_t>, opl::channelCount> sounding;
    const auto release = [&](int channel) {
        if (const std::optional<std::size_t> index = std::exchange(sounding[channel], std::nullopt)) {
            music.events[*index].duration = music.length - music.events[*index].tick;
        }
    };
    std::int64_t tick = 0;
    for (const OplWrite& write : score.writes) {
        const int channel = write.address & 0x0F;
        const int kind = channel < opl::channelCount ? write.address & 0xF0 : 0;
        if (kind == opl::pitch) {
            pitches[channel] = write.value;
        } else if (kind == opl::key && (write.value & opl::keyDown) == 0) {
            release(channel);
        } else if (kind == opl::key && !sounding[channel]) {
            sounding[channel] = music.events.size();
            const auto status = static_cast<std::uint8_t>(midi::noteOn | channel);
            const auto key = static_cast<std::uint8_t>(midiKeyOf(pitches[channel], write.value));
            music.events.push_back({music.length, {status, key, 100}});
        }
        tick += write.delay;
        music.length = static_cast<int>(tick * Music::ticksPerSecond / OplScore::ticksPerSecond);
    }
    for (int channel = 0; channel < opl::channelCount; ++channel) {
        release(channel);
    }
    return music;
}

} // namespace stygian::wolf
