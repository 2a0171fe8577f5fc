#include "editor-core/games/underworld/project/LockFields.h"

#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/CrossReferences.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

std::vector<Choice> keyChoices(UwProject& project) {
    const auto groups = keysAndLocks(project);
    std::vector<Choice> choices{{0, Tr::tr("no key")}};
    for (int number = 1; number <= objectBits::owner.maximum(); ++number) {
        const auto group = groups.find(number);
        QString label = (group == groups.end() ? Tr::tr("key %1 (unused)") : Tr::tr("key %1 (not placed)")).arg(number);
        if (group != groups.end() && !group->second.keys.empty()) {
            const ObjectRef& key = group->second.keys.front();
            label = Tr::tr("key %1 (level %2 at %3)")
                        .arg(number)
                        .arg(raw(key.level->id()))
                        .arg(key.level->objects().cellOf(key.slot).text());
        }
        choices.push_back({number, label});
    }
    return choices;
}

/// A field of the lock, whether the object is that lock or holds it. Setting it fits a lock if there is none.
ThingField& addFieldOfLock(ObjectForm& form, FieldInfo info, const StoredNumber& storage) {
    ObjectTable& objects = form.level().objects();
    const auto lockOf = [&objects](Slot slot) {
        return objects.item(slot) == items::lock ? slot : objects.findInside(slot, items::lock);
    };
    info.maximum = storage.maximum;
    return form.custom(
        std::move(info),
        [=, &objects](Slot slot) { return lockOf(slot) == Slot::None ? 0 : storage.get(objects.record(lockOf(slot))); },
        [=, &objects](Slot slot, const FieldValue& value) {
            const Slot lock =
                lockOf(slot) != Slot::None ? lockOf(slot) : objects.add(newLock(0), Holder::inside(slot), 0);
            ObjectRecord record = objects.record(lock);
            storage.set(record, value.number());
            objects.update(lock, record);
        });
}

void addLockStateField(ObjectForm& form) {
    ObjectTable& objects = form.level().objects();
    const auto states = [] { return numberedChoices({Tr::tr("none"), Tr::tr("unlocked"), Tr::tr("locked")}); };
    const StoredNumber state{[](const ObjectRecord& lock) { return 1 + lock.get(lockBits::isLocked); },
                             [](ObjectRecord& lock, int value) { lock.set(lockBits::isLocked, value - 1); }, 2};
    ThingField& field = addFieldOfLock(
        form, {.id = "lock", .label = Tr::tr("Lock"), .kind = FieldKind::Choice, .choices = states}, state);
    field.set = [&level = form.level(), &objects, setState = field.set](ThingId id, const FieldValue& value) {
        if (value.number() != 0) {
            setState(id, value);
        } else {
            level.removeThing(thingOf(objects.findInside(slotOf(id), items::lock)));
        }
    };
}

} // namespace

void addLockFields(ObjectForm& form) {
    const ItemId item = form.example().item();
    const auto keys = [&project = form.level().project()] { return keyChoices(project); };
    if (isKey(item)) {
        form.choice("keyNumber", Tr::tr("Key"), objectBits::owner, keys);
    }
    if (isDoor(item)) {
        form.choice("state", Tr::tr("State"),
                    {[](const ObjectRecord& door) { return int(isOpenDoor(door.item())); },
                     [](ObjectRecord& door, int open) { setDoorOpen(door, open != 0); }, 1},
                    {Tr::tr("closed"), Tr::tr("open")});
    }
    if (item == items::lock) {
        form.flag("isLocked", Tr::tr("Locked"), lockBits::isLocked);
        form.flag("survivesUnlocking", Tr::tr("Can be locked again"), lockBits::survivesUnlocking);
    } else if (isLockable(item)) {
        addLockStateField(form);
    } else {
        return;
    }
    addFieldOfLock(form, {.id = "keyNumber", .label = Tr::tr("Key"), .kind = FieldKind::Choice, .choices = keys},
                   {[](const ObjectRecord& lock) { return lock.property().value_or(0); },
                    [](ObjectRecord& lock, int key) { lock.setProperty(key); }, objectBits::owner.maximum()});
    addFieldOfLock(form,
                   {.id = "pickDifficulty",
                    .label = Tr::tr("Hard to pick"),
                    .help = Tr::tr("14 needs the highest skill, and 15 cannot be picked.")},
                   objectBits::z)
        .maximum = 15;
    if (isDoor(item)) {
        form.choice("swing", Tr::tr("Swings"), objectBits::doorDirection,
                    {Tr::tr("clockwise"), Tr::tr("anticlockwise")});
        form.flag("isSpiked", Tr::tr("Spiked"), BitField{6, 0, 1});
        form.number("condition", Tr::tr("Condition"), objectBits::quality);
    }
}

} // namespace stygian::uw
