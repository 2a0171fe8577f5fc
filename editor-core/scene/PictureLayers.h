#pragma once

#include "editor-core/document/Picture.h"

#include <unordered_map>

namespace stygian {

/// Gives each picture a layer of one texture array, in the order of first use.
class PictureLayers {
public:
    /// Every picture is stretched to a square of this many pixels.
    static constexpr int side = 64;
    static constexpr int mipLevelCount = 7;

    int layerOf(const Picture& picture);
    int count() const { return static_cast<int>(m_images.size()); }
    /// From `side` pixels down to one, in QImage::Format_RGBA8888_Premultiplied.
    std::vector<QImage> mipLevelsOf(int layer) const;

    /// Forgets every picture, and starts a new generation.
    void clear();
    /// Within one generation, layers are only ever added.
    int generation() const { return m_generation; }

private:
    std::unordered_map<const Picture*, int> m_layers;
    std::vector<QImage> m_images;
    int m_generation = 0;
};

} // namespace stygian
