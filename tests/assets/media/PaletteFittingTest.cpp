#include "editor-core/assets/media/PaletteFitting.h"

#include "editor-core/assets/Asset.h"
#include "editor-core/assets/media/ModelPainter.h"
#include "tests/games/underworld/formats/media/AssetBytes.h"

#include <QRandomGenerator>

namespace stygian::test {
namespace {

using testing::HasSubstr;

/// Transparent, black, a red that cycles, a steady red and white.
PictureRules spriteRules() {
    return {.palettes = {{{0, 0xFF000000, 0xFFFF0000, 0xFFC00000, 0xFFFFFFFF}, 0b00100}}};
}

QImage pixelRow(const std::vector<QRgb>& pixels) {
    QImage image(static_cast<int>(pixels.size()), 1, QImage::Format_ARGB32);
    std::ranges::copy(pixels, reinterpret_cast<QRgb*>(image.bits()));
    return image;
}

Model wallOfTwoColours() {
    const auto corner = [](float x, float y, float z) { return ModelCorner{{x, y, z}, {x, 1 - z}}; };
    return {{{{corner(0, 0, 0), corner(1, 0, 0), corner(0.5F, 0, 1)}, qRgb(200, 0, 0)},
             {{corner(0, 0.25F, 0), corner(1, 0.25F, 0), corner(0.5F, 0.25F, 1)}, 0, true}},
            pixelRow({qRgb(0, 0, 200)})};
}

} // namespace

TEST(PaletteFitting, KeepsTransparencyAndStaysOffCyclingColoursUnlessAsked) {
    const QImage source = pixelRow({0x10FFFFFF, 0xFF000000, 0xFFFF0000, 0xC0EEEEEE});
    EXPECT_EQ(indicesOf(fitPicture(source, spriteRules()).image), (Bytes{0, 1, 3, 4}));
    EXPECT_EQ(indicesOf(fitPicture(source, spriteRules(), {.usesSpecialColours = true}).image), (Bytes{0, 1, 2, 4}));
}

TEST(PaletteFitting, TakesEveryKindOfPng) {
    for (const QImage::Format format : {QImage::Format_Mono, QImage::Format_Indexed8, QImage::Format_Grayscale8,
                                        QImage::Format_Grayscale16, QImage::Format_RGB888, QImage::Format_RGBA64}) {
        const QImage source = readPng(writePng(pixelRow({0xFF000000, 0xFFFFFFFF}).convertToFormat(format)));
        EXPECT_EQ(indicesOf(fitPicture(source, spriteRules()).image), (Bytes{1, 4})) << format;
    }
    EXPECT_THAT(errorOf([] { readPng(letters("GIF89a")); }), HasSubstr("not a PNG"));
}

TEST(PaletteFitting, ARetouchedCopyKeepsItsOtherIndices) {
    PictureRules rules = spriteRules();
    rules.current = indexedImage({3, 1}, Bytes{2, 2, 1}, rules.palettes[0].colours);
    EXPECT_EQ(indicesOf(fitPicture(pixelRow({0xFFFF0000, 0xFFFFFFFF, 0xFFFF0000}), rules).image), (Bytes{2, 4, 3}));
}

TEST(PaletteFitting, APictureSurvivesTheWayThroughPng) {
    EXPECT_TRUE(rc::check([] {
        // Few colours, so that many indices share one.
        TargetPalette palette{{0}, within(0, 1 << 30)};
        for (const std::uint8_t grey : arbitraryBytes(within(1, 256), 8)) {
            palette.colours += qRgb(grey, grey, grey);
        }
        const QSize size(within(1, 12), within(1, 12));
        const Bytes indices = arbitraryBytes(size.width() * size.height(), static_cast<int>(palette.colours.size()));
        const PictureRules rules{.palettes = {palette}, .current = indexedImage(size, indices, palette.colours)};
        const QImage read = readPng(writePng(rules.current));
        RC_ASSERT(indicesOf(fitPicture(read, rules).image) == indices);
        RC_ASSERT(indicesOf(fitPicture(read.convertToFormat(QImage::Format_ARGB32), rules).image) == indices);
    }));
}

TEST(PaletteFitting, ChoosesTheBestPaletteAndDithersWhenAsked) {
    const PictureRules rules{.palettes = {{{0xFF000000, 0xFF00FF00}}, {{0xFF707070, 0xFF909090}}}};
    const QImage grey = pixelRow(std::vector<QRgb>(4, 0xFF7E7E7E));
    EXPECT_EQ(fitPicture(grey, rules).palette, 1);
    EXPECT_EQ(indicesOf(fitPicture(grey, rules).image), Bytes(4, 0));
    EXPECT_EQ(indicesOf(fitPicture(grey, rules, {.dithers = true}).image), (Bytes{0, 0, 0, 1}));
}

TEST(PaletteFitting, RefusesWithTheReason) {
    PictureRules rules = spriteRules();
    const QImage wide = pixelRow(std::vector<QRgb>(300, 0xFF000000));
    EXPECT_EQ(errorOf([&] { fitPicture(wide, rules); }),
              "The picture has 300 × 1 pixels, and the format holds at most 255 × 255.");
    rules.size = QSize(2, 2);
    EXPECT_EQ(errorOf([&] { fitPicture(wide, rules); }), "The picture has 300 × 1 pixels, and must have 2 × 2.");
    EXPECT_EQ(indicesOf(fitPicture(wide, rules, {.scales = true}).image), Bytes(4, 1));
    EXPECT_THAT(errorOf([] { fitPicture(pixelRow({0}), {.palettes = {{{0xFF000000}}}}); }),
                HasSubstr("transparent pixels"));
}

TEST(ModelPainter, ShowsTheFaceThatIsNearer) {
    const QRgb fromSouth = paintModel(wallOfTwoColours(), {40, 40}, {0, 0}).pixel(20, 24);
    const QRgb fromNorth = paintModel(wallOfTwoColours(), {40, 40}, {180, 0}).pixel(20, 24);
    EXPECT_TRUE(qRed(fromSouth) > 100 && qBlue(fromSouth) == 0);
    EXPECT_TRUE(qBlue(fromNorth) > 100 && qRed(fromNorth) == 0);
    // The tip is at the top.
    EXPECT_EQ(paintModel(wallOfTwoColours(), {40, 40}, {0, 0}).pixel(10, 10), 0U);
    EXPECT_NE(paintModel(wallOfTwoColours(), {40, 40}, {0, 0}).pixel(10, 31), 0U);
}

TEST(Obj, HasItsMaterialsAndPointsUp) {
    const std::vector<FileContent> files = filesOf({wallOfTwoColours()}, "out/wall");
    ASSERT_EQ(files.size(), 3U);
    EXPECT_EQ(files[0].path + ' ' + files[1].path + ' ' + files[2].path, "out/wall.obj out/wall.mtl out/wall.png");
    EXPECT_EQ(std::string(files[0].bytes.begin(), files[0].bytes.end()),
              "mtllib wall.mtl\no wall\nv 0 0 0\nv 1 0 0\nv 0.5 1 0\nv 0 0 -0.25\nv 1 0 -0.25\nv 0.5 1 -0.25\n"
              "vt 0 0\nvt 1 0\nvt 0.5 1\nusemtl colour_c80000\nf 1 2 3\nusemtl texture\nf 4/1 5/2 6/3\n");
    EXPECT_THAT(std::string(files[1].bytes.begin(), files[1].bytes.end()),
                HasSubstr("newmtl texture\nKd 1 1 1\nmap_Kd wall.png\n"));
}

TEST(Png, QtReadsBackALargePictureExactly) {
    for (const QSize size : {QSize(1, 512), QSize(701, 515), QSize(4000, 513)}) {
        QImage image(size, QImage::Format_RGB32);
        QRandomGenerator random(1992);
        for (int y = 0; y < size.height(); ++y) {
            for (int x = 0; x < size.width(); ++x) {
                image.setPixel(x, y, 0xFF000000 | (y % 64 < 32 ? random.generate() : x * y));
            }
        }
        EXPECT_TRUE(readPng(writePng(image)) == image) << size.width();
    }
}

} // namespace stygian::test
