#include "editor-core/games/underworld/model/Placement.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr int lastPlace = layout::placesPerTile - 1;

int placeIn(double within) {
    return std::clamp(static_cast<int>(within * layout::placesPerTile), 0, lastPlace);
}

int usualHeightAboveFloor(ItemId item) {
    constexpr int handHeight = 14;
    if (isOpenDoor(item)) {
        return openDoorRise;
    }
    const bool isAtHand =
        (hangsOnWall(item) && !isWallPicture(item)) || (isTrap(item) && hasHeight(Edition::Uw1, item));
    return isAtHand ? handHeight : 0;
}

bool fillsItsTile(ItemId item) {
    return item == items::bridge || isWallPicture(item) || isTrigger(item);
}

} // namespace

bool hasHeight(Edition edition, ItemId item) {
    if (isTrigger(item)) {
        const TriggerKind kind = triggerKind(edition, item);
        return liesOnTile(kind) && kind != TriggerKind::Timer;
    }
    return isTrap(item) ? trapKind(edition, item) == TrapKind::Arrow || trapKind(edition, item) == TrapKind::Rune
                        : item != items::lock && item != items::spell;
}

bool hasPlaceInTile(Edition edition, ItemId item) {
    const TriggerKind kind = triggerKind(edition, item);
    return isTrap(item) ? hasHeight(edition, item) : kind != TriggerKind::Pressure && kind != TriggerKind::Release;
}

bool hasHeading(Edition edition, ItemId item) {
    return !isTrigger(item) && hasHeight(edition, item);
}

int Placement::floorUnder(const ObjectRecord& record, Cell cell) const {
    const bool hasPlace = hasPlaceInTile(m_objects.edition(), record.item());
    return m_tiles.floorZ(cell, hasPlace ? record.get(objectBits::x) : 3, hasPlace ? record.get(objectBits::y) : 3);
}

void Placement::fitDoor(ObjectRecord& door, Cell cell) const {
    const auto wallsAt = [&](Heading side) {
        return int(m_tiles.isSolid(cell + stepTowards(side))) +
               int(m_tiles.isSolid(cell + stepTowards(opposite(side))));
    };
    const int preference = wallsAt(Heading::East) - wallsAt(Heading::North);
    Heading heading = static_cast<Heading>(raw(door.heading()) & 6);
    const bool facesAlongY = heading == Heading::North || heading == Heading::South;
    if (preference != 0 && (preference > 0) != facesAlongY) {
        heading = preference > 0 ? Heading::North : Heading::East;
    }
    setDoorHeading(door, heading);
}

void Placement::setDoorHeading(ObjectRecord& door, Heading heading) {
    // The frame is centred on the passage at these places only.
    const bool crossesX = heading == Heading::North || heading == Heading::South;
    door.set(objectBits::heading, raw(heading))
        .set(crossesX ? objectBits::x : objectBits::y, heading == Heading::North || heading == Heading::West ? 3 : 4);
}

void Placement::fitToWall(ObjectRecord& record, const Spot& spot) const {
    const Cell cell = Cell::containing(spot.position);
    std::optional<Heading> wall = spot.wall;
    if (const auto corner = openCorner(m_tiles.shape(cell)); corner && !wall) {
        wall = opposite(*corner);
    }
    if (!wall) {
        // Rock is better than a step, and a step better than open air.
        const auto merit = [&](Heading side) {
            const Cell neighbour = cell + stepTowards(side);
            const bool isRock = !isOpenTowards(m_tiles.shape(neighbour), opposite(side));
            const int solidity = isRock ? 2 : int(m_tiles.height(neighbour) > m_tiles.height(cell) + 1);
            return 2 * solidity + QPointF::dotProduct(stepTowards(side).corner(), spot.position - cell.centre());
        };
        wall = *std::ranges::max_element(compassPoints, {}, merit);
    }
    const Cell step = stepTowards(*wall);
    record.set(objectBits::heading, raw(*wall));
    if (step.x != 0 && step.y != 0) {
        record.set(objectBits::x, step.x > 0 ? 3 : 4).set(objectBits::y, step.y > 0 ? 3 : 4);
    } else {
        record.set(step.x != 0 ? objectBits::x : objectBits::y, step.x + step.y > 0 ? lastPlace : 0);
    }
}

void Placement::fit(ObjectRecord& record, const Spot& spot, int zAboveFloor) const {
    const Cell cell = Cell::containing(spot.position);
    TileMap::require(cell);
    const ItemId item = record.item();
    if (hasPlaceInTile(m_objects.edition(), item)) {
        const QPointF within = spot.position - cell.corner();
        record.set(objectBits::x, fillsItsTile(item) ? 3 : placeIn(within.x()))
            .set(objectBits::y, fillsItsTile(item) ? 3 : placeIn(within.y()));
    }
    if (isDoor(item)) {
        fitDoor(record, cell);
    } else if (hangsOnWall(item)) {
        fitToWall(record, spot);
    }
    if (hasHeight(m_objects.edition(), item)) {
        constexpr int halfASwitch = 4;
        int z = floorUnder(record, cell) + zAboveFloor;
        if (spot.height && hangsOnWall(item) && !isWallPicture(item)) {
            z = std::max(floorUnder(record, cell), static_cast<int>(*spot.height * layout::zPerTile) - halfASwitch);
        }
        record.set(objectBits::z, std::clamp(z, 0, layout::highestZ));
    }
}

