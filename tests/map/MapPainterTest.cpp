#include "editor-core/map/MapPainter.h"

#include "tests/support/TestLevel.h"

namespace stygian::test {

class MapPainterTest : public testing::Test, public TestLevel {
protected:
    QImage tile(Cell cell) const { return renderMap(level(), Area::of(cell), 32, {.grid = false}); }
};

TEST_F(MapPainterTest, EachDiagonalLeavesItsOwnCornerOpen) {
    const std::map<int, QPoint> openPixel{{2, {29, 29}}, {3, {2, 29}}, {4, {29, 2}}, {5, {2, 2}}};
    for (const auto& [type, pixel] : openPixel) {
        set({30, 30}, cellField::type, type);
        EXPECT_NE(tile({30, 30}).pixel(pixel), mapColours::rock) << type;
        EXPECT_EQ(tile({30, 30}).pixel(QPoint(31, 31) - pixel), mapColours::rock) << type;
    }
}

TEST_F(MapPainterTest, AllTenTypesLookDifferent) {
    std::vector<QImage> seen;
    for (int type = 0; type < 10; ++type) {
        set({30, 30}, cellField::type, type);
        EXPECT_EQ(std::ranges::count(seen, tile({30, 30})), 0) << type;
        seen.push_back(tile({30, 30}));
    }
}

TEST_F(MapPainterTest, HigherFloorsAreBrighterAndWallsHaveAnEdge) {
    set({15, 15}, cellField::height, 12);
    EXPECT_GT(qGray(tile({15, 15}).pixel(16, 16)), qGray(tile({12, 12}).pixel(16, 16)));
    EXPECT_EQ(tile({9, 12}).pixel(31, 16), mapColours::wallEdge);
    EXPECT_EQ(tile({9, 12}).pixel(2, 16), mapColours::rock);
}

TEST_F(MapPainterTest, AThingIsClickedWhereItIsDrawn) {
    const QImage bare = tile({12, 12});
    const ThingId sack = uw::thingOf(place(uw::ItemId{0x80}, {12, 12}));
    const MapView view = MapView::showing(Area::of({12, 12}), 32);
    EXPECT_NE(tile({12, 12}).pixel(18, 16), bare.pixel(18, 16));
    EXPECT_EQ(thingAt(level(), view, {}, {18, 16}), sack);
    EXPECT_EQ(thingAt(level(), view, {}, {2, 30}), std::nullopt);
    EXPECT_EQ(thingAt(level(), view, {.hidden = {Category::Item}}, {18, 16}), std::nullopt);
}

TEST_F(MapPainterTest, PaintingInPartsGivesTheSamePicture) {
    set({10, 10}, cellField::type, 4);
    place(uw::items::door, {12, 12});
    const Area area = room.grown(2);
    QImage image(area.width * 13, area.height * 13, QImage::Format_RGB32);
    MapPainter painter;
    for (const QRect clip : {QRect(0, 0, 33, 999), QRect(33, 0, 999, 150), QRect(33, 150, 999, 999)}) {
        painter.paint(image, clip & image.rect(), level(), MapView::showing(area, 13), {});
    }
    EXPECT_EQ(image, renderMap(level(), area, 13, {}));
}

} // namespace stygian::test
