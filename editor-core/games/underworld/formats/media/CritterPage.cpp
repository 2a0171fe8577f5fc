#include "editor-core/games/underworld/formats/media/CritterPage.h"

#include "editor-core/games/underworld/formats/RunLength.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr std::size_t frameHeaderSize = 7;
constexpr std::size_t segmentSize = 8;
constexpr std::uint8_t noSegment = 0xFF;
constexpr std::size_t uw2ColourTableCount = 4;
constexpr int uw2FramePlaces = 256;
/// What the game's unpacking buffer holds.
constexpr std::size_t mostFrameWords = 0x5400;

int frameWordBits(PictureCoding coding) {
    if (coding != PictureCoding::RunLength4Bit && coding != PictureCoding::RunLength5Bit) {
        throw FormatError(Tr::tr("compression type %1 is unknown").arg(raw(coding)));
    }
    return coding == PictureCoding::RunLength4Bit ? 4 : 5;
}

void requireLoadablePage(std::size_t size) {
    if (size > CritterPage::largestSize) {
        throw FormatError(Tr::tr("the file would grow to %1 bytes, and the game loads at most %2")
                              .arg(size)
                              .arg(CritterPage::largestSize));
    }
}

void writeSlotsAndSegments(ByteWriter& page, const std::map<int, std::vector<int>>& framesBySlot) {
    const int firstSlot = framesBySlot.empty() ? 0 : framesBySlot.begin()->first;
    Bytes segmentOfSlot(framesBySlot.empty() ? 0 : framesBySlot.rbegin()->first + 1 - firstSlot, noSegment);
    ByteWriter segments;
    for (const auto& [slot, frames] : framesBySlot) {
        segmentOfSlot[slot - firstSlot] = segments.size() / segmentSize;
        for (std::size_t step = 0; step < segmentSize; ++step) {
            segments.u8(step < frames.size() ? frames[step] : noSegment);
        }
    }
    page.u8(firstSlot);
    page.u8(segmentOfSlot.size());
    page.bytes(segmentOfSlot);
    page.u8(framesBySlot.size());
    page.bytes(segments.finish());
}

} // namespace

CritterFrame readCritterFrame(ByteView stored) {
    ByteReader reader(stored);
    const ByteView header = reader.take(5);
    CritterFrame frame{header[0], header[1], {header[2], header[3]}, PictureCoding{header[4]}};
    const std::size_t wordCount = reader.u16();
    const Bytes words = unpackWords(reader.take(reader.remaining()), wordCount, frameWordBits(frame.coding));
    frame.pixels = decodeRunLength(words, frame.width * frame.height);
    return frame;
}

Bytes writeCritterFrame(const CritterFrame& frame) {
    ByteWriter writer;
    for (const int value : {frame.width, frame.height, frame.hotspot.x(), frame.hotspot.y(), raw(frame.coding)}) {
        writer.u8(value);
    }
    if (std::ssize(frame.pixels) != frame.width * frame.height) {
        throw FormatError(Tr::tr("a picture does not have %1 x %2 pixels").arg(frame.width).arg(frame.height));
    }
    const Bytes words = encodeRunLength(frame.pixels, frameWordBits(frame.coding));
    if (words.size() > mostFrameWords) {
        throw FormatError(Tr::tr("a picture is too large for the game to unpack"));
    }
    writer.u16(words.size());
    writer.bytes(packWords(words, frameWordBits(frame.coding)));
    return writer.finish();
}

CritterPage::CritterPage(Edition edition, ByteView bytes) : m_bytes(bytes) {
    ByteReader reader(bytes);
    if (edition == Edition::Uw1) {
        m_firstSlot = reader.u8();
        m_segmentOfSlot = reader.take(reader.u8());
        m_segments = reader.take(segmentSize * reader.u8());
        m_colourTables = reader.take(colourTableSize * reader.u8());
        m_frameCount = reader.u8();
        reader.skip(1); // A coding, which each frame states again.
    } else {
        m_colourTables = reader.take(colourTableSize * uw2ColourTableCount);
        m_frameCount = uw2FramePlaces;
    }
    m_offsetTable = reader.position();
    reader.skip(2 * m_frameCount);
}

