#pragma once

#include <cstdint>
#include <span>

namespace stygian {

/// The computer's default audio device.
class Speaker {
public:
    virtual ~Speaker() = default;

    /// The rate that `play` wants. It is 0 while there is no device.
    virtual int sampleRate() const = 0;
    /// Ends what was playing. False if the device cannot be opened.
    virtual bool play(std::span<const std::int16_t> samples) = 0;
    virtual void stop() = 0;
};

/// The one function of the audio module. The caller owns what it returns.
using SpeakerMaker = Speaker* (*)();
constexpr const char* speakerMakerName = "stygianMakeSpeaker";

} // namespace stygian
