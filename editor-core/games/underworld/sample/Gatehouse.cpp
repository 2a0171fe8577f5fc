#include "editor-core/games/underworld/sample/SampleLevels.h"
#include "editor-core/games/underworld/sample/TrapBuilder.h"

namespace stygian::uw::gatehouse {
namespace {

using enum Heading;
using enum SampleSurface;
using namespace props;

constexpr auto plan = R"(
   1      2         3         4         5
   345678901234567890123456789012345678901
38 ...................u...................
37 ..../yyyyyyy\......v...................
36 .../yyyyyzzzy\.....v...................
35 ...yyyyyyzzzyy.../ttt\......./nnn\.....
34 ...yyyyyyzzzyy../ttttt\......nnnnn.....
33 ...yyyyyyzzzyy..ttttttt......nnnnn.....
32 ...\yyyyyzzzy/..\ttttt/......\nnn/.....
31 ....\yyyyyyy/....\ttt/.........n.......
30 ......y............2...........n.......
29 ......^......./1DDDCDDD1\......l.......
28 ......^....../h1DDDCDDD1h\../lllllll\..
27 ......d...../hh1DDDCDDD1hh\.lllllllll..
26 ../dddd\....hhh1111^1111hhh.lllllllll..
25 ./dddddddd>ehhhhhhh^hhhhhhhhlllllllll..
24 .dddddddd...h/\hhhhchhhh/\h.lllllllll..
23 .\ddddddd\..h\/hhfhchfhh\/h.\lllllll/..
22 ..dppppddd\.hhhhhhhchhhhhhh......a.....
21 ..pppppppdd.hhhhhhhchhhhhhh......a.....
20 ..ppppppppwwWxWWWWWWWWWWWxWwwwwwwwwww\.
19 ..ppppppppwwWWWWWWWWWWWWWWWwwwwwwwwwww.
18 ..ppppppppwwWxWWWWWWWWWWWxWwwwwwwwwww/.
17 ..\ppppp....hhhhhhhhhhhhhhh......a.....
16 ...\pddd....\hhh1111111hhh/../aaaaaaa\.
15 ....\dd/.....\hh1222221hh/...aaaaaaaaa.
14 ..............\h1222221h/....aaaaaaaaa.
13 ...................g.........aaaaaaaaa.
12 ../sss\......../oogggoo\...............
11 ..sssss..bbbbb.ooogggooo./kkk\../mmm\..
10 ..sssss..bbbbb.ooogggooo.kkkkk./mmmmm\.
 9 ..sssss>bbbbbbgggggggggggkkkkkkmmooomm.
 8 ..sssss..bbbbb.ooogggooo.kkkkk.mmomomm.
 7 ..sssss..bbbbb.ooogggooo.kkkkk.mmooomm.
 6 ..sssss........\oogggoo/.\kkk/.\mmmmm/.
 5 ..\sss/............g............\mmm/..
 4 ................./ggg\.................
 3 .................ggggg.................
 2 .................\ggg/.................
)";

/// UW2 starts a new game far from the gate, so there a cave leads down to the chapel.
constexpr auto posternPlan = R"(
   1   2
   67890123
50 ./dd\...
49 .ppdd\..
48 .ppddd..
47 .ddddd..
46 .\dddd..
45 ....\d\.
44 .....dd.
43 ..../d/.
42 .../d/..
41 ...d/...
40 ...P....
39 ...d....
38 ...d....
)";

