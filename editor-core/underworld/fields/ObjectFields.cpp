#include "editor-core/underworld/fields/ObjectFields.h"

#include "editor-core/io/Tr.h"
#include "editor-core/underworld/fields/CommonChoices.h"
#include "editor-core/underworld/fields/ObjectForm.h"
#include "editor-core/underworld/fields/RawFields.h"
#include "editor-core/underworld/model/NewObjects.h"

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
    form.custom(
        {.id = "tile", .label = Tr::tr("Tile"), .kind = FieldKind::Tile},
        [&level](Slot slot) { return level.objects().cellOf(slot); },
        [&level](Slot slot, const FieldValue& value) {
            const Thing& thing = *level.thing(thingOf(slot));
            const QPointF within = thing.position.toPointF() - thing.cell.centre();
            level.placement().move(slot, {value.cell().centre() + within * 0.99});
        });
}

} // namespace

std::uint32_t objectFormKey(const ObjectTable& objects, Slot slot) {
    const int action = objects.trapKindOf(slot) == TrapKind::Action ? objects.get(slot, objectBits::quality) : 0;
    return raw(objects.item(slot)) | action << 9 | int(layout::isMobile(slot)) << 15;
}

std::vector<ThingField> objectFields(UwLevel& level, Slot example) {
    ObjectForm form(level, example);
    addIdentityFields(form);
    addRawFields(form, layout::isMobile(example));
    return form.finish();
}

} // namespace stygian::uw
