#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

namespace stygian {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

inline Bytes toBytes(ByteView view) {
    return {view.begin(), view.end()};
}

/// The number behind an id or an enumerator.
template <typename Id>
constexpr int raw(Id id) {
    static_assert(std::is_enum_v<Id>);
    return static_cast<int>(id);
}

/// A run of bits in a little-endian record. It spans two bytes at most.
struct BitField {
    std::size_t offset = 0;
    int shift = 0;
    int width = 8;

    constexpr int maximum() const { return (1 << width) - 1; }
    constexpr std::size_t byteCount() const { return shift + width > 8 ? 2 : 1; }
    /// The same field of the record that starts at `recordOffset`.
    constexpr BitField at(std::size_t recordOffset) const { return {recordOffset + offset, shift, width}; }
    constexpr int extract(int word) const { return (word >> shift) & maximum(); }
    constexpr int insert(int word, int value) const { return (word & ~(maximum() << shift)) | (value << shift); }
};

} // namespace stygian
