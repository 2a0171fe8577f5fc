#include "editor-core/underworld/regions/Reorienting.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"
#include "editor-core/underworld/model/NewObjects.h"
#include "editor-core/underworld/traps/TrapSettings.h"

namespace stygian::uw {
namespace {

void swapFields(ObjectRecord& record, BitField a, BitField b) {
    const int first = record.get(a);
    record.set(a, record.get(b)).set(b, first);
}

void reorientTrap(Edition edition, ObjectRecord& trap, Orientation orientation) {
    const TrapKind kind = trapKind(edition, trap.item());
    if (kind == TrapKind::ChangeTerrain || kind == TrapKind::ChangeFrom || kind == TrapKind::ChangeTo) {
        TileChange change = tileChangeOf(edition, trap);
        if (change.type) {
            change.type = raw(orientation.apply(static_cast<CellShape>(*change.type)));
        }
        setTileChange(edition, trap, change);
    }
    // A change-from trap with a zero in its size covers a square or the whole level.
    const bool hasSides = kind == TrapKind::ChangeTerrain ||
                          (kind == TrapKind::ChangeFrom && trap.has(objectBits::x) && trap.has(objectBits::y));
    if (orientation.swapsSides() && hasSides) {
        swapFields(trap, objectBits::x, objectBits::y);
    } else if (orientation.swapsSides() && kind == TrapKind::Proximity) {
        swapFields(trap, objectBits::quality, objectBits::owner);
    }
}

} // namespace

void reorient(Edition edition, ObjectRecord& record, Orientation orientation) {
    constexpr int cameraAction = 2;
    const ItemId item = record.item();
    const TrapKind kind = trapKind(edition, item);
    const bool isCamera = kind == TrapKind::Action && record.get(objectBits::quality) == cameraAction;
    if (hasPlaceInTile(edition, item) || isCamera) {
        const Cell place = orientation.apply({record.get(objectBits::x), record.get(objectBits::y)},
                                             {layout::placesPerTile, layout::placesPerTile});
        record.set(objectBits::x, place.x).set(objectBits::y, place.y);
    }
    if (hasHeading(edition, item) || isCamera || kind == TrapKind::Bridge) {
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
    reorientTrap(edition, record, orientation);
}

std::map<Slot, Area> trapAreas(const ObjectTable& table, const std::vector<Slot>& objects) {
    std::map<Slot, Area> areas;
    for (const Slot slot : objects) {
        const TrapKind kind = table.trapKindOf(slot);
        if (kind == TrapKind::ChangeTerrain || kind == TrapKind::Proximity ||
            (kind == TrapKind::ChangeFrom && table.get(slot, objectBits::x) != 0)) {
            areas[slot] = *areaOf(table.edition(), table.record(slot), TrapGraph(table).targetOf(slot));
        }
    }
    return areas;
}

void aimAtArea(UwLevel& level, Slot trap, Area area) {
    if (!level.bounds().contains(area)) {
        throw Refusal(Tr::tr("The area of the %1 would leave the map.").arg(level.nameOf(thingOf(trap))));
    }
    if (level.traps().targetOf(trap) != area.first()) {
        level.wiring().aim(trap, area.first());
    }
}

} // namespace stygian::uw
