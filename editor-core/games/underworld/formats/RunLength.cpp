#include "editor-core/games/underworld/formats/RunLength.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

// Steps alternate between a repeat and a run. These two words stand where a repeat's count would.
constexpr std::uint8_t noRepeat = 1;
constexpr std::uint8_t severalRepeats = 2;
constexpr std::size_t shortestRepeat = 3;

/// The parts of a long count are four bits apart, even in 5-bit words.
std::size_t readStepCount(std::uint8_t first, ByteReader& words) {
    if (first != 0) {
        return first;
    }
    std::size_t count = words.u8();
    for (const std::uint8_t word : words.take(count != 0 ? 1 : 4)) {
        count = count << 4 | word;
    }
    return count;
}

void writeStepCount(ByteWriter& words, std::size_t count, int wordBits) {
    const std::size_t wordLimit = std::size_t{1} << wordBits;
    if (count < wordLimit) {
        words.u8(count);
        return;
    }
    const bool isShort = count >> 4 < wordLimit;
    words.zeros(isShort ? 1 : 2);
    const int topShift = isShort ? 4 : 12;
    words.u8(count >> topShift);
    for (int shift = topShift - 4; shift >= 0; shift -= 4) {
        words.u8(count >> shift & 15);
    }
}

std::size_t leadingRepeat(ByteView pixels) {
    return std::ranges::find_if(pixels, [&](std::uint8_t pixel) { return pixel != pixels[0]; }) - pixels.begin();
}

/// Codes the repeats that `pixels` starts with, and returns the rest.
ByteView writeRepeatStep(ByteWriter& words, ByteView pixels, int wordBits) {
    ByteWriter repeats;
    std::size_t repeatCount = 0;
    for (std::size_t length = leadingRepeat(pixels); length >= shortestRepeat; length = leadingRepeat(pixels)) {
        writeStepCount(repeats, length, wordBits);
        repeats.u8(pixels[0]);
        pixels = pixels.subspan(length);
        ++repeatCount;
    }
    if (repeatCount == 0) {
        words.u8(noRepeat);
    } else if (repeatCount > 1) {
        words.u8(severalRepeats);
        writeStepCount(words, repeatCount, wordBits);
    }
    words.bytes(repeats.finish());
    return pixels;
}

} // namespace

Bytes unpackWords(ByteView packed, std::size_t wordCount, int wordBits) {
    ByteReader reader(packed);
    Bytes words(wordCount);
    unsigned buffer = 0;
    int buffered = 0;
    for (std::uint8_t& word : words) {
        if (buffered < wordBits) {
            buffer = buffer << 8 | reader.u8();
            buffered += 8;
        }
        buffered -= wordBits;
        word = buffer >> buffered & ((1U << wordBits) - 1);
    }
    return words;
}

Bytes packWords(ByteView words, int wordBits) {
    Bytes packed;
    unsigned buffer = 0;
    int buffered = 0;
    for (const std::uint8_t word : words) {
        if (word >> wordBits != 0) {
            throw FormatError(Tr::tr("colour %1 does not fit in %2 bits").arg(word).arg(wordBits));
        }
        buffer = buffer << wordBits | word;
        buffered += wordBits;
        if (buffered >= 8) {
            buffered -= 8;
            packed.push_back(static_cast<std::uint8_t>(buffer >> buffered));
        }
    }
    if (buffered > 0) {
        packed.push_back(static_cast<std::uint8_t>(buffer << (8 - buffered)));
    }
    return packed;
}

Bytes decodeRunLength(ByteView words, std::size_t pixelCount) {
    ByteReader reader(words);
    Bytes pixels;
    pixels.reserve(pixelCount);
    std::size_t repeatsDue = 1;
    while (pixels.size() < pixelCount) {
        const std::size_t missing = pixelCount - pixels.size();
        const std::uint8_t first = reader.u8();
        if (repeatsDue == 0) {
            const ByteView run = reader.take(std::min(readStepCount(first, reader), missing));
            pixels.insert(pixels.end(), run.begin(), run.end());
            repeatsDue = 1;
            continue;
        }
        --repeatsDue;
        if (first == severalRepeats) {
            repeatsDue += readStepCount(reader.u8(), reader);
        } else if (first != noRepeat) {
            const std::size_t length = std::min(readStepCount(first, reader), missing);
            pixels.insert(pixels.end(), length, reader.u8());
        }
    }
    return pixels;
}

std::size_t unpackedLength(ByteView words) {
    ByteReader reader(words);
    std::size_t length = 0;
    try {
        for (std::size_t repeatsDue = 1; !reader.atEnd();) {
            const std::uint8_t first = reader.u8();
            if (repeatsDue == 0) {
                const std::size_t run = readStepCount(first, reader);
                length += run;
                reader.take(run);
                repeatsDue = 1;
            } else if (--repeatsDue; first == severalRepeats) {
                repeatsDue += readStepCount(reader.u8(), reader);
            } else if (first != noRepeat) {
                length += readStepCount(first, reader);
                reader.u8();
            }
        }
    } catch (const FormatError&) {
        return length; // The last step is cut off.
    }
    return length;
}

Bytes encodeRunLength(ByteView pixels, int wordBits) {
    ByteWriter words;
    while (!pixels.empty()) {
        pixels = writeRepeatStep(words, pixels, wordBits);
        if (pixels.empty()) {
            // The game looks for the end only after a run, so it gets one of a spare pixel.
            words.u8(1);
            words.u8(0);
            break;
        }
        std::size_t length = 1;
        while (length < pixels.size() && leadingRepeat(pixels.subspan(length)) < shortestRepeat) {
            ++length;
        }
        writeStepCount(words, length, wordBits);
        words.bytes(pixels.first(length));
        pixels = pixels.subspan(length);
    }
    return words.finish();
}

} // namespace stygian::uw
