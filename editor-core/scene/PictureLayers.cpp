#include "editor-core/scene/PictureLayers.h"

namespace stygian {
namespace {

constexpr auto layerFormat = QImage::Format_RGBA8888_Premultiplied;
static_assert(Lighting::colourCount * Lighting::shadeCount == PictureLayers::side * PictureLayers::side);

std::vector<QImage> colourMipLevels(QImage image) {
    std::vector<QImage> levels;
    for (int width = PictureLayers::side; width > 0; width /= 2) {
        const bool shrinks = image.width() > width || image.height() > width;
        image = image.scaled(width, width, Qt::IgnoreAspectRatio,
                             shrinks ? Qt::SmoothTransformation : Qt::FastTransformation);
        levels.push_back(image.convertToFormat(layerFormat));
    }
    return levels;
}

/// Indices cannot be mixed, so each level takes the pixels in the middle of its own.
std::vector<QImage> indexMipLevels(const QImage& indexed) {
    using Pixel = std::array<std::uint8_t, 4>;
    std::array<Pixel, Lighting::colourCount> stored{};
    for (int index = 0; index < indexed.colorCount(); ++index) {
        const QRgb colour = qPremultiply(indexed.color(index));
        const auto byte = [](int value) { return static_cast<std::uint8_t>(value); };
        stored[index] = qAlpha(colour) == 255 ? Pixel{byte(index), 255, 0, 0}
                                              : Pixel{byte(qRed(colour)), byte(qGreen(colour)), byte(qBlue(colour)),
                                                      byte(qAlpha(colour))};
    }
    std::vector<QImage> levels;
    for (int width = PictureLayers::side; width > 0; width /= 2) {
        QImage& level = levels.emplace_back(width, width, layerFormat);
        for (int y = 0; y < width; ++y) {
            const uchar* from = indexed.constScanLine((2 * y + 1) * indexed.height() / (2 * width));
            auto* to = reinterpret_cast<Pixel*>(level.scanLine(y));
            for (int x = 0; x < width; ++x) {
                to[x] = stored[from[(2 * x + 1) * indexed.width() / (2 * width)]];
            }
        }
    }
    return levels;
}

} // namespace

const Picture* PictureLayers::shownFor(const Picture& picture) const {
    if (m_colours.lighting == nullptr || picture.indexed().isNull()) {
        return &picture;
    }
    return m_colours.light ? nullptr : &m_colours.lighting->cycled(picture, m_colours.moment);
}

int PictureLayers::layerOf(const Picture& picture) {
    const auto [entry, isNew] = m_numbers.try_emplace(&picture, count());
    if (isNew) {
        m_layers.push_back({&picture, hasTranslucentPixels(picture), shownFor(picture), ++m_lastRevision});
    }
    return entry->second;
}

std::vector<QImage> PictureLayers::mipLevelsOf(int layer) const {
    const Layer& content = m_layers.at(layer);
    if (content.picture != nullptr) {
        return content.shown != nullptr ? colourMipLevels(content.shown->reducedFor(side))
                                        : indexMipLevels(content.picture->indexed());
    }
    if (!m_colours.light) {
        return {};
    }
    const QImage table = m_colours.lighting->shadeTable(*m_colours.light, m_colours.moment);
    return colourMipLevels(QImage(table.constBits(), side, side, table.format()).copy());
}

bool PictureLayers::recolour(const LayerColours& colours) {
    if (std::exchange(m_colours, colours) == colours) {
        return false;
    }
    if (colours.light && !m_shadeLayer) {
        m_shadeLayer = count();
        m_layers.emplace_back();
    }
    const std::uint64_t before = m_lastRevision;
    for (Layer& layer : m_layers) {
        const Picture* shown = layer.picture != nullptr ? shownFor(*layer.picture) : nullptr;
        const bool holdsNewTable = layer.picture == nullptr && colours.light;
        if (std::exchange(layer.shown, shown) != shown || holdsNewTable) {
            layer.revision = ++m_lastRevision;
        }
    }
    return m_lastRevision != before;
}

void PictureLayers::clear() {
    m_numbers.clear();
    m_layers.clear();
    m_colours = {};
    m_shadeLayer.reset();
}

} // namespace stygian
