#pragma once

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"

#include <algorithm>
#include <string_view>

// What the tagged formats of sound and music have in common.
namespace stygian {

/// Takes as many bytes as the tag has, whether or not they match.
inline bool takeTag(ByteReader& reader, std::string_view tag) {
    return std::ranges::equal(reader.take(std::min(tag.size(), reader.remaining())), tag,
                              [](std::uint8_t byte, char letter) { return byte == static_cast<std::uint8_t>(letter); });
}

inline bool hasTag(ByteView bytes, std::string_view tag) {
    ByteReader reader(bytes);
    return takeTag(reader, tag);
}

inline void writeTag(ByteWriter& writer, std::string_view tag) {
    writer.bytes({reinterpret_cast<const std::uint8_t*>(tag.data()), tag.size()});
}

inline std::uint32_t readBigEndian(ByteReader& reader, int byteCount) {
    std::uint32_t value = 0;
    for (const std::uint8_t byte : reader.take(byteCount)) {
        value = value << 8 | byte;
    }
    return value;
}

inline void writeBigEndian(ByteWriter& writer, std::size_t value, int byteCount) {
    for (int index = byteCount - 1; index >= 0; --index) {
        writer.u8(value >> 8 * index & 0xFF);
    }
}

} // namespace stygian
