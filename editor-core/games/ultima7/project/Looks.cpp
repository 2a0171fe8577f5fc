#include "editor-core/games/ultima7/project/Looks.h"

#include "editor-core/games/ultima7/graphics/map/Sprites.h"
#include "editor-core/io/Tr.h"

#include <QPainter>

namespace stygian::u7 {
namespace {

template <typename Make>
const Picture& keptIn(std::unordered_map<std::uint64_t, Picture>& pictures, std::uint64_t key, const Make& make) {
    const auto found = pictures.find(key);
    return found != pictures.end() ? found->second : pictures.emplace(key, make()).first->second;
}

} // namespace

QString Looks::nameOf(ShapeId shape) const {
    const QString name = m_art.name(shape);
    return name.isEmpty() ? Tr::tr("shape %1").arg(raw(shape)) : name;
}

QString Looks::labelOf(ShapeId shape) const {
    return m_art.name(shape).isEmpty() ? nameOf(shape)
                                       : Tr::tr("%1 (%2)").arg(m_art.name(shape), QString::number(raw(shape)));
}

const Picture& Looks::floorOf(ShapeFrame look) const {
    return keptIn(m_floors, keyOf(look),
                  [&] { return Picture(m_art.frame(look).indexed.convertToFormat(QImage::Format_RGB32).mirrored()); });
}

const Picture& Looks::boxIn(QRgb colour) const {
    return keptIn(m_boxColours, colour, [colour] {
        constexpr int side = 32;
        QImage image(side, side, QImage::Format_RGB32);
        image.fill(QColor(colour).darker(140));
        QPainter(&image).fillRect(1, 1, side - 2, side - 2, QColor(colour).lighter(115));
        return Picture(image);
    });
}

const Picture& Looks::boxOf(ShapeFrame look) const {
    // Few colours, since each takes a layer of the 3D view's textures.
    constexpr QRgb coarse = 0xF0F0F0;
    constexpr QRgb middle = 0xFF080808;
    return keptIn(m_boxes, keyOf(look), [&] {
        return Picture(
            [this, look]() -> const Picture& { return boxIn((m_art.frame(look).average & coarse) | middle); });
    });
}

const Picture& Looks::pictureOf(ChunkId chunk, const Scenery& scenery) const {
    const ChunkGround& ground = scenery.ground(chunk);
    return keptIn(m_chunks, ground.stamp, [&] {
        std::vector<Sprite> sprites;
        for (const auto& [index, look] : ground.objects) {
            sprites.push_back(Sprite::of({}, {TilePlace::within(ChunkPlace(), index), 0, look}, m_art));
        }
        return Picture(paintChunk(ground, {}, inPaintingOrder(sprites), m_art)
                           .scaled(chunkPixels / 2, chunkPixels / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation),
                       Picture::Style::Drawing);
    });
}

const std::vector<Choice>& Looks::groundChoices(const ChunkTable& chunks) const {
    return m_groundChoices.get(m_art.revision(), [&] {
        std::vector<bool> isOffered(groundNumberOf({ShapeId{UINT16_MAX}, UINT8_MAX}) + 1);
        const ByteView tiles = chunks.tiles();
        for (std::size_t index = 0; index < tiles.size() / chunkTiles::tileSize; ++index) {
            isOffered[groundNumberOf(chunkTiles::at(tiles, index))] = true;
        }
        int end = 0;
        for (int number = 0; number < std::ssize(isOffered); ++number) {
            const ShapeFrame look = groundOfNumber(number);
            isOffered[number] =
                isOffered[number] || (raw(look.shape) < m_art.shapeCount() &&
                                      look.frame < m_art.frameCount(look.shape) && m_art.isFlat(look.shape));
            end = isOffered[number] ? number + 1 : end;
        }
        std::vector<Choice> choices;
        for (int number = 0; number < end; ++number) {
            if (const ShapeFrame look = groundOfNumber(number); isOffered[number]) {
                choices.push_back(
                    {number, Tr::tr("%1, frame %2").arg(labelOf(look.shape)).arg(look.frame), {}, [this, look] {
                         return &m_art.picture(look);
                     }});
            }
        }
        return choices;
    });
}

} // namespace stygian::u7
