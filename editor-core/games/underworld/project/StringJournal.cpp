#include "editor-core/games/underworld/project/StringJournal.h"

#include "editor-core/io/ByteWriter.h"

#include <numeric>

// The buffer starts with the offset of its spare room, a u32. An entry is: u16 block, u8 whether it exists, u16 its
// length, u16 count, and that many times u16 index, u32 size and Latin-1 text.

namespace stygian::uw {
namespace {

constexpr std::size_t journalHeaderSize = 4;
constexpr std::size_t journalSpareRoom = 0x10000;

Bytes journalHeader(std::size_t end) {
    ByteWriter writer;
    writer.u32(end);
    return writer.finish();
}

Bytes journalEntry(int block, bool exists, const QStringList& strings, const std::vector<int>& changed) {
    ByteWriter writer;
    writer.u16(block);
    writer.u8(exists ? 1 : 0);
    writer.u16(strings.size());
    writer.u16(changed.size());
    for (const int index : changed) {
        const QByteArray text = strings[index].toLatin1();
        writer.u16(index);
        writer.u32(text.size());
        writer.bytes({reinterpret_cast<const std::uint8_t*>(text.data()), static_cast<std::size_t>(text.size())});
    }
    return writer.finish();
}

} // namespace

Bytes StringJournal::startingWith(const StringBlocks& blocks) {
    ByteWriter writer;
    writer.zeros(journalHeaderSize);
    for (const auto& [number, strings] : blocks) {
        std::vector<int> all(strings.size());
        std::iota(all.begin(), all.end(), 0);
        writer.bytes(journalEntry(number, true, strings, all));
    }
    Bytes bytes = writer.finish();
    std::ranges::copy(journalHeader(bytes.size()), bytes.begin());
    bytes.resize(bytes.size() + journalSpareRoom);
    return bytes;
}

StringBlocks StringJournal::replay() const {
    ByteReader reader(m_buffer.bytes());
    StringBlocks blocks;
    for (const std::size_t end = reader.u32(); reader.position() < end;) {
        const int number = reader.u16();
        const bool exists = reader.u8() != 0;
        QStringList& strings = blocks[number];
        strings.resize(reader.u16());
        for (int count = reader.u16(); count > 0; --count) {
            const int index = reader.u16();
            const ByteView text = reader.take(reader.u32());
            if (index < strings.size()) {
                strings[index] = QString::fromLatin1(reinterpret_cast<const char*>(text.data()), std::ssize(text));
            }
        }
        if (!exists) {
            blocks.erase(number);
        }
    }
    return blocks;
}

void StringJournal::append(int block, const QStringList& strings, const std::vector<int>& changed) {
    const Bytes entry = journalEntry(block, !strings.isEmpty(), strings, changed);
    const std::size_t start = ByteReader(m_buffer.bytes()).u32();
    const std::size_t end = start + entry.size();
    if (end > m_buffer.size()) {
        Bytes grown = toBytes(m_buffer.bytes());
        grown.resize(end + end / 2);
        m_buffer.assign(grown);
    }
    m_buffer.write(start, entry);
    m_buffer.write(0, journalHeader(end));
}

} // namespace stygian::uw
