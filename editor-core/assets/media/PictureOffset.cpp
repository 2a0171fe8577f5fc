#include "editor-core/assets/media/PictureOffset.h"

#include "editor-core/assets/media/Chunks.h"
#include "editor-core/assets/media/PngWriting.h"

namespace stygian {
namespace {

constexpr const char* offsetMarkKey = "stygian-offset";
constexpr const char* offsetMark = "stated";
constexpr std::size_t pngSignatureSize = 8;
/// Its length, tag and checksum.
constexpr std::size_t pngChunkOverhead = 12;
constexpr std::size_t pngHeaderEnd = pngSignatureSize + pngChunkOverhead + 13;
constexpr std::size_t offsetChunkSize = 9;
constexpr std::uint8_t pixelUnit = 0;

} // namespace

std::optional<QPoint> statedOffsetOf(const QImage& image) {
    return image.text(offsetMarkKey) == offsetMark ? std::optional(image.offset()) : std::nullopt;
}

void stateOffset(QImage& image, std::optional<QPoint> offset) {
    if (offset != statedOffsetOf(image)) {
        image.setOffset(offset.value_or(QPoint()));
        image.setText(offsetMarkKey, offset ? offsetMark : "");
    }
}

QImage withoutOffset(const QImage& image) {
    QImage bare = QImage(image.constBits(), image.width(), image.height(), image.bytesPerLine(), image.format()).copy();
    bare.setColorTable(image.colorTable());
    return bare;
}

std::optional<QPoint> offsetInPng(ByteView png) {
    ByteReader reader(png, std::min(pngSignatureSize, png.size()));
    while (reader.remaining() >= pngChunkOverhead + offsetChunkSize) {
        const std::size_t size = readBigEndian(reader, 4);
        if (takeTag(reader, "oFFs") && size == offsetChunkSize) {
            const auto x = static_cast<std::int32_t>(readBigEndian(reader, 4));
            const auto y = static_cast<std::int32_t>(readBigEndian(reader, 4));
            return reader.u8() == pixelUnit ? std::optional(QPoint(x, y)) : std::nullopt;
        }
        reader.skip(std::min(size + 4, reader.remaining()));
    }
    return std::nullopt;
}

Bytes pngWithOffset(ByteView png, QPoint offset) {
    ByteWriter content;
    writeTag(content, "oFFs");
    writeBigEndian(content, static_cast<std::uint32_t>(offset.x()), 4);
    writeBigEndian(content, static_cast<std::uint32_t>(offset.y()), 4);
    content.u8(pixelUnit);

    ByteReader reader(png);
    ByteWriter writer;
    writer.bytes(reader.take(pngHeaderEnd));
    writePngChunk(writer, content.finish());
    writer.bytes(reader.take(reader.remaining()));
    return writer.finish();
}

} // namespace stygian
