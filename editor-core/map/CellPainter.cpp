#include "editor-core/map/CellPainter.h"

#include "editor-core/document/Lighting.h"

#include <QPainter>

#include <cstring>

namespace stygian {
namespace {

constexpr qsizetype tileCacheBytes = 24 << 20;
constexpr int smallestGridTile = 8;
constexpr int gridOnRock = 330;
constexpr int gridOnFloor = 205;

QRgb brightened(QRgb colour, int factorIn256ths) {
    const auto scale = [factorIn256ths](int channel) { return std::min(channel * factorIn256ths >> 8, 255); };
    return qRgb(scale(qRed(colour)), scale(qGreen(colour)), scale(qBlue(colour)));
}

int brightnessAtHeight(double steps) {
    return static_cast<int>(150 + 12 * steps);
}

QRgb* rowOf(QImage& image, int y) {
    return reinterpret_cast<QRgb*>(image.scanLine(y));
}

const QRgb* rowOf(const QImage& image, int y) {
    return reinterpret_cast<const QRgb*>(image.constScanLine(y));
}

void markSlope(QImage& tile, Heading up) {
    const double size = tile.width();
    QPainter painter(&tile);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(size / 2, size / 2);
    painter.rotate(45 * raw(up));
    const QPolygonF chevron{{-0.2 * size, 0.1 * size}, {0, -0.1 * size}, {0.2 * size, 0.1 * size}};
    for (const auto& [colour, width] :
         {std::pair(QColor(0, 0, 0, 90), 0.12), std::pair(QColor(255, 255, 255, 170), 0.055)}) {
        painter.setPen(QPen(colour, std::max(1.0, width * size), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(chevron);
    }
}

/// The strip of `rect`, this thick, along one side.
QRect stripAlong(QRect rect, Heading side, int thickness) {
    const Cell step = stepTowards(side);
    return {step.x > 0 ? rect.right() + 1 - thickness : rect.left(),
            step.y < 0 ? rect.bottom() + 1 - thickness : rect.top(), step.x != 0 ? thickness : rect.width(),
            step.y != 0 ? thickness : rect.height()};
}

int wallThickness(int tileSize) {
    return std::max(1, tileSize / 5);
}

int edgeThickness(int tileSize) {
    return 1 + tileSize / 48;
}

} // namespace

/// Clipped writes to the rows of an image.
class CellPainter::Surface {
public:
    Surface(QImage& image, QRect clip)
        : m_pixels(rowOf(image, 0)), m_stride(image.bytesPerLine() / 4), m_clip(clip & image.rect()) {}

    void fill(QRect rect, QRgb colour) const {
        forRows(rect, [colour](QRgb* row, int /*y*/, int left, int count) { std::fill_n(row + left, count, colour); });
    }

    void shade(QRect rect, int factorIn256ths) const {
        forRows(rect, [=](QRgb* row, int /*y*/, int left, int count) {
            std::transform(row + left, row + left + count, row + left,
                           [=](QRgb colour) { return brightened(colour, factorIn256ths); });
        });
    }

    void copy(QRect rect, const QImage& tile) const {
        const QRgb* pixels = rowOf(tile, 0);
        const qsizetype stride = tile.bytesPerLine() / 4;
        forRows(rect, [&](QRgb* row, int y, int left, int count) {
            std::memcpy(row + left, pixels + (y - rect.top()) * stride + (left - rect.left()), count * sizeof(QRgb));
        });
    }

    /// A tile's share of the grid.
    void rule(QRect tile, int factorIn256ths) const {
        shade(stripAlong(tile, Heading::West, 1), factorIn256ths);
        shade(stripAlong(tile, Heading::South, 1).adjusted(1, 0, 0, 0), factorIn256ths);
    }

    /// Fills `part` with the pixels that the texture would have there if it covered `tile`.
    void texture(QRect part, QRect tile, const Picture& picture) const {
        const QImage& source = picture.reducedFor(tile.width());
        const int step = (source.width() << 16) / tile.width();
        forRows(part & tile, [&](QRgb* row, int y, int left, int count) {
            const QRgb* texels = rowOf(source, (y - tile.top()) * source.height() / tile.height());
            for (int x = left; x < left + count; ++x) {
                row[x] = texels[(x - tile.left()) * step >> 16] | 0xFF000000;
            }
        });
    }

    /// A wall seen from above: a strip of its texture within the rock, and a bright edge towards the floor.
    void wall(QRect tile, Heading side, const Picture& picture) const {
        texture(stripAlong(tile, side, wallThickness(tile.width())), tile, picture);
        fill(stripAlong(tile, side, edgeThickness(tile.width())), mapColours::wallEdge);
    }

    void diagonalWall(QRect tile, Heading openCorner, const Picture& picture) const {
        const int size = tile.width();
        const Cell open = stepTowards(openCorner);
        const int wall = wallThickness(size) * 7 / 5;
        const int edge = edgeThickness(size) * 3 / 2;
        for (int y = std::max(tile.top(), m_clip.top()); y <= std::min(tile.bottom(), m_clip.bottom()); ++y) {
            const int rockWidth = open.y > 0 ? y - tile.top() + 1 : tile.bottom() - y + 1;
            const auto lastOfRock = [&](int count) {
                const int width = std::min(count, rockWidth);
                return QRect(open.x > 0 ? tile.left() + rockWidth - width : tile.right() + 1 - rockWidth, y, width, 1);
            };
            fill(lastOfRock(rockWidth), mapColours::rock);
            texture(lastOfRock(wall), tile, picture);
            fill(lastOfRock(edge), mapColours::wallEdge);
        }
    }

private:
    template <typename RowWriter>
    void forRows(QRect rect, const RowWriter& write) const {
        const int left = std::max(rect.left(), m_clip.left());
        const int count = std::min(rect.right(), m_clip.right()) + 1 - left;
        for (int y = std::max(rect.top(), m_clip.top()); count > 0 && y <= std::min(rect.bottom(), m_clip.bottom());
             ++y) {
            write(m_pixels + y * m_stride, y, left, count);
        }
    }

    QRgb* m_pixels;
    qsizetype m_stride;
    QRect m_clip;
};

const QImage& CellPainter::floorTile(const CellLook& look, std::optional<QRgb> tint) {
    const auto up = uphill(look.shape);
    // A diagonal is ruled later, with its wall.
    const bool isRuled = m_hasGrid && !openCorner(look.shape);
    const quint64 variant = quint64(tint.value_or(0)) << 32 | int(isRuled) << 23 | (up ? raw(look.shape) : 0) << 16 |
                            (tint ? 0 : look.height);
    QImage& tile = m_tiles[{tint ? nullptr : look.floor, variant}];
    if (!tile.isNull()) {
        return tile;
    }
    tile = QImage(m_tileSize, m_tileSize, QImage::Format_RGB32);
    if (tint) {
        tile.fill(*tint);
    } else {
        // Shade the few texels before enlarging them. A floor's first row is its southern edge.
        QImage shaded = look.floor->reducedFor(m_tileSize).mirrored();
        for (int y = 0; y < shaded.height(); ++y) {
            QRgb* row = rowOf(shaded, y);
            for (int x = 0; x < shaded.width(); ++x) {
                const double height =
                    up ? look.heightAt({(x + 0.5) / shaded.width(), 1 - (y + 0.5) / shaded.height()}) : look.height;
                row[x] = brightened(row[x], brightnessAtHeight(height));
            }
        }
        tile = shaded.scaled(m_tileSize, m_tileSize);
    }
    if (up && m_tileSize >= smallestGridTile) {
        markSlope(tile, *up);
    }
    if (isRuled) {
        Surface(tile, tile.rect()).rule(tile.rect(), gridOnFloor);
    }
    return tile;
}

QImage CellPainter::rockTile() const {
    QImage tile(m_tileSize, m_tileSize, QImage::Format_RGB32);
    tile.fill(mapColours::rock);
    if (m_hasGrid) {
        Surface(tile, tile.rect()).rule(tile.rect(), gridOnRock);
    }
    return tile;
}

const QImage& CellPainter::blockTile(const Picture& face, bool isBuried) {
    constexpr quint64 firstBlockVariant = 1 << 24;
    QImage& tile = m_tiles[{&face, firstBlockVariant + int(isBuried)}];
    if (tile.isNull()) {
        tile = face.reducedFor(m_tileSize).scaled(m_tileSize, m_tileSize).convertToFormat(QImage::Format_RGB32);
        const Surface surface(tile, tile.rect());
        surface.shade(tile.rect(), isBuried ? 70 : 256);
        if (m_hasGrid) {
            surface.rule(tile.rect(), gridOnRock);
        }
    }
    return tile;
}

void CellPainter::paintFloor(const Surface& surface, QRect rect, const CellLook& look, std::optional<QRgb> tint) {
    surface.copy(rect, floorTile(look, tint));
    if (const auto corner = openCorner(look.shape)) {
        surface.diagonalWall(rect, *corner, *look.wall);
        if (m_hasGrid) {
            surface.rule(rect, gridOnFloor);
        }
    }
}

void CellPainter::paint(QImage& image, QRect clip, const Level& level, const MapView& view, bool grid,
                        const Tint& tint) {
    const bool hasGrid = grid && view.tileSize >= smallestGridTile;
    if (m_tileSize != view.tileSize || m_hasGrid != hasGrid ||
        m_tiles.size() * m_tileSize * m_tileSize * 4 > tileCacheBytes) {
        m_tiles.clear();
    }
    m_tileSize = view.tileSize;
    m_hasGrid = hasGrid;
    const QImage rock = rockTile();
    for (const QRect& margin : QRegion(clip) - view.rectOf(level.bounds())) {
        QPainter(&image).fillRect(margin, QColor(mapColours::outside));
    }
    const Surface surface(image, clip);

    const Area visible = view.cellsIn(clip).intersected(level.bounds());
    const Area fetched = visible.grown(1);
    std::vector<CellLook> looks;
    const Lighting* lighting = m_moment != 0 ? lightingOf(level) : nullptr;
    for (const Cell cell : CellSet(fetched)) {
        CellLook& look = looks.emplace_back(level.look(cell));
        look.floor = look.planFloor != nullptr ? look.planFloor : look.floor;
        if (lighting != nullptr && look.shape != CellShape::Solid) {
            look.floor = &lighting->cycled(*look.floor, m_moment);
            look.wall = &lighting->cycled(*look.wall, m_moment);
        }
    }
    const auto lookAt = [&](Cell cell) -> const CellLook& { return looks[fetched.indexOf(cell)]; };

    for (const Cell cell : CellSet(visible)) {
        const QRect rect = view.rectOf(cell);
        const CellLook& look = lookAt(cell);
        if (look.isBlock()) {
            const auto isSolidTowards = [&](int eighths) {
                return lookAt(cell + stepTowards(turned(Heading::North, eighths))).shape == CellShape::Solid;
            };
            surface.copy(rect, blockTile(*look.faces.front(),
                                         std::ranges::all_of(std::array{0, 1, 2, 3, 4, 5, 6, 7}, isSolidTowards)));
        } else if (look.shape == CellShape::Solid) {
            surface.copy(rect, rock);
        } else {
            paintFloor(surface, rect, look, tint ? tint(cell) : std::nullopt);
        }
        for (const Heading side : compassPoints) {
            const Cell step = stepTowards(side);
            const CellLook& neighbour = lookAt(cell + step);
            if (neighbour.shape == CellShape::Solid || !isOpenTowards(neighbour.shape, opposite(side))) {
                continue;
            }
            if (look.isBlock()) {
                surface.fill(stripAlong(rect, side, edgeThickness(view.tileSize)), mapColours::wallEdge);
                continue;
            }
            if (!isOpenTowards(look.shape, side)) {
                surface.wall(rect, side, *neighbour.wall);
                continue;
            }
            // A higher floor casts a shadow, wider for a step that cannot be walked up.
            const QPointF centre(0.5, 0.5);
            const double rise =
                neighbour.heightAt(centre - step.corner() / 2) - look.heightAt(centre + step.corner() / 2);
            if (rise > 0.75) {
                surface.shade(stripAlong(rect, side, std::max(1, view.tileSize / (rise > 1.25 ? 7 : 16))), 110);
            }
        }
    }
}

} // namespace stygian
