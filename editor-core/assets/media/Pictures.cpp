#include "editor-core/assets/media/Pictures.h"

#include "editor-core/assets/media/Chunks.h"
#include "editor-core/assets/media/PictureOffset.h"
#include "editor-core/assets/media/PngWriting.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>

#include <algorithm>

namespace stygian {

QImage indexedImage(QSize size, ByteView indices, const Colours& colours) {
    if (size.isEmpty()) {
        return {};
    }
    if (!indices.empty() && std::ranges::max(indices) >= colours.size()) {
        throw FormatError(Tr::tr("it uses a colour that its palette lacks"));
    }
    QImage image(size, QImage::Format_Indexed8);
    image.setColorTable(colours);
    ByteReader reader(indices);
    for (int y = 0; y < size.height(); ++y) {
        std::ranges::copy(reader.take(size.width()), image.scanLine(y));
    }
    return image;
}

Bytes indicesOf(const QImage& indexed) {
    Bytes indices;
    for (int y = 0; y < indexed.height(); ++y) {
        indices.insert(indices.end(), indexed.constScanLine(y), indexed.constScanLine(y) + indexed.width());
    }
    return indices;
}

QImage readPng(ByteView file) {
    constexpr int largestSide = 4096;
    if (!hasTag(file, "\x89PNG")) {
        throw FormatError(Tr::tr("it is not a PNG picture"));
    }
    QBuffer buffer;
    buffer.setData(reinterpret_cast<const char*>(file.data()), std::ssize(file));
    QImageReader reader(&buffer, "png");
    reader.setAutoDetectImageFormat(false);
    const QSize size = reader.size();
    if (size.width() > largestSide || size.height() > largestSide) {
        throw FormatError(Tr::tr("it has %1 × %2 pixels, far more than any picture of the game")
                              .arg(size.width())
                              .arg(size.height()));
    }
    QImage image = reader.read();
    if (image.isNull()) {
        throw FormatError(Tr::tr("the PNG picture is damaged"));
    }
    stateOffset(image, offsetInPng(file));
    return image;
}

Bytes writePng(const QImage& image) {
    if (const std::optional<QPoint> offset = statedOffsetOf(image)) {
        // Qt would leave out an offset of 0,0.
        return pngWithOffset(writePng(withoutOffset(image)), *offset);
    }
    if (constexpr int largeSide = 512; image.format() == QImage::Format_RGB32 && image.height() >= largeSide) {
        return writeOpaquePng(image);
    }
    // For PNG this sets the effort. Pixel art repeats, so little effort already packs it well.
    constexpr int quickQuality = 80;
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly) || !image.save(&buffer, "png", quickQuality)) {
        throw FormatError(Tr::tr("the picture cannot be written as PNG"));
    }
    return {buffer.data().begin(), buffer.data().end()};
}

Animation alignedAnimation(const std::vector<QImage>& frames) {
    QRect bounds;
    for (const QImage& frame : frames) {
        bounds |= QRect(frame.offset(), frame.size());
    }
    Animation animation;
    for (std::size_t index = 0; index < frames.size() && !bounds.isEmpty(); ++index) {
        QImage& canvas = animation.frames.emplace_back(bounds.size(), QImage::Format_ARGB32_Premultiplied);
        canvas.fill(Qt::transparent);
        QPainter(&canvas).drawImage(frames[index].offset() - bounds.topLeft(), frames[index]);
    }
    return animation;
}

} // namespace stygian
