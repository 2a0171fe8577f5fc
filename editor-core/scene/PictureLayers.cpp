#include "editor-core/scene/PictureLayers.h"

namespace stygian {

int PictureLayers::layerOf(const Picture& picture) {
    const auto [entry, isNew] = m_layers.try_emplace(&picture, count());
    if (isNew) {
        m_images.push_back(picture.reducedFor(side));
    }
    return entry->second;
}

std::vector<QImage> PictureLayers::mipLevelsOf(int layer) const {
    QImage image = m_images.at(layer);
    std::vector<QImage> levels;
    for (int width = side; width > 0; width /= 2) {
        const bool shrinks = image.width() > width || image.height() > width;
        image = image.scaled(width, width, Qt::IgnoreAspectRatio,
                             shrinks ? Qt::SmoothTransformation : Qt::FastTransformation);
        levels.push_back(image.convertToFormat(QImage::Format_RGBA8888_Premultiplied));
    }
    return levels;
}

void PictureLayers::clear() {
    m_layers.clear();
    m_images.clear();
    ++m_generation;
}

} // namespace stygian
