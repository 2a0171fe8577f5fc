#include "editor-core/games/underworld/features/simulation/Differences.h"

#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/games/underworld/project/TileFields.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

QStringList tileDifferences(const TileMap& before, const TileMap& after, Cell cell) {
    const auto differs = [&](BitField field) { return before.get(cell, field) != after.get(cell, field); };
    if (before.isSolid(cell) != after.isSolid(cell)) {
        return {after.isSolid(cell) ? Tr::tr("turns to rock") : Tr::tr("rock opens")};
    }
    QStringList labels;
    if (differs(tileBits::type)) {
        labels += Tr::tr("becomes %1").arg(labelAmong(tileTypeChoices(), after.get(cell, tileBits::type)));
    }
    if (differs(tileBits::height)) {
        labels += Tr::tr("height %1 to %2").arg(before.height(cell)).arg(after.height(cell));
    }
    if (differs(tileBits::floor)) {
        labels += Tr::tr("new floor");
    }
    if (differs(tileBits::wall)) {
        labels += Tr::tr("new wall");
    }
    return labels;
}

/// A slot that was freed may hold something else by now.
bool isSameObject(const ObjectTable& a, const ObjectTable& b, Slot slot) {
    const auto kind = [slot](const ObjectTable& objects) {
        const ItemId item = objects.item(slot);
        return isDoor(item) || isSwitch(item) ? closedForm(item) : item;
    };
    return a.isHeld(slot) && b.isHeld(slot) && a.cellOf(slot) == b.cellOf(slot) && kind(a) == kind(b);
}

/// Nothing if it is not locked.
std::optional<int> keyNumberOf(const ObjectTable& objects, Slot door) {
    const Slot lock = objects.findInside(door, items::lock);
    return lock != Slot::None && objects.record(lock).has(lockBits::isLocked)
               ? std::optional(objects.record(lock).property().value_or(0))
               : std::nullopt;
}

QStringList objectDifferences(const UwLevel& before, const UwLevel& after, Slot slot) {
    const ObjectRecord old = before.objects().record(slot);
    const ObjectRecord now = after.objects().record(slot);
    const auto differs = [&](BitField field) { return old.get(field) != now.get(field); };
    QStringList labels;
    if (isDoor(now.item())) {
        if (differs(objectBits::item)) {
            labels += isOpenDoor(now.item()) ? Tr::tr("door opens") : Tr::tr("door closes");
        }
        if (const auto key = keyNumberOf(after.objects(), slot); key != keyNumberOf(before.objects(), slot)) {
            labels += key ? Tr::tr("new lock") : Tr::tr("unlocked");
        }
        return labels;
    }
    if (differs(objectBits::item)) {
        return {now.item() == closedForm(now.item()) ? Tr::tr("switch off") : Tr::tr("switch on")};
    }
    if (isDial(now.item()) && differs(objectBits::flags)) {
        return {Tr::tr("dial at %1").arg(now.get(objectBits::flags))};
    }
    if (differs(objectBits::z)) {
        labels += now.get(objectBits::z) > old.get(objectBits::z) ? Tr::tr("%1 rises") : Tr::tr("%1 sinks");
    }
    if (differs(objectBits::invisible)) {
        labels += now.has(objectBits::invisible) ? Tr::tr("%1 is hidden") : Tr::tr("%1 is revealed");
    }
    if (differs(objectBits::quality) || differs(objectBits::owner) || differs(objectBits::flags)) {
        labels += Tr::tr("%1 changes");
    }
    for (QString& label : labels) {
        label = label.arg(after.nameOf(thingOf(slot)));
    }
    return labels;
}

std::vector<Slot> visibleObjects(const ObjectTable& objects) {
    std::vector<Slot> found = objects.index().held();
    std::erase_if(found,
                  [&](Slot slot) { return !objects.holderOf(slot).isTile() || isTrapOrTrigger(objects.item(slot)); });
    return found;
}

} // namespace

LabelsByTile differencesBetween(const UwLevel& before, const UwLevel& after) {
    LabelsByTile labels;
    const auto note = [&labels](Cell cell, const QStringList& more) {
        if (!more.isEmpty()) {
            labels[cell] += more;
        }
    };
    for (const Cell cell : CellSet(TileMap::bounds)) {
        note(cell, tileDifferences(before.tiles(), after.tiles(), cell));
    }
    for (const Slot slot : visibleObjects(before.objects())) {
        note(before.objects().cellOf(slot), isSameObject(before.objects(), after.objects(), slot)
                                                ? objectDifferences(before, after, slot)
                                                : QStringList{Tr::tr("%1 vanishes").arg(before.nameOf(thingOf(slot)))});
    }
    for (const Slot slot : visibleObjects(after.objects())) {
        if (!isSameObject(before.objects(), after.objects(), slot)) {
            const bool isRandom = after.objects().item(slot) == items::adventurer;
            note(after.objects().cellOf(slot),
                 {Tr::tr("%1 appears").arg(isRandom ? Tr::tr("monster") : after.nameOf(thingOf(slot)))});
        }
    }
    return labels;
}

std::vector<ChangeMark> joinedDifferences(LabelsByTile labels) {
    std::vector<ChangeMark> differences;
    while (!labels.empty()) {
        auto [first, label] = *labels.begin();
        const auto readsAlike = [&labels, &wanted = label](Area strip) {
            return std::ranges::all_of(CellSet(strip),
                                       [&](Cell cell) { return labels.contains(cell) && labels.at(cell) == wanted; });
        };
        Area area = Area::of(first);
        while (readsAlike({area.x + area.width, area.y, 1, 1})) {
            ++area.width;
        }
        while (readsAlike({area.x, area.y + area.height, area.width, 1})) {
            ++area.height;
        }
        for (const Cell cell : CellSet(area)) {
            labels.erase(cell);
        }
        label.removeDuplicates();
        differences.push_back({area, label.join(", ")});
    }
    return differences;
}

} // namespace stygian::uw
