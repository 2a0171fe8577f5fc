#include "editor-core/games/wolf3d/sample/art/SampleParts.h"
#include "editor-core/games/wolf3d/sample/art/Sculpture.h"

namespace stygian::wolf {
namespace {

Sculpture clockworkRobot() {
    Sculpture robot;
    robot.box(ramp::iron, {5, 0, 1}, {8, 3, 10}).mirrored().drum(ramp::stone, {5, 3}, 4, 11).mirrored();
    robot.box(ramp::orange, {0, 13}, {18, 17, 12}).box(ramp::white, {0, 18, 6}, {10, 8, 1});
    robot.box(ramp::red, {-2, 21, 7}, {2, 2, 1}).box(ramp::leaf, {2, 21, 7}, {2, 2, 1});
    robot.drum(ramp::stone, {11, 16}, 4, 11).mirrored().ball(ramp::orange, {11, 24}, {7, 6, 7}).mirrored();
    robot.ball(ramp::iron, {11, 12, 1}, {6, 5, 6}).mirrored().drum(ramp::iron, {0, 30}, 6, 2);
    robot.box(ramp::white, {0, 32}, {14, 11, 11}).ball(ramp::blue, {3, 37, 6}, {4, 4, 3}).mirrored();
    robot.box(ramp::iron, {0, 34, 6}, {6, 1, 1}).drum(ramp::iron, {0, 43}, 2, 4).ball(ramp::red, {0, 46}, {4, 4, 4});
    // The key that winds it up.
    robot.box(ramp::gold, {0, 21, -9}, {2, 2, 7});
    return robot.ball(ramp::gold, {0, 22, -13}, {4, 6, 5}).ball(ramp::gold, {0, 16, -13}, {4, 6, 5});
}

Sculpture scrapHeap() {
    Sculpture heap;
    heap.box(ramp::orange, {-1, 0}, {18, 11, 12})
        .box(ramp::stone, {13, 2}, {12, 4, 4})
        .box(ramp::iron, {20, 0}, {3, 9, 6});
    heap.box(ramp::white, {-17, 0}, {12, 10, 11}).box(ramp::iron, {-20, 5, 6}, {2, 1, 1});
    heap.box(ramp::iron, {-14, 5, 6}, {2, 1, 1}).ball(ramp::red, {-27, 0}, {4, 4, 4}).drum(ramp::gold, {0, 11}, 2, 5);
    return heap.ball(ramp::gold, {3, 14}, {6, 5, 3}).mirrored();
}

Sculpture tinHound() {
    Sculpture hound;
    for (const double z : {-7, 6}) {
        hound.drum(ramp::iron, {4, 0, z}, 4, 9).mirrored();
    }
    hound.ball(ramp::clay, {0, 6}, {13, 12, 25})
        .drum(ramp::red, {0, 14, 9}, 9, 2)
        .box(ramp::clay, {0, 16, 10}, {10, 9, 9});
    hound.box(ramp::white, {0, 16, 16}, {6, 4, 6}).ball(ramp::iron, {0, 18, 19}, {3, 3, 3});
    hound.ball(ramp::blue, {3, 21, 14}, {3, 3, 3}).mirrored().box(ramp::wood, {6, 18, 9}, {2, 8, 4}).mirrored();
    return hound.drum(ramp::iron, {0, 13, -11}, 2, 9).ball(ramp::red, {0, 21, -11}, {4, 4, 4});
}

Sculpture rollingSentry() {
    Sculpture robot;
    robot.ball(ramp::iron, {}, {16, 14, 16}).drum(ramp::blue, {0, 9}, 16, 22, 1.4).drum(ramp::white, {0, 17}, 20, 2);
    robot.ball(ramp::white, {13, 25}, {8, 8, 8}).mirrored().drum(ramp::stone, {13, 17}, 4, 9).mirrored();
    robot.box(ramp::iron, {13, 15, 5}, {5, 4, 13}).mirrored().ball(ramp::gold, {0, 22, 10}, {5, 5, 3});
    robot.ball(ramp::white, {0, 31}, {18, 17, 18}).ball(ramp::iron, {0, 36, 5}, {14, 7, 10});
    return robot.ball(ramp::teal, {0, 38, 10}, {7, 3, 2}).box(ramp::blue, {0, 45, -2}, {2, 7, 12});
}

Sculpture boilerGiant() {
    Sculpture robot;
    robot.box(ramp::iron, {10, 0}, {14, 5, 14}).mirrored().drum(ramp::stone, {9, 5}, 8, 12).mirrored();
    robot.ball(ramp::red, {0, 13}, {38, 35, 28}).box(ramp::iron, {0, 21, 14}, {16, 11, 2});
    for (const double x : {1.5, 5.5}) {
        robot.box(ramp::orange, {x, 23, 16}, {1, 7, 1}).mirrored();
    }
    robot.ball(ramp::gold, {20, 35}, {13, 12, 13}).mirrored().drum(ramp::stone, {23, 21}, 7, 16).mirrored();
    robot.ball(ramp::iron, {23, 12}, {12, 12, 12}).mirrored().drum(ramp::iron, {13, 42, -8}, 4, 18, 1.5).mirrored();
    robot.box(ramp::stone, {0, 46}, {16, 11, 14}).drum(ramp::gold, {0, 57}, 14, 4, 0.4);
    return robot.box(ramp::glow, {4, 51, 7}, {4, 3, 1}).mirrored().box(ramp::iron, {0, 48, 7}, {10, 1, 1});
}

} // namespace

NumberedPictures sampleRobots() {
    NumberedPictures sprites{{95, scrapHeap().seenFrom()}, {296, boilerGiant().seenFrom()}};
    const std::map<int, Sculpture> byFirstSprite{{50, clockworkRobot()}, {99, tinHound()}, {138, rollingSentry()}};
    for (const auto& [first, robot] : byFirstSprite) {
        for (int view = 0; view < 8; ++view) {
            sprites[first + view] = robot.seenFrom(view);
        }
    }
    return sprites;
}

} // namespace stygian::wolf
