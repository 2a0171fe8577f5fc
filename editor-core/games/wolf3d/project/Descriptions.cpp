#include "editor-core/games/wolf3d/project/Descriptions.h"

#include "editor-core/games/wolf3d/model/Walks.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {

QString describeDoor(WallCode door) {
    switch (lockOf(door)) {
    case Lock::Third:
    case Lock::Fourth:
        return Tr::tr("The game has no key for it.");
    case Lock::Lift:
        return Tr::tr(
            "An ordinary door with another picture. A lift switch behind it, to the east or west, ends the level.");
    default:
        return {};
    }
}

QString describeObject(const Plan& plan, Cell cell) {
    const Placed placed = plan.thing(cell);
    const QString way = headingName(placed.heading);
    switch (placed.type.role) {
    case Role::Unknown:
        return Tr::tr("The game ignores this code. It is kept as it is.");
    case Role::Start:
        return Tr::tr("The player begins here, facing %1.").arg(way);
    case Role::TurnPoint:
        return Tr::tr("A patrol that steps here turns %1.").arg(way);
    case Role::PushWall:
        return Tr::tr("This wall slides two tiles when it is pushed, and counts as a secret.");
    case Role::Enemy:
        return (placed.patrols                     ? Tr::tr("Patrols to the %1.")
                : plan.wall(cell) == walls::ambush ? Tr::tr("Lies in ambush facing %1, and ignores noise.")
                                                   : Tr::tr("Stands facing %1."))
            .arg(way);
    default:
        return placed.type.wins           ? Tr::tr("It ends the level.")
               : placed.type.dropsGoldKey ? Tr::tr("Drops the gold key.")
               : placed.type.blocks       ? Tr::tr("It blocks the way.")
                                          : QString();
    }
}

std::vector<Relation> keyRelations(const WolfLevel& level, Cell cell, Layer layer) {
    const Plan plan = level.plan();
    const bool isOfDoor = layer == Layer::Door;
    const auto opens = [&](Cell key, Cell door) {
        return isDoor(plan.wall(door)) && givesKey(plan, key, lockOf(plan.wall(door)));
    };
    std::vector<Relation> relations;
    for (const Cell other :
         plan.cellsWhere([&](Cell each) { return isOfDoor ? opens(each, cell) : opens(cell, each); })) {
        const ThingId id = level.map().idAt(other, isOfDoor ? Layer::Object : Layer::Door).value_or(ThingId{});
        relations.push_back({isOfDoor ? Tr::tr("Key") : Tr::tr("Opens"),
                             Tr::tr("%1 at %2").arg(level.nameOf(id), other.text()), level.id(), Selection::of(id)});
    }
    return relations;
}

} // namespace stygian::wolf
