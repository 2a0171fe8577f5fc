#include "editor-core/games/wolf3d/model/ThingCodes.h"

#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::wolf {
namespace {

constexpr int knownCodeCount = 260;
constexpr int enemyViewCount = 8;

/// Enemies and turn points count anticlockwise from the east.
int eighthsFromEast(Heading heading) {
    return (raw(Heading::East) - raw(heading)) & 7;
}

int difficultyStride(ThingCode enemy) {
    constexpr ThingCode mutant{216};
    return enemy == mutant ? 18 : 36;
}

std::vector<Placed> everyCodeOf(Family family) {
    std::vector<Placed> table(knownCodeCount);
    for (int code = 0; code < knownCodeCount; ++code) {
        table[code].type.code = static_cast<ThingCode>(code);
    }
    for (const ThingType& type : thingTypesOf(family)) {
        const bool isEnemy = type.role == Role::Enemy;
        const int turn = type.role == Role::TurnPoint ? 1 : type.hasHeading() ? 2 : 8;
        for (int eighths = 0; eighths < 8; eighths += turn) {
            for (int variant = 0; variant < (isEnemy ? 6 : 1); ++variant) {
                const Placed placed{type, static_cast<Heading>(eighths), variant % 2 != 0,
                                    static_cast<Difficulty>(variant / 2)};
                table.at(raw(placed.code())) = placed;
            }
        }
    }
    return table;
}

} // namespace

ThingCode Placed::code() const {
    const auto compassPoint = static_cast<Heading>(raw(heading) & 6);
    int offset = 0;
    if (type.role == Role::Start) {
        offset = raw(compassPoint) / 2;
    } else if (type.role == Role::TurnPoint) {
        offset = eighthsFromEast(heading);
    } else if (type.role == Role::Enemy) {
        offset = eighthsFromEast(compassPoint) / 2 + (patrols ? 4 : 0) + raw(difficulty) * difficultyStride(type.code);
    }
    return static_cast<ThingCode>(raw(type.code) + offset);
}

QString Placed::name() const {
    return type.name != nullptr ? Tr::tr(type.name) : Tr::tr("unknown object %1").arg(raw(type.code));
}

Placed decode(ThingCode code, Family family) {
    static const std::array tables{everyCodeOf(Family::Wolfenstein), everyCodeOf(Family::Spear)};
    return raw(code) < knownCodeCount ? tables.at(raw(family))[raw(code)] : Placed{{code}};
}

QString nameOf(Difficulty difficulty) {
    return QStringList{Tr::tr("every difficulty"), Tr::tr("medium and hard"), Tr::tr("hard only")}.at(raw(difficulty));
}

QString nameOf(SpriteNumber sprite, Family family) {
    for (const ThingType& type : thingTypesOf(family)) {
        const int view = type.sprite ? raw(sprite) - raw(*type.sprite) : -1;
        if (view == 0 || (type.role == Role::Enemy && view > 0 && view < enemyViewCount)) {
            return view == 0 ? Tr::tr(type.name) : Tr::tr("%1, view %2").arg(Tr::tr(type.name)).arg(view + 1);
        }
    }
    return {};
}

} // namespace stygian::wolf
