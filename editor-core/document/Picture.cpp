#include "editor-core/document/Picture.h"

namespace stygian {

Picture::Picture(const QImage& image, Style style) : m_style(style) {
    if (image.format() == QImage::Format_Indexed8) {
        m_indexed = image;
    }
    QImage current = image.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    if (current.isNull()) {
        current = QImage(1, 1, QImage::Format_ARGB32_Premultiplied);
        current.fill(Qt::transparent);
    }
    m_reductions.push_back(current);
    while (current.width() >= 8 && current.height() >= 8) {
        current = current.scaled(current.size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        m_reductions.push_back(current);
    }
}

const Picture& Picture::found() const {
    if (m_found == nullptr) {
        m_found = &m_find().shown();
    }
    return *m_found;
}

const QImage& Picture::reducedFor(int width) const {
    const std::vector<QImage>& reductions = shown().m_reductions;
    std::size_t index = 0;
    while (index + 1 < reductions.size() && reductions[index + 1].width() >= width) {
        ++index;
    }
    return reductions[index];
}

QImage Picture::fitted(int side) const {
    const bool enlarges = side >= std::max(image().width(), image().height());
    const bool keepsPixels = enlarges && shown().m_style == Style::PixelArt;
    return image().scaled(side, side, Qt::KeepAspectRatio,
                          keepsPixels ? Qt::FastTransformation : Qt::SmoothTransformation);
}

} // namespace stygian
