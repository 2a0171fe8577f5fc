#include "editor-core/assets/media/NoiseHash.h"
#include "editor-core/games/wolf3d/formats/media/PagePictures.h"
#include "editor-core/games/wolf3d/sample/art/Ramps.h"
#include "editor-core/games/wolf3d/sample/art/SampleParts.h"

#include <QRect>

namespace stygian::wolf {
namespace {

/// A wall in hues and shades, which can then be had in either light.
class WallSketch {
public:
    /// The picture wraps around from side to side.
    void put(int x, int y, const Ramp& hue, int shade) {
        m_pixels[y * pageSide + (x & (pageSide - 1))] = {&hue, shade};
    }

    WallSketch& fill(QRect area, const Ramp& hue, int shade) { return block(area, hue, shade, 0); }
    WallSketch& sink(QRect area, const Ramp& hue, int shade) { return block(area, hue, shade, -1); }

    /// Lit from the upper left. One pixel in `speckles` is darker.
    WallSketch& block(QRect area, const Ramp& hue, int shade, int relief = 1, int speckles = 0) {
        for (int y = area.top(); y <= area.bottom(); ++y) {
            for (int x = area.left(); x <= area.right(); ++x) {
                const bool isLit = x == area.left() || y == area.top();
                const int edge = x == area.right() || y == area.bottom() ? 1 : isLit ? -1 : 0;
                put(x, y, hue, shade + edge * relief + (speckles > 0 && speckle(x, y, 0, speckles) == 0 ? 1 : 0));
            }
        }
        return *this;
    }

    WallSketch& diamond(QPoint centre, int radius, const Ramp& hue, int shade) {
        for (int y = -radius; y <= radius; ++y) {
            for (int x = std::abs(y) - radius; x <= radius - std::abs(y); ++x) {
                put(centre.x() + x, centre.y() + y, hue, shade + (x > 0 ? 1 : 0) + (y > 0 ? 1 : 0));
            }
        }
        return *this;
    }

    WallSketch& rivets(QRect area) {
        for (const QPoint corner : {area.topLeft(), area.topRight(), area.bottomLeft(), area.bottomRight()}) {
            put(corner.x(), corner.y(), ramp::white, 1);
            put(corner.x() + 1, corner.y() + 1, ramp::iron, 2);
        }
        return *this;
    }

    Bytes rows(int darkness) const {
        Bytes rows;
        for (const Pixel& pixel : m_pixels) {
            rows.push_back(pixel.hue->at(pixel.shade + darkness));
        }
        return rows;
    }

private:
    struct Pixel {
        const Ramp* hue = &ramp::iron;
        int shade = 2;
    };

