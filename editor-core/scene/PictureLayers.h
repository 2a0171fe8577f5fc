#pragma once

#include "editor-core/document/Lighting.h"

#include <unordered_map>

namespace stygian {

/// How the game's palette acts on the pictures just now.
struct LayerColours {
    /// Null to leave them as they are.
    const Lighting* lighting = nullptr;
    /// With one of its lights, layers hold palette indices, and the shaders look those up in the shade layer.
    std::optional<int> light;
    int moment = 0;

    bool operator==(const LayerColours&) const = default;
};

/// Gives each picture a layer of one texture array, in the order of first use. The pictures must last until `clear`.
class PictureLayers {
public:
    /// Every picture is stretched to a square of this many pixels.
    static constexpr int side = 64;
    static constexpr int mipLevelCount = 7;

    int layerOf(const Picture& picture);
    int count() const { return static_cast<int>(m_layers.size()); }
    bool isTranslucent(const Picture& picture) { return m_layers[layerOf(picture)].isTranslucent; }
    /// From `side` pixels down to one, in QImage::Format_RGBA8888_Premultiplied. An index is stored as red, with full
    /// green and no alpha, which no premultiplied colour has.
    std::vector<QImage> mipLevelsOf(int layer) const;
    /// Changes when the layer's pixels do. No other layer has had it, before or after `clear`.
    std::uint64_t revisionOf(int layer) const { return m_layers.at(layer).revision; }

    const LayerColours& colours() const { return m_colours; }
    /// Returns whether any layer has changed.
    bool recolour(const LayerColours& colours);
    /// While there is a light: the layer that holds its shade table, row after row.
    std::optional<int> shadeLayer() const { return m_colours.light ? m_shadeLayer : std::nullopt; }

    /// Forgets every picture, and the lighting.
    void clear();

private:
    struct Layer {
        /// Null for the shade layer.
        const Picture* picture = nullptr;
        bool isTranslucent = false;
        /// The picture with its colours cycled. Null while the layer holds indices.
        const Picture* shown = nullptr;
        std::uint64_t revision = 0;
    };

    const Picture* shownFor(const Picture& picture) const;

    std::unordered_map<const Picture*, int> m_numbers;
    std::vector<Layer> m_layers;
    LayerColours m_colours;
    std::optional<int> m_shadeLayer;
    std::uint64_t m_lastRevision = 0;
};

} // namespace stygian
