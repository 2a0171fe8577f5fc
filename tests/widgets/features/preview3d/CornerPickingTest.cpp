#include "tests/widgets/features/preview3d/PaneInWindow.h"

namespace stygian::test {
namespace {

/// CTest runs these at several screen scales. Four tiles meet close to each corner of a pane in turn. A click one
/// pixel from there must select the tile that is drawn at that pixel.
class CornerPicking : public PaneInWindow {
protected:
    static constexpr Cell meeting{16, 16};

    static std::array<QPoint, 4> cornersOf(const QWidget& widget) {
        const QRect inner = widget.rect().adjusted(2, 2, -2, -2);
        return {inner.topLeft(), inner.topRight(), inner.bottomLeft(), inner.bottomRight()};
    }

    void expectExactAround(QWidget& widget, QPoint corner, const std::function<QImage()>& picture) {
        const std::pair<QPoint, Cell> quarters[]{
            {{1, -1}, {0, 0}}, {{-1, -1}, {-1, 0}}, {{1, 1}, {0, -1}}, {{-1, 1}, {-1, -1}}};
        for (const auto& [offset, step] : quarters) {
            mouse(QTest::MouseClick, widget, corner + offset);
            EXPECT_EQ(editor().selectedArea(), Area::of(meeting + step));
            editor().select({});
            tools.leave();

            const QImage before = picture();
            set(meeting + step, cellField::floorTexture, 6);
            const QImage after = picture();
            editor().undo();
            for (const auto& [other, otherStep] : quarters) {
                const QPointF scaled = QPointF(corner + other) * widget.devicePixelRatio();
                const QPoint pixel(static_cast<int>(scaled.x()), static_cast<int>(scaled.y()));
                EXPECT_EQ(before.pixel(pixel) != after.pixel(pixel), other == offset)
                    << "at " << pixel.x() << "," << pixel.y();
            }
            // Undo may have scrolled the map.
            aim(corner);
        }
    }

    std::function<void(QPoint)> aim;
};

TEST_F(CornerPicking, IsExactOnTheMap) {
    Canvas& map = canvas();
    map.zoom(2);
    map.setCameraShown(false);
    aim = [&](QPoint corner) {
        map.centreOn(meeting.corner() + map.toMap(QRectF(map.rect()).center()) - map.toMap(corner));
    };
    for (const QPoint corner : cornersOf(map)) {
        aim(corner);
        expectExactAround(map, corner, [&] { return map.grab().toImage(); });
    }
}

TEST_F(CornerPicking, IsExactIn3d) {
    aim = [&](QPoint corner) {
        const Ray ray = Camera({{}, 0, -89}, pane.size()).rayThrough(corner);
        lookFrom({QVector3D(meeting.x, meeting.y, 1) - ray.at(2.5F), 0, -89});
    };
    for (const QPoint corner : cornersOf(pane)) {
        aim(corner);
        expectExactAround(pane, corner, [&] { return captureOf(pane); });
    }
}

} // namespace
} // namespace stygian::test
