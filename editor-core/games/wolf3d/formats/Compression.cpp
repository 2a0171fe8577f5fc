#include "editor-core/games/wolf3d/formats/Compression.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::wolf {
namespace {

using Words = std::vector<std::uint16_t>;

constexpr std::uint8_t nearTag = 0xA7;
constexpr std::uint8_t farTag = 0xA8;
constexpr std::size_t longestCopy = 255;
constexpr std::size_t farthestNear = 255;

Words wordsOf(ByteView bytes) {
    Words words;
    for (ByteReader reader(bytes); !reader.atEnd();) {
        words.push_back(reader.u16());
    }
    return words;
}

Bytes bytesOf(const Words& words) {
    Bytes bytes(2 * words.size());
    for (std::size_t index = 0; index < words.size(); ++index) {
        bytes[2 * index] = words[index] & 0xFF;
        bytes[2 * index + 1] = words[index] >> 8;
    }
    return bytes;
}

void requireRoom(const Words& words, std::size_t more, std::size_t total) {
    if (more > total - words.size()) {
        throw FormatError(Tr::tr("it expands to more than the %1 bytes that it promises").arg(2 * total));
    }
}

bool needsEscape(std::uint16_t word) {
    return word >> 8 == nearTag || word >> 8 == farTag;
}

/// The cheapest way from one word to the end starts with this. Without a length it is that word itself.
struct CarmackStep {
    std::size_t cost = 0;
    std::size_t length = 0;
    std::size_t source = 0;
};

std::vector<CarmackStep> cheapestSteps(const Words& words) {
    std::vector<CarmackStep> steps(words.size() + 1);
    // For each earlier word: how many agree from there and from the current one.
    std::vector<std::size_t> agreeing(words.size() + 1);
    for (std::size_t at = words.size(); at-- > 0;) {
        CarmackStep nearCopy;
        CarmackStep farCopy;
        for (std::size_t source = 0; source < at; ++source) {
            agreeing[source] = words[source] == words[at] ? agreeing[source + 1] + 1 : 0;
            if (agreeing[source] > 1) {
                CarmackStep& longest = at - source <= farthestNear ? nearCopy : farCopy;
                if (const std::size_t length = std::min({agreeing[source], at - source, longestCopy});
                    length > longest.length) {
                    longest = {0, length, source};
                }
            }
        }
        CarmackStep& best = steps[at] = {steps[at + 1].cost + (needsEscape(words[at]) ? 3 : 2)};
        for (const auto& [copy, size] : {std::pair(nearCopy, 3U), std::pair(farCopy, 4U)}) {
            for (std::size_t length = 2; length <= copy.length; ++length) {
                if (steps[at + length].cost + size < best.cost) {
                    best = {steps[at + length].cost + size, length, copy.source};
                }
            }
        }
    }
    return steps;
}

} // namespace

Bytes expandRlew(ByteView stream, std::uint16_t tag) {
    ByteReader reader(stream);
    const std::size_t total = reader.u16() / 2;
    Words words;
    words.reserve(total);
    while (words.size() < total) {
        if (const std::uint16_t word = reader.u16(); word != tag) {
            words.push_back(word);
            continue;
        }
        const std::size_t count = reader.u16();
        requireRoom(words, count, total);
        words.insert(words.end(), count, reader.u16());
    }
    return bytesOf(words);
}

Bytes packRlew(ByteView words, std::uint16_t tag) {
    constexpr std::ptrdiff_t shortestRun = 4;
    const Words all = wordsOf(words);
    ByteWriter writer;
    writer.u16(words.size());
    for (auto run = all.begin(); run != all.end();) {
        const auto end = std::find_if(run, all.end(), [&](std::uint16_t word) { return word != *run; });
        if (end - run >= shortestRun || *run == tag) {
            writer.u16(tag);
            writer.u16(end - run);
            writer.u16(*run);
        } else {
            std::for_each(run, end, [&](std::uint16_t word) { writer.u16(word); });
        }
        run = end;
    }
    return writer.finish();
}

Bytes expandCarmack(ByteView stream) {
    ByteReader reader(stream);
    const std::size_t total = reader.u16() / 2;
    Words words;
    words.reserve(total);
    while (words.size() < total) {
        const std::uint8_t count = reader.u8();
        const std::uint8_t tag = reader.u8();
        const bool isTag = tag == nearTag || tag == farTag;
        if (!isTag || count == 0) {
            words.push_back(tag << 8 | (isTag ? reader.u8() : count));
            continue;
        }
        // A distance that is too far wraps around, and so fails as one that is too near does.
        const std::size_t source = tag == nearTag ? words.size() - reader.u8() : reader.u16();
        if (source >= words.size()) {
            throw FormatError(Tr::tr("it repeats words that have not come yet"));
        }
        requireRoom(words, count, total);
        for (std::size_t index = 0; index < count; ++index) {
            words.push_back(words[source + index]);
        }
    }
    return bytesOf(words);
}

Bytes packCarmack(ByteView words) {
    ByteWriter writer;
    writer.u16(words.size());
    const Words all = wordsOf(words);
    const std::vector<CarmackStep> steps = cheapestSteps(all);
    for (std::size_t at = 0; at < all.size(); at += std::max<std::size_t>(steps[at].length, 1)) {
        const CarmackStep& step = steps[at];
        if (step.length == 0 && needsEscape(all[at])) {
            writer.u16(all[at] & 0xFF00);
            writer.u8(all[at] & 0xFF);
        } else if (step.length == 0) {
            writer.u16(all[at]);
        } else if (at - step.source <= farthestNear) {
            writer.u16(nearTag << 8 | step.length);
            writer.u8(at - step.source);
        } else {
            writer.u16(farTag << 8 | step.length);
            writer.u16(step.source);
        }
    }
    return writer.finish();
}

} // namespace stygian::wolf
