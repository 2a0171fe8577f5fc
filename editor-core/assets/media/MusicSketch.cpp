#include "editor-core/assets/media/Music.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace stygian {
namespace {

constexpr int sketchRate = 22050;
constexpr int longestSketchTicks = 300 * Music::ticksPerSecond;
constexpr int longestToneTicks = 4 * Music::ticksPerSecond;

std::size_t sketchSampleAt(int tick) {
    return static_cast<std::size_t>(tick) * sketchRate / Music::ticksPerSecond;
}

/// A triangle wave that fades, or a short hiss for a drum.
void addTone(std::span<float> mix, const MusicEvent& note) {
    const bool isDrum = note.channel() == midi::percussionChannel;
    const std::size_t count =
        std::min(sketchSampleAt(isDrum ? 8 : std::min(note.duration, longestToneTicks)), mix.size());
    const float step = 440.0F / sketchRate * std::exp2(static_cast<float>(note.message[1] - 69) / 12);
    std::minstd_rand noise(note.message[1] + 1);
    float loudness = note.message[2] / 127.0F;
    float phase = 0;
    for (std::size_t index = 0; index < count; ++index) {
        phase = isDrum ? static_cast<float>(noise() % 1000) / 1000 : phase + step - (phase + step >= 1 ? 1 : 0);
        // Without soft edges each note would click.
        const float edge = static_cast<float>(std::min<std::size_t>({index, count - index, 100})) / 100;
        mix[index] += (4 * std::abs(phase - 0.5F) - 1) * loudness * edge;
        loudness *= isDrum ? 0.997F : 0.99995F;
    }
}

} // namespace

Sound sketchOf(const Music& music) {
    std::vector<float> mix(sketchSampleAt(std::min(music.length, longestSketchTicks)));
    for (const MusicEvent& event : music.events) {
        if (event.isNote() && sketchSampleAt(event.tick) < mix.size()) {
            addTone(std::span(mix).subspan(sketchSampleAt(event.tick)), event);
        }
    }
    float peak = 1;
    for (const float value : mix) {
        peak = std::max(peak, std::abs(value));
    }
    Sound sound{sketchRate, std::vector<std::int16_t>(mix.size())};
    std::ranges::transform(mix, sound.samples.begin(),
                           [peak](float value) { return static_cast<std::int16_t>(value / peak * 20'000); });
    return sound;
}

} // namespace stygian
