#include "editor-core/games/ultima7/sample/art/SampleDrawings.h"
#include "editor-core/games/ultima7/sample/art/SpriteCanvas.h"

#include <cmath>

namespace stygian::u7::sampleDrawings {
namespace {

using Face = SpriteCanvas::Face;
using Paint = SpriteCanvas::Paint;
using Spot = SpriteCanvas::Spot;

constexpr int storeyPixels = 20;
constexpr Paint beam{Hue::Wood, 5};

Paint masonry(int along, int z) {
    const int shifted = along + z / 3 * 3;
    return {Hue::Stone, z % 3 == 2 || shifted % 6 == 0 ? 6 : 8 + speckle(shifted / 6, z / 3, 1, 3)};
}

} // namespace

FramePixels wall(bool hasWindow) {
    SpriteCanvas canvas(4, 1);
    canvas.box({}, {32, 8, storeyPixels}, [hasWindow](Face face, Spot spot) -> Paint {
        const int along = face == Face::East ? spot.y + 2 : spot.x;
        if (face == Face::Top) {
            return {Hue::Wood, spot.y == 0 || spot.y == 7 ? 3 : 5};
        }
        if (spot.z < 5) {
            return masonry(along, spot.z);
        }
        if (hasWindow && along >= 9 && along <= 23 && spot.z >= 8 && spot.z <= 15) {
            return (along - 9) % 7 == 0 || spot.z == 8 || spot.z == 15 ? beam : Paint{Hue::Sea, spot.z - 2};
        }
        const bool isTimber = spot.z == 5 || spot.z >= 18 || along % (hasWindow ? 32 : 16) < 2;
        return isTimber ? beam : Paint{Hue::Cream, speckle(along, spot.z, 2, 9) == 0 ? 9 : 11};
    });
    return canvas.finish();
}

FramePixels post() {
    SpriteCanvas canvas(1, 1);
    canvas.box({}, {8, 8, storeyPixels}, [](Face face, Spot spot) {
        return face == Face::Top ? Paint{Hue::Stone, spot.x % 7 == 0 || spot.y % 7 == 0 ? 6 : 8}
                                 : masonry(spot.x + spot.y, spot.z);
    });
    return canvas.finish();
}

FramePixels door() {
    SpriteCanvas canvas(4, 1);
    canvas.box({4, 4, 0}, {24, 3, 18}, [](Face, Spot spot) -> Paint {
        return spot.z == 3 || spot.z == 13 ? Paint{Hue::Grey, 4} : Paint{Hue::Wood, spot.x % 4 == 3 ? 7 : 10};
    });
    canvas.box({22, 7, 8}, {2, 1, 1}, {Hue::Gold, 11});
    canvas.box({}, {4, 8, storeyPixels}, beam);
    canvas.box({28, 0, 0}, {4, 8, storeyPixels}, beam);
    canvas.box({4, 3, 18}, {24, 4, 2}, beam);
    return canvas.finish();
}

FramePixels roof() {
    SpriteCanvas canvas(4, 4);
    canvas.box({}, {32, 32, 4}, [](Face face, Spot spot) -> Paint {
        if (face != Face::Top) {
            return spot.z < 2 ? beam : Paint{Hue::Red, 6};
        }
        const int shifted = spot.x + spot.y / 4 * 2;
        const int own = speckle(shifted / 4 % 8, spot.y / 4, 3, 2);
        return {Hue::Red, spot.y % 4 == 3 ? 5 : shifted % 4 == 0 ? 6 : 7 + own};
    });
    return canvas.finish();
}

FramePixels fence() {
    SpriteCanvas canvas(4, 1);
    for (const int z : {2, 6}) {
        canvas.box({0, 4, z}, {32, 1, 1}, {Hue::Wood, 10});
    }
    for (int x = 5; x < 32; x += 8) {
        canvas.box({x, 4, 0}, {2, 2, 8}, {Hue::Wood, 7});
    }
    return canvas.finish();
}

FramePixels well() {
    SpriteCanvas canvas(3, 3);
    for (int z = 0; z <= 6; ++z) {
        for (int y = 0; y < 24; ++y) {
            for (int x = 0; x < 24; ++x) {
                const double distance = std::hypot(x - 11.5, y - 11.5);
                const int around = qRound(11 * (std::atan2(y - 11.5, x - 11.5) + 4));
                if (distance < 7.5 && z == 2) {
                    canvas.dot({x, y, z}, shadeOf(Hue::Sea, 5 + speckle(x / 2, y, 4, 2)));
                } else if (distance >= 7.5 && distance < 11.5) {
                    const int shade = z < 6 ? masonry(around, z).shade - 3 : around % 7 == 0 ? 8 : 11;
                    canvas.dot({x, y, z}, shadeOf(Hue::Stone, shade));
                }
            }
        }
    }
    for (const int x : {1, 21}) {
        canvas.box({x, 11, 6}, {2, 2, 7}, {Hue::Wood, 6});
    }
    canvas.box({1, 11, 12}, {22, 2, 1}, {Hue::Wood, 8});
    canvas.box({10, 10, 7}, {4, 4, 3}, {Hue::Sand, 7});
    canvas.outline();
    return canvas.finish();
}

FramePixels table() {
    SpriteCanvas canvas(3, 2);
    for (const Spot leg : {Spot{1, 1}, Spot{21, 1}, Spot{1, 13}, Spot{21, 13}}) {
        canvas.box(leg, {2, 2, 6}, beam);
    }
    canvas.box({0, 0, 6}, {24, 16, 2}, [](Face face, Spot spot) {
        return Paint{Hue::Wood, face != Face::Top ? 7 : spot.y % 5 == 0 ? 9 : 11};
    });
    canvas.outline();
    return canvas.finish();
}

FramePixels chest() {
    SpriteCanvas canvas(2, 1);
    canvas.box({1, 0, 0}, {15, 8, 4}, [](Face face, Spot spot) {
        const bool isBrass = spot.x == 3 || spot.x == 11 || (face == Face::South && spot.x == 7 && spot.z > 0);
        return isBrass ? Paint{Hue::Gold, 9} : Paint{Hue::Red, 5};
    });
    canvas.outline();
    return canvas.finish();
}

FramePixels rug() {
    SpriteCanvas canvas(3, 3);
    canvas.box({}, {24, 24, 0}, [](Face, Spot spot) -> Paint {
        const int fromEdge = std::min({spot.x, spot.y, 23 - spot.x, 23 - spot.y});
        const int fromCentre = (std::abs(2 * spot.x - 23) + std::abs(2 * spot.y - 23)) / 2;
        if (fromEdge == 2 || fromCentre == 7 || fromCentre < 2) {
            return {Hue::Gold, 8};
        }
        return fromCentre < 7 ? Paint{Hue::Teal, 4} : Paint{Hue::Red, fromEdge < 2 ? 4 : 6};
    });
    return canvas.finish();
}

FramePixels bed() {
    SpriteCanvas canvas(2, 4);
    canvas.box({}, {16, 32, 2}, beam);
    canvas.box({}, {16, 2, 7}, {Hue::Wood, 7});
    canvas.box({1, 2, 2}, {14, 29, 2}, [](Face, Spot spot) {
        return spot.y < 10 ? Paint{Hue::Cream, 9} : Paint{Hue::Sea, (spot.x / 3 + spot.y / 3) % 2 == 0 ? 6 : 8};
    });
    canvas.box({4, 4, 4}, {10, 5, 1}, {Hue::Grey, 14});
    canvas.outline();
    return canvas.finish();
}

} // namespace stygian::u7::sampleDrawings