PlanLegend legend() {
    return {
        {'g', {10, Flagstones, GreyBrick}},       // gate and court
        {'o', {9, Water, MossyStone}},            // flooded court and cistern
        {'b', {10, WoodFloor, Planks}},           // barracks
        {'s', {9, Straw, Fieldstone}},            // store
        {'k', {10, Tiles, RedBrick}},             // kitchen
        {'m', {10, MossyFlagstones, MossyStone}}, // cistern
        {'h', {8, Flagstones, Ashlar}},           // great hall
        {'1', {9, MarbleFloor, Ashlar}},          // steps
        {'2', {10, Flagstones, Ashlar}},          // landing
        {'D', {10, MarbleFloor, Ashlar}},         // dais
        {'c', {8, Carpet, Ashlar}},               // carpet
        {'C', {10, Carpet, Ashlar}},              // carpet on the dais
        {'f', {7, Water, Marble}},                // fountain basins
        {'W', {6, Water, Ashlar}},                // canal in the hall
        {'x', {7, MossyFlagstones, Ashlar}},      // steps out of the canal
        {'w', {6, Water, MossyStone}},            // canal
        {'l', {8, WoodFloor, RedBrick}},          // library
        {'n', {8, Tiles, RedBrick}},              // hidden study
        {'a', {8, Flagstones, GreyBrick}},        // armoury
        {'e', {8, MossyFlagstones, VineStone}},   // door to the grotto
        {'d', {7, Dirt, MossyRock}},              // grotto
        {'p', {6, Water, MossyRock}},             // its pool
        {'y', {9, MossyFlagstones, VineStone}},   // chapel
        {'z', {8, Water, VineStone}},             // its pool
        {'t', {10, Tiles, GreyBrick}},            // stair hall
        {'u', {8, Flagstones, GreyBrick}},        // stairs
    };
}

void furnishGate(LevelBuilder& level, TrapBuilder& traps) {
    level.pictures(Gate, {{32, 2, South}});
    level.scatter(litTorch, {{31, 4, NorthEast}, {33, 4, NorthWest}, {31, 12, West}, {33, 12, East}});
    traps.once(traps.onStep({32, 4}, traps.message({32, 4}, "Cold air, and the sound of water where none should be.")));
    level.door(heavyDoor, {32, 5});

    level.scatter(items::pillar, {{31, 8, NorthWest}, {33, 8, NorthEast}, {31, 10, SouthWest}, {33, 10, SouthEast}});
    level.pictures(Grating, {{28, 7, West}, {28, 11, West}, {36, 7, East}, {36, 11, East}});
    level.writing({31, 12, North}, "Callers will apply at the barracks, to the west.");
    const Slot portcullis = level.door(items::portcullis, {32, 13});
    const Slot winch = level.level().wiring().addDoorTrap(portcullis);
    traps.onHandling(level.hang(items::lever, {24, 11, North}), winch);
    traps.onHandling(level.hang(items::lever, {33, 14, South}), winch);
}

void furnishWestWing(LevelBuilder& level, const ObjectRecord& studyKey) {
    level.door(items::door, {27, 9});
    level.put(table, {24, 8});
    level.scatter(chair, {{23, 8, East}, {25, 8, West}});
    level.scatter(bedroll, {{22, 11}, {22, 7}});
    level.put(litTorch, {26, 11, NorthEast});
    level.container(items::chest, {26, 7, SouthEast},
                    {level.make(shortsword), level.make(leatherVest),
                     level.readable(scroll, "Orders: keep the portcullis down and your boots dry. The warden's key "
                                            "stays in the armoury, beyond the library.")});
    const Slot warden = level.person(SamplePerson::Warden, fighter, {25, 10}, East, Attitude::Friendly);
    level.level().objects().add(studyKey, Holder::inside(warden));

    level.door(items::door, {21, 9});
    level.container(items::barrel, {15, 11, West}, {level.stack(apple, 4)});
    level.container(items::barrel, {16, 12}, {level.stack(ale, 2)});
    level.container(sack, {18, 5}, {level.stack(torch, 3), level.make(oilFlask)});
    level.scatter(items::barrel, {{15, 7, West}, {15, 6, NorthWest}});
    level.critter(rat, {17, 10}, South, Attitude::Upset);
    level.critter(rat, {17, 7}, NorthEast, Attitude::Hostile);
}

