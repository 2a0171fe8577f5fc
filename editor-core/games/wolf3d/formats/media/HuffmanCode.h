#pragma once

#include "editor-core/io/Bytes.h"

#include <array>
#include <optional>

namespace stygian::wolf {

/// The tree in VGADICT. Everything here throws FormatError.
class HuffmanCode {
public:
    explicit HuffmanCode(ByteView dictionary);
    /// The one that packs these best, with a code for every byte. For no chunks, each code has eight bits.
    static HuffmanCode bestFor(const std::vector<Bytes>& chunks);

    Bytes dictionary() const;

    /// Stops after `length` bytes, or earlier at the end of the input.
    Bytes expand(ByteView packed, std::size_t length) const;
    /// Nothing if the tree lacks one of the bytes.
    std::optional<Bytes> pack(ByteView bytes) const;

private:
    static constexpr int nodeCount = 255;
    static constexpr int root = nodeCount - 1;
    /// A branch below this is a byte. From here on it is the number of a node.
    static constexpr int firstNodeBranch = 256;

    HuffmanCode() = default;
    /// The bits of each byte. Empty for one that the tree lacks.
    std::array<Bytes, 256> codes() const;

    std::array<std::array<int, 2>, nodeCount> m_nodes{};
};

} // namespace stygian::wolf
