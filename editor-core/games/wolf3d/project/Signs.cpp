#include "editor-core/games/wolf3d/project/Signs.h"

#include <QPainter>

#include <cmath>

namespace stygian::wolf {
namespace {

const QColor signOutline(12, 12, 14);

void drawPointer(QPainter& painter, const QColor& colour, Heading heading, const QPolygonF& shape) {
    painter.rotate(45 * raw(heading));
    painter.setBrush(colour);
    painter.drawPolygon(shape);
}

void drawPushFrame(QPainter& painter) {
    for (const QPen& pen : {QPen(signOutline, 8), QPen(QColor(0xFF6AE0), 4)}) {
        painter.setPen(pen);
        for (int corner = 0; corner < 4; ++corner) {
            painter.drawPolyline(QPolygonF{{-26, -10}, {-26, -26}, {-10, -26}});
            painter.rotate(90);
        }
        painter.drawEllipse(QPointF(), 5, 5);
    }
}

void drawChequers(QPainter& painter) {
    constexpr int square = 12;
    painter.setBrush(Qt::white);
    painter.drawRect(-2 * square, -2 * square, 4 * square, 4 * square);
    for (int index = 0; index < 16; ++index) {
        if ((index + index / 4) % 2 == 0) {
            painter.fillRect((index % 4 - 2) * square, (index / 4 - 2) * square, square, square, signOutline);
        }
    }
}

} // namespace

QImage floorSign(WallCode code) {
    constexpr int side = 16;
    constexpr float goldenTurn = 0.381966F;
    QImage image(side, side, QImage::Format_RGB32);
    const auto area = static_cast<float>(raw(code) - raw(walls::firstArea));
    const QColor colour = isArea(code)            ? QColor::fromHsvF(std::fmod(area * goldenTurn, 1.0F), 0.3F, 0.68F)
                          : code == walls::ambush ? QColor(0xC9A23F)
                                                  : QColor(0xB03A3A);
    image.fill(colour);
    const bool isStriped = !isArea(code) || code == walls::secretExit;
    for (int index = 0; isStriped && index < side * side; ++index) {
        if ((index % side + index / side) % 8 < 3) {
            image.setPixelColor(index % side, index / side, colour.darker(190));
        }
    }
    return image;
}

QImage thingSign(Role role, Heading heading) {
    constexpr int side = 64;
    QImage image(side, side, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(side / 2.0, side / 2.0);
    painter.setPen(QPen(signOutline, 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (role == Role::Start) {
        drawPointer(painter, QColor(0x5BE37D), heading, {{0, -30}, {25, 27}, {0, 13}, {-25, 27}});
    } else if (role == Role::TurnPoint) {
        drawPointer(painter, QColor(0xFFD24A), heading,
                    {{0, -26}, {20, 0}, {7, 0}, {7, 22}, {-7, 22}, {-7, 0}, {-20, 0}});
    } else if (role == Role::PushWall) {
        drawPushFrame(painter);
    } else if (role == Role::Exit) {
        drawChequers(painter);
    } else {
        const bool isFoe = role == Role::Enemy || role == Role::Boss;
        const bool isLoot = role == Role::Supply || role == Role::Treasure;
        painter.setBrush(QColor(isFoe ? 0xE8566B : isLoot ? 0xF2D45C : role == Role::Unknown ? 0xB070E0 : 0x9BAF84));
        painter.drawEllipse(QPointF(), 22, 22);
        painter.drawLine(-9, -9, 9, 9);
        painter.drawLine(-9, 9, 9, -9);
    }
    return image;
}

} // namespace stygian::wolf