void furnishEastWing(LevelBuilder& level) {
    level.door(items::door, {37, 9});
    level.put(campfire, {40, 11});
    level.put(table, {40, 7});
    level.put(bench, {40, 6});
    level.container(box, {42, 7, East}, {level.make(bread), level.make(cheese)});
    level.person(SamplePerson::Cook, goblin, {39, 10}, NorthEast, Attitude::Mellow);

    level.door(items::door, {43, 9});
    level.fountain({47, 8});
    level.put(fishingPole, {49, 10, SouthWest});
    level.put(fish, {49, 9, West});
    level.scatter(grass, {{45, 7}, {47, 11, North}, {50, 8, East}});
    level.critter(slug, {48, 6}, West, Attitude::Upset);
}

void furnishGreatHall(LevelBuilder& level) {
    level.bridge({32, 18, 1, 3});
    for (const int y : {17, 21, 25}) {
        level.scatter(items::pillar, {{30, y, West}, {34, y, East}});
    }
    level.scatter(
        litTorch,
        {{31, 17, NorthEast}, {33, 17, NorthWest}, {31, 21, SouthEast}, {33, 21, SouthWest}, {31, 27}, {33, 27}});
    level.fountain({30, 23});
    level.fountain({34, 23});
    level.put(chair, {32, 28});
    level.scatter(bench, {{27, 21}, {37, 21}});
    level.scatter(plant, {{29, 27}, {35, 27}, {25, 22, West}, {39, 22, East}});
    level.pictures(Banner, {{29, 29, North}, {31, 29, North}, {33, 29, North}, {35, 29, North}}, 2);
    level.pictures(Window, {{25, 22, West}, {39, 22, East}, {25, 17, West}, {39, 17, East}}, 4);
    level.writing({34, 29, North}, "The river was here first, and it has come back for its own.");
    level.critter(goblinGuard, {33, 22}, South, Attitude::Mellow);
    level.critter(goblin, {30, 26}, SouthEast, Attitude::Mellow);
    level.person(SamplePerson::Ferrier, fighter, {36, 17}, North, Attitude::Friendly);
    level.critter(lurker, {36, 19}, West, Attitude::Upset);
}

void furnishLibrary(LevelBuilder& level, TrapBuilder& traps, const ObjectRecord& studyKey) {
    level.door(fineDoor, {40, 25});
    level.scatter(table, {{44, 26}, {47, 26}});
    level.scatter(chair, {{44, 25, North}, {47, 25, North}});
    level.scatter(litCandle, {{43, 28, North}, {45, 28, North}});
    level.put(level.readable(book, "Of the Flood. We dug for a well and found a river. We dug for a drain and found "
                                   "a fire. The queen has asked us to stop digging."),
              {48, 27});
    level.put(level.readable(book, "The mason's bill: one wall, north side of the library, between two candles. "
                                   "Hinges extra."),
              {42, 24});
    level.pictures(Window, {{49, 25, East}, {49, 26, East}}, 2);
    level.critter(imp, {46, 27}, SouthWest, Attitude::Mellow);

    level.door(items::secretDoor, {44, 29});
    traps.onStep({44, 31}, traps.arrow({44, 35}, South));
    level.put(bones, {44, 32});
    const Slot chest = level.container(
        items::chest, {46, 34}, {level.stack(coin, 24), level.make(ruby), level.make(inStone), level.make(lorStone)});
    level.lock(chest, studyKey);
    level.put(lantern, {42, 34});
}

void furnishArmoury(LevelBuilder& level, TrapBuilder& traps, const ObjectRecord& wardensKey) {
    level.door(items::door, {46, 22});
    level.bridge({46, 18, 1, 3});
    level.pictures(Grating, {{50, 19, East}});
    level.door(heavyDoor, {46, 17});
    level.pictures(Banner, {{44, 13, South}, {48, 13, South}}, 2);
    level.put(anvil, {43, 14});
    level.put(buckler, {42, 13});
    level.put(helmet, {50, 13});
    level.container(items::chest, {46, 13, South}, {wardensKey, level.make(bow), level.stack(arrow, 12)});
    const Slot warning = traps.message({46, 15}, "Behind you, dry bones gather themselves up.");
    traps.once(
        traps.onHandling(level.put(longsword, {49, 14}), traps.sequence(warning, traps.ambush(skeleton, {46, 15}))));
}

