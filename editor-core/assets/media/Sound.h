#pragma once

#include "editor-core/io/Bytes.h"

namespace stygian {

/// One channel of samples.
struct Sound {
    /// Never 0.
    int sampleRate = 22050;
    std::vector<std::int16_t> samples;

    double seconds() const { return static_cast<double>(samples.size()) / sampleRate; }
    bool operator==(const Sound&) const = default;
};

/// The same sound at another rate.
Sound resampled(const Sound& sound, int sampleRate);

/// Takes whole numbers of 8 to 32 bits and floats, and mixes all channels into one. Throws FormatError.
Sound readWav(ByteView file);
Bytes writeWav(const Sound& sound);

} // namespace stygian
