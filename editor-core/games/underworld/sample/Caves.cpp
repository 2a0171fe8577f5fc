#include "editor-core/games/underworld/sample/SampleLevels.h"
#include "editor-core/games/underworld/sample/TrapBuilder.h"

namespace stygian::uw::caves {
namespace {

using enum Heading;
using enum SampleSurface;
using namespace props;

constexpr auto plan = R"(
   1      2         3         4         5
   3456789012345678901234567890123456789012
47 ...................S....................
46 ................./eS\...................
45 ...../\..........eeeee\.................
44 ..../mm\......../eeeeee.../mmm\.........
43 .../pmmm\.......\eeeee/...mmmmm.........
42 ../ppppmm\.......\ee......mmmmm.........
41 ./ppppppmm\........e......\mmm/../fff\..
40 .mpppppmmmm........^.......cc/...fffff..
39 .mmppmmmmcc........^....../c/....fffff..
38 .\mmmmmmmcc\.......c......cc.....\fff/..
37 ..\mmmmmmmcccccccccccc\../c/.......f....
36 ...mm/....ccccccccccccccccc......./ff\..
35 ...mm..../cccccLLccccccccccc\..../ffff\.
34 ../m/....ccccLLLLLLLLLLLccccc\...ffffff.
33 ..mm.....ccccLLLLLLLLLLLLLcccc\..ffffFF.
32 ..mm.....\cccLLLLLLLLLLLLLLccc>>fffffFF.
31 ..mm......LLLLLLLLiiiiLLLLLLccc..ffffFF.
30 ..mm......\LLLLLLiIIIiLLLLLLccc..ffffff.
29 ..\m\......LLLLLLiiiiiLLLLLLcc/..\ffff/.
28 ...mm......ccLLLLLLLLLLLLLLcc/....\ff/..
27 ...\m\.....\ccLLLLLLLLLLccc/............
26 ....\m./\...ccLLLLLLLLLccc/.............
25 .....gggg\..cccccLLLLLccc...............
24 ../gggggggccccccccccccccc...............
23 ..gggggggggcccccccccccccc...............
22 ./sssggggggg....\cccccccc...............
21 .gsssggggggg...........\cc\.............
20 .gsssgggggg/............ccbbllb\........
19 .\sssggggg/............/bbbbllbbbb\.....
18 ......\gg/.............bbbbbllbbbbb.....
17 .......................\bbbbllbbbbb<<U..
16 ........................bbbbllbbb/......
15 ........................\bbbll/.........
14 ...........................\/...........
)";

PlanLegend legend() {
    return {
        {'S', {10, Flagstones, GreyBrick}},     // stairs up
        {'e', {10, Gravel, RoughRock}},         // entrance
        {'c', {8, Gravel, RoughRock}},          // cavern
        {'L', {7, Lava, RoughRock}},            // lake
        {'i', {8, Dirt, RoughRock}},            // island
        {'I', {9, Flagstones, DarkMarble}},     // its altar
        {'m', {9, MossyFlagstones, MossyRock}}, // mossy caves
        {'p', {8, Water, MossyRock}},           // spring
        {'g', {9, Dirt, Fieldstone}},           // goblin camp
        {'s', {9, Straw, Fieldstone}},          // its beds
        {'f', {10, Tiles, RedBrick}},           // forge
        {'F', {9, Lava, RedBrick}},             // its hearth
        {'b', {8, Dirt, Sandstone}},            // lower cave
        {'l', {7, Lava, Sandstone}},            // its stream
        {'U', {6, Flagstones, Sandstone}},      // stairs down
    };
}

void furnishLake(LevelBuilder& level, TrapBuilder& traps, const ObjectRecord& smithsKey) {
    traps.stairs(StairsUp, stairsUp, gatehouse::id, gatehouse::stairsDown);
    level.scatter(litTorch, {{31, 45}, {33, 45}});
    level.put(rubble, {34, 44});
    traps.once(traps.onStep({32, 41}, traps.message({32, 41}, "A red glow climbs the ramp to meet you.")));

    level.bridge({32, 32, 1, 3}, Flagstones);
    level.scatter(items::pillar, {{31, 30, West}, {33, 30, East}});
    level.container(coffer, {32, 30}, {smithsKey, level.make(ruby)});
    level.pictures(Lavafall, {{23, 31, West}}, 0);
    level.pictures(Lavafall, {{23, 31, West}}, 4);
    level.scatter(largeBoulder, {{24, 34}, {38, 35}, {28, 24}});
    level.scatter(boulder, {{25, 35, South}, {41, 29}, {35, 23}});
    level.scatter(bones, {{29, 36}, {39, 27}});
    level.person(SamplePerson::Smith, fireElemental, {36, 29}, NorthWest, Attitude::Mellow);
    level.critter(bat, {27, 36}, East, Attitude::Hostile);
}

void furnishMossyCaves(LevelBuilder& level) {
    level.fountain({17, 41});
    level.scatter(mushroom, {{19, 43}, {21, 41, East}, {15, 38}, {16, 37, North}, {15, 31, West}});
    level.scatter(plant, {{18, 44}, {14, 40}, {20, 38}});
    level.scatter(grass, {{18, 38}, {20, 42}, {16, 35}});
    level.critter(slug, {19, 39}, West, Attitude::Upset);
    level.critter(rotworm, {15, 32}, North, Attitude::Hostile);

    level.scatter(skull, {{40, 43}, {42, 41, North}});
    level.container(
        pack, {42, 43},
        {level.make(rockHammer), level.stack(coin, 9),
         level.readable(scroll, "Day nine. Found a quiet cave to sleep in. Somebody has hung it with silk.")});
    level.critter(spider, {41, 42}, SouthWest, Attitude::Hostile);
}

void furnishCamp(LevelBuilder& level) {
    level.put(campfire, {19, 22});
    level.put(meat, {19, 21, NorthEast});
    level.scatter(bedroll, {{15, 20}, {16, 22}, {17, 19}});
    level.container(items::barrel, {21, 19}, {level.stack(ale, 3), level.stack(fish, 2)});
    level.container(sack, {14, 21}, {level.stack(coin, 6), level.make(items::lockpick)});
    level.critter(goblin, {18, 23}, SouthEast, Attitude::Mellow);
    level.critter(goblin, {20, 21}, NorthWest, Attitude::Mellow);
    level.critter(goblinGuard, {23, 23}, East, Attitude::Upset);
}

void furnishForge(LevelBuilder& level, TrapBuilder& traps, const ObjectRecord& smithsKey) {
    level.door(heavyDoor, {45, 32});
    level.pictures(Lavafall, {{51, 32, East}});
    level.put(anvil, {49, 32});
    level.scatter(items::pillar, {{49, 34, NorthEast}, {49, 30, SouthEast}});
    level.put(brokenSword, {48, 30});
    level.writing({46, 34, West}, "The lever lays a road to the south shore. I keep my key where nobody will paddle.");
    traps.onHandling(level.hang(items::lever, {46, 30, West}), traps.newFloor({32, 25, 1, 4}, 8, Flagstones));
    level.critter(earthGolem, {48, 33}, West, Attitude::Mellow);

    level.lock(level.door(heavyDoor, {48, 37}), smithsKey);
    level.container(items::chest, {48, 41, North}, {level.make(mailShirt), level.make(battleAxe)});
    level.put(towerShield, {46, 40});
    level.put(mace, {50, 40});
}

void furnishLowerCave(LevelBuilder& level, TrapBuilder& traps) {
    level.bridge({41, 17, 2, 1}, Flagstones);
    level.pictures(Lavafall, {{41, 20, North}, {42, 20, North}});
    level.scatter(rubble, {{38, 16}, {44, 19}});
    level.put(litTorch, {47, 18, East});
    level.critter(imp, {45, 18}, West, Attitude::Hostile);
    traps.once(traps.onStep({43, 17}, traps.ambush(headless, {38, 18})));
    traps.stairs(StairsDown, stairsDown, crypt::id(level.edition()), crypt::stairsUp);
}

} // namespace

void build(LevelBuilder& level) {
    TrapBuilder traps(level);
    level.setCeiling(CaveCeiling);
    level.carve(plan, legend());
    const ObjectRecord smithsKey = level.key("A smith's key, still warm.");
    furnishLake(level, traps, smithsKey);
    furnishMossyCaves(level);
    furnishCamp(level);
    furnishForge(level, traps, smithsKey);
    furnishLowerCave(level, traps);
}

} // namespace stygian::uw::caves
