#include "editor-core/games/underworld/sample/SampleLevels.h"
#include "editor-core/games/underworld/sample/TrapBuilder.h"

namespace stygian::uw::crypt {
namespace {

using enum Heading;
using enum SampleSurface;
using namespace props;

constexpr auto plan = R"(
   1      2         3         4         5
   345678901234567890123456789012345678901
50 .............../ttttttt\...............
49 ............../ttTTTTTtt\..............
48 ..............tFtTTTTTtFt..............
47 .../ccc\......tFtTTTTTtFt..............
46 ...ccccc......tFtttktttFt..............
45 ...ccccc......\ttttktttt/....../ooo\...
44 ...ccccc.......\tttkttt/.......ooooo...
43 ...\ccc/...........t...........ooooo...
42 .....c.............^...........\ooo/...
41 ..cccccccc.........r.............o.....
40 ..c......c....../rrrrr\..........o.....
39 .CcC....CcC..../rrrrrrr\....../oooo\...
38 ..c......c..../rrrwwwrrr\..../oooooo\..
37 .CcC....CcC../rrrwwwwwrrr\../oo/\oooo\.
36 ..c./cc\.c...rrrwwrrrwwrrr..ooo\/odddo.
35 ..c.cccc.c...rrwwrRRRrwwrr..oooooodddo.
34 ..ccccccccccrrrwwrRRRrwwrrr<oooooodddo.
33 ..c.cccc.c...rrwwrRRRrwwrr..oooooodddo.
32 ..c.\cc/.c...rrrwwrrrwwrrr..ooo/\odddo.
31 .CcC....CcC..\rrrwwwwwrrr/..\oo\/oooo/.
30 ..c......c....\rrrwwwrrr/....\oooooo/..
29 .CcC....CcC....\rrrrrrr/......\oooo/...
28 ..c......c......\rrrrr/..........o.....
27 ..cccccccc.........n.............o.....
26 ......c...........nnn............o.....
25 ...../cc\........NnnnN...........o.....
24 ..../cccc\........nnn............o.....
23 ....cccccc.......NnnnN......../ooooo\..
22 ....\cccc/........nnn.........ooooooo..
21 .....\cc/........NnnnN........ooooooo..
20 ...................n..........ooooooo..
19 ...................v..........\ooooo/..
18 ................/eeeee\................
17 ................eeeeeee................
16 ................eeeeeee................
15 ................\eeeee/................
14 ...................e...................
13 ...................e...................
)";

PlanLegend legend() {
    return {
        {'e', {10, Flagstones, Sandstone}},      // entrance
        {'n', {9, Tiles, Sandstone}},            // nave
        {'N', {10, Dirt, Sandstone}},            // its graves
        {'r', {9, MarbleFloor, Marble}},         // rotunda
        {'w', {8, Water, DarkMarble}},           // its moat
        {'R', {10, Tiles, Marble}},              // its shrine
        {'c', {9, MossyFlagstones, MossyStone}}, // catacombs
        {'C', {10, Dirt, Fieldstone}},           // their niches
        {'o', {8, Flagstones, GreyBrick}},       // ossuary
        {'d', {7, Dirt, Fieldstone}},            // its pit
        {'t', {10, Tiles, DarkMarble}},          // tomb
        {'k', {10, Carpet, DarkMarble}},         // its carpet
        {'T', {11, MarbleFloor, DarkMarble}},    // its dais
        {'F', {9, Lava, DarkMarble}},            // its fires
    };
}

void furnishNave(LevelBuilder& level, TrapBuilder& traps) {
    traps.stairs(StairsUp, stairsUp, caves::id, caves::stairsDown);
    level.scatter(litCandle, {{31, 18, North}, {33, 18, North}});
    level.scatter(bench, {{29, 16}, {35, 16}});
    level.writing({30, 18, North}, "Tread softly. They were light sleepers.");
    level.door(fineDoor, {32, 20});
    level.gravestone({30, 21}, "Aldith, who dug the well.");
    level.gravestone({34, 21}, "Corm, who said it was deep enough.");
    level.gravestone({30, 23}, "Hob the mason. His doors outlast him, if you can find them.");
    level.gravestone({34, 23}, "Wenna, keeper of the bell.");
    level.gravestone({30, 25}, "The first warden. He kept his post.");
    level.gravestone({34, 25}, "The second warden. He could not swim.");
    level.door(fineDoor, {32, 27});
}

void furnishRotunda(LevelBuilder& level) {
    level.bridge({32, 30, 1, 2}, MarbleFloor);
    level.bridge({32, 37, 1, 2}, MarbleFloor);
    level.put(shrine, {32, 34});
    level.scatter(items::pillar, {{31, 33, SouthWest}, {33, 33, SouthEast}, {31, 35, NorthWest}, {33, 35, NorthEast}});
    level.fountain({28, 34});
    level.fountain({36, 34});
    level.scatter(litTorch, {{31, 40, North}, {33, 40, North}, {31, 28, South}, {33, 28, South}});
    level.pictures(Banner, {{30, 40, North}, {34, 40, North}}, 3);
    level.person(SamplePerson::Queen, ghost, {35, 38}, SouthWest, Attitude::Mellow);
}

void furnishCatacombs(LevelBuilder& level, TrapBuilder& traps, const ObjectRecord& queensKey) {
    level.door(items::door, {25, 34});
    level.scatter(bones, {{14, 29}, {16, 31}, {21, 29}, {23, 31}, {14, 39}, {16, 37}, {23, 39}, {21, 37}});
    level.scatter(skull, {{14, 31}, {23, 29}, {14, 37}, {21, 39}});
    level.put(goldRing, {16, 39});
    level.put(litCandle, {18, 35});
    traps.onStep({15, 38}, traps.arrow({15, 41}, South));
    level.critter(skeleton, {18, 33}, East, Attitude::Hostile);
    level.critter(rat, {22, 28}, North, Attitude::Upset);

    level.door(heavyDoor, {18, 42});
    level.gravestone({18, 47}, "The queen's steward, who let nothing out of his hands.");
    const Slot warning = traps.message({18, 43}, "The steward would like that back.");
    traps.once(
        traps.onHandling(level.put(queensKey, {18, 46}), traps.sequence(warning, traps.ambush(ghost, {18, 43}))));

    level.door(items::door, {19, 26});
    level.put(table, {20, 23});
    level.put(bowl, {18, 23});
    level.put(level.readable(book, "Register of the Dead. The steward lies north of here, with the queen's key. Do not "
                                   "ask him for it."),
              {19, 22});
    level.critter(spider, {21, 23}, NorthWest, Attitude::Hostile);
}

void furnishOssuary(LevelBuilder& level) {
    level.door(items::door, {39, 34});
    level.scatter(bones, {{47, 33}, {48, 35}, {49, 32}, {49, 34, North}});
    level.scatter(skull, {{48, 33, East}, {47, 36}, {49, 36}});
    level.pictures(Grating, {{50, 33, East}, {50, 35, East}});
    level.critter(skeleton, {44, 34}, West, Attitude::Hostile);
    level.critter(skeleton, {48, 34}, West, Attitude::Hostile);

    level.door(heavyDoor, {46, 28});
    level.scatter(items::pillar, {{45, 21}, {47, 21}});
    level.container(items::chest, {46, 19, South}, {level.make(breastplate), level.make(helmet)});
    level.critter(headless, {44, 21}, NorthEast, Attitude::Upset);

    level.door(items::secretDoor, {46, 40});
    level.container(coffer, {46, 45}, {level.stack(coin, 40), level.make(emerald)});
}

void furnishTomb(LevelBuilder& level, const ObjectRecord& queensKey) {
    level.lock(level.door(fineDoor, {32, 41}), queensKey);
    level.gravestone({32, 49}, "Ysolt, queen of the river, the fire and all between. Dig no further.");
    level.container(items::chest, {32, 48}, {level.make(crown), level.make(sceptre), level.make(jewelledSword)});
    level.scatter(litCandle, {{30, 47}, {34, 47}, {30, 49}, {34, 49}});
    level.scatter(items::pillar, {{30, 45}, {34, 45}});
    level.pictures(Banner, {{30, 50, North}, {32, 50, North}, {34, 50, North}}, 2);
    level.critter(direGhost, {33, 47}, South, Attitude::Upset);
}

} // namespace

void build(LevelBuilder& level) {
    TrapBuilder traps(level);
    level.setCeiling(Flagstones);
    level.carve(plan, legend());
    const ObjectRecord queensKey = level.key("A slender key with a crown for its bow.");
    furnishNave(level, traps);
    furnishRotunda(level);
    furnishCatacombs(level, traps, queensKey);
    furnishOssuary(level);
    furnishTomb(level, queensKey);
}

} // namespace stygian::uw::crypt
