#include "editor-core/games/underworld/graphics/builtin/TexturePatterns.h"

#include <algorithm>
#include <cstdlib>
#include <map>

namespace stygian::uw {
namespace {

int stoneGrain(const Noise& noise, int x, int y) {
    return noise.cloudy(x, y, 8, 1) / 7 + noise.white(x, y, 2) / 22;
}

/// The light on a raised block at a place within it. Its last row and column are the joint.
int blockRelief(int x, int y, int width, int height) {
    if (x == width - 1 || y == height - 1) {
        return -42;
    }
    if (x == 0 || y == 0) {
        return 15;
    }
    return x == width - 2 || y == height - 2 ? -13 : 0;
}

/// The light on courses of blocks, each shifted against the last.
int masonryLight(const Noise& noise, int x, int y, int width, int height, int scatter) {
    const int course = y / height;
    x = (x + course * width / 2 + noise.choice(100 + course, scatter + 1)) % noise.side();
    return blockRelief(x % width, y % height, width, height) + noise.white(x / width, course, 3) / 8 +
           stoneGrain(noise, x, y);
}

QRgb brickPixel(const Noise& noise, int x, int y, QRgb colour) {
    return shaded(colour, masonryLight(noise, x, y, 16, 8, 0));
}

QRgb ashlarPixel(const Noise& noise, int x, int y, QRgb colour) {
    const int width = noise.choice(200 + y / 16, 4) == 0 ? 16 : 32;
    return shaded(colour, masonryLight(noise, x, y, width, 16, 7));
}

QRgb tilesPixel(const Noise& noise, int x, int y, QRgb colour) {
    const int size = noise.side() / (2 << noise.choice(4, 2));
    const int chequer = (x / size + y / size) % 2 == 0 ? 9 : -9;
    return shaded(colour, blockRelief(x % size, y % size, size, size) * 2 / 3 + chequer + stoneGrain(noise, x, y) / 2);
}

QRgb rubblePixel(const Noise& noise, int x, int y, QRgb colour) {
    const MosaicCell stone = noise.mosaic(x, y, 3 + noise.choice(4, 2), 4 + noise.choice(5, 3), 6);
    const int rim = stone.border < 16 ? -2 * (stone.dx + stone.dy) : -stone.dy;
    return shaded(colour, (stone.border < 6 ? -42 : 4 + stone.tone / 8 + rim) + stoneGrain(noise, x, y));
}

QRgb flagstonesPixel(const Noise& noise, int x, int y, QRgb colour) {
    const MosaicCell stone = noise.mosaic(x, y, 3, 3, 6);
    const int rim = stone.border < 13 ? std::clamp(-3 * (stone.dx + stone.dy), -9, 12) : 0;
    return shaded(colour, (stone.border < 5 ? -30 : 3 + stone.tone / 10 + rim) + stoneGrain(noise, x, y) * 2 / 3);
}

QRgb rockPixel(const Noise& noise, int x, int y, QRgb colour) {
    const int cells = noise.side() / 16 + 1;
    const MosaicCell face =
        noise.mosaic(x + noise.smooth(x, y, 8, 8, 4) / 30, y + noise.smooth(x, y, 8, 8, 5) / 30, cells, cells - 1, 6);
    const int ledges = (noise.cloudy(x, y + 1, 8, 7) - noise.cloudy(x - 1, y - 1, 8, 7)) / 3;
    const int cleft = face.border < 6 ? -18 : 0;
    return shaded(colour, face.tone / 12 - face.dx - face.dy * 3 / 2 + ledges + cleft + noise.white(x, y, 2) / 25);
}

QRgb planksPixel(const Noise& noise, int x, int y, QRgb colour) {
    const int width = noise.side() == 32 ? 8 : 8 << noise.choice(4, 2);
    const int plank = x / width;
    const int along = (y + noise.choice(100 + plank, noise.side())) % noise.side();
    const bool isNail = (along == 2 || along == noise.side() - 4) && (x % 8 == 3);
    const int grain = noise.smooth(x, y, 1, 16, 5) / 9 + noise.smooth(x, y, 4, 32, 6) / 14;
    const int relief = isNail ? -40 : blockRelief(x % width, along, width, noise.side()) * 4 / 5;
    return shaded(colour, relief + noise.white(plank, 0, 3) / 9 + grain);
}

QRgb marblePixel(const Noise& noise, int x, int y, QRgb colour) {
    const int size = noise.side() / 2;
    const int vein = std::abs(((x + y + noise.cloudy(x, y, 16, 4 + x / size + 2 * (y / size)) / 5) & 31) - 16);
    const int veinLight = vein < 4 ? (vein - 4) * 5 : 0;
    return shaded(colour, blockRelief(x % size, y % size, size, size) / 2 + veinLight + noise.cloudy(x, y, 8, 9) / 10);
}

QRgb plasterPixel(const Noise& noise, int x, int y, QRgb colour) {
    const int wear = noise.cloudy(x, y, 16, 7);
    if (wear > 42) {
        return brickPixel(noise, x, y, 0xFF8C624C);
    }
    return shaded(colour, (wear > 36 ? -20 : 0) + stoneGrain(noise, x, y) * 2 / 3);
}

QRgb dirtPixel(const Noise& noise, int x, int y, QRgb colour) {
    const auto isPebble = [&](int row) { return noise.white(x / 2, row, 4) > 95; };
    const int pebble = isPebble(y) ? 24 : (isPebble(y - 1) ? -20 : 0);
    return shaded(colour, noise.cloudy(x, y, 8, 5) / 7 + noise.white(x, y, 2) / 14 + pebble);
}

QRgb gravelPixel(const Noise& noise, int x, int y, QRgb colour) {
    const MosaicCell stone = noise.mosaic(x, y, noise.side() / 5, noise.side() / 5, 6);
    return shaded(colour, stone.border < 4 ? -26 : 5 + stone.tone / 7 - 4 * (stone.dx + stone.dy));
}

QRgb strawPixel(const Noise& noise, int x, int y, QRgb colour) {
    const int lean = noise.smooth(x, y, 8, 8, 4) > 0 ? y : -y;
    return shaded(colour, noise.smooth(x + lean, y, 1, 8, 5) / 3);
}

QRgb carpetPixel(const Noise& noise, int x, int y, QRgb colour) {
    const int size = 16 << noise.choice(4, 2);
    const int diamond = std::abs(x % size - size / 2) + std::abs(y % size - size / 2);
    const int weave = (x + y) % 2 * 6 + noise.cloudy(x, y, 8, 1) / 14;
    const bool isGold = diamond == size / 2 || diamond < 2;
    return shaded(isGold ? 0xFFC9A450 : colour, weave - (diamond % 4 == 0 && !isGold ? 16 : 0));
}

QRgb metalPixel(const Noise& noise, int x, int y, QRgb colour) {
    const auto isRivet = [&](int row) { return (x % 32 == 4 || x % 32 == 26) && row % 8 == 3; };
    const int rivet = isRivet(y) ? 40 : (isRivet(y - 1) ? -35 : 0);
    return shaded(colour, blockRelief(x % 32, y % 32, 32, 32) + rivet + noise.smooth(x, y, 16, 1, 4) / 14);
}

QRgb waterPixel(const Noise& noise, int x, int y, QRgb colour) {
    const int wave = noise.smooth(x, y + noise.smooth(x, y, 8, 8, 4) / 40, 8, 2, 5);
    return shaded(colour, noise.cloudy(x, y, 16, 6) / 8 + wave / 9 + (wave > 62 ? 28 : 0));
}

QRgb streaksPixel(const Noise& noise, int x, int y, QRgb colour) {
    const int streak = noise.smooth(x, y, 2, 16, 4);
    return shaded(colour, streak / 4 + noise.smooth(x, y, 1, 4, 5) / 9 + (streak > 55 ? 28 : 0));
}

MosaicCell lavaCrust(const Noise& noise, int x, int y) {
    return noise.mosaic(x + noise.smooth(x, y, 8, 8, 4) / 35, y + noise.smooth(x, y, 8, 8, 5) / 35, 3, 3, 6);
}

QRgb lavaPixel(const Noise& noise, int x, int y, QRgb colour) {
    const int cooling = lavaCrust(noise, x, y).border * 64 / noise.side() + noise.cloudy(x, y, 8, 7) / 5;
    if (cooling < 16) {
        return cooling < 6 ? 0xFFFFDC60 : 0xFFFCA030;
    }
    return shaded(colour, 24 - std::min(cooling, 80) * 3 / 4);
}

QRgb embersPixel(const Noise& noise, int x, int y, QRgb colour) {
    const int border = lavaCrust(noise, x, y).border;
    if (border < 10) {
        return border < 4 ? 0xFFFCA030 : 0xFFD0481C;
    }
    return shaded(colour, 2 * stoneGrain(noise, x, y));
}

QRgb icePixel(const Noise& noise, int x, int y, QRgb colour) {
    const MosaicCell sheet = noise.mosaic(x, y, 3, 2, 6);
    const int sheen = noise.smooth(x + y, y, 4, 32, 4) / 12;
    return shaded(colour, sheet.border < 4 ? 26 : sheet.tone / 14 - sheet.dy / 3 + sheen);
}

QRgb glowPixel(const Noise& noise, int x, int y, QRgb colour) {
    return shaded(colour, 26 - std::min(std::abs(noise.cloudy(x, y, 16, 4)), 50));
}

QRgb starsPixel(const Noise& noise, int x, int y, QRgb colour) {
    return noise.white(x, y, 4) > 98 ? 0xFFD8DCF0 : shaded(colour, noise.cloudy(x, y, 16, 5) / 4);
}

} // namespace

TexturePattern texturePattern(const QString& name) {
    static const std::map<QString, TexturePattern> patterns{
        {"ashlar", ashlarPixel},    {"brick", brickPixel},       {"carpet", carpetPixel},
        {"dirt", dirtPixel},        {"embers", embersPixel},     {"streaks", streaksPixel},
        {"lavafall", streaksPixel}, {"waterfall", streaksPixel}, {"flagstones", flagstonesPixel},
        {"glow", glowPixel},        {"gravel", gravelPixel},     {"ice", icePixel},
        {"lava", lavaPixel},        {"marble", marblePixel},     {"metal", metalPixel},
        {"planks", planksPixel},    {"plaster", plasterPixel},   {"rock", rockPixel},
        {"rubble", rubblePixel},    {"stars", starsPixel},       {"straw", strawPixel},
        {"tiles", tilesPixel},      {"water", waterPixel}};
    const auto found = patterns.find(name);
    return found != patterns.end() ? found->second : nullptr;
}

QRgb shaded(QRgb colour, int percent) {
    constexpr int step = 6;
    const int light = (percent + 100 * step + step / 2) / step * step - 100 * step;
    const auto channel = [&](int value, int response) {
        return std::clamp(value + value * light * response / 10000, 0, 255);
    };
    return qRgb(channel(qRed(colour), 106), channel(qGreen(colour), 100), channel(qBlue(colour), 86));
}

} // namespace stygian::uw
