#include "editor-core/games/underworld/graphics/builtin/Icons.h"

#include "editor-core/games/underworld/graphics/builtin/DataTable.h"

#include <QHash>
#include <QPainter>
#include <QSvgRenderer>

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr int iconGrid = 32;
constexpr QRgb iconOutline = 0xFF1C1620;

/// The text of each icon, with the root element of its file. Parsing one icon at a time keeps start-up short.
struct IconSource {
    QByteArray root;
    QByteArray group;
};

QHash<QString, IconSource> readIconSources() {
    const QByteArray opening = "\n<g id=\"";
    QHash<QString, IconSource> sources;
    for (const char* fileName : {"icons-items.svg", "icons-critters.svg", "icons-scenery.svg", "icons-badges.svg"}) {
        const QByteArray file = readArtResource(fileName);
        qsizetype start = file.indexOf(opening);
        const QByteArray root = file.left(start);
        while (start >= 0) {
            const qsizetype name = start + opening.size();
            const qsizetype next = file.indexOf(opening, name);
            const qsizetype end = next >= 0 ? next : file.lastIndexOf("</svg>");
            sources.insert(QString::fromLatin1(file.mid(name, file.indexOf('"', name) - name)),
                           {root, file.mid(start, end - start)});
            start = next;
        }
    }
    return sources;
}

QByteArray iconDocument(const Icon& icon) {
    static const QHash<QString, IconSource> sources = readIconSources();
    QByteArray document;
    for (const QString& layer : icon.layers.split('+')) {
        const auto source = sources.constFind(layer);
        if (source == sources.cend()) {
            return {};
        }
        document += document.isEmpty() ? source->root + source->group : source->group;
    }
    return document.replace("currentColor", icon.tint.isEmpty() ? "silver" : icon.tint.toLatin1()) + "</svg>";
}

QImage blankIcon(int side) {
    QImage image(side, side, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    return image;
}

/// Flat colours gain some depth from a light at the upper left.
QImage litDrawing(const Icon& icon, int side) {
    QImage image = blankIcon(side);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(side / 2.0, side / 2.0);
    painter.rotate(icon.degrees);
    QSvgRenderer(iconDocument(icon)).render(&painter, QRectF(-side / 2.0, -side / 2.0, side, side));
    painter.resetTransform();

    QLinearGradient light(0, 0, side, side);
    light.setStops({{0.1, QColor(255, 250, 230, 60)},
                    {0.45, QColor(255, 250, 230, 0)},
                    {0.55, QColor(20, 10, 40, 0)},
                    {0.95, QColor(20, 10, 40, 70)}});
    painter.setCompositionMode(QPainter::CompositionMode_SourceAtop);
    painter.fillRect(image.rect(), light);
    painter.end();
    return image;
}

bool hasSolidPixel(const QImage& image, int y) {
    const auto* row = reinterpret_cast<const QRgb*>(image.constScanLine(y));
    return std::any_of(row, row + image.width(), [](QRgb pixel) { return qAlpha(pixel) >= 128; });
}

} // namespace

QImage drawIcon(const Icon& icon, int side) {
    const QImage drawing = litDrawing(icon, side);
    QImage image = blankIcon(side);
    QPainter painter(&image);
    for (const QPoint offset : {QPoint(-1, 0), QPoint(1, 0), QPoint(0, -1), QPoint(0, 1)}) {
        painter.drawImage(offset * std::max(1, side / (2 * iconGrid)), drawing);
    }
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(image.rect(), QColor(iconOutline));
    painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    painter.drawImage(0, 0, drawing);
    painter.end();
    return image;
}

QImage drawStandingIcon(const Icon& icon, int side) {
    const QImage image = drawIcon(icon, side);
    int gap = 0;
    while (gap < side && !hasSolidPixel(image, side - 1 - gap)) {
        ++gap;
    }
    return image.copy(0, -gap, side, side);
}

} // namespace stygian::uw
