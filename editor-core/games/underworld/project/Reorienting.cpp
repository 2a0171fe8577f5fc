#include "editor-core/games/underworld/project/Reorienting.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr Cell placesInTile{layout::placesPerTile, layout::placesPerTile};

void turnDirection(ObjectRecord& trap, const StoredNumber& direction, Orientation orientation) {
    const int eighths = 8 / (direction.maximum + 1);
    direction.set(trap, raw(orientation.apply(static_cast<Heading>(direction.get(trap) * eighths))) / eighths);
}

void turnValues(const TrapDescriptor& descriptor, ObjectRecord& trap, Orientation orientation) {
    for (const TrapValue& value : descriptor.values) {
        if (value.role == Role::Direction) {
            turnDirection(trap, value.stored, orientation);
        } else if (value.role == Role::Shape && value.stored.get(trap) >= 0) {
            value.stored.set(trap, raw(orientation.apply(static_cast<CellShape>(value.stored.get(trap)))));
        } else if (value.role == Role::PlaceX) {
            const StoredNumber& y = descriptor.find(Role::PlaceY)->stored;
            const Cell place = orientation.apply({value.stored.get(trap), y.get(trap)}, placesInTile);
            value.stored.set(trap, place.x);
            y.set(trap, place.y);
        }
    }
}

/// An area runs north-east from its target, so once it has been turned its trap must aim at another corner. Returns
/// the way from the turned target to that corner.
Cell turnArea(const TrapDescriptor& descriptor, ObjectRecord& trap, Orientation orientation) {
    const Area area = descriptor.area && descriptor.area->runsNorthEast ? descriptor.area->of(trap, {}) : Area();
    if (area.isEmpty() || (area == TileMap::bounds && descriptor.area->canCoverLevel)) {
        return {};
    }
    if (orientation.swapsSides() && area.width != area.height) {
        descriptor.area->resize(trap, area.height, area.width);
    }
    return Cell() - orientation.apply(Cell(), {area.width, area.height});
}

/// Triggers that share a trap may each aim at another tile, so each is shifted by itself.
void shiftAim(UwLevel& level, Slot trap, Cell shift) {
    ObjectTable& objects = level.objects();
    std::map<Slot, Cell> aims;
    for (const Slot referrer : objects.referrers(trap)) {
        if (isTrigger(objects.item(referrer))) {
            aims[referrer] = objects.record(referrer).namedTile() + shift;
        }
    }
    const Cell target = level.traps().targetOf(trap);
    if (aims.empty() || objects.cellOf(trap) == target) {
        level.wiring().aim(trap, target + shift);
    }
    for (const auto& [trigger, aim] : aims) {
        TileMap::require(aim);
        objects.update(trigger, objects.record(trigger).setNamedTile(aim));
    }
}

} // namespace

void reorient(Edition edition, ObjectRecord& record, Orientation orientation) {
    const ItemId item = record.item();
    if (hasPlaceInTile(edition, item)) {
        const Cell place = orientation.apply({record.get(objectBits::x), record.get(objectBits::y)}, placesInTile);
        record.set(objectBits::x, place.x).set(objectBits::y, place.y);
    }
    if (hasHeading(edition, item)) {
        record.set(objectBits::heading, raw(orientation.apply(record.heading())));
    }
    if (isDoor(item) && orientation.isMirrored) {
        // The hinge is always on the left, so the mirror image of a door faces about, and swings the other way.
        record.set(objectBits::heading, raw(opposite(record.heading())))
            .set(objectBits::doorDirection, int(!record.has(objectBits::doorDirection)));
    }
    if (isCritter(item)) {
        const int direction = record.get(mobileBits::travelDirection);
        record.set(mobileBits::travelDirection,
                   ((orientation.isMirrored ? -direction : direction) + 64 * orientation.quarterTurns) & 0xFF);
    }
}

void turnArrival(Edition edition, ObjectRecord& trap, Orientation orientation) {
    const TrapValue* direction = descriptorOf(edition, trap).find(Role::ArrivalDirection);
    if (direction != nullptr && trap.has(teleportBits::turnsPlayer)) {
        turnDirection(trap, direction->stored, orientation);
    }
}

QStringList turnTraps(UwLevel& level, Orientation orientation, const std::function<bool(Slot)>& isChosen) {
    ObjectTable& objects = level.objects();
    QStringList notes;
    // Holders first: a step acts where the trap before it does, unless it is then aimed by itself.
    std::vector<std::pair<Slot, Cell>> targets;
    for (const Slot slot : orientation == Orientation() ? std::vector<Slot>() : objects.index().held()) {
        if (!isTrap(objects.item(slot)) || !isChosen(slot)) {
            continue;
        }
        ObjectRecord trap = objects.record(slot);
        const TrapDescriptor& descriptor = descriptorOf(level.edition(), trap);
        turnValues(descriptor, trap, orientation);
        const Cell target = level.traps().targetOf(slot) + turnArea(descriptor, trap, orientation);
        objects.update(slot, trap);
        const bool mustFit = descriptor.area && descriptor.area->mustFitMap;
        if (!level.bounds().contains(mustFit ? descriptor.area->of(trap, target) : Area::of(target))) {
            throw Refusal(Tr::tr("The area of the %1 would leave the map.").arg(level.nameOf(thingOf(slot))));
        }
        if (descriptor.actsOnTile()) {
            targets.emplace_back(slot, target);
        }
        if (descriptor.hasFixedLayout) {
            notes += Tr::tr("The game lays out the tiles of “%1” at %2 itself, so they did not turn.")
                         .arg(descriptor.actionName.text(), target.text());
        }
    }
    for (const auto& [trap, target] : targets) {
        if (const Cell shift = target - level.traps().targetOf(trap); shift != Cell()) {
            shiftAim(level, trap, shift);
        }
    }
    return notes;
}

} // namespace stygian::uw
