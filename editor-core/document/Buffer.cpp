#include "editor-core/document/Buffer.h"

#include "editor-core/document/History.h"
#include "editor-core/io/ByteWriter.h"

#include <algorithm>
#include <array>

namespace stygian {

Buffer::Buffer(History& history, Bytes bytes, Describer describer)
    : m_history(history), m_bytes(std::move(bytes)), m_describer(std::move(describer)) {}

void Buffer::set(BitField field, int value) {
    std::array<std::uint8_t, 2> word{};
    const ByteView old = ByteReader(m_bytes, field.offset).take(field.byteCount());
    std::ranges::copy(old, word.begin());
    writeBits(word, {0, field.shift, field.width}, value);
    write(field.offset, ByteView(word).first(old.size()));
}

void Buffer::write(std::size_t offset, ByteView bytes) {
    if (!std::ranges::equal(ByteReader(m_bytes, offset).take(bytes.size()), bytes)) {
        m_history.write(*this, {offset, bytes.size()}, bytes);
    }
}

void Buffer::assign(ByteView bytes) {
    if (!std::ranges::equal(m_bytes, bytes)) {
        m_history.write(*this, {0, size()}, bytes);
    }
}

Bytes Buffer::splice(ByteRange range, ByteView bytes) {
    if (!m_opened) {
        m_opened = m_bytes;
    }
    const auto first = m_bytes.begin() + static_cast<std::ptrdiff_t>(range.offset);
    const auto last = first + static_cast<std::ptrdiff_t>(range.size);
    Bytes old(first, last);
    if (bytes.size() == range.size) {
        std::ranges::copy(bytes, first);
    } else {
        m_bytes.insert(m_bytes.erase(first, last), bytes.begin(), bytes.end());
    }
    ++m_revision;
    return old;
}

} // namespace stygian
