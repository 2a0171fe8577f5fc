#pragma once

#include "editor-core/io/Bytes.h"

namespace stygian {

/// Appends little-endian values. A value too large for its place throws FormatError.
class ByteWriter {
public:
    std::size_t size() const { return m_bytes.size(); }

    void u8(std::size_t value) { append(value, 1); }
    void u16(std::size_t value) { append(value, 2); }
    void u32(std::size_t value) { append(value, 4); }
    void bytes(ByteView bytes) { m_bytes.insert(m_bytes.end(), bytes.begin(), bytes.end()); }
    void zeros(std::size_t count) { m_bytes.resize(m_bytes.size() + count); }

    Bytes finish() { return std::move(m_bytes); }

private:
    void append(std::uint64_t value, int byteCount);

    Bytes m_bytes;
};

/// Changes the field's bits alone. Throws FormatError if the value or the field does not fit.
void writeBits(std::span<std::uint8_t> record, BitField field, int value);

} // namespace stygian