Slot Placement::add(ObjectRecord record, const Spot& spot) {
    const Cell cell = Cell::containing(spot.position);
    fit(record, spot, usualHeightAboveFloor(record.item()));
    if (isCritter(record.item()) || isTrigger(record.item()) ||
        trapKind(m_objects.edition(), record.item()) == TrapKind::Teleport) {
        record.setNamedTile(cell);
    }
    if (record.item() == items::bridge) {
        // A bridge is laid level with the highest bank beside it.
        for (const Heading side : compassPoints) {
            const Cell bank = cell + stepTowards(side);
            int z = m_tiles.isSolid(bank) ? 0 : m_tiles.height(bank) * layout::zPerStep;
            for (const Slot other : m_tiles.isSolid(bank) ? std::vector<Slot>() : m_objects.onTile(bank)) {
                z = m_objects.item(other) == items::bridge ? m_objects.get(other, objectBits::z) : z;
            }
            record.set(objectBits::z, std::max(z, record.get(objectBits::z)));
        }
    }
    return m_objects.add(record, Holder::tile(cell));
}

void Placement::moveAlone(Slot slot, const Spot& spot) {
    const Cell to = Cell::containing(spot.position);
    const Holder from = m_objects.holderOf(slot);
    m_objects.move(slot, Holder::tile(to));

    ObjectRecord record = m_objects.record(slot);
    const ItemId item = record.item();
    const int z = record.get(objectBits::z);
    const bool keptItsDistance = from.isTile() && !m_tiles.isSolid(from.cell) && z >= floorUnder(record, from.cell);
    fit(record, spot, keptItsDistance ? z - floorUnder(record, from.cell) : usualHeightAboveFloor(item));
    if (item == items::bridge && from.isTile()) {
        record.set(objectBits::z, std::max(z, floorUnder(record, to)));
    }
    if (isCritter(item) && (record.namedTile() == from.cell || !from.isTile())) {
        record.setNamedTile(to);
    }
    m_objects.update(slot, record);
}

void Placement::move(Slot slot, const Spot& spot) {
    const Cell to = Cell::containing(spot.position);
    const Holder from = m_objects.holderOf(slot);
    moveAlone(slot, spot);
    if (isDoor(m_objects.item(slot)) && from.isTile() && from.cell != to) {
        for (const Slot other : m_objects.onTile(from.cell)) {
            if (m_objects.trapKindOf(other) == TrapKind::Door) {
                m_objects.move(other, Holder::tile(to));
            }
        }
    }
}

void Placement::face(Slot slot, Heading heading) {
    ObjectRecord record = m_objects.record(slot).set(objectBits::heading, raw(heading));
    if (isDoor(record.item())) {
        if (raw(heading) % 2 != 0) {
            throw Refusal(Tr::tr("A door faces north, east, south or west."));
        }
        setDoorHeading(record, heading);
    } else if (hangsOnWall(record.item())) {
        fitToWall(record.set(objectBits::x, 3).set(objectBits::y, 3), {m_objects.cellOf(slot).centre(), heading});
    } else if (isCritter(record.item()) && layout::isMobile(slot)) {
        record.set(mobileBits::travelDirection, 32 * raw(heading));
    }
    m_objects.update(slot, record);
}

void Placement::reshape(Cell cell, BitField field, int value) {
    std::vector<std::pair<Slot, int>> heightsAboveFloor;
    for (const Slot slot : m_objects.onTile(cell)) {
        // What a create-object trap makes appears at its template's height.
        const bool creates = m_objects.trapKindOf(slot) == TrapKind::CreateObject;
        for (const Slot standing : creates ? m_objects.contents(slot) : std::vector{slot}) {
            const ObjectRecord record = m_objects.record(standing);
            if (hasHeight(m_objects.edition(), record.item())) {
                heightsAboveFloor.emplace_back(standing, record.get(objectBits::z) - floorUnder(record, cell));
            }
        }
    }
    const int slopeTolerance = uphill(m_tiles.shape(cell)) ? layout::zPerStep : 0;
    m_tiles.set(cell, field, value);

    for (const auto& [slot, above] : heightsAboveFloor) {
        const ObjectRecord record = m_objects.record(slot);
        const int floor = floorUnder(record, cell);
        const bool isAttached = hangsOnWall(record.item()) || isDoor(record.item());
        const bool follows = isAttached || (std::abs(above) <= slopeTolerance && record.item() != items::bridge);
        const bool isOvertaken = above >= 0 && record.get(objectBits::z) < floor;
        if (follows || isOvertaken) {
            m_objects.set(slot, objectBits::z, std::clamp(floor + (follows ? above : 0), 0, layout::highestZ));
        }
    }
}

} // namespace stygian::uw
