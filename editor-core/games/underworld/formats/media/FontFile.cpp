#include "editor-core/games/underworld/formats/media/FontFile.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr std::size_t fontHeaderSize = 12;
constexpr int fontColumns = 16;
constexpr BitField widestCharacterBits{10, 0, 16};

struct FontLayout {
    explicit FontLayout(ByteView file) {
        ByteReader reader(file, 2);
        bitmapSize = reader.u16();
        reader.skip(2);
        height = reader.u16();
        rowSize = reader.u16();
        reader.skip(2);
        count = static_cast<int>(std::min<std::size_t>(reader.remaining() / (bitmapSize + 1), 256));
        if (height < 1 || height > 64 || rowSize < 1 || rowSize > 8 || height * rowSize > bitmapSize || count == 0) {
            throw FormatError(Tr::tr("it is not a font"));
        }
    }

    QSize sheetSize() const {
        return {fontColumns * (8 * rowSize + 1) - 1, (count + fontColumns - 1) / fontColumns * (height + 1) - 1};
    }
    QRect cell(int code) const {
        return {code % fontColumns * (8 * rowSize + 1), code / fontColumns * (height + 1), 8 * rowSize, height};
    }
    BitField pixelBit(int code, int x, int y) const { return {start(code) + y * rowSize + x / 8, 7 - x % 8, 1}; }
    BitField widthBits(int code) const { return {start(code) + bitmapSize}; }
    std::size_t start(int code) const { return fontHeaderSize + code * (bitmapSize + 1); }

    int bitmapSize = 0;
    int height = 0;
    int rowSize = 0;
    int count = 0;
};

} // namespace

Colours fontColours() {
    return {qRgba(0, 0, 0, 0), qRgb(0, 0, 0), qRgb(255, 255, 255)};
}

QImage fontSheet(ByteView file) {
    const FontLayout font(file);
    QImage sheet(font.sheetSize(), QImage::Format_Indexed8);
    sheet.setColorTable(fontColours());
    sheet.fill(raw(FontPixel::Outside));
    for (int code = 0; code < font.count; ++code) {
        const QRect cell = font.cell(code);
        const int width = std::min(readBits(file, font.widthBits(code)), cell.width());
        for (int y = 0; y < cell.height(); ++y) {
            for (int x = 0; x < width; ++x) {
                const bool isInk = readBits(file, font.pixelBit(code, x, y)) != 0;
                sheet.setPixel(cell.topLeft() + QPoint(x, y), raw(isInk ? FontPixel::Ink : FontPixel::Paper));
            }
        }
    }
    return sheet;
}

Bytes withFontSheet(ByteView file, const QImage& sheet) {
    const FontLayout font(file);
    const QImage before = fontSheet(file);
    if (sheet.size() != before.size() || sheet.format() != before.format()) {
        throw FormatError(Tr::tr("a picture does not have %1 x %2 pixels").arg(before.width()).arg(before.height()));
    }
    Bytes result = toBytes(file);
    for (int code = 0; code < font.count; ++code) {
        const QRect cell = font.cell(code);
        if (indicesOf(sheet.copy(cell)) == indicesOf(before.copy(cell))) {
            continue;
        }
        int width = 0;
        for (int y = 0; y < cell.height(); ++y) {
            for (int x = 0; x < cell.width(); ++x) {
                const int pixel = sheet.pixelIndex(cell.topLeft() + QPoint(x, y));
                writeBits(result, font.pixelBit(code, x, y), pixel == raw(FontPixel::Ink) ? 1 : 0);
                width = pixel == raw(FontPixel::Outside) ? width : std::max(width, x + 1);
            }
        }
        writeBits(result, font.widthBits(code), width);
        writeBits(result, widestCharacterBits, std::max(readBits(result, widestCharacterBits), width));
    }
    return result;
}

Bytes blankFont(int count, QSize cell, int spaceWidth) {
    const int rowSize = (cell.width() + 7) / 8;
    ByteWriter writer;
    for (const int word : {1, rowSize * cell.height(), spaceWidth, cell.height(), rowSize, 0}) {
        writer.u16(word);
    }
    writer.zeros(count * (rowSize * cell.height() + 1));
    return writer.finish();
}

QRect fontCell(ByteView file, int code) {
    return FontLayout(file).cell(code);
}

} // namespace stygian::uw
