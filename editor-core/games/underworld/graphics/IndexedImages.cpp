#include "editor-core/games/underworld/graphics/IndexedImages.h"

#include <QVector3D>

#include <algorithm>

namespace stygian::uw {

QImage indexedImage(ByteView indices, QSize size, const Palette& palette) {
    QImage image(size, QImage::Format_Indexed8);
    if (image.isNull() || std::ssize(indices) < qsizetype(size.width()) * size.height()) {
        return {};
    }
    image.setColorTable({palette.begin(), palette.end()});
    for (int y = 0; y < size.height(); ++y) {
        std::ranges::copy(indices.subspan(std::size_t(y) * size.width(), size.width()), image.scanLine(y));
    }
    return image;
}

QRgb tintOf(const ColourMap& map, const Palette& palette) {
    const auto colourAt = [&](std::size_t index) {
        return QVector3D(qRed(palette[index]), qGreen(palette[index]), qBlue(palette[index]));
    };
    QVector3D meanBefore;
    QVector3D meanAfter;
    for (std::size_t index = 0; index < map.size(); ++index) {
        meanBefore += colourAt(index) / map.size();
        meanAfter += colourAt(map[index]) / map.size();
    }
    // Least squares, for: after = tint * alpha + before * (1 - alpha).
    float covariance = 0;
    float variance = 1;
    for (std::size_t index = 0; index < map.size(); ++index) {
        covariance += QVector3D::dotProduct(colourAt(index) - meanBefore, colourAt(map[index]) - meanAfter);
        variance += (colourAt(index) - meanBefore).lengthSquared();
    }
    // Always a little to be seen, and to be seen through.
    const float alpha = std::clamp(1 - covariance / variance, 0.15F, 0.95F);
    const QVector3D tint = (meanAfter - meanBefore * (1 - alpha)) / alpha;
    const auto channel = [](float value) { return std::clamp(qRound(value), 0, 255); };
    return qRgba(channel(tint.x()), channel(tint.y()), channel(tint.z()), channel(255 * alpha));
}

QImage withoutMargins(const QImage& image) {
    const QImage pixels = image.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    QRect used;
    for (int y = 0; y < pixels.height(); ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(pixels.constScanLine(y));
        int left = 0;
        int end = pixels.width();
        while (left < end && qAlpha(row[left]) == 0) {
            ++left;
        }
        while (left < end && qAlpha(row[end - 1]) == 0) {
            --end;
        }
        used = left < end ? used | QRect(left, y, end - left, 1) : used;
    }
    return used.isEmpty() ? QImage() : image.copy(used);
}

} // namespace stygian::uw
