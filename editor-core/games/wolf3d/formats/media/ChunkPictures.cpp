#include "editor-core/games/wolf3d/formats/media/ChunkPictures.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

constexpr int glyphCount = 256;
constexpr int glyphsPerRow = 16;
constexpr std::size_t glyphsStart = 2 + 3 * glyphCount;

std::size_t checkedPixelCount(ByteView pixels, QSize size) {
    const std::size_t count = static_cast<std::size_t>(size.width()) * size.height();
    if (size.isEmpty() || size.width() % 4 != 0 || pixels.size() < count) {
        throw FormatError(Tr::tr("%1 bytes do not make a picture of %2 × %3 pixels")
                              .arg(pixels.size())
                              .arg(size.width())
                              .arg(size.height()));
    }
    return count;
}

std::size_t placeInPlanes(std::size_t index, std::size_t count) {
    return index % 4 * (count / 4) + index / 4;
}

void putBlock(QImage& sheet, QPoint corner, int width, ByteView rows) {
    for (int index = 0; index < std::ssize(rows); ++index) {
        sheet.scanLine(corner.y() + index / width)[corner.x() + index % width] = rows[index];
    }
}

} // namespace

Bytes readPlanes(ByteView chunk, QSize size) {
    Bytes rows(checkedPixelCount(chunk, size));
    for (std::size_t index = 0; index < rows.size(); ++index) {
        rows[index] = chunk[placeInPlanes(index, rows.size())];
    }
    return rows;
}

Bytes writePlanes(ByteView rows, QSize size) {
    Bytes chunk(checkedPixelCount(rows, size));
    for (std::size_t index = 0; index < chunk.size(); ++index) {
        chunk[placeInPlanes(index, chunk.size())] = rows[index];
    }
    return chunk;
}

QImage readTileSheet(ByteView chunk, const Colours& colours) {
    constexpr int side = 8;
    const int count = static_cast<int>(chunk.size() / tileByteCount);
    const int columns = std::clamp(count, 1, 12);
    QImage sheet(columns * side, (count + columns - 1) / columns * side, QImage::Format_Indexed8);
    sheet.setColorTable(colours);
    sheet.fill(0);
    ByteReader reader(chunk);
    for (int tile = 0; tile < count; ++tile) {
        putBlock(sheet, QPoint(tile % columns, tile / columns) * side, side,
                 readPlanes(reader.take(tileByteCount), {side, side}));
    }
    return sheet;
}

QImage readFontSheet(ByteView chunk) {
    constexpr int screenHeight = 200;
    ByteReader reader(chunk);
    const int height = reader.u16();
    ByteReader offsets(reader.take(2 * glyphCount));
    const ByteView widths = reader.take(glyphCount);
    if (height == 0 || height > screenHeight) {
        throw FormatError(Tr::tr("its characters are %n pixel(s) high", nullptr, height));
    }
    int usedCount = 1;
    for (int code = 0; code < glyphCount; ++code) {
        usedCount = widths[code] > 0 ? code + 1 : usedCount;
    }

    const QSize cell(std::ranges::max(widths) + 1, height + 1);
    const int rowCount = (usedCount + glyphsPerRow - 1) / glyphsPerRow;
    QImage sheet(glyphsPerRow * cell.width(), rowCount * cell.height(), QImage::Format_Indexed8);
    sheet.setColorTable({qRgba(0, 0, 0, 0), qRgb(0, 0, 0), qRgb(255, 255, 255)});
    sheet.fill(0);
    for (int code = 0; code < usedCount; ++code) {
        const std::size_t offset = offsets.u16();
        Bytes glyph = widths[code] == 0 ? Bytes() : toBytes(ByteReader(chunk, offset).take(widths[code] * height));
        std::ranges::transform(glyph, glyph.begin(), [](std::uint8_t ink) { return ink == 0 ? 1 : 2; });
        putBlock(sheet, {code % glyphsPerRow * cell.width(), code / glyphsPerRow * cell.height()}, widths[code], glyph);
    }
    return sheet;
}

Bytes writeGlyphs(int height, const std::vector<Bytes>& glyphs) {
    ByteWriter font;
    ByteWriter widths;
    ByteWriter pixels;
    font.u16(height);
    for (std::size_t code = 0; code < glyphCount; ++code) {
        const ByteView glyph = code < glyphs.size() ? ByteView(glyphs[code]) : ByteView();
        font.u16(glyphsStart + pixels.size());
        widths.u8(glyph.size() / height);
        pixels.bytes(glyph);
    }
    font.bytes(widths.finish());
    font.bytes(pixels.finish());
    return font.finish();
}

} // namespace stygian::wolf
