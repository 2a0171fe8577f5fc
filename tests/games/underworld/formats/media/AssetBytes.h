#pragma once

#include "tests/support/TestEnvironment.h"

#include <rapidcheck.h>

#include <string_view>

// For writing files out by hand, and for making up their content in property tests.
namespace stygian::test {

inline Bytes joined(const std::vector<Bytes>& parts) {
    Bytes all;
    for (const Bytes& part : parts) {
        all.insert(all.end(), part.begin(), part.end());
    }
    return all;
}

/// Little-endian, of 16 bits each.
inline Bytes words(const std::vector<int>& values) {
    Bytes bytes;
    for (const int value : values) {
        bytes.push_back(value & 0xFF);
        bytes.push_back(value >> 8 & 0xFF);
    }
    return bytes;
}

inline Bytes letters(std::string_view text) {
    return {text.begin(), text.end()};
}

/// From `least` up to but not including `limit`.
inline int within(int least, int limit) {
    return *rc::gen::resize(100, rc::gen::inRange(least, limit));
}

/// Each is below `limit`. They come from one seed, which keeps large ones quick.
inline Bytes arbitraryBytes(std::size_t size, int limit = 256) {
    std::uint32_t state = within(0, 1 << 30);
    Bytes bytes(size);
    for (std::uint8_t& byte : bytes) {
        state = state * 1664525 + 1013904223;
        byte = (state >> 16) % limit;
    }
    return bytes;
}

} // namespace stygian::test