void furnishGrotto(LevelBuilder& level) {
    level.door(items::door, {24, 25});
    level.pictures(Waterfall, {{15, 19, West}, {15, 20, West}}, 0);
    level.pictures(Waterfall, {{15, 19, West}, {15, 20, West}}, 4);
    level.scatter(mushroom, {{16, 25, NorthWest}, {15, 24}, {19, 16}});
    level.scatter(plant, {{20, 23}, {17, 26}, {18, 16, West}});
    level.put(boulder, {17, 24});
    level.critter(bat, {18, 23}, East, Attitude::Upset);
    level.critter(rotworm, {21, 22}, North, Attitude::Hostile);
}

void furnishChapel(LevelBuilder& level, TrapBuilder& traps) {
    level.door(fineDoor, {19, 30});
    level.scatter(bench, {{18, 33}, {20, 33}, {18, 35}, {20, 35}});
    level.put(shrine, {26, 34});
    level.scatter(litCandle, {{26, 33}, {26, 35}});
    level.container(coffer, {25, 34}, {level.make(goblet), level.make(sapphire)});
    level.pictures(Window, {{26, 34, East}}, 3);
    level.writing({16, 34, West}, "Ring first, then knock, and you shall cross dry-shod.");
    level.critter(spider, {21, 36}, South, Attitude::Hostile);

    constexpr int bellWasRung = 40;
    constexpr Area path{22, 34, 3, 1};
    const Slot bell =
        traps.sequence(traps.setFlag({16, 33}, bellWasRung), traps.message({16, 33}, "A bell tolls under the water."));
    traps.onHandling(level.hang(pullChain, {16, 33, West}), bell);
    const Slot risingPath = traps.newFloor(path, 9, MarbleFloor);
    const Slot refusal = traps.message(path.first(), "The pool lies still. Nobody has rung.");
    traps.onHandling(level.hang(button, {16, 35, West}), traps.ifFlag(path.first(), bellWasRung, risingPath, refusal));
}

void furnishStairHall(LevelBuilder& level, TrapBuilder& traps, const ObjectRecord& wardensKey) {
    level.lock(level.door(heavyDoor, {32, 30}), wardensKey);
    level.scatter(items::pillar, {{31, 33}, {33, 33}});
    level.scatter(litTorch, {{31, 35, North}, {33, 35, North}});
    level.writing({29, 33, West}, "Mind the steps. They get warmer.");
    traps.stairs(StairsDown, stairsDown, caves::id, caves::stairsUp);
}

void addPostern(LevelBuilder& level, TrapBuilder& traps) {
    level.carve(posternPlan, {{'d', {9, Dirt, RoughRock}}, {'p', {8, Water, RoughRock}}, {'P', {9, Tiles, RoughRock}}});
    level.pictures(Gate, {{19, 50, North}});
    level.put(litTorch, {21, 48, East});
    level.put(rubble, {20, 46});
    traps.plateOpens({19, 40}, level.door(items::portcullis, {19, 38}));
    traps.bobbingFloor({17, 48}, 7, 8);
}

} // namespace

void build(LevelBuilder& level) {
    TrapBuilder traps(level);
    level.setCeiling(CaveCeiling);
    level.carve(plan, legend());
    const ObjectRecord wardensKey = level.key("The warden's key, green from the damp.");
    const ObjectRecord studyKey = level.key("A small brass key, warm from Oswy's pocket.");
    furnishGate(level, traps);
    furnishWestWing(level, studyKey);
    furnishEastWing(level);
    furnishGreatHall(level);
    furnishLibrary(level, traps, studyKey);
    furnishArmoury(level, traps, wardensKey);
    furnishGrotto(level);
    furnishChapel(level, traps);
    furnishStairHall(level, traps, wardensKey);
    if (level.edition() == Edition::Uw2) {
        addPostern(level, traps);
    }
}

} // namespace stygian::uw::gatehouse
