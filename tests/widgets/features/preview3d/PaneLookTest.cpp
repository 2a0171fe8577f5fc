#include "editor-core/document/Lighting.h"
#include "editor-core/games/underworld/formats/media/LightTables.h"
#include "tests/games/underworld/graphics/SampleLook.h"
#include "tests/widgets/features/preview3d/PaneFixture.h"

namespace stygian::test {
namespace {

class PaneLook : public PaneFixture {
protected:
    static constexpr QVector3D wallPoint{15.5, 22, 1.6F};

    QRgb shownAt(QVector3D point) {
        return captureOf(pane).pixel((pixelOf(point) * pane.devicePixelRatio()).toPoint());
    }

    /// Makes the first wall texture, which the room has, all of one index.
    void fillWalls(std::uint8_t index) {
        Buffer& file = project().sideFile(look.pathOf("DATA/W64.TR")).buffer();
        edit([&] { file.write(ByteReader(file.bytes(), 4).u32(), Bytes(64 * 64, index)); });
    }

    SampleLook look{*this};
};

TEST_F(PaneLook, DimsByTheGamesTables) {
    constexpr int index = 100;
    fillWalls(index);
    const QImage plain = captureOf(pane);
    const auto shades = uw::readShadeMaps(readFile(look.pathOf("DATA/LIGHT.DAT")));
    const auto levels = uw::readLightLevels(readFile(look.pathOf("DATA/SHADES.DAT")));
    const Pose start = pose();
    for (const auto& [light, distance] : {std::pair(7, 1.0F), {7, 5.0F}, {2, 2.0F}, {0, 8.0F}}) {
        editor.view().setOptions({.dimming = true, .light = light});
        lookFrom({wallPoint - QVector3D(0, distance + 0.1F, 0)});
        EXPECT_EQ(shownAt(wallPoint), look.palette()[shades[levels[light].shadeAt(distance)][index]]) << distance;
    }
    editor.view().setOptions({});
    lookFrom(start);
    EXPECT_TRUE(captureOf(pane) == plain);
}

TEST_F(PaneLook, LavaCyclesWithAndWithoutDimming) {
    const int first = uw::colourCycles(uw::Edition::Uw1).front().first;
    fillWalls(first + 1);
    lookFrom({wallPoint - QVector3D(0, 0.3F, 0)});
    const QRgb still = shownAt(wallPoint);
    editor.view().setMoment(2);
    EXPECT_NE(shownAt(wallPoint), still);
    editor.view().setOptions({.dimming = true, .light = 7});
    editor.view().setMoment(1);
    EXPECT_EQ(shownAt(wallPoint), look.palette()[first]);
}

TEST_F(PaneLook, TheWallShinesThroughATranslucentSprite) {
    look.fillFirstObject(uw::firstTranslucentIndex(uw::Edition::Uw1));
    const QVector3D middle =
        level().thing(uw::thingOf(place(uw::ItemId{0}, {15, 21})))->position + QVector3D(0, 0, 0.15F);
    lookFrom({middle - QVector3D(0, 1, 0)});
    const uw::Palette palette = look.palette();
    const auto brightest = std::ranges::max_element(palette, {}, [](QRgb colour) { return qGreen(colour); });
    fillWalls(0);
    const QRgb overBlack = shownAt(middle);
    fillWalls(brightest - palette.begin());
    EXPECT_GT(qRed(overBlack), qGreen(overBlack) + 30);
    EXPECT_GT(qGreen(shownAt(middle)), qGreen(overBlack) + 80);
}

TEST_F(PaneLook, ModelsAndCrittersShowWhereTheyArePicked) {
    lookFrom({{15.5, 13.5, 1.6F}, 0, -15});
    const QImage empty = captureOf(pane);
    place(SampleLook::table, {14, 15});
    place(look.goblin(), {16, 15});
    const QImage frame = captureOf(pane);
    int drawn = 0;
    int disputed = 0;
    for (int y = 0; y < pane.height(); y += 4) {
        for (int x = 0; x < pane.width(); x += 4) {
            const QPoint pixel = QPoint(x, y) * pane.devicePixelRatio();
            const bool isDrawn = frame.pixel(pixel) != empty.pixel(pixel);
            drawn += isDrawn ? 1 : 0;
            disputed += isDrawn != pane.pointerAt({x + 0.5, y + 0.5}).value().thing.has_value() ? 1 : 0;
        }
    }
    EXPECT_GT(drawn, 100);
    EXPECT_LT(disputed, drawn / 10);
}

} // namespace
} // namespace stygian::test
