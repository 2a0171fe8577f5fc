#include "editor-core/games/wolf3d/formats/media/VswapFile.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

constexpr std::size_t vswapHeaderSize = 6;

std::size_t pageTableEnd(std::size_t pageCount) {
    return vswapHeaderSize + 6 * pageCount;
}

std::size_t inWholeSectors(std::size_t size) {
    constexpr std::size_t sector = 512;
    return (size + sector - 1) / sector * sector;
}

} // namespace

VswapFile::VswapFile(ByteView bytes) : m_bytes(bytes) {
    ByteReader reader(bytes);
    m_pageCount = reader.u16();
    m_firstSprite = reader.u16();
    m_firstSound = reader.u16();
    if (m_pageCount == 0 || m_firstSprite > m_firstSound || m_firstSound > m_pageCount) {
        throw FormatError(Tr::tr("its header does not divide it into walls, sprites and sounds"));
    }
    if (pageTableEnd(m_pageCount) > bytes.size()) {
        throw FormatError(Tr::tr("it ends within its table of pages"));
    }
}

VswapFile::Extent VswapFile::extentOf(int number) const {
    if (number < 0 || number >= m_pageCount) {
        return {};
    }
    const std::size_t offset = ByteReader(m_bytes, vswapHeaderSize + 4 * number).u32();
    const std::size_t size = ByteReader(m_bytes, vswapHeaderSize + 4 * m_pageCount + 2 * number).u16();
    return offset == 0 || size == 0 ? Extent() : Extent{offset, size};
}

bool VswapFile::isInside(Extent extent) const {
    return extent.offset >= pageTableEnd(m_pageCount) && extent.offset + extent.size <= m_bytes.size();
}

bool VswapFile::has(int number) const {
    return isInside(extentOf(number));
}

ByteView VswapFile::page(int number) const {
    const Extent extent = extentOf(number);
    if (extent.size > 0 && !isInside(extent)) {
        throw FormatError(Tr::tr("page %1 lies outside the file's data").arg(number));
    }
    return m_bytes.subspan(extent.offset, extent.size);
}

std::vector<ByteView> VswapFile::pages(int first, int end) const {
    std::vector<ByteView> all;
    for (int number = first; number < end; ++number) {
        all.push_back(page(number));
    }
    return all;
}

bool VswapFile::sharesBytes(int number) const {
    const Extent own = extentOf(number);
    for (int each = 0; each < m_pageCount; ++each) {
        const Extent other = extentOf(each);
        if (each != number && other.offset < own.offset + own.size && own.offset < other.offset + other.size) {
            return true;
        }
    }
    return false;
}

Bytes VswapFile::withPage(int number, ByteView page) const {
    if (number < 0 || number >= m_pageCount) {
        throw FormatError(Tr::tr("it has no page %1").arg(number));
    }
    if (page.size() > largestPage) {
        throw FormatError(
            Tr::tr("the page would have %1 bytes, and the game loads at most %2").arg(page.size()).arg(largestPage));
    }
    if (const Extent old = extentOf(number); has(number) && old.size == page.size() && !sharesBytes(number)) {
        Bytes bytes = toBytes(m_bytes);
        std::ranges::copy(page, &bytes[old.offset]);
        return bytes;
    }
    std::vector<ByteView> all = pages(0, number);
    all.push_back(page);
    std::ranges::copy(pages(number + 1, m_pageCount), std::back_inserter(all));
    return writeVswap(m_firstSprite, m_firstSound, all);
}

Bytes writeVswap(int firstSprite, int firstSound, const std::vector<ByteView>& pages) {
    ByteWriter writer;
    writer.u16(pages.size());
    writer.u16(firstSprite);
    writer.u16(firstSound);
    std::size_t end = inWholeSectors(pageTableEnd(pages.size()));
    for (const ByteView page : pages) {
        writer.u32(page.empty() ? 0 : end);
        end += inWholeSectors(page.size());
    }
    if (end > largestFileSize) {
        throw FormatError(Tr::tr("it would grow too large"));
    }
    for (const ByteView page : pages) {
        writer.u16(page.size());
    }
    const auto fillSector = [&writer] { writer.zeros(inWholeSectors(writer.size()) - writer.size()); };
    fillSector();
    for (const ByteView page : pages) {
        writer.bytes(page);
        fillSector();
    }
    return writer.finish();
}

} // namespace stygian::wolf
