#include "editor-core/games/wolf3d/formats/media/HuffmanCode.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <queue>

#include <bitset>
#include <set>

namespace stygian::wolf {

HuffmanCode::HuffmanCode(ByteView dictionary) {
    ByteReader reader(dictionary);
    for (std::array<int, 2>& node : m_nodes) {
        node = {reader.u16(), reader.u16()};
    }
}

HuffmanCode HuffmanCode::bestFor(const std::vector<Bytes>& chunks) {
    std::array<std::size_t, firstNodeBranch> counts{};
    for (const Bytes& chunk : chunks) {
        for (const std::uint8_t byte : chunk) {
            ++counts[byte];
        }
    }
    std::set<std::pair<std::size_t, int>> branchesByWeight;
    for (int byte = 0; byte < firstNodeBranch; ++byte) {
        branchesByWeight.emplace(counts[byte] + 1, byte);
    }
    HuffmanCode code;
    for (int node = 0; node < nodeCount; ++node) {
        const auto lightest = branchesByWeight.extract(branchesByWeight.begin()).value();
        const auto next = branchesByWeight.extract(branchesByWeight.begin()).value();
        code.m_nodes[node] = {lightest.second, next.second};
        branchesByWeight.emplace(lightest.first + next.first, firstNodeBranch + node);
    }
    return code;
}

Bytes HuffmanCode::dictionary() const {
    ByteWriter writer;
    for (const std::array<int, 2>& node : m_nodes) {
        writer.u16(node[0]);
        writer.u16(node[1]);
    }
    writer.zeros(4);
    return writer.finish();
}

Bytes HuffmanCode::expand(ByteView packed, std::size_t length) const {
    Bytes bytes;
    int node = root;
    for (std::size_t bit = 0; bit < 8 * packed.size() && bytes.size() < length; ++bit) {
        const int branch = m_nodes[node][packed[bit / 8] >> bit % 8 & 1];
        if (branch < firstNodeBranch) {
            bytes.push_back(branch);
        }
        node = branch < firstNodeBranch ? root : branch - firstNodeBranch;
        if (node >= nodeCount) {
            throw FormatError(Tr::tr("the dictionary in VGADICT is damaged"));
        }
    }
    return bytes;
}

std::array<Bytes, 256> HuffmanCode::codes() const {
    std::array<Bytes, 256> found;
    // A damaged tree can lead in circles.
    std::bitset<nodeCount> isSeen;
    isSeen[root] = true;
    std::queue<std::pair<int, Bytes>> waiting;
    for (waiting.emplace(root, Bytes()); !waiting.empty(); waiting.pop()) {
        for (const int bit : {0, 1}) {
            Bytes path = waiting.front().second;
            path.push_back(bit);
            const int branch = m_nodes[waiting.front().first][bit];
            const int node = branch - firstNodeBranch;
            if (node < 0 && found[branch].empty()) {
                found[branch] = std::move(path);
            } else if (node >= 0 && node < nodeCount && !isSeen[node]) {
                isSeen[node] = true;
                waiting.emplace(node, std::move(path));
            }
        }
    }
    return found;
}

std::optional<Bytes> HuffmanCode::pack(ByteView bytes) const {
    const std::array<Bytes, 256> codeOf = codes();
    Bytes packed;
    std::size_t bitCount = 0;
    for (const std::uint8_t byte : bytes) {
        if (codeOf[byte].empty()) {
            return std::nullopt;
        }
        for (const std::uint8_t bit : codeOf[byte]) {
            if (bitCount % 8 == 0) {
                packed.push_back(0);
            }
            packed.back() |= bit << bitCount++ % 8;
        }
    }
    return packed;
}

} // namespace stygian::wolf
