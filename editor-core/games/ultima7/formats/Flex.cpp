#include "editor-core/games/ultima7/formats/Flex.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::u7 {
namespace {

constexpr std::size_t flexTitleSize = 0x50;
constexpr std::size_t flexHeaderSize = 0x80;
constexpr std::size_t flexEntrySize = 8;
constexpr std::uint32_t flexMagic = 0xFFFF1A00;
constexpr std::uint32_t originalMark = 0xCC;
constexpr std::uint32_t extendedMark = 0xCC01;

} // namespace

bool Flex::isFlex(ByteView file) {
    return file.size() >= flexHeaderSize && ByteReader(file, flexTitleSize).u32() == flexMagic;
}

Flex::Flex(ByteView file) : m_file(file) {
    if (!isFlex(file)) {
        throw FormatError(Tr::tr("it is not an FLX archive"));
    }
    ByteReader reader(file, flexTitleSize + 4);
    const std::uint32_t count = reader.u32();
    if (count > (file.size() - flexHeaderSize) / flexEntrySize) {
        throw FormatError(Tr::tr("it is cut off within its table of %1 records").arg(count));
    }
    m_count = static_cast<int>(count);
    const std::uint32_t mark = reader.u32();
    m_version = mark >> 8 == originalMark && (mark & 0xFF) != 0 ? FileVersion::Extended : FileVersion::Original;
}

Bytes Flex::blank(const QByteArray& title, int count, FileVersion version) {
    ByteWriter writer;
    const QByteArray kept = title.left(flexTitleSize - 1);
    writer.bytes(Bytes(kept.begin(), kept.end()));
    writer.zeros(flexTitleSize - writer.size());
    writer.u32(flexMagic);
    writer.u32(count);
    writer.u32(version == FileVersion::Extended ? extendedMark : originalMark);
    writer.zeros(flexHeaderSize - writer.size() + count * flexEntrySize);
    return writer.finish();
}

ByteView Flex::record(int index) const {
    if (index < 0 || index >= m_count) {
        return {};
    }
    ByteReader entry(m_file, flexHeaderSize + index * flexEntrySize);
    const std::size_t offset = entry.u32();
    const std::size_t size = entry.u32();
    if (offset == 0 || size == 0) {
        return {};
    }
    if (offset > m_file.size() || size > m_file.size() - offset) {
        throw FormatError(Tr::tr("record %1 reaches past the end of the file").arg(index));
    }
    return m_file.subspan(offset, size);
}

Bytes Flex::with(const std::map<int, Bytes>& records, FileVersion version) const {
    const int count = std::max(m_count, records.empty() ? 0 : records.rbegin()->first + 1);
    ByteReader header(m_file);
    ByteWriter writer;
    writer.bytes(header.take(flexTitleSize + 4));
    header.skip(4);
    writer.u32(count);
    const std::uint32_t mark = header.u32();
    writer.u32(version == m_version ? mark : version == FileVersion::Extended ? extendedMark : originalMark);
    writer.bytes(header.take(flexHeaderSize - header.position()));

    ByteWriter content;
    for (int index = 0; index < count; ++index) {
        const auto given = records.find(index);
        const ByteView bytes = given != records.end() ? ByteView(given->second) : record(index);
        writer.u32(bytes.empty() ? 0 : flexHeaderSize + count * flexEntrySize + content.size());
        writer.u32(bytes.size());
        content.bytes(bytes);
        // Records may overlap, and so add up to far more than their file.
        if (content.size() > largestFileSize) {
            throw FormatError(Tr::tr("its records are too large for one file"));
        }
    }
    writer.bytes(content.finish());
    return writer.finish();
}

} // namespace stygian::u7
