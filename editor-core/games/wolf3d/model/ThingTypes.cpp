#include "editor-core/games/wolf3d/model/ThingCodes.h"

#include <algorithm>

namespace stygian::wolf {
namespace {

constexpr bool blocking = true;

ThingType fixture(int code, const char* name, Role role, bool blocks = false) {
    constexpr int codeOfSpriteZero = 21;
    return {static_cast<ThingCode>(code), name, role, static_cast<SpriteNumber>(code - codeOfSpriteZero), blocks};
}

ThingType scenery(int code, const char* name, bool blocks = false) {
    return fixture(code, name, Role::Scenery, blocks);
}

ThingType actor(int code, const char* name, Role role, int sprite) {
    return {static_cast<ThingCode>(code), name, role, static_cast<SpriteNumber>(sprite)};
}

ThingType keyKeeper(int code, const char* name, int sprite) {
    ThingType boss = actor(code, name, Role::Boss, sprite);
    boss.dropsGoldKey = true;
    return boss;
}

ThingType winning(ThingType type) {
    type.wins = true;
    return type;
}

std::vector<ThingType> commonTypes(int enemySpriteShift) {
    return {
        {things::start, QT_TRANSLATE_NOOP("Stygian", "start"), Role::Start},
        {things::pushWall, QT_TRANSLATE_NOOP("Stygian", "push wall"), Role::PushWall},
        {things::turnPoint, QT_TRANSLATE_NOOP("Stygian", "patrol turn"), Role::TurnPoint},
        winning({things::endOfEpisode, QT_TRANSLATE_NOOP("Stygian", "end of the episode"), Role::Exit}),
        actor(108, QT_TRANSLATE_NOOP("Stygian", "guard"), Role::Enemy, 50 + enemySpriteShift),
        actor(134, QT_TRANSLATE_NOOP("Stygian", "dog"), Role::Enemy, 99 + enemySpriteShift),
        actor(126, QT_TRANSLATE_NOOP("Stygian", "SS guard"), Role::Enemy, 138 + enemySpriteShift),
        actor(116, QT_TRANSLATE_NOOP("Stygian", "officer"), Role::Enemy, 238 + enemySpriteShift),
        actor(216, QT_TRANSLATE_NOOP("Stygian", "mutant"), Role::Enemy, 187 + enemySpriteShift),
        actor(124, QT_TRANSLATE_NOOP("Stygian", "dead guard"), Role::Corpse, 95 + enemySpriteShift),
        fixture(43, QT_TRANSLATE_NOOP("Stygian", "gold key"), Role::Supply),
        fixture(44, QT_TRANSLATE_NOOP("Stygian", "silver key"), Role::Supply),
        fixture(29, QT_TRANSLATE_NOOP("Stygian", "dog food"), Role::Supply),
        fixture(47, QT_TRANSLATE_NOOP("Stygian", "meal"), Role::Supply),
        fixture(48, QT_TRANSLATE_NOOP("Stygian", "first aid kit"), Role::Supply),
        fixture(49, QT_TRANSLATE_NOOP("Stygian", "clip"), Role::Supply),
        fixture(50, QT_TRANSLATE_NOOP("Stygian", "machine gun"), Role::Supply),
        fixture(51, QT_TRANSLATE_NOOP("Stygian", "chain gun"), Role::Supply),
        fixture(57, QT_TRANSLATE_NOOP("Stygian", "bones in blood"), Role::Supply),
        fixture(61, QT_TRANSLATE_NOOP("Stygian", "pool of blood"), Role::Supply),
        fixture(52, QT_TRANSLATE_NOOP("Stygian", "jewelled cross"), Role::Treasure),
        fixture(53, QT_TRANSLATE_NOOP("Stygian", "chalice"), Role::Treasure),
        fixture(54, QT_TRANSLATE_NOOP("Stygian", "treasure chest"), Role::Treasure),
        fixture(55, QT_TRANSLATE_NOOP("Stygian", "crown"), Role::Treasure),
        fixture(56, QT_TRANSLATE_NOOP("Stygian", "extra life"), Role::Treasure),
        scenery(23, QT_TRANSLATE_NOOP("Stygian", "puddle")),
        scenery(24, QT_TRANSLATE_NOOP("Stygian", "green barrel"), blocking),
        scenery(25, QT_TRANSLATE_NOOP("Stygian", "table with chairs"), blocking),
        scenery(26, QT_TRANSLATE_NOOP("Stygian", "floor lamp"), blocking),
        scenery(27, QT_TRANSLATE_NOOP("Stygian", "chandelier")),
        scenery(28, QT_TRANSLATE_NOOP("Stygian", "hanging skeleton"), blocking),
        scenery(30, QT_TRANSLATE_NOOP("Stygian", "pillar"), blocking),
        scenery(31, QT_TRANSLATE_NOOP("Stygian", "tree"), blocking),
        scenery(32, QT_TRANSLATE_NOOP("Stygian", "lying skeleton")),
        scenery(34, QT_TRANSLATE_NOOP("Stygian", "brown plant"), blocking),
        scenery(35, QT_TRANSLATE_NOOP("Stygian", "vase"), blocking),
        scenery(36, QT_TRANSLATE_NOOP("Stygian", "table"), blocking),
        scenery(37, QT_TRANSLATE_NOOP("Stygian", "ceiling lamp")),
        scenery(39, QT_TRANSLATE_NOOP("Stygian", "suit of armour"), blocking),
        scenery(40, QT_TRANSLATE_NOOP("Stygian", "cage"), blocking),
        scenery(41, QT_TRANSLATE_NOOP("Stygian", "cage with a skeleton"), blocking),
        scenery(42, QT_TRANSLATE_NOOP("Stygian", "heap of bones")),
        scenery(46, QT_TRANSLATE_NOOP("Stygian", "basket")),
        scenery(58, QT_TRANSLATE_NOOP("Stygian", "barrel"), blocking),
        scenery(59, QT_TRANSLATE_NOOP("Stygian", "full well"), blocking),
        scenery(60, QT_TRANSLATE_NOOP("Stygian", "dry well"), blocking),
        scenery(62, QT_TRANSLATE_NOOP("Stygian", "flag"), blocking),
        scenery(64, QT_TRANSLATE_NOOP("Stygian", "debris 1")),
        scenery(65, QT_TRANSLATE_NOOP("Stygian", "debris 2")),
        scenery(66, QT_TRANSLATE_NOOP("Stygian", "debris 3")),
        scenery(70, QT_TRANSLATE_NOOP("Stygian", "vines")),
    };
}

std::vector<ThingType> wolfensteinTypes() {
    return {
        scenery(33, QT_TRANSLATE_NOOP("Stygian", "sink"), blocking),
        scenery(38, QT_TRANSLATE_NOOP("Stygian", "utensil rack")),
        scenery(45, QT_TRANSLATE_NOOP("Stygian", "bed"), blocking),
        scenery(63, QT_TRANSLATE_NOOP("Stygian", "contest sign"), blocking),
        scenery(67, QT_TRANSLATE_NOOP("Stygian", "hanging pots")),
        scenery(68, QT_TRANSLATE_NOOP("Stygian", "stove"), blocking),
        scenery(69, QT_TRANSLATE_NOOP("Stygian", "spear rack"), blocking),
        keyKeeper(214, QT_TRANSLATE_NOOP("Stygian", "Hans Grosse"), 296),
        keyKeeper(197, QT_TRANSLATE_NOOP("Stygian", "Gretel Grosse"), 385),
        winning(actor(196, QT_TRANSLATE_NOOP("Stygian", "Doctor Schabbs"), Role::Boss, 307)),
        actor(160, QT_TRANSLATE_NOOP("Stygian", "fake Hitler"), Role::Boss, 321),
        winning(actor(178, QT_TRANSLATE_NOOP("Stygian", "Hitler"), Role::Boss, 334)),
        winning(actor(215, QT_TRANSLATE_NOOP("Stygian", "Otto Giftmacher"), Role::Boss, 360)),
        winning(actor(179, QT_TRANSLATE_NOOP("Stygian", "General Fettgesicht"), Role::Boss, 396)),
        actor(224, QT_TRANSLATE_NOOP("Stygian", "red ghost"), Role::Boss, 288),
        actor(225, QT_TRANSLATE_NOOP("Stygian", "orange ghost"), Role::Boss, 292),
        actor(226, QT_TRANSLATE_NOOP("Stygian", "pink ghost"), Role::Boss, 290),
        actor(227, QT_TRANSLATE_NOOP("Stygian", "blue ghost"), Role::Boss, 294),
    };
}

std::vector<ThingType> spearTypes() {
    return {
        scenery(33, QT_TRANSLATE_NOOP("Stygian", "gore 1"), blocking),
        scenery(38, QT_TRANSLATE_NOOP("Stygian", "gore 2"), blocking),
        scenery(45, QT_TRANSLATE_NOOP("Stygian", "gore 3"), blocking),
        scenery(67, QT_TRANSLATE_NOOP("Stygian", "gore 4"), blocking),
        scenery(68, QT_TRANSLATE_NOOP("Stygian", "gore 5"), blocking),
        scenery(69, QT_TRANSLATE_NOOP("Stygian", "gore 6"), blocking),
        scenery(63, QT_TRANSLATE_NOOP("Stygian", "red light")),
        scenery(71, QT_TRANSLATE_NOOP("Stygian", "marble pillar"), blocking),
        scenery(73, QT_TRANSLATE_NOOP("Stygian", "truck"), blocking),
        fixture(72, QT_TRANSLATE_NOOP("Stygian", "box of ammunition"), Role::Supply),
        winning(fixture(74, QT_TRANSLATE_NOOP("Stygian", "Spear of Destiny"), Role::Supply)),
        actor(106, QT_TRANSLATE_NOOP("Stygian", "spectre"), Role::Boss, 377),
        winning(actor(107, QT_TRANSLATE_NOOP("Stygian", "Angel of Death"), Role::Boss, 385)),
        keyKeeper(125, QT_TRANSLATE_NOOP("Stygian", "Trans Grosse"), 326),
        keyKeeper(142, QT_TRANSLATE_NOOP("Stygian", "Ubermutant"), 349),
        keyKeeper(143, QT_TRANSLATE_NOOP("Stygian", "Barnacle Wilhelm"), 337),
        keyKeeper(161, QT_TRANSLATE_NOOP("Stygian", "Death Knight"), 362),
    };
}

std::vector<ThingType> joined(std::vector<ThingType> common, const std::vector<ThingType>& own) {
    constexpr std::array order{Role::Start, Role::PushWall, Role::TurnPoint, Role::Exit,    Role::Enemy,
                               Role::Boss,  Role::Supply,   Role::Treasure,  Role::Scenery, Role::Corpse};
    common.insert(common.end(), own.begin(), own.end());
    std::ranges::stable_sort(common, {}, [&](const ThingType& type) { return std::ranges::find(order, type.role); });
    return common;
}

} // namespace

const std::vector<ThingType>& thingTypesOf(Family family) {
    // Spear of Destiny has four more statics, which come before the enemies.
    static const std::array types{joined(commonTypes(0), wolfensteinTypes()), joined(commonTypes(4), spearTypes())};
    return types.at(raw(family));
}

} // namespace stygian::wolf
