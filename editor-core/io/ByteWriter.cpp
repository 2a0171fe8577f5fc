#include "editor-core/io/ByteWriter.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

[[noreturn]] void throwTooWide(qint64 value, int bits) {
    throw FormatError(Tr::tr("%1 does not fit in %n bit(s)", nullptr, bits).arg(value));
}

} // namespace

void ByteWriter::append(std::uint64_t value, int byteCount) {
    if (value >> (8 * byteCount) != 0) {
        throwTooWide(static_cast<qint64>(value), 8 * byteCount);
    }
    for (int i = 0; i < byteCount; ++i) {
        m_bytes.push_back(static_cast<std::uint8_t>(value >> (8 * i)));
    }
}

void writeBits(std::span<std::uint8_t> record, BitField field, int value) {
    if (value < 0 || value > field.maximum()) {
        throwTooWide(value, field.width);
    }
    const std::size_t count = field.byteCount();
    const int word = field.insert(readBits(record, {field.offset, 0, 8 * static_cast<int>(count)}), value);
    for (std::size_t i = 0; i < count; ++i) {
        record[field.offset + i] = static_cast<std::uint8_t>(word >> (8 * i));
    }
}

} // namespace stygian
