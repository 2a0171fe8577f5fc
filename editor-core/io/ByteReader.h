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

    void seek(std::size_t position) {
        if (position > m_bytes.size()) {
            throwOutside(position, m_bytes.size());
        }
        m_position = position;
    }
    void skip(std::size_t count) { take(count); }

    ByteView take(std::size_t count) {
        if (count > remaining()) {
            throwCutOff(m_position + count, m_bytes.size());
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
    // Static, so that a reader can live in registers.
    [[noreturn]] static void throwOutside(std::size_t position, std::size_t size);
    [[noreturn]] static void throwCutOff(std::size_t needed, std::size_t size);

    ByteView m_bytes;
    std::size_t m_position = 0;
};

inline int readBits(ByteView record, BitField field) {
    ByteReader reader(record);
    reader.skip(field.offset);
    return field.extract(field.byteCount() == 2 ? reader.u16() : reader.u8());
}

} // namespace stygian