    std::vector<Pixel> m_pixels = std::vector<Pixel>(pageSide * pageSide);
};

constexpr QRect wholeWall(0, 0, pageSide, pageSide);

WallSketch masonry(QSize stone, const Ramp& hue, int shade, int mortarShade) {
    WallSketch wall;
    wall.fill(wholeWall, ramp::stone, mortarShade);
    for (int row = 0; row * stone.height() < pageSide; ++row) {
        for (int x = row % 2 * stone.width() / 2; x < pageSide; x += stone.width()) {
            wall.block({QPoint(x, row * stone.height()), stone - QSize(1, 1)}, hue, shade + speckle(x, row, 0, 2), 1,
                       9);
        }
    }
    return wall;
}

WallSketch greyStone() {
    return masonry({32, 16}, ramp::stone, 2, 6);
}

WallSketch ivyStone() {
    WallSketch wall = greyStone();
    for (int x = 4; x < pageSide; x += 8) {
        for (int y = 2; y < 10 + speckle(x, 1, 0, 40); y += 4) {
            wall.diamond({x + speckle(x, y, 0, 5) - 2, y}, 2, ramp::leaf, 2 + speckle(y, x, 0, 3));
        }
    }
    return wall;
}

WallSketch blueStone() {
    return masonry({16, 16}, ramp::blue, 3, 7);
}

WallSketch inlaidBlueStone() {
    return blueStone()
        .diamond({31, 31}, 20, ramp::stone, 1)
        .diamond({31, 31}, 17, ramp::teal, 2)
        .diamond({31, 31}, 7, ramp::gold, 1);
}

WallSketch panelledWood() {
    WallSketch wall;
    for (int x = 0; x < pageSide; ++x) {
        for (int y = 0; y < pageSide; ++y) {
            const int streak = speckle(x, (y + speckle(x, 0, 0, 16)) / 12, 0, 4) == 0 ? 1 : 0;
            wall.put(x, y, ramp::wood, x % 8 == 7 ? 6 : 1 + speckle(x / 8, 5, 0, 2) + streak);
        }
    }
    wall.block({0, 0, 64, 4}, ramp::wood, 4).fill({0, 42, 64, 22}, ramp::wood, 4).block({0, 40, 64, 4}, ramp::wood, 2);
    return wall.sink({4, 47, 24, 13}, ramp::wood, 3).sink({36, 47, 24, 13}, ramp::wood, 3);
}

WallSketch steelPlates() {
    WallSketch wall;
    for (const QPoint corner : {QPoint(0, 0), QPoint(32, 0), QPoint(0, 32), QPoint(32, 32)}) {
        wall.block({corner, QSize(32, 32)}, ramp::white, 5, 2).rivets({corner + QPoint(3, 3), QSize(25, 25)});
    }
    return wall.block({0, 29, 64, 6}, ramp::teal, 5);
}

WallSketch liftDoor() {
    WallSketch wall;
    wall.block(wholeWall, ramp::iron, 1).block({3, 12, 29, 50}, ramp::white, 4).block({32, 12, 29, 50}, ramp::white, 4);
    wall.sink({10, 18, 15, 16}, ramp::teal, 2).sink({39, 18, 15, 16}, ramp::teal, 2);
    for (int x = 4; x < 60; ++x) {
        for (int y = 53; y < 59; ++y) {
            wall.put(x, y, (x + y) / 4 % 2 == 0 ? ramp::gold : ramp::iron, 3);
        }
    }
    return wall.diamond({26, 6}, 3, ramp::leaf, 0).diamond({37, 6}, 3, ramp::orange, 1);
}

WallSketch liftSide() {
    WallSketch wall;
    for (int x = 0; x < pageSide; x += 16) {
        wall.block({x, 0, 16, 64}, ramp::white, 4);
    }
    return wall.block({0, 0, 64, 5}, ramp::iron, 1)
        .block({0, 56, 64, 8}, ramp::iron, 1)
        .block({0, 40, 64, 3}, ramp::gold, 4);
}

WallSketch liftSwitch(bool isThrown) {
    WallSketch wall = liftSide();
    wall.block({20, 12, 24, 38}, ramp::iron, 2).rivets({22, 14, 19, 33}).sink({30, 25, 4, 21}, ramp::iron, 6);
    wall.diamond({31, 18}, 3, isThrown ? ramp::leaf : ramp::red, 0);
    return wall.block({25, isThrown ? 40 : 26, 14, 5}, ramp::orange, 3, 2);
}

WallSketch plankDoor() {
    WallSketch wall;
    for (int x = 0; x < pageSide; x += 8) {
        wall.block({x, 0, 8, 64}, ramp::clay, 3 + x / 8 % 2, 1, 11);
    }
    for (const int y : {9, 49}) {
        wall.block({0, y, 64, 6}, ramp::iron, 2).rivets({5, y + 2, 19, 1}).rivets({40, y + 2, 19, 1});
    }
    return wall.diamond({9, 32}, 5, ramp::iron, 1).diamond({9, 32}, 2, ramp::clay, 4);
}

WallSketch doorJamb() {
    WallSketch wall;
    wall.block(wholeWall, ramp::stone, 3, 1, 9)
        .block({20, 0, 24, 64}, ramp::iron, 1)
        .sink({28, 0, 8, 64}, ramp::iron, 6);
    return wall.rivets({23, 6, 17, 51}).rivets({23, 23, 17, 17});
}

WallSketch lockedDoor() {
    WallSketch wall;
    wall.block(wholeWall, ramp::teal, 5).rivets({3, 3, 57, 57});
    wall.sink({20, 8, 36, 20}, ramp::teal, 6)
        .sink({20, 36, 36, 20}, ramp::teal, 6)
        .block({4, 22, 13, 20}, ramp::gold, 3, 2);
    return wall.diamond({10, 29}, 2, ramp::iron, 7).fill({10, 30, 1, 7}, ramp::iron, 7);
}

} // namespace

NumberedPictures sampleWallPages() {
    NumberedPictures pages;
    const auto add = [&pages](int page, const WallSketch& wall) {
        pages[page] = wall.rows(0);
        pages[page + 1] = wall.rows(1);
    };
    const auto pageOf = [](int code) { return 2 * (code - 1); };
    add(pageOf(1), greyStone());
    add(pageOf(2), ivyStone());
    add(pageOf(8), blueStone());
    add(pageOf(9), inlaidBlueStone());
    add(pageOf(12), panelledWood());
    add(pageOf(13), liftDoor());
    add(pageOf(15), steelPlates());
    add(pageOf(17), masonry({16, 8}, ramp::red, 3, 4));
    // The switch works from the east and the west only, so the other faces do not show it.
    for (const int code : {21, 22}) {
        pages[pageOf(code)] = liftSide().rows(0);
        pages[pageOf(code) + 1] = liftSwitch(code == 22).rows(0);
    }
    add(sampleFirstSprite - 8, plankDoor());
    add(sampleFirstSprite - 6, doorJamb());
    add(sampleFirstSprite - 4, liftDoor());
    add(sampleFirstSprite - 2, lockedDoor());
    return pages;
}

} // namespace stygian::wolf
