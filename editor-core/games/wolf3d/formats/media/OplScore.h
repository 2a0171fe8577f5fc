#pragma once

#include "editor-core/assets/media/Music.h"

namespace stygian::wolf {

/// Each of the engine's clocks ticks after a whole number of these samples.
constexpr int synthesisRate = 44100;

namespace opl {
constexpr int channelCount = 9;
/// Registers, of the first channel: the low bits of the pitch, and its high bits with the octave and the key.
constexpr std::uint8_t pitch = 0xA0;
constexpr std::uint8_t key = 0xB0;
constexpr std::uint8_t keyDown = 0x20;
} // namespace opl

struct OplWrite {
    std::uint8_t address = 0;
    std::uint8_t value = 0;
    /// In ticks, until the next write.
    int delay = 0;

    bool operator==(const OplWrite&) const = default;
};

/// What the game tells the OPL2 chip of an AdLib card, and when.
struct OplScore {
    static constexpr int ticksPerSecond = 700;

    std::vector<OplWrite> writes;

    std::int64_t tickCount() const;
};

/// Plays it on an emulated chip.
Sound renderOpl(const OplScore& score);
/// Its notes, read off the writes without playing them.
Music notesOf(const OplScore& score);

} // namespace stygian::wolf