std::size_t CritterPage::offsetOf(int number) const {
    if (number < 0 || number >= m_frameCount) {
        throw FormatError(Tr::tr("it has no frame %1").arg(number));
    }
    return ByteReader(m_bytes, m_offsetTable + 2 * number).u16();
}

ByteView CritterPage::storedFrame(int number) const {
    const std::size_t offset = offsetOf(number);
    if (offset < m_offsetTable + 2 * m_frameCount) {
        throw FormatError(Tr::tr("it has no frame %1").arg(number));
    }
    ByteReader header(m_bytes, offset + 4);
    const int wordBits = frameWordBits(PictureCoding{header.u8()});
    return ByteReader(m_bytes, offset).take(frameHeaderSize + (header.u16() * wordBits + 7) / 8);
}

CritterFrame CritterPage::frame(int number) const {
    return readCritterFrame(storedFrame(number));
}

ByteView CritterPage::colourTable(int number) const {
    const std::size_t start = number * colourTableSize;
    return ByteReader(m_colourTables, start < m_colourTables.size() ? start : 0).take(colourTableSize);
}

std::vector<int> CritterPage::framesOfSlot(int slot) const {
    if (slot < m_firstSlot || !reaches(slot) || m_segmentOfSlot[slot - m_firstSlot] == noSegment) {
        return {};
    }
    const ByteView row = ByteReader(m_segments, m_segmentOfSlot[slot - m_firstSlot] * segmentSize).take(segmentSize);
    return {row.begin(), std::ranges::find(row, noSegment)};
}

Bytes CritterPage::withFrame(int number, ByteView stored) const {
    std::size_t start = offsetOf(number);
    std::size_t end = start;
    try {
        end += storedFrame(number).size();
    } catch (const FormatError&) {
        start = end = m_bytes.size(); // Where a damaged frame ends is unknown, so it stays.
    }
    for (int other = 0; other < m_frameCount; ++other) {
        if (other != number && offsetOf(other) >= start && offsetOf(other) < end) {
            start = end = m_bytes.size(); // Another frame shares these bytes.
        }
    }
    const std::size_t size = m_bytes.size() - (end - start) + stored.size();
    requireLoadablePage(size);

    ByteWriter page;
    page.bytes(m_bytes.first(m_offsetTable));
    for (int other = 0; other < m_frameCount; ++other) {
        const std::size_t offset = offsetOf(other);
        const bool moves = offset >= end && offset <= m_bytes.size();
        page.u16(other == number ? start : moves ? offset + size - m_bytes.size() : offset);
    }
    page.bytes(m_bytes.subspan(page.size(), start - page.size()));
    page.bytes(stored);
    page.bytes(m_bytes.subspan(end));
    return page.finish();
}

Bytes writeCritterPage(Edition edition, const CritterPageContent& content) {
    const bool isUw1 = edition == Edition::Uw1;
    ByteWriter page;
    if (isUw1) {
        writeSlotsAndSegments(page, content.framesBySlot);
        page.u8(content.colourTables.size());
    }
    for (std::size_t number = 0; number < (isUw1 ? content.colourTables.size() : uw2ColourTableCount); ++number) {
        Bytes table = content.colourTables.at(number < content.colourTables.size() ? number : 0);
        table.resize(CritterPage::colourTableSize);
        page.bytes(table);
    }
    if (isUw1) {
        page.u8(content.frames.size());
        page.u8(raw(PictureCoding::RunLength5Bit));
    }
    const std::size_t start = page.size() + 2 * (isUw1 ? content.frames.size() : uw2FramePlaces);
    ByteWriter frames;
    for (const CritterFrame& frame : content.frames) {
        page.u16(start + frames.size());
        frames.bytes(writeCritterFrame(frame));
    }
    page.zeros(start - std::min(start, page.size()));
    page.bytes(frames.finish());
    requireLoadablePage(page.size());
    return page.finish();
}

} // namespace stygian::uw
