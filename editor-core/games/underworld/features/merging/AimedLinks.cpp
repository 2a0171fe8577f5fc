#include "editor-core/games/underworld/features/merging/UwMergeRules.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/traps/DoorLocks.h"

// Which trigger works which door.

namespace stygian::uw {
namespace {

/// The traps that act on a trigger's tile. A further trigger names a tile of its own.
std::vector<const TrapDescriptor*> trapsAimedBy(const ObjectTable& objects, Slot trigger) {
    const TrapGraph graph(objects);
    std::vector<Slot> chain{trigger};
    std::vector<const TrapDescriptor*> traps;
    for (std::size_t index = 0; index < chain.size(); ++index) {
        for (const Step step : graph.stepsAfter(chain[index])) {
            if (isTrap(objects.item(step.slot)) && std::ranges::count(chain, step.slot) == 0) {
                chain.push_back(step.slot);
                traps.push_back(&descriptorOf(objects, step.slot));
            }
        }
    }
    return traps;
}

bool worksDoor(const std::vector<const TrapDescriptor*>& traps) {
    return std::ranges::any_of(traps, [](const TrapDescriptor* trap) { return trap->has(Role::DoorTile); });
}

bool needsTileForMore(const std::vector<const TrapDescriptor*>& traps) {
    return std::ranges::any_of(
        traps, [](const TrapDescriptor* trap) { return trap->actsOnTile() && !trap->has(Role::DoorTile); });
}

} // namespace

std::optional<Cell> UwMergeRules::aimOf(const FieldValues& values) const {
    const auto item = static_cast<ItemId>(numberAmong(values, "item").value_or(0) & objectBits::item.maximum());
    if (!isTrigger(item) && !descriptorOf(m_project.edition(), hiddenObject(item)).has(Role::Victim)) {
        return std::nullopt;
    }
    return Cell{numberAmong(values, "quality").value_or(0), numberAmong(values, "owner").value_or(0)};
}

void UwMergeRules::setAim(FieldValues& values, Cell cell) const {
    values["quality"] = cell.x;
    values["owner"] = cell.y;
}

std::map<ThingId, AimedLink> UwMergeRules::aimedLinks(LevelId level) const {
    const ObjectTable& objects = m_project.level(level)->objects();
    std::map<ThingId, AimedLink> found;
    for (const Slot slot : objects.index().held()) {
        const Slot door =
            isTrigger(objects.item(slot)) ? TrapGraph(objects).doorOn(objects.record(slot).namedTile()) : Slot::None;
        if (const auto traps = door != Slot::None ? trapsAimedBy(objects, slot) : std::vector<const TrapDescriptor*>();
            worksDoor(traps)) {
            found[thingOf(slot)] = {thingOf(door), needsTileForMore(traps)};
        }
    }
    return found;
}

bool UwMergeRules::follow(LevelId level, ThingId actor, ThingId subject) {
    ObjectTable& objects = m_project.level(level)->objects();
    const Slot trigger = slotOf(actor);
    const Cell cell = objects.cellOf(slotOf(subject));
    const std::vector<const TrapDescriptor*> traps = trapsAimedBy(objects, trigger);
    if (!isTrigger(objects.item(trigger)) || !worksDoor(traps) || needsTileForMore(traps) ||
        TrapGraph(objects).doorOn(cell) != slotOf(subject)) {
        return false;
    }
    // The game looks for a trap on the tile that its trigger names.
    const ObjectRecord record = objects.record(trigger);
    if (const Holder holder = objects.holderOf(record.reference());
        holder.isTile() && holder.cell == record.namedTile()) {
        objects.move(record.reference(), Holder::tile(cell));
    }
    objects.update(trigger, objects.record(trigger).setNamedTile(cell));
    return true;
}

std::set<Cell> UwMergeRules::contestedCells(LevelId level) const {
    const ObjectTable& objects = m_project.level(level)->objects();
    std::set<Cell> doors;
    std::set<Slot> locked;
    std::set<Cell> contested;
    for (const Slot slot : objects.index().held()) {
        const Holder holder = objects.holderOf(slot);
        const bool isSecond = holder.isTile()
                                  ? isDoor(objects.item(slot)) && !doors.insert(holder.cell).second
                                  : objects.item(slot) == items::lock && !locked.insert(holder.owner).second;
        if (isSecond) {
            contested.insert(holder.cell);
        }
    }
    return contested;
}

void UwMergeRules::removeDuplicates(LevelId level, Cell cell) {
    ObjectTable& objects = m_project.level(level)->objects();
    for (const Slot slot : std::vector(objects.index().held())) {
        if (objects.isHeld(slot) && objects.cellOf(slot) == cell &&
            (isDoor(objects.item(slot)) || isTrap(objects.item(slot)))) {
            removeDuplicateLocks(objects, slot);
        }
    }
}

std::map<ThingId, ThingId> UwMergeRules::lockChangers(LevelId level) const {
    const ObjectTable& objects = m_project.level(level)->objects();
    std::map<ThingId, ThingId> found;
    for (const Slot slot : objects.index().held()) {
        if (const Slot door = TrapGraph(objects).doorOf(slot); door != Slot::None && changesLock(objects, door, slot)) {
            found[thingOf(slot)] = thingOf(door);
        }
    }
    return found;
}

void UwMergeRules::keepLock(LevelId level, ThingId actor, ThingId subject) {
    copyLockToTrap(m_project.level(level)->objects(), slotOf(subject), slotOf(actor));
}

} // namespace stygian::uw
