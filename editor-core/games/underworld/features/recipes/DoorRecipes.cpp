#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/recipes/RecipeParts.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/GameNumbers.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

Slot chosenDoor(UwLevel& level, const RecipeValues& values) {
    return doorAt(level, values.at("door").cell(), static_cast<ItemId>(values.at("doorKind").number()));
}

Slot doorTrap(UwLevel& level, Slot door, DoorAction action) {
    const Slot trap = level.wiring().addDoorTrap(door);
    level.objects().set(trap, objectBits::quality, raw(action));
    return trap;
}

Slot buildSwitchAndDoor(UwLevel& level, const RecipeValues& values) {
    const Slot lever = switchAt(level, values.at("switch").cell());
    level.wiring().connect(lever, chosenDoor(level, values));
    return lever;
}

Slot buildLockedDoor(UwLevel& level, const RecipeValues& values) {
    const Slot door = chosenDoor(level, values);
    const Cell cell = requireOpenTile(level, values.at("key").cell());
    level.link({cell, level.addThing(static_cast<KindId>(items::key), {cell.centre()})},
               {values.at("door").cell(), thingOf(door)});
    return door;
}

/// Each lever flips one bit of a variable, and then the same test opens or closes the door.
Slot buildCombination(UwLevel& level, const RecipeValues& values) {
    const Edition edition = level.edition();
    const Variable variable = unusedVariable(level.project());
    const Slot door = chosenDoor(level, values);
    ObjectRecord test = newTrap(edition, TrapKind::CheckVariable);
    setComparison(edition, test, {.first = variable, .expected = values.at("solution").number()});
    const Slot check = layTrap(level, test, values.at("door").cell());
    level.wiring().wire(check, doorTrap(level, door, DoorAction::Open), Outcome::First);
    level.wiring().wire(check, doorTrap(level, door, DoorAction::Close), Outcome::Second);

    std::vector<Slot> levers;
    for (const char* input : {"lever1", "lever2", "lever3"}) {
        const Cell cell = values.at(input).cell();
        const Slot lever = switchAt(level, cell);
        if (!level.objects().contents(lever).empty()) {
            throw Refusal(Tr::tr("The switch at %1 is in use. Each lever needs a tile of its own.").arg(cell.text()));
        }
        ObjectRecord flip = newTrap(edition, TrapKind::SetVariable);
        setAssignment(edition, flip, {variable, Operation::Xor, 1 << levers.size()});
        const Slot step = layTrap(level, flip, cell);
        level.wiring().connect(lever, step);
        // Through a trigger even on the door's own tile, since the three levers share the test.
        const Slot relay = level.objects().add(newTrigger(edition, TriggerKind::Use), Holder::inside(step));
        level.wiring().wire(relay, check);
        levers.push_back(lever);
    }
    return levers.front();
}

Slot buildPressurePlate(UwLevel& level, const RecipeValues& values) {
    const Slot door = chosenDoor(level, values);
    const Slot plate =
        layTrigger(level, TriggerKind::Pressure, values.at("plate").cell(), doorTrap(level, door, DoorAction::Open));
    if (values.at("closesAgain").number() != 0) {
        layTrigger(level, TriggerKind::Release, values.at("plate").cell(), doorTrap(level, door, DoorAction::Close));
    }
    return plate;
}

Slot buildTimedDoor(UwLevel& level, const RecipeValues& values) {
    const Slot trap = doorTrap(level, chosenDoor(level, values), DoorAction::Toggle);
    const Slot timer = layTrigger(level, TriggerKind::Timer, values.at("door").cell(), trap);
    level.objects().set(timer, objectBits::z, 4 * values.at("seconds").number() - 1);
    return timer;
}

RecipeInput solutionInput() {
    const auto choices = [] {
        return std::vector<Choice>{{1, Tr::tr("the first")},       {2, Tr::tr("the second")},
                                   {4, Tr::tr("the third")},       {3, Tr::tr("first and second")},
                                   {5, Tr::tr("first and third")}, {6, Tr::tr("second and third")},
                                   {7, Tr::tr("all three")}};
    };
    return {{"solution", Tr::tr("Opens with"), FieldKind::Choice, 1, 7, choices}, 5};
}

} // namespace

std::vector<Recipe> doorRecipes(const UwProject& project) {
    const RecipeInput door = tileInput("door", Tr::tr("Door"));
    const auto doorKind = [&project](ItemId initial) {
        return itemInput(
            "doorKind", Tr::tr("If it is new"), project, [](ItemId item) { return isDoor(item) && !isOpenDoor(item); },
            initial);
    };
    std::vector<Recipe> recipes{
        {"switchAndDoor",
         Tr::tr("Switch and door"),
         Tr::tr("A lever opens and closes a door. A switch or a door that is on its tile already is used."),
         {tileInput("switch", Tr::tr("Switch")), door, doorKind(items::portcullis)},
         buildSwitchAndDoor},
        {"lockedDoor",
         Tr::tr("Locked door and key"),
         Tr::tr("A door with a lock, and a key that fits it."),
         {door, tileInput("key", Tr::tr("Key")), doorKind(items::door)},
         buildLockedDoor},
        {"combination",
         Tr::tr("Combination of levers"),
         Tr::tr("A door is open only while the right ones of three levers are pulled. It takes a variable that no trap "
                "uses."),
         {tileInput("lever1", Tr::tr("First lever")), tileInput("lever2", Tr::tr("Second lever")),
          tileInput("lever3", Tr::tr("Third lever")), door, solutionInput(), doorKind(items::portcullis)},
         buildCombination},
    };
    if (project.edition() == Edition::Uw2) {
        recipes.push_back({"pressurePlate",
                           Tr::tr("Pressure plate"),
                           Tr::tr("Weight on a tile opens a door."),
                           {tileInput("plate", Tr::tr("Plate")), door,
                            flagInput("closesAgain", Tr::tr("Closes again"), true), doorKind(items::portcullis)},
                           buildPressurePlate});
        recipes.push_back({"timer",
                           Tr::tr("Timer"),
                           Tr::tr("A door opens and closes by itself while the player is near."),
                           {door, numberInput("seconds", Tr::tr("Seconds"), 1, 32, 4), doorKind(items::portcullis)},
                           buildTimedDoor});
    }
    return recipes;
}

} // namespace stygian::uw
