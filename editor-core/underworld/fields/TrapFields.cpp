#include "editor-core/underworld/fields/TrapFields.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"
#include "editor-core/underworld/fields/CommonChoices.h"
#include "editor-core/underworld/fields/TerrainTrapFields.h"
#include "editor-core/underworld/level/UwProject.h"
#include "editor-core/underworld/model/NewObjects.h"
#include "editor-core/underworld/text/TextMeanings.h"
#include "editor-core/underworld/text/WordingField.h"
#include "editor-core/underworld/traps/TrapSettings.h"

namespace stygian::uw {
namespace {

namespace bits = objectBits;
using Storage = ObjectForm::Storage;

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

void addNamedItemField(ObjectForm& form, const char* id, const QString& label) {
    form.choice(id, label,
                {[](const ObjectRecord& trap) { return raw(namedItemOf(trap)); }, setWideNumber, items::count - 1},
                [&level = form.level()] {
                    return itemChoices(level.art(), [](ItemId item) { return raw(item) < 0x160 && !isCritter(item); });
                });
}

void addTeleportFields(ObjectForm& form) {
    form.choice("destinationLevel", Tr::tr("To level"), bits::z,
                [&project = form.level().project()] {
                    std::vector<Choice> choices = levelChoices(project);
                    choices.insert(choices.begin(), {0, Tr::tr("this level")});
                    return choices;
                })
        .maximum = layout::levelCount(form.edition());
    form.namedTile("destination", Tr::tr("To tile"));
    if (form.edition() == Edition::Uw2) {
        form.flag("turnsPlayer", Tr::tr("Turns the player"), teleportBits::turnsPlayer);
        form.choice("arrivalFacing", Tr::tr("To face"), bits::heading, headingChoices);
        form.flag("dropsPlayer", Tr::tr("From the ceiling"), teleportBits::dropsPlayer);
        form.flag("losesMap", Tr::tr("Automap is lost"), teleportBits::losesMap);
    }
}

void addActionFields(ObjectForm& form) {
    UwLevel& level = form.level();
    form.choice("action", Tr::tr("Action"), bits::quality, [edition = form.edition()] {
        std::vector<Choice> choices{{0, Tr::tr("nothing")}};
        for (const TrapAction& action : trapActions(edition)) {
            choices.push_back({action.code, Tr::tr(action.name)});
        }
        return choices;
    });
    const TrapAction* action = findTrapAction(form.edition(), form.example().get(bits::quality));
    if (action == nullptr) {
        return;
    }
    if (action->subject == TrapAction::Subject::Object) {
        addReferenceField(form, "object", Tr::tr("Object"));
    } else if (action->subject == TrapAction::Subject::Tile) {
        addTargetField(form);
    }
    for (const ActionSetting& setting : action->settings) {
        const QString label = Tr::tr(setting.label);
        const Storage storage = Storage::joined(setting.bits);
        if (setting.kind == ActionSetting::Kind::Number) {
            form.number(setting.id, label, storage);
        } else if (setting.kind == ActionSetting::Kind::Flag) {
            form.flag(setting.id, label, storage);
        } else {
            form.choice(setting.id, label, storage,
                        [&level, kind = setting.kind] { return settingChoices(level, kind); });
        }
    }
}

/// One member of a settings struct, as a number.
template <typename Settings, typename Read, typename Write>
Storage partOf(Edition edition, Settings (*decode)(Edition, const ObjectRecord&),
               void (*encode)(Edition, ObjectRecord&, const Settings&), Read read, Write write, int maximum) {
    return {[=](const ObjectRecord& trap) { return read(decode(edition, trap)); },
            [=](ObjectRecord& trap, int value) {
                Settings settings = decode(edition, trap);
                write(settings, value);
                encode(edition, trap, settings);
            },
            maximum};
}

void addAssignmentFields(ObjectForm& form) {
    const Edition edition = form.edition();
    const auto part = [edition](auto read, auto write, int maximum) {
        return partOf(edition, assignmentOf, setAssignment, read, write, maximum);
    };
    form.choice("variable", Tr::tr("Variable"),
                part([](const Assignment& a) { return a.variable.code; },
                     [](Assignment& a, int code) { a.variable = {code}; }, Variable::codeCount - 1),
                [edition] { return variableChoices(edition); });
    QStringList operations{Tr::tr("add"),
                           Tr::tr("subtract"),
                           Tr::tr("set to"),
                           Tr::tr("keep bits (and)"),
                           Tr::tr("switch on bits (or)"),
                           Tr::tr("flip bits (xor)"),
                           Tr::tr("shift left")};
    if (edition == Edition::Uw2) {
        operations += Tr::tr("count up if equal, else reset");
    }
    form.choice("operation", Tr::tr("Operation"), bits::heading, operations).help =
        Tr::tr("The sentence above says what it does to a quest flag.");
    form.number("operand", Tr::tr("Value"),
                part([](const Assignment& a) { return a.operand; }, [](Assignment& a, int value) { a.operand = value; },
                     variableMask(edition)));
    if (edition == Edition::Uw2) {
        form.flag("raisesClock", Tr::tr("Raises clock 15"), bits::y);
    }
}

void addComparisonFields(ObjectForm& form) {
    const Edition edition = form.edition();
    const auto part = [edition](auto read, auto write, int maximum) {
        return partOf(edition, comparisonOf, setComparison, read, write, maximum);
    };
    form.choice("variable", Tr::tr("Variable"),
                part([](const Comparison& c) { return c.first.code; },
                     [](Comparison& c, int code) { c.first = {code}; }, Variable::codeCount - 1),
                [edition] {
                    std::vector<Choice> choices = variableChoices(edition);
                    std::erase_if(choices, [edition](const Choice& choice) {
                        return edition == Edition::Uw1 && choice.value > 63;
                    });
                    return choices;
                });
    form.number("expected", Tr::tr("Equals"),
                part([](const Comparison& c) { return c.expected; },
                     [](Comparison& c, int value) { c.expected = value; }, 0x3FFF));
    form.number("variableCount", Tr::tr("Variables"),
                part([](const Comparison& c) { return c.count; }, [](Comparison& c, int count) { c.count = count; }, 8),
                Tr::tr("How many variables in a row are joined before the test"))
        .minimum = 1;
    form.choice(
        "joining", Tr::tr("Joined by"),
        part([](const Comparison& c) { return int(c.sums); }, [](Comparison& c, int sums) { c.sums = sums != 0; }, 1),
        {Tr::tr("three bits of each"), Tr::tr("their sum")});
}

void addCreationFields(ObjectForm& form) {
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
        {"creates", Tr::tr("Creates"), FieldKind::Choice, -1, items::count - 1, choices},
        [&objects](Slot trap) {
            return objects.contents(trap).empty() ? -1 : raw(objects.item(objects.contents(trap).front()));
        },
        replaceModel);
    addTargetField(form);
    form.number("failureChance", Tr::tr("Misses in 63"), bits::quality,
                Tr::tr("How many times in 63 it makes nothing"));
}

void addMessageFields(ObjectForm& form) {
    const ThingField& message =
        form.choice("message", Tr::tr("Message"), {wideNumberOf, setWideNumber, 511}, [&level = form.level()] {
            return stringChoices(level.art(), string_block::trapMessages, Tr::tr("message %1"));
        });
    addWordingField(form, message, string_block::trapMessages);
}

void addPlayerEffectFields(ObjectForm& form, TrapKind kind) {
    UwLevel& level = form.level();
    switch (kind) {
    case TrapKind::Damage:
        form.number("amount", Tr::tr("Amount"), bits::quality);
        form.flag("poisons", Tr::tr("Poisons"), bits::owner, Tr::tr("Poison is 15 at the strongest."));
        break;
    case TrapKind::Spell:
        form.choice("spell", Tr::tr("Spell"), Storage::joined({bits::owner, bits::quality}),
                    [&level] { return spellChoices(level.art()); });
        break;
    case TrapKind::Text:
        addMessageFields(form);
        break;
    case TrapKind::Effect:
        form.choice("effect", Tr::tr("Effect"), bits::quality, [] {
            return std::vector<Choice>{{0, Tr::tr("nothing")},
                                       {2, Tr::tr("sound, from 100")},
                                       {4, Tr::tr("shake")},
                                       {8, Tr::tr("flash, from colour 0")},
                                       {7, Tr::tr("flash, from colour 64")},
                                       {6, Tr::tr("flash, from colour 128")},
                                       {5, Tr::tr("flash, from colour 192")}};
        });
        form.number("effectValue", Tr::tr("Value"), bits::owner, Tr::tr("The sound, the strength or the colour"));
        break;
    case TrapKind::Ward:
        form.number("victimKind", Tr::tr("Hurts"), bits::quality,
                    Tr::tr("63 hurts anyone. Otherwise it is a critter's place in its group of 16."));
        break;
    case TrapKind::Experience:
        form.number("experience", Tr::tr("Experience"), {experienceOf, setExperience, 255 * 128}).minimum = -256 * 128;
        break;
    case TrapKind::Jump:
        form.number("upwardSpeed", Tr::tr("Upward speed"), bits::quality);
        form.flag("stopsMotion", Tr::tr("Stops dead"), bits::owner, Tr::tr("Otherwise forward speed is halved."));
        form.number("leastSpeed", Tr::tr("Least speed"), bits::heading);
        break;
    default:
        addTerrainTrapFields(form, kind);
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
        form.choice("threshold", Tr::tr("Weight"), BitField{2, 12, 1}, {Tr::tr("0.4 stones"), Tr::tr("8.4 stones")});
        form.flag("stepsTexture", Tr::tr("Floor shows it"), BitField{2, 11, 1},
                  Tr::tr("The floor steps to the next texture while it is pressed."));
        form.flag("isPressed", Tr::tr("Pressed now"), BitField{2, 10, 1});
    }
}

void addTrapFields(ObjectForm& form) {
    switch (const TrapKind kind = trapKind(form.edition(), form.example().item())) {
    case TrapKind::Teleport:
        return addTeleportFields(form);
    case TrapKind::Action:
        return addActionFields(form);
    case TrapKind::SetVariable:
        return addAssignmentFields(form);
    case TrapKind::CheckVariable:
        return addComparisonFields(form);
    case TrapKind::CreateObject:
        return addCreationFields(form);
    case TrapKind::DeleteObject:
        return addReferenceField(form, "object", Tr::tr("Deletes"));
    case TrapKind::Arrow:
        addNamedItemField(form, "missile", Tr::tr("Shoots"));
        return addTargetField(form);
    case TrapKind::Door:
        form.choice("doorAction", Tr::tr("Action"), bits::quality,
                    {Tr::tr("change the lock only"), Tr::tr("open", "verb"), Tr::tr("close"), Tr::tr("toggle")});
        addTargetField(form);
        if (form.edition() == Edition::Uw2) {
            form.flag("replacesLock", Tr::tr("Replaces the lock"), bits::owner,
                      Tr::tr("With the one that this trap holds, if any. The chain then ends."));
        }
        return;
    case TrapKind::Inventory:
        addNamedItemField(form, "wanted", Tr::tr("Looks for"));
        form.number("leastCount", Tr::tr("At least"), bits::z);
        if (form.edition() == Edition::Uw2) {
            form.flag("mustBeWorn", Tr::tr("Must be worn"), bits::x);
        }
        return;
    case TrapKind::Skill:
        form.choice("skill", Tr::tr("Tests"), bits::quality, skillChoices);
        form.number("difficulty", Tr::tr("Difficulty ÷ 3"), bits::owner);
        form.flag("rollsDice", Tr::tr("Rolls dice"), bits::heading,
                  Tr::tr("Otherwise it passes if the skill reaches the difficulty."));
        return;
    default:
        return addPlayerEffectFields(form, kind);
    }
}

} // namespace stygian::uw
