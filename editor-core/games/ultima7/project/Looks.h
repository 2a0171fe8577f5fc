#pragma once

#include "editor-core/document/Field.h"
#include "editor-core/document/Picture.h"
#include "editor-core/games/ultima7/graphics/Scenery.h"

namespace stygian::u7 {

/// A lift is half as high as a tile is wide.
constexpr float liftHeight = 0.5F;

/// A ground tile as one number, for the brush.
constexpr int groundNumberOf(ShapeFrame look) {
    return raw(look.shape) * ShapeFrame::reflection + look.frame % ShapeFrame::reflection;
}
constexpr ShapeFrame groundOfNumber(int number) {
    return {static_cast<ShapeId>(number / ShapeFrame::reflection),
            static_cast<std::uint8_t>(number % ShapeFrame::reflection)};
}

/// Names and pictures for lists and for the 3D view. A picture lasts as long as this does.
class Looks {
public:
    explicit Looks(const ShapeArt& art) : m_art(art) {}

    /// "shape 12" where the game has no name.
    QString nameOf(ShapeId shape) const;
    /// The same with its number, since many share a name.
    QString labelOf(ShapeId shape) const;

    /// With its first row to the south, as CellLook wants it.
    const Picture& floorOf(ShapeFrame look) const;
    /// Its average colour with a darker rim, for the faces of its box.
    const Picture& boxOf(ShapeFrame look) const;
    const Picture& pictureOf(ChunkId chunk, const Scenery& scenery) const;

    /// Every flat tile, and the objects that the chunks use as ground.
    const std::vector<Choice>& groundChoices(const ChunkTable& chunks) const;

private:
    using Pictures = std::unordered_map<std::uint64_t, Picture>;

    std::uint64_t keyOf(ShapeFrame look) const { return m_art.revision() << 24 | raw(look.shape) << 8 | look.frame; }
    const Picture& boxIn(QRgb colour) const;

    const ShapeArt& m_art;
    mutable Pictures m_floors;
    mutable Pictures m_boxes;
    mutable Pictures m_boxColours;
    mutable Pictures m_chunks;
    Derived<std::vector<Choice>> m_groundChoices;
};

} // namespace stygian::u7
