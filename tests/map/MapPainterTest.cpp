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

TEST_F(MapPainterTest, TheGridRunsAlongTheWestAndSouthOfFloorRockAndDiagonals) {
    set({30, 30}, cellField::type, 2);
    for (const Cell cell : {Cell{12, 12}, Cell{40, 40}, Cell{30, 30}}) {
        const QImage bare = tile(cell);
        const QImage ruled = renderMap(level(), Area::of(cell), 32, {.grid = true});
        for (int y = 0; y < 32; ++y) {
            for (int x = 0; x < 32; ++x) {
                ASSERT_EQ(ruled.pixel(x, y) != bare.pixel(x, y), x == 0 || y == 31) << x << ',' << y;
            }
        }
    }
}

TEST_F(MapPainterTest, SwitchingTheGridOutdatesTheKeptTiles) {
    const Area area = room.grown(2);
    MapPainter painter;
    for (const bool grid : {true, false, true}) {
        const QImage fresh = renderMap(level(), area, 16, {.grid = grid});
        QImage image(fresh.size(), QImage::Format_RGB32);
        painter.paint(image, image.rect(), level(), MapView::showing(area, 16), {.grid = grid});
        EXPECT_EQ(image, fresh) << grid;
    }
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
