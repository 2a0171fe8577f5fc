#include "editor-core/games/ultima7/graphics/BuiltInColours.h"

namespace stygian::u7 {
namespace {

QRgb blended(QRgb from, QRgb to, int part, int whole) {
    const auto channel = [&](int (*of)(QRgb)) { return of(from) + (of(to) - of(from)) * part / whole; };
    return qRgb(channel(qRed), channel(qGreen), channel(qBlue));
}

Colours makePalette() {
    constexpr QRgb shadow = 0x0C0A14;
    constexpr QRgb sunlight = 0xFFFAE0;
    constexpr std::array<QRgb, 13> plainColours{0x97928A, 0x92704A, 0xA06E3C, 0xD2B87C, 0x5E9440, 0x3C8438, 0x3C78B4,
                                                0xB84E38, 0xE0B030, 0xDCD0B0, 0x9458B4, 0x48B0B4, 0xDCA078};
    Colours palette;
    for (int shade = 0; shade < shadesOfAHue; ++shade) {
        palette += blended(0x000000, 0xFFFFFF, shade, shadesOfAHue - 1);
    }
    for (const QRgb plain : plainColours) {
        for (int shade = 0; shade < shadesOfAHue; ++shade) {
            palette += shade <= plainShade ? blended(shadow, plain, shade + 1, plainShade + 1)
                                           : blended(plain, sunlight, shade - plainShade, 10);
        }
    }
    const Colours& tints = builtInTints();
    for (int index = firstSpecialColour; index <= lastTranslucentColour; ++index) {
        // The first of the colours that cycle glitter as water does.
        palette += tints.value(lastTranslucentColour - index, palette[shadeOf(Hue::Sea, 7 + index % 8)]);
    }
    palette += qRgb(0, 0, 0);
    // As the file would hold them.
    return readPalette(writePalette(palette));
}

} // namespace

const Colours& builtInPalette() {
    static const Colours palette = makePalette();
    return palette;
}

const Colours& builtInTints() {
    static const Colours tints{
        0x44FFFFFF, // mist
        0x50000000, // shadow
        0x78FFFFFF, // frost
        0x58FF1018, // red fog
        0x8C145000, // green fog
        0x601030FF, // blue
        0x38FFEC30, // yellow haze
        0x582C9800, // green haze
        0x802090C0, // glass
        0x50400000, // stain
        0x409800FF, // pale purple
        0x40FF0038, // pale red
        0x7010FF20, // bright green
        0xD09898FF, // thick blue
        0xC8FFFF40, // thick yellow
        0x589000D8, // purple
        0xD0C0C0C0, // smoke
    };
    return tints;
}

} // namespace stygian::u7
