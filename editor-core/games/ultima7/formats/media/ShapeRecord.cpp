#include "editor-core/games/ultima7/formats/media/ShapeRecord.h"

#include "editor-core/games/ultima7/formats/media/Spans.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::u7 {
namespace {

constexpr std::size_t flatTileSize = tilePixels * tilePixels;
constexpr std::size_t shapeWordSize = 4;
/// Far more than a frame's number can name.
constexpr std::size_t mostFrames = 4096;

Bytes joinedFrames(const std::vector<Bytes>& frames) {
    ByteWriter offsets;
    ByteWriter content;
    const std::size_t headSize = (frames.size() + 1) * shapeWordSize;
    for (const Bytes& frame : frames) {
        offsets.u32(headSize + content.size());
        content.bytes(frame);
    }
    ByteWriter writer;
    writer.u32(headSize + content.size());
    writer.bytes(offsets.finish());
    writer.bytes(content.finish());
    return writer.finish();
}

ByteView tileBytes(const FramePixels& tile) {
    if (tile.size != QSize(tilePixels, tilePixels)) {
        throw FormatError(Tr::tr("a flat tile must have 8 × 8 pixels"));
    }
    return tile.indices;
}

Bytes recognisablyFlat(Bytes record) {
    if (ShapeRecord::isRunLength(record)) {
        throw FormatError(Tr::tr("with these first four pixels the game would not take the shape for flat tiles"));
    }
    return record;
}

} // namespace

FramePixels FramePixels::filled(QSize size, QPoint hotSpot, std::uint8_t index) {
    return {size, hotSpot, Bytes(size.width() * size.height(), index)};
}

FramePixels FramePixels::tile(std::uint8_t index) {
    return filled({tilePixels, tilePixels}, {tilePixels - 1, tilePixels - 1}, index);
}

FramePixels FramePixels::transposed() const {
    FramePixels turned = filled(size.transposed(), hotSpot.transposed(), 0);
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x) {
            turned.at(y, x) = at(x, y);
        }
    }
    return turned;
}

bool ShapeRecord::isRunLength(ByteView record) {
    if (record.size() < shapeWordSize) {
        return false;
    }
    const std::size_t stated = ByteReader(record).u32();
    return stated == record.size() || (record.size() % 2 == 0 && stated == record.size() - 1);
}

ShapeRecord::ShapeRecord(ByteView record) : m_record(record), m_isFlat(!isRunLength(record)) {
    std::size_t count = record.size() / flatTileSize;
    if (!m_isFlat) {
        const std::size_t headSize = ByteReader(record, shapeWordSize).u32();
        if (headSize < 2 * shapeWordSize || headSize > record.size()) {
            throw FormatError(Tr::tr("its list of frames is damaged"));
        }
        count = headSize / shapeWordSize - 1;
    } else if (count == 0 || record.size() % flatTileSize != 0) {
        throw FormatError(Tr::tr("it neither starts with its length nor consists of whole tiles"));
    }
    if (count > mostFrames) {
        throw FormatError(Tr::tr("it has %1 frames, far more than the game can use").arg(count));
    }
    m_frameCount = static_cast<int>(count);
}

void ShapeRecord::requireFrame(int number) const {
    if (number < 0 || number >= m_frameCount) {
        throw FormatError(Tr::tr("it has no frame %1").arg(number));
    }
}

ByteView ShapeRecord::bytesOf(int number) const {
    requireFrame(number);
    if (m_isFlat) {
        return m_record.subspan(number * flatTileSize, flatTileSize);
    }
    const std::size_t size = ByteReader(m_record).u32();
    ByteReader offsets(m_record, (number + 1) * shapeWordSize);
    const std::size_t start = offsets.u32();
    const std::size_t next = number + 1 < m_frameCount ? offsets.u32() : size;
    if (start >= size) {
        throw FormatError(Tr::tr("frame %1 starts past the end of the shape").arg(number));
    }
    return m_record.subspan(start, (next > start && next <= size ? next : size) - start);
}

FramePixels ShapeRecord::frame(int number, std::uint8_t substitute) const {
    if (!m_isFlat) {
        return readSpans(bytesOf(number), substitute);
    }
    FramePixels tile = FramePixels::tile();
    tile.indices = toBytes(bytesOf(number));
    return tile;
}

Bytes ShapeRecord::with(int number, const FramePixels& frame) const {
    requireFrame(number);
    if (m_isFlat) {
        Bytes record = toBytes(m_record);
        std::ranges::copy(tileBytes(frame), record.data() + number * flatTileSize);
        return recognisablyFlat(std::move(record));
    }
    std::vector<Bytes> frames(m_frameCount);
    for (int index = 0; index < m_frameCount; ++index) {
        frames[index] = index == number ? writeSpans(frame) : toBytes(bytesOf(index));
    }
    return joinedFrames(frames);
}

Bytes writeRunLengthShape(const std::vector<FramePixels>& frames) {
    std::vector<Bytes> encoded(frames.size());
    std::ranges::transform(frames, encoded.begin(), writeSpans);
    return joinedFrames(encoded);
}

Bytes writeFlatShape(const std::vector<FramePixels>& tiles) {
    ByteWriter writer;
    for (const FramePixels& tile : tiles) {
        writer.bytes(tileBytes(tile));
    }
    return recognisablyFlat(writer.finish());
}

} // namespace stygian::u7
