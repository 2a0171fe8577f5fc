#include "editor-core/games/underworld/formats/Lzss.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr std::size_t ringMask = 4095;
constexpr std::size_t ringStart = 4078;
constexpr std::size_t shortestCopy = 3;
constexpr std::size_t longestCopy = 18;
constexpr std::size_t farthestCopy = 4078;

struct Match {
    std::size_t source = 0;
    std::size_t length = 0;
};

/// Finds the longest earlier match at each position in turn. Positions that share a hash form a search tree with the
/// newest at its root, which stays quick on the long repeats of a tile map, where hash chains do not.
class MatchFinder {
public:
    explicit MatchFinder(ByteView plain)
        : m_plain(plain), m_smaller(plain.size(), none), m_larger(plain.size(), none) {}

    Match insert(std::size_t position) {
        Match best;
        const std::size_t limit = std::min(longestCopy, m_plain.size() - position);
        if (limit < shortestCopy) {
            return best;
        }
        std::uint32_t node = std::exchange(m_roots[hashAt(position)], static_cast<std::uint32_t>(position));
        std::uint32_t* smaller = &m_smaller[position];
        std::uint32_t* larger = &m_larger[position];
        while (node != none && position - node <= farthestCopy) {
            std::size_t length = 0;
            while (length < limit && m_plain[node + length] == m_plain[position + length]) {
                ++length;
            }
            if (length > best.length) {
                best = {node, length};
            }
            if (length == limit) {
                *smaller = m_smaller[node];
                *larger = m_larger[node];
                return best;
            }
            if (m_plain[node + length] < m_plain[position + length]) {
                *smaller = node;
                smaller = &m_larger[node];
                node = *smaller;
            } else {
                *larger = node;
                larger = &m_smaller[node];
                node = *larger;
            }
        }
        *smaller = none;
        *larger = none;
        return best;
    }

private:
    static constexpr std::uint32_t none = UINT32_MAX;
    static constexpr int hashBits = 14;

    std::size_t hashAt(std::size_t position) const {
        const std::uint32_t key = m_plain[position] | m_plain[position + 1] << 8 | m_plain[position + 2] << 16;
        return key * 2654435761U >> (32 - hashBits);
    }

    ByteView m_plain;
    std::vector<std::uint32_t> m_roots = std::vector<std::uint32_t>(1 << hashBits, none);
    std::vector<std::uint32_t> m_smaller;
    std::vector<std::uint32_t> m_larger;
};

/// For each position, the first item of the cheapest way to the end. Length 1 is a literal.
std::vector<Match> cheapestParse(ByteView plain) {
    constexpr std::size_t literalBits = 9;
    constexpr std::size_t copyBits = 17;

    std::vector<Match> items(plain.size());
    MatchFinder finder(plain);
    for (std::size_t i = 0; i < plain.size(); ++i) {
        items[i] = finder.insert(i);
    }
    std::vector<std::size_t> bitsFrom(plain.size() + 1);
    for (std::size_t i = plain.size(); i-- > 0;) {
        const std::size_t longest = std::exchange(items[i].length, 1);
        bitsFrom[i] = literalBits + bitsFrom[i + 1];
        for (std::size_t length = shortestCopy; length <= longest; ++length) {
            if (copyBits + bitsFrom[i + length] <= bitsFrom[i]) {
                bitsFrom[i] = copyBits + bitsFrom[i + length];
                items[i].length = length;
            }
        }
    }
    return items;
}

} // namespace

Bytes unpackLzss(ByteView packed, std::size_t sizeLimit) {
    ByteReader reader(packed);
    reader.skip(4); // The game ignores the size prefix, and so must we to read what it reads.
    Bytes plain(std::min(sizeLimit, packed.size() * longestCopy));
    std::size_t size = 0;
    const auto append = [&](std::uint8_t byte) {
        if (size == plain.size()) {
            throw FormatError(Tr::tr("it unpacks past its size of %1 bytes").arg(sizeLimit));
        }
        plain[size++] = byte;
    };
    while (!reader.atEnd()) {
        const int control = reader.u8();
        for (int bit = 0; bit < 8 && !reader.atEnd(); ++bit) {
            if ((control >> bit & 1) != 0) {
                append(reader.u8());
                continue;
            }
            const std::size_t word = reader.u16();
            const std::size_t cell = (word & 0xFF) | (word >> 12) << 8;
            const std::size_t distance = ((ringStart + size - cell - 1) & ringMask) + 1;
            for (std::size_t count = (word >> 8 & 15) + shortestCopy; count > 0; --count) {
                append(distance <= size ? plain[size - distance] : ' '); // The ring starts full of spaces.
            }
        }
    }
    plain.resize(size);
    return plain;
}

Bytes packLzss(ByteView plain) {
    const std::vector<Match> items = cheapestParse(plain);
    ByteWriter prefix;
    prefix.u32(plain.size());
    Bytes packed = prefix.finish();
    for (std::size_t i = 0; i < plain.size();) {
        const std::size_t control = packed.size();
        packed.push_back(0);
        for (int bit = 0; bit < 8 && i < plain.size(); ++bit, i += items[i].length) {
            if (items[i].length == 1) {
                packed[control] |= static_cast<std::uint8_t>(1 << bit);
                packed.push_back(plain[i]);
            } else {
                const std::size_t cell = (ringStart + items[i].source) & ringMask;
                packed.push_back(static_cast<std::uint8_t>(cell));
                packed.push_back(static_cast<std::uint8_t>((cell >> 8) << 4 | (items[i].length - shortestCopy)));
            }
        }
    }
    return packed;
}

} // namespace stygian::uw
