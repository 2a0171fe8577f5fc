#pragma once

#include "editor-core/games/ultima7/graphics/Scenery.h"

#include <QImage>

namespace stygian::u7 {

/// The world at a pixel to a tile or less, where drawing every picture would take seconds: each tile and each object's
/// top is a patch of its average colour.
class Overview {
public:
    explicit Overview(const Scenery& scenery) : m_scenery(scenery) {}

    /// Valid until the next call.
    const QImage& of(Superchunk superchunk, int reduction, const ThingFilter& filter);
    void forget(Superchunk superchunk) { m_images.at(raw(superchunk)).clear(); }

private:
    struct ChunkColours {
        std::uint64_t stamp = 0;
        std::array<QRgb, tilesPerChunk> colours{};
    };

    const ChunkColours& coloursOf(ChunkId chunk);
    QImage draw(Superchunk superchunk, const ThingFilter& filter);

    const Scenery& m_scenery;
    std::unordered_map<ChunkId, ChunkColours> m_chunks;
    /// By their reduction.
    std::array<std::map<int, QImage>, superchunkCount> m_images;
};

} // namespace stygian::u7
