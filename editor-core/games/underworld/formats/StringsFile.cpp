#include "editor-core/games/underworld/formats/StringsFile.h"

#include "editor-core/games/underworld/formats/RunLength.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <numeric>

namespace stygian::uw {
namespace {

constexpr std::uint8_t noNode = 0xFF;
constexpr std::uint8_t endOfString = '|';
constexpr std::uint8_t otherEndOfString = 0xFF;
constexpr std::size_t stringBlockLimit = 0x10000;
/// Strings may share bytes, so a block may take more reading than its size. Only a damaged one takes this much.
constexpr std::size_t stringBlockBudget = 16 * stringBlockLimit;

class HuffmanEncoder {
public:
    explicit HuffmanEncoder(const SymbolCounts& counts) {
        std::multimap<std::size_t, std::uint8_t> rootsByWeight;
        const auto add = [&](const Node& node, std::size_t weight) {
            rootsByWeight.emplace(weight, static_cast<std::uint8_t>(m_nodes.size()));
            m_nodes.push_back(node);
        };
        for (std::size_t symbol = 0; symbol < counts.size(); ++symbol) {
            if (counts[symbol] > 0) {
                add({.symbol = static_cast<std::uint8_t>(symbol)}, counts[symbol]);
            }
        }
        if (std::ssize(m_nodes) > mostSymbols) {
            throw FormatError(Tr::tr("the strings use more than %1 different characters").arg(mostSymbols - 1));
        }
        while (rootsByWeight.size() > 1) {
            const auto left = rootsByWeight.extract(rootsByWeight.begin());
            const auto right = rootsByWeight.extract(rootsByWeight.begin());
            m_nodes[left.mapped()].parent = static_cast<std::uint8_t>(m_nodes.size());
            m_nodes[right.mapped()].parent = static_cast<std::uint8_t>(m_nodes.size());
            add({.left = left.mapped(), .right = right.mapped()}, left.key() + right.key());
        }
        assignCodes(m_nodes.back(), {});
    }

    void writeTree(ByteWriter& writer) const {
        writer.u16(m_nodes.size());
        for (const Node& node : m_nodes) {
            writer.bytes(std::array{node.symbol, node.parent, node.left, node.right});
        }
    }

    std::size_t encodedSize(const QString& text) const {
        std::size_t bits = m_codes[endOfString].size();
        for (const QChar character : text) {
            bits += m_codes[character.cell()].size();
        }
        return (bits + 7) / 8;
    }

    Bytes encode(const QString& text) const {
        ByteWriter bits;
        for (const QChar character : text) {
            bits.bytes(m_codes[character.unicode()]);
        }
        bits.bytes(m_codes[endOfString]);
        return packWords(bits.finish(), 1);
    }

private:
    struct Node {
        std::uint8_t symbol = 0;
        std::uint8_t parent = noNode;
        std::uint8_t left = noNode;
        std::uint8_t right = noNode;
    };

    void assignCodes(const Node& node, Bytes code) {
        if (node.left == noNode) {
            m_codes[node.symbol] = std::move(code);
            return;
        }
        code.push_back(0);
        assignCodes(m_nodes[node.left], code);
        code.back() = 1;
        assignCodes(m_nodes[node.right], code);
    }

