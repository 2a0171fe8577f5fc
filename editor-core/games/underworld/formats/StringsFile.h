#pragma once

#include "editor-core/io/Bytes.h"

#include <QStringList>

#include <array>
#include <map>

namespace stygian::uw {

inline constexpr auto stringsFileName = "STRINGS.PAK";

namespace string_block {
constexpr int itemNames = 4;
constexpr int spellNames = 6;
constexpr int textureNames = 10;
} // namespace string_block

/// Walls are named from the start of their block, and floors backwards from here.
constexpr int firstFloorNameIndex = 510;

using StringBlocks = std::map<int, QStringList>;

/// STRINGS.PAK. It has no code page: each byte becomes the Latin-1 character of that number.
class StringsFile {
public:
    /// Reads the Huffman tree and the directory alone. Throws FormatError.
    explicit StringsFile(Bytes bytes);

    std::vector<int> blockNumbers() const;

    /// Decodes a block; empty if there is none of that number. Throws FormatError.
    QStringList block(int number) const;

private:
    struct Node {
        std::uint8_t symbol = 0;
        std::uint8_t left = 0;
        std::uint8_t right = 0;
    };

    QString decodeString(std::size_t offset, std::size_t& byteBudget) const;

    Bytes m_bytes;
    std::vector<Node> m_nodes;
    std::map<int, std::uint32_t> m_blockOffsets;
};

/// The links of the Huffman tree are bytes. The mark that ends a string counts as a symbol.
constexpr int mostSymbols = 128;
/// How often each character occurs.
using SymbolCounts = std::array<std::int64_t, 256>;

bool isStorable(QChar character);
/// The game makes these as it runs.
constexpr bool isRunTimeBlock(int number) {
    return number == 0x7C || number == 0x7D;
}

/// Both throw FormatError for a character that is not storable.
SymbolCounts countSymbols(const StringBlocks& blocks);
void tallySymbols(SymbolCounts& counts, const QString& text, int times);
/// Whether the strings stay under 64 KiB in a file with these symbols.
bool fitsInBlock(const QStringList& strings, const SymbolCounts& counts);

/// Throws FormatError for what the game could not load: a character that it cannot store, over 128 different ones,
/// a block of 64 KiB, or a block number that it keeps for itself. The game reads 511 characters of a string and 512
/// strings of a block; more are written all the same, since real files have them.
Bytes writeStringsFile(const StringBlocks& blocks);

} // namespace stygian::uw
