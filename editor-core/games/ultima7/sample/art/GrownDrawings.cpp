#include "editor-core/games/ultima7/sample/art/SampleDrawings.h"
#include "editor-core/games/ultima7/sample/art/SpriteCanvas.h"

#include <cstdlib>

namespace stygian::u7::sampleDrawings {
namespace {

FramePixels outlined(SpriteCanvas& canvas) {
    canvas.outline();
    return canvas.finish();
}

} // namespace

FramePixels tree(bool bearsFruit) {
    SpriteCanvas canvas(1, 1);
    canvas.box({1, 1, 0}, {6, 6, 1}, {Hue::Earth, 6});
    canvas.box({2, 2, 0}, {4, 4, 18}, [](SpriteCanvas::Face, SpriteCanvas::Spot spot) {
        return SpriteCanvas::Paint{Hue::Earth, 6 + speckle(spot.x + spot.y, spot.z / 3, 5, 2)};
    });
    const Hue leaves = bearsFruit ? Hue::Grass : Hue::Leaf;
    for (const QPoint bough :
         {QPoint(12, 6), QPoint(6, 12), QPoint(11, -4), QPoint(-4, 11), QPoint(1, -6), QPoint(-6, 1)}) {
        canvas.ball({bough.x(), bough.y(), 20}, 8, {leaves, 7}, 3);
    }
    canvas.ball({6, 6, 24}, 10, {leaves, 9}, 3);
    for (int fruit = 0; fruit < 9 && bearsFruit; ++fruit) {
        const int x = 6 + fruit % 3 * 8 + speckle(fruit, 0, 6, 5);
        const int y = 6 + fruit / 3 * 8 + speckle(fruit, 1, 6, 5);
        canvas.box({x, y, 32}, {2, 2, 0}, {Hue::Red, 9});
    }
    return outlined(canvas);
}

FramePixels bush() {
    SpriteCanvas canvas(1, 1);
    canvas.ball({7, 3, 3}, 4, {Hue::Leaf, 7}, 2);
    canvas.ball({3, 7, 3}, 4, {Hue::Leaf, 7}, 2);
    canvas.ball({4, 4, 5}, 5, {Hue::Leaf, 9}, 2);
    for (const QPoint flower : {QPoint(7, 10), QPoint(11, 7), QPoint(13, 11), QPoint(9, 14)}) {
        canvas.dot({flower.x(), flower.y(), 10}, shadeOf(Hue::Gold, 12));
    }
    return outlined(canvas);
}

FramePixels rock() {
    SpriteCanvas canvas(1, 1);
    canvas.ball({4, 4, 2}, 4, {Hue::Stone, 9}, 1);
    canvas.ball({7, 6, 1}, 2, {Hue::Stone, 9});
    return outlined(canvas);
}

FramePixels crystal() {
    // Among the built-in tints.
    constexpr std::uint8_t frost = 252;
    constexpr std::uint8_t glass = 246;
    constexpr std::uint8_t thickBlue = 241;
    SpriteCanvas canvas(1, 1);
    canvas.box({}, {8, 8, 1}, {Hue::Stone, 6});
    for (int z = 2; z <= 14; ++z) {
        const int reach = std::min(3, (14 - z) / 2);
        for (int y = -reach; y <= reach; ++y) {
            for (int x = -reach; x <= reach; ++x) {
                canvas.dot({4 + x, 4 + y, z}, x == y                         ? shadeOf(Hue::Teal, 14)
                                              : std::abs(x - y) == 2 * reach ? frost
                                              : x > y                        ? glass
                                                                             : thickBlue);
            }
        }
    }
    return canvas.finish();
}

FramePixels coin() {
    SpriteCanvas canvas(1, 1);
    canvas.ball({4, 4, 0}, 2, {Hue::Gold, 11});
    return outlined(canvas);
}

FramePixels apple() {
    SpriteCanvas canvas(1, 1);
    canvas.ball({5, 5, 1}, 2, {Hue::Red, 10});
    canvas.outline();
    canvas.dot({6, 5, 3}, shadeOf(Hue::Leaf, 10));
    return canvas.finish();
}

FramePixels egg() {
    SpriteCanvas canvas(1, 1);
    canvas.ball({4, 4, 0}, 3, {Hue::Purple, 12});
    canvas.ball({4, 3, 1}, 2, {Hue::Purple, 13});
    return outlined(canvas);
}

FramePixels avatar() {
    SpriteCanvas canvas(1, 1);
    for (const int x : {1, 5}) {
        canvas.box({x, 3, 0}, {2, 3, 6}, {Hue::Earth, 5});
    }
    for (const int x : {-1, 7}) {
        canvas.box({x, 3, 6}, {2, 2, 1}, {Hue::Skin, 10});
        canvas.box({x, 3, 7}, {2, 2, 5}, {Hue::Sea, 8});
    }
    canvas.box({1, 2, 6}, {6, 4, 7}, [](SpriteCanvas::Face, SpriteCanvas::Spot spot) {
        return SpriteCanvas::Paint{spot.z == 1 ? Hue::Gold : Hue::Sea, 10};
    });
    canvas.ball({4, 4, 15}, 2, {Hue::Skin, 11});
    canvas.ball({4, 3, 16}, 2, {Hue::Wood, 6});
    return outlined(canvas);
}

} // namespace stygian::u7::sampleDrawings
