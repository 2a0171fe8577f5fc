#include "editor-core/games/wolf3d/graphics/StandInWalls.h"

#include "editor-core/games/wolf3d/formats/media/PagePictures.h"

#include <QPainter>

namespace stygian::wolf {
namespace {

QColor litFor(Facing facing, const QColor& colour) {
    return facing == Facing::EastWest ? colour.darker(125) : colour;
}

void paintRaised(QPainter& painter, QRect area, const QColor& colour) {
    painter.fillRect(area, colour.darker(135));
    painter.fillRect(area.adjusted(0, 0, -1, -1), colour.lighter(120));
    painter.fillRect(area.adjusted(1, 1, -1, -1), colour);
}

} // namespace

QImage standInWall(WallPage page) {
    const int wall = raw(page) / 2;
    // The golden angle keeps the hues of any few successive walls apart.
    const QColor colour =
        litFor(static_cast<Facing>(raw(page) % 2), QColor::fromHsv((215 + wall * 137) % 360, wall == 0 ? 20 : 75, 155));
    const QSize brick(wall % 3 == 2 ? 16 : 32, wall % 3 == 0 ? 16 : 8);
    QImage image(pagePictureSize, QImage::Format_RGB32);
    image.fill(colour.darker(190));
    QPainter painter(&image);
    for (int row = 0; row * brick.height() < pageSide; ++row) {
        for (int x = -(row % 2) * brick.width() / 2; x < pageSide; x += brick.width()) {
            paintRaised(painter, {QPoint(x, row * brick.height()), brick - QSize(1, 1)}, colour);
        }
    }
    painter.end();
    return image;
}

QImage standInDoor(DoorPicture door, Facing facing) {
    const QColor colour = litFor(facing, door == DoorPicture::Plain    ? QColor(70, 140, 150)
                                         : door == DoorPicture::Locked ? QColor(80, 105, 160)
                                                                       : QColor(145, 150, 155));
    QImage image(pagePictureSize, QImage::Format_RGB32);
    QPainter painter(&image);
    paintRaised(painter, image.rect(), colour);
    if (door == DoorPicture::Jamb) {
        painter.fillRect(28, 0, 8, pageSide, colour.darker(220));
    } else if (door == DoorPicture::Lift) {
        paintRaised(painter, {4, 4, 27, 56}, colour.lighter(115));
        paintRaised(painter, {33, 4, 27, 56}, colour.lighter(115));
    } else {
        paintRaised(painter, {10, 6, 44, 22}, colour.lighter(115));
        paintRaised(painter, {10, 36, 44, 22}, colour.lighter(115));
        paintRaised(painter, {3, 26, 5, 12},
                    litFor(facing, door == DoorPicture::Locked ? QColor(225, 185, 60) : QColor(200, 200, 200)));
    }
    painter.end();
    return image;
}

} // namespace stygian::wolf
