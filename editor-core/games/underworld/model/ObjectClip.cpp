#include "editor-core/games/underworld/model/ObjectClip.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/io/Tr.h"

#include <algorithm>
#include <set>

namespace stygian::uw {
namespace {

void requireRoomFor(const ObjectTable& table, const ObjectClip& clip) {
    for (const Pool pool : {Pool::Mobile, Pool::Static}) {
        const auto needed =
            std::ranges::count(clip, pool, [](const CopiedObject& object) { return poolOf(object.slot); });
        const auto free = std::ssize(table.lists().free(pool));
        if (needed > free) {
            const QString message =
                pool == Pool::Mobile
                    ? Tr::tr("This needs %n critter slot(s), and the level has %1 free.", nullptr, int(needed))
                    : Tr::tr("This needs %n object slot(s), and the level has %1 free.", nullptr, int(needed));
            throw Refusal(message.arg(free));
        }
    }
}

/// Rewrites what a critter's record says of its home and of other critters.
ObjectRecord recordForCopy(ObjectRecord record, const ObjectPasting& pasting, Cell newCell) {
    if (isCritter(record.item())) {
        record.setNamedTile(pasting.movedTile(record.namedTile()).value_or(newCell)).set(mobileBits::lastAttacker, 0);
        if (record.get(mobileBits::goalTarget) > raw(Slot::Player)) {
            record.set(mobileBits::goalTarget, 0).set(mobileBits::goal, roamingGoal);
        }
    }
    return record;
}

/// A trigger that aims at its trap's tile goes on doing so. Any other aim was meant, and is kept.
Cell aimOfCopy(const ObjectTable& table, const ObjectClip& clip, const CopiedObject& trigger, Slot copy,
               const ObjectPasting& pasting) {
    const Cell aim = trigger.record.namedTile();
    const auto trap = std::ranges::find(clip, trigger.record.reference(), &CopiedObject::slot);
    if (trap != clip.end() && trap->holder.cell == aim) {
        return table.cellOf(table.record(copy).reference());
    }
    return pasting.movedTile(aim).value_or(aim);
}

void relinkCopies(ObjectTable& table, const ObjectClip& clip, const ObjectPasting& pasting, PastedObjects& pasted) {
    std::set<Slot> fresh;
    for (const auto& [original, copy] : pasted.copies) {
        fresh.insert(copy);
    }
    std::vector<Slot> orphans;
    for (const CopiedObject& object : clip) {
        const Slot target = object.record.reference();
        const Slot copy = pasted.copies.at(object.slot);
        const auto inside = pasted.copies.find(target);
        // Two traps that delete one object would free its slot twice.
        const bool isStillThere = pasting.isSameLevel && table.isHeld(target) && !fresh.contains(target) &&
                                  table.item(target) == object.referencedItem &&
                                  table.trapKindOf(copy) != TrapKind::DeleteObject;
        if (inside != pasted.copies.end() || isStillThere) {
            table.link(copy, inside != pasted.copies.end() ? inside->second : target);
            if (isTrigger(object.record.item())) {
                table.update(copy, table.record(copy).setNamedTile(aimOfCopy(table, clip, object, copy, pasting)));
            }
        } else if (target != Slot::None) {
            orphans.push_back(object.slot);
        }
    }
    for (const Slot original : orphans) {
        table.remove(pasted.copies.extract(original).mapped());
        ++pasted.lostLinks;
    }
}

} // namespace

ObjectClip copyObjects(const ObjectTable& table, const std::vector<Slot>& objects) {
    std::set<Slot> wanted(objects.begin(), objects.end());
    ObjectClip clip;
    for (const Slot slot : table.index().held()) {
        const Holder holder = table.holderOf(slot);
        if (wanted.contains(slot) || wanted.contains(holder.owner)) {
            wanted.insert(slot);
            const ObjectRecord record = table.record(slot);
            clip.push_back({slot, holder, record, table.item(record.reference())});
        }
    }
    return clip;
}

PastedObjects pasteObjects(ObjectTable& table, const ObjectClip& clip, const ObjectPasting& pasting) {
    requireRoomFor(table, clip);
    PastedObjects pasted;
    for (const CopiedObject& object : clip) {
        const auto owner = pasted.copies.find(object.holder.owner);
        const bool isOutermost = owner == pasted.copies.end();
        const Holder holder = isOutermost ? pasting.destination(object) : Holder::inside(owner->second);
        const Cell cell = holder.isTile() ? holder.cell : table.cellOf(holder.owner);
        const ObjectRecord record = recordForCopy(object.record, pasting, cell);
        const auto position = isOutermost ? std::nullopt : std::optional(SIZE_MAX);
        pasted.copies[object.slot] = table.add(record, holder, position, poolOf(object.slot));
    }
    relinkCopies(table, clip, pasting, pasted);
    return pasted;
}

} // namespace stygian::uw
