#include "editor-core/games/underworld/formats/media/VoiceFile.h"
#include "editor-core/games/underworld/formats/media/XmiFile.h"
#include "editor-core/games/underworld/sample/assets/SampleAssets.h"

namespace stygian::uw {
namespace {

/// Three drops that fall into a pool, each a short tone that rises. Whole numbers make it the same everywhere.
Sound sampleDrips() {
    Sound sound{11111, std::vector<std::int16_t>(9000)};
    for (const auto& [start, pitch] : {std::pair(200, 3600), {3600, 4800}, {5800, 4200}}) {
        int phase = 0;
        int loudness = 30'000 - 2 * start;
        for (int index = 0; index < 2000; ++index) {
            phase = (phase + pitch + 3 * index) % 0x10000;
            sound.samples[start + index] =
                static_cast<std::int16_t>((std::abs(phase - 0x8000) - 0x4000) * loudness / 0x4000);
            loudness = loudness * 997 / 1000;
        }
    }
    return sound;
}

/// Four slow bars in D minor: a harp over a bass.
Music sampleTune() {
    constexpr int eighth = 36;
    constexpr int bar = 8 * eighth;
    constexpr std::uint8_t harp = 1;
    constexpr std::uint8_t bass = 2;
    static constexpr std::uint8_t roots[]{50, 46, 48, 45};
    static constexpr std::uint8_t melody[][8]{{62, 65, 69, 74, 72, 69, 65, 69},
                                              {62, 65, 70, 74, 77, 74, 70, 65},
                                              {64, 67, 72, 76, 74, 72, 67, 64},
                                              {61, 64, 69, 73, 76, 73, 69, 64}};
    Music music{{{0, {midi::programChange | harp, 46}}, {0, {midi::programChange | bass, 42}}}, 4 * bar};
    for (int number = 0; number < 4; ++number) {
        music.events.push_back({number * bar, {midi::noteOn | bass, roots[number], 80}, bar});
        for (int step = 0; step < 8; ++step) {
            music.events.push_back(
                {number * bar + step * eighth, {midi::noteOn | harp, melody[number][step], 96}, eighth});
        }
    }
    return music;
}

} // namespace

std::vector<FileContent> sampleSoundFiles(Edition edition) {
    const bool isUw1 = edition == Edition::Uw1;
    return {{isUw1 ? "SOUND/00.VOC" : "SOUND/SP00.VOC", writeVoice(sampleDrips())},
            {isUw1 ? "SOUND/AW01.XMI" : "SOUND/UWA01.XMI", writeXmi(sampleTune())}};
}

} // namespace stygian::uw