    std::vector<Node> m_nodes;
    std::array<Bytes, 256> m_codes;
};

Bytes encodeStringBlock(int number, const QStringList& strings, const HuffmanEncoder& encoder) {
    if (isRunTimeBlock(number)) {
        throw FormatError(Tr::tr("the game keeps string block %1 for itself").arg(number));
    }
    ByteWriter block;
    ByteWriter data;
    block.u16(strings.size());
    for (const QString& text : strings) {
        block.u16(data.size());
        data.bytes(encoder.encode(text));
        if (block.size() + data.size() >= stringBlockLimit) {
            throw FormatError(Tr::tr("string block %1 does not fit in 64 KiB").arg(number));
        }
    }
    block.bytes(data.finish());
    return block.finish();
}

} // namespace

StringsFile::StringsFile(Bytes bytes) : m_bytes(std::move(bytes)) {
    ByteReader reader(m_bytes);
    m_nodes.resize(reader.u16());
    bool isTree = true;
    for (Node& node : m_nodes) {
        const ByteView stored = reader.take(4);
        node = {.symbol = stored[0], .left = stored[2], .right = stored[3]};
        isTree = isTree && (node.left == noNode || (node.left < m_nodes.size() && node.right < m_nodes.size()));
    }
    if (!isTree || m_nodes.empty() || m_nodes.back().left == noNode) {
        throw FormatError(Tr::tr("its Huffman tree is damaged"));
    }
    for (int remaining = reader.u16(); remaining > 0; --remaining) {
        const int number = reader.u16();
        m_blockOffsets.emplace(number, reader.u32());
    }
}

std::vector<int> StringsFile::blockNumbers() const {
    std::vector<int> numbers;
    numbers.reserve(m_blockOffsets.size());
    for (const auto& [number, offset] : m_blockOffsets) {
        numbers.push_back(number);
    }
    return numbers;
}

QStringList StringsFile::block(int number) const {
    const auto found = m_blockOffsets.find(number);
    if (found == m_blockOffsets.end()) {
        return {};
    }
    ByteReader reader(m_bytes, found->second);
    const std::size_t count = reader.u16();
    ByteReader offsets(reader.take(2 * count));
    std::size_t byteBudget = stringBlockBudget;
    QStringList strings;
    while (!offsets.atEnd()) {
        strings.append(decodeString(reader.position() + offsets.u16(), byteBudget));
    }
    return strings;
}

QString StringsFile::decodeString(std::size_t offset, std::size_t& byteBudget) const {
    ByteReader reader(m_bytes, offset);
    QString text;
    const Node* node = &m_nodes.back();
    for (; byteBudget > 0; --byteBudget) {
        const std::uint8_t bits = reader.u8();
        for (int mask = 0x80; mask != 0; mask >>= 1) {
            node = &m_nodes[(bits & mask) != 0 ? node->right : node->left];
            if (node->left != noNode) {
                continue;
            }
            if (node->symbol == endOfString || node->symbol == otherEndOfString) {
                return text;
            }
            text.append(QChar(node->symbol));
            node = &m_nodes.back();
        }
    }
    throw FormatError(Tr::tr("a string has no end"));
}

bool isStorable(QChar character) {
    const int code = character.unicode();
    return code != 0 && code != endOfString && code < otherEndOfString;
}

void tallySymbols(SymbolCounts& counts, const QString& text, int times) {
    for (const QChar character : text) {
        // A file may hold a zero, and must stay readable. The writer refuses it.
        if (!isStorable(character) && !character.isNull()) {
            throw FormatError(Tr::tr("the game cannot store the character \"%1\"").arg(character));
        }
        counts[character.unicode()] += times;
    }
    counts[endOfString] += times;
}

SymbolCounts countSymbols(const StringBlocks& blocks) {
    SymbolCounts counts{};
    // A tree needs two leaves.
    counts[endOfString] = 1;
    counts[' '] = 1;
    for (const auto& [number, strings] : blocks) {
        for (const QString& text : strings) {
            tallySymbols(counts, text, 1);
        }
    }
    return counts;
}

bool fitsInBlock(const QStringList& strings, const SymbolCounts& counts) {
    const auto sizeWith = [&](const auto& sizeOf) {
        return std::transform_reduce(strings.begin(), strings.end(), std::size_t(2 + 2 * strings.size()), std::plus(),
                                     sizeOf);
    };
    // Characters that fill a block are too common to take three bytes each, so most blocks need no tree.
    if (sizeWith([](const QString& text) { return std::size_t(3 * (text.size() + 1)); }) < stringBlockLimit) {
        return true;
    }
    const HuffmanEncoder encoder(counts);
    return sizeWith([&](const QString& text) { return encoder.encodedSize(text); }) < stringBlockLimit;
}

Bytes writeStringsFile(const StringBlocks& blocks) {
    const SymbolCounts counts = countSymbols(blocks);
    if (counts[0] > 0) {
        throw FormatError(Tr::tr("the game cannot store the character \"%1\"").arg("\\0"));
    }
    const HuffmanEncoder encoder(counts);
    ByteWriter file;
    encoder.writeTree(file);
    file.u16(blocks.size());
    const std::size_t start = file.size() + 6 * blocks.size();
    ByteWriter data;
    for (const auto& [number, strings] : blocks) {
        file.u16(number);
        file.u32(start + data.size());
        data.bytes(encodeStringBlock(number, strings, encoder));
    }
    file.bytes(data.finish());
    return file.finish();
}

} // namespace stygian::uw
