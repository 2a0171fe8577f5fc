#include "editor-core/games/underworld/project/TrapFields.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/games/underworld/project/WordingField.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

namespace bits = objectBits;

void addReferenceField(ObjectForm& form, const char* id, const QString& label) {
    UwLevel& level = form.level();
    form.custom(
        {.id = id, .label = label, .kind = FieldKind::Thing},
        [&level](Slot slot) {
            const Slot target = level.objects().record(slot).reference();
            return level.objects().isHeld(target) ? std::optional(thingOf(target)) : std::nullopt;
        },
        [&level](Slot slot, const FieldValue& value) {
            if (value.thing() && isTrigger(level.objects().item(slot))) {
                level.wiring().connect(slot, slotOf(*value.thing()));
            } else {
                level.objects().link(slot, slotOf(value.thing().value_or(ThingId{})));
            }
        });
}

void addTargetField(ObjectForm& form, const TrapValue& value) {
    UwLevel& level = form.level();
    form.custom(
        {.id = value.id, .label = value.label.text(), .kind = FieldKind::Tile},
        [&level](Slot trap) { return level.traps().targetOf(trap); },
        [&level](Slot trap, const FieldValue& tile) { level.wiring().aim(trap, tile.cell()); });
}

void addAreaField(ObjectForm& form, const TrapValue& value, const TrapArea& extent) {
    UwLevel& level = form.level();
    const auto set = [&level, &extent](Slot trap, const FieldValue& wanted) {
        const Area area = wanted.area();
        ObjectRecord record = level.objects().record(trap);
        const bool fits = !area.isEmpty() && std::max(area.width, area.height) <= extent.longestSide;
        if (fits || (area == TileMap::bounds && extent.canCoverLevel)) {
            extent.resize(record, area.width, area.height);
        } else {
            throw Refusal(Tr::tr("This trap reaches 1 to %1 tiles each way.").arg(extent.longestSide));
        }
        TileMap::require(area.last());
        level.objects().update(trap, record);
        if (fits) {
            level.wiring().aim(trap, area.first());
        }
    };
    form.custom(
        {.id = value.id, .label = value.label.text(), .kind = FieldKind::Area},
        [&level, &extent](Slot trap) { return extent.of(level.objects().record(trap), level.traps().targetOf(trap)); },
        set);
}

void addTemplateField(ObjectForm& form, const TrapValue& described) {
    UwLevel& level = form.level();
    ObjectTable& objects = level.objects();
    const auto replaceModel = [&level, &objects](Slot trap, const FieldValue& value) {
        for (const Slot old : objects.contents(trap)) {
            objects.remove(old);
        }
        if (value.number() >= 0) {
            const Spot spot{level.traps().targetOf(trap).centre()};
            objects.move(slotOf(level.addThing(static_cast<KindId>(value.number()), spot)), Holder::inside(trap));
        }
    };
    const auto choices = [&level] {
        std::vector<Choice> all = itemChoices(level.art(), [](ItemId item) {
            return !isTrapOrTrigger(item) && item != items::adventurer && item != items::movingDoor;
        });
        all.insert(all.begin(), {-1, Tr::tr("nothing")});
        return all;
    };
    form.custom(
        {described.id, described.label.text(), FieldKind::Choice, -1, items::count - 1, choices},
        [&objects](Slot trap) {
            return objects.contents(trap).empty() ? -1 : raw(objects.item(objects.contents(trap).front()));
        },
        replaceModel);
}

void addStoredField(ObjectForm& form, const TrapValue& value) {
    UwLevel& level = form.level();
    const QString label = value.label.text();
    const auto choices = [&level, &value] {
        std::vector<Choice> all = value.choices ? value.choices() : roleChoices(level, value.role);
        if (!value.none.isEmpty()) {
            std::erase_if(all, [&](const Choice& choice) { return choice.value > value.stored.maximum; });
            all.insert(all.begin(), {-1, value.none.text()});
        }
        return all;
    };
    if (isFlag(value.role)) {
        form.flag(value.id, label, value.stored, value.help.text());
    } else if (!value.choices && isPlainNumber(value.role)) {
        form.number(value.id, label, value.stored, value.help.text());
    } else {
        ThingField& field = form.choice(value.id, label, value.stored, choices);
        field.help = value.help.text();
        if (!value.none.isEmpty()) {
            field.maximum = choices().back().value;
        }
        if (value.role == Role::Message) {
            addWordingField(form, field, string_block::trapMessages);
        }
    }
}

} // namespace

void addTriggerFields(ObjectForm& form) {
    UwLevel& level = form.level();
    const TriggerKind kind = triggerKind(form.edition(), form.example().item());
    addReferenceField(form, "trap", Tr::tr("Sets off"));
    form.custom(
        {.id = "target",
         .label = Tr::tr("Acts on tile"),
         .kind = FieldKind::Tile,
         .help = Tr::tr("The trap moves there, where the game looks for it.")},
        [&level](Slot trigger) { return level.objects().record(trigger).namedTile(); },
        [&level](Slot trigger, const FieldValue& value) { level.wiring().aim(trigger, value.cell()); });
    form.flag("repeats", Tr::tr("Repeats"), triggerBits::repeats,
              Tr::tr("Otherwise one firing deletes the trap and all of its triggers."));
    form.flag("byPlayer", Tr::tr("Player fires it"), triggerBits::byPlayer);
    form.flag("byCritters", Tr::tr("Critters fire it"), triggerBits::byCritters);
    if (form.edition() == Edition::Uw2) {
        form.flag("byObjects", Tr::tr("Objects fire it"), triggerBits::byObjects);
    }
    if (kind == TriggerKind::Look) {
        form.number("searchDifficulty", Tr::tr("Search skill"), bits::z,
                    Tr::tr("How hard it is to notice. At 0 there is no test."));
    } else if (kind == TriggerKind::Timer) {
        form.number("interval", Tr::tr("Quarter seconds"),
                    {[](const ObjectRecord& timer) { return timer.get(bits::z) + 1; },
                     [](ObjectRecord& timer, int quarters) { timer.set(bits::z, quarters - 1); }, 128})
            .minimum = 1;
    } else if (kind == TriggerKind::Pressure || kind == TriggerKind::Release) {
        form.choice("threshold", Tr::tr("Weight"), plateBits::needsMuchWeight,
                    {Tr::tr("0.4 stones"), Tr::tr("8.4 stones")});
        form.flag("stepsTexture", Tr::tr("Floor shows it"), plateBits::stepsTexture,
                  Tr::tr("The floor steps to the next texture while it is pressed."));
        form.flag("isPressed", Tr::tr("Pressed now"), plateBits::isPressed);
    }
}

void addTrapFields(ObjectForm& form) {
    const TrapDescriptor& descriptor = descriptorOf(form.edition(), form.example());
    for (const TrapValue& value : descriptor.values) {
        switch (value.role) {
        case Role::Target:
        case Role::DoorTile:
            addTargetField(form, value);
            break;
        case Role::Area:
            addAreaField(form, value, *descriptor.area);
            break;
        case Role::Object:
        case Role::Victim:
            addReferenceField(form, value.id, value.label.text());
            break;
        case Role::Template:
            addTemplateField(form, value);
            break;
        case Role::Destination:
            form.namedTile(value.id, value.label.text());
            break;
        default:
            addStoredField(form, value);
        }
    }
}

} // namespace stygian::uw
