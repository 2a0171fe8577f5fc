#pragma once

#include "editor-core/io/Bytes.h"

namespace stygian {

/// Reads little-endian values. A read or seek past the end throws FormatError.
class ByteReader {
public:
    explicit ByteReader(ByteView bytes, std::size_t position = 0) : m_bytes(bytes) { seek(position); }

    std::size_t position() const { return m_position; }
    std::size_t remaining() const { return m_bytes.size() - m_position; }
    bool atEnd() const { return remaining() == 0; }

    void seek(std::size_t position);
    void skip(std::size_t count) { take(count); }

    ByteView take(std::size_t count) {
        if (count > remaining()) {
            throwCutOff(count);
        }
        m_position += count;
        return m_bytes.subspan(m_position - count, count);
    }

    std::uint8_t u8() { return take(1)[0]; }
    std::uint16_t u16() {
        const ByteView bytes = take(2);
        return static_cast<std::uint16_t>(bytes[0] | bytes[1] << 8);
    }
    std::int16_t i16() { return static_cast<std::int16_t>(u16()); }
    std::uint32_t u32() {
        const std::uint32_t low = u16();
        return low | static_cast<std::uint32_t>(u16()) << 16;
    }

private:
    [[noreturn]] void throwCutOff(std::size_t count) const;

    ByteView m_bytes;
    std::size_t m_position = 0;
};

inline int readBits(ByteView record, BitField field) {
    ByteReader reader(record);
    reader.skip(field.offset);
    return field.extract(field.byteCount() == 2 ? reader.u16() : reader.u8());
}

} // namespace stygian
