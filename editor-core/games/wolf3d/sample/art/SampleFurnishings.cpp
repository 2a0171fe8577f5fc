#include "editor-core/games/wolf3d/sample/art/SampleParts.h"
#include "editor-core/games/wolf3d/sample/art/Sculpture.h"

namespace stygian::wolf {
namespace {

Sculpture oilBarrel() {
    Sculpture barrel;
    barrel.drum(ramp::leaf, {}, 22, 28);
    for (const double y : {0, 9, 18, 27}) {
        barrel.drum(ramp::iron, {0, y}, 24, 2);
    }
    return barrel;
}

Sculpture tableWithStools() {
    Sculpture table;
    table.box(ramp::clay, {0, 19}, {36, 3, 20}).box(ramp::wood, {13, 0}, {4, 19, 4}).mirrored();
    table.box(ramp::wood, {0, 6}, {26, 2, 2}).drum(ramp::red, {24, 10}, 12, 4).mirrored();
    table.drum(ramp::wood, {24, 0}, 8, 10, 0.5).mirrored();
    return table.ball(ramp::teal, {-5, 22}, {10, 8, 10}).drum(ramp::white, {7, 22}, 4, 4, 1.4);
}

Sculpture floorLamp() {
    Sculpture lamp;
    lamp.drum(ramp::iron, {}, 14, 4, 0.3).drum(ramp::iron, {}, 2, 36).drum(ramp::gold, {0, 32}, 8, 3, 1.4);
    return lamp.ball(ramp::glow, {0, 34}, {16, 15, 16});
}

Sculpture chandelier() {
    Sculpture lamp;
    lamp.drum(ramp::gold, {0, 46}, 2, 18).drum(ramp::gold, {0, 61}, 4, 3, 3).box(ramp::gold, {0, 46}, {32, 2, 2});
    for (const double x : {7, 15}) {
        lamp.drum(ramp::white, {x, 48}, 2, 5).mirrored().ball(ramp::orange, {x, 53}, {3, 4, 3}).mirrored();
    }
    return lamp.ball(ramp::gold, {0, 42}, {6, 6, 6});
}

Sculpture stonePillar() {
    Sculpture pillar;
    pillar.drum(ramp::white, {}, 18, 64).drum(ramp::stone, {0, 4}, 24, 3, 0.8).drum(ramp::stone, {0, 57}, 19, 3, 1.3);
    return pillar.box(ramp::stone, {}, {26, 4, 26}).box(ramp::stone, {0, 60}, {26, 4, 26});
}

Sculpture pottedTree() {
    Sculpture tree;
    tree.drum(ramp::clay, {}, 12, 11, 1.4).drum(ramp::clay, {0, 10}, 20, 3).drum(ramp::wood, {}, 4, 32);
    tree.ball(ramp::leaf, {8, 25}, {19, 17, 19}).mirrored().ball(ramp::leaf, {0, 33}, {23, 21, 23});
    for (const Sculpture::Foot fruit : {Sculpture::Foot{-9, 30, 12}, {7, 33, 12}, {-2, 43, 12}}) {
        tree.ball(ramp::orange, fruit, {4, 4, 4});
    }
    return tree;
}

Sculpture glazedVase() {
    Sculpture vase;
    vase.drum(ramp::teal, {}, 12, 3).ball(ramp::teal, {0, 1}, {22, 21, 22}).drum(ramp::teal, {0, 20}, 7, 8, 1.9);
    return vase.drum(ramp::white, {0, 11}, 22.5, 2);
}

Sculpture ceilingLamp() {
    Sculpture lamp;
    lamp.drum(ramp::iron, {0, 56}, 2, 8).ball(ramp::glow, {0, 47}, {9, 8, 9});
    return lamp.drum(ramp::teal, {0, 51}, 24, 7, 0.2);
}

Sculpture doorKey(const Ramp& metal) {
    Sculpture key;
    key.box(metal, {4, 6}, {16, 3, 2}).box(metal, {10, 2}, {2, 4, 2}).box(metal, {6, 3}, {2, 3, 2});
    return key.ball(metal, {-7, 2}, {11, 11, 3}).ball(ramp::iron, {-7, 5, 2}, {4, 5, 1});
}

Sculpture fruitBowl() {
    Sculpture bowl;
    bowl.ball(ramp::red, {-5, 3}, {7, 7, 7}).ball(ramp::leaf, {5, 3}, {7, 7, 7}).ball(ramp::orange, {0, 5}, {7, 7, 7});
    return bowl.drum(ramp::white, {}, 10, 5, 2.2);
}

Sculpture firstAidCase() {
    Sculpture kit;
    kit.box(ramp::white, {}, {20, 13, 6}).box(ramp::iron, {0, 13}, {8, 2, 2});
    return kit.box(ramp::leaf, {0, 2, 3}, {2, 8, 1}).box(ramp::leaf, {0, 5, 3}, {8, 2, 1});
}

Sculpture batteries() {
    Sculpture pair;
    pair.drum(ramp::iron, {4, 0}, 6, 7).mirrored().drum(ramp::orange, {4, 7}, 6, 4).mirrored();
    return pair.drum(ramp::white, {4, 11}, 2, 1).mirrored();
}

Sculpture rayGun(const Ramp& hue, int barrelCount) {
    Sculpture gun;
    gun.box(ramp::iron, {-10, 0}, {4, 6, 3}).ball(hue, {-6, 3}, {20, 6.0 + 2 * barrelCount, 8});
    for (int barrel = 0; barrel < barrelCount; ++barrel) {
        gun.box(ramp::white, {8, 6.0 + 2 * barrel}, {16, 2, 2});
    }
    return gun.box(ramp::gold, {11, 4}, {2, 4.0 + 2 * barrelCount, 4});
}

Sculpture cutGem() {
    return Sculpture().drum(ramp::violet, {}, 2, 8, 8).drum(ramp::violet, {0, 8}, 16, 4, 0.5);
}

Sculpture chalice() {
    Sculpture cup;
    cup.drum(ramp::gold, {}, 10, 3, 0.3).drum(ramp::gold, {}, 2, 9).drum(ramp::gold, {0, 8}, 6, 8, 2.2);
    return cup.ball(ramp::red, {0, 10, 6}, {4, 4, 2});
}

Sculpture treasureChest() {
    Sculpture chest;
    chest.box(ramp::wood, {}, {24, 9, 12}).box(ramp::clay, {0, 9}, {24, 6, 12});
    return chest.box(ramp::gold, {8, 0}, {2, 15, 13}).mirrored().box(ramp::gold, {0, 6, 6}, {4, 5, 1});
}

Sculpture goldCrown() {
    Sculpture crown;
    crown.ball(ramp::red, {0, 2, -4}, {16, 11, 8}).drum(ramp::gold, {}, 20, 5).drum(ramp::gold, {0, 5}, 7, 10, 0.2);
    return crown.drum(ramp::gold, {7, 5}, 6, 8, 0.2).mirrored().ball(ramp::teal, {0, 1, 10}, {4, 3, 1});
}

Sculpture floatingHeart() {
    Sculpture heart;
    heart.drum(ramp::red, {0, 6}, 2, 10, 10);
    return heart.ball(ramp::red, {5, 12, 6}, {11, 11, 11}).mirrored();
}

} // namespace

NumberedPictures sampleFurnishings() {
    const std::map<int, Sculpture> byCode{
        {24, oilBarrel()},         {25, tableWithStools()},     {26, floorLamp()},          {27, chandelier()},
        {30, stonePillar()},       {31, pottedTree()},          {35, glazedVase()},         {37, ceilingLamp()},
        {43, doorKey(ramp::gold)}, {44, doorKey(ramp::white)},  {47, fruitBowl()},          {48, firstAidCase()},
        {49, batteries()},         {50, rayGun(ramp::teal, 1)}, {51, rayGun(ramp::red, 3)}, {52, cutGem()},
        {53, chalice()},           {54, treasureChest()},       {55, goldCrown()},          {56, floatingHeart()}};
    constexpr int codeOfSpriteZero = 21;
    NumberedPictures sprites;
    for (const auto& [code, sculpture] : byCode) {
        sprites[code - codeOfSpriteZero] = sculpture.seenFrom();
    }
    return sprites;
}

} // namespace stygian::wolf
