#include "editor-core/games/underworld/project/ObjectFields.h"

#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/Carrying.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/games/underworld/project/ItemFields.h"
#include "editor-core/games/underworld/project/ObjectForm.h"
#include "editor-core/games/underworld/project/RawFields.h"
#include "editor-core/games/underworld/project/TrapFields.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

void setItemKeepingDoorWhole(ObjectRecord& record, int id) {
    const auto item = static_cast<ItemId>(id);
    if (isDoor(record.item()) && isDoor(item)) {
        setDoorOpen(record, false);
        record.set(objectBits::item, raw(closedForm(item)));
        setDoorOpen(record, isOpenDoor(item));
    } else {
        record.set(objectBits::item, id);
    }
}

void addIdentityFields(ObjectForm& form) {
    UwLevel& level = form.level();
    const auto canBecome = [edition = form.edition(), own = form.example().item()](ItemId item) {
        return isSameFamily(edition, own, item);
    };
    form.choice(
        "item", Tr::tr("Item"),
        {[](const ObjectRecord& record) { return raw(record.item()); }, setItemKeepingDoorWhole, items::count - 1},
        [&level, canBecome] { return itemChoices(level.art(), canBecome); });
    if (level.isInventory()) {
        form.custom({}, {}) = placeField(level);
        return;
    }
    form.custom(
        {.id = "tile", .label = Tr::tr("Tile"), .kind = FieldKind::Tile},
        [&level](Slot slot) { return level.objects().cellOf(slot); },
        [&level](Slot slot, const FieldValue& value) {
            const Thing& thing = *level.thing(thingOf(slot));
            level.placement().move(slot, {thing.spot() + (value.cell() - thing.cell).corner()});
        });
}

void addPoseFields(ObjectForm& form) {
    const ItemId item = form.example().item();
    if (hasHeight(form.edition(), item)) {
        form.number("elevation", Tr::tr("Height"), objectBits::z, Tr::tr("Eight to a step of the floor"));
    }
    if (hasHeading(form.edition(), item)) {
        UwLevel& level = form.level();
        form.custom(
            {"facing", Tr::tr("Facing"), FieldKind::Choice, 0, objectBits::heading.maximum(), headingChoices},
            [&level](Slot slot) { return level.objects().get(slot, objectBits::heading); },
            [&level](Slot slot, const FieldValue& value) {
                level.placement().face(slot, static_cast<Heading>(value.number()));
            });
    }
}

} // namespace

std::uint32_t objectFormKey(const ObjectTable& objects, Slot slot) {
    const int action = descriptorOf(objects, slot).action;
    return raw(objects.item(slot)) | action << 9 | int(layout::isMobile(slot)) << 15;
}

std::vector<ThingField> objectFields(UwLevel& level, Slot example) {
    ObjectForm form(level, example);
    addIdentityFields(form);
    if (isTrigger(form.example().item())) {
        addTriggerFields(form);
    } else if (isTrap(form.example().item())) {
        addTrapFields(form);
    } else {
        addItemFields(form, layout::isMobile(example));
    }
    if (!level.isInventory()) {
        addPoseFields(form);
    }
    addRawFields(form, layout::isMobile(example));
    return form.finish();
}

} // namespace stygian::uw
