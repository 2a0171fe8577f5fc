#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/recipes/RecipeParts.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {

RecipeInput tileInput(const char* id, const QString& label, const char* levelInput) {
    return {{id, label, FieldKind::Tile}, std::nullopt, levelInput};
}

RecipeInput numberInput(const char* id, const QString& label, int minimum, int maximum, int initial) {
    return {{id, label, FieldKind::Number, minimum, maximum}, initial};
}

RecipeInput flagInput(const char* id, const QString& label, bool initial) {
    return {{id, label, FieldKind::Flag, 0, 1}, int(initial)};
}

RecipeInput itemInput(const char* id, const QString& label, const UwProject& project, bool (*isOffered)(ItemId),
                      ItemId initial) {
    return {{id, label, FieldKind::Choice, 0, items::count - 1,
             [&project, isOffered] { return itemChoices(project.art(), isOffered); }},
            raw(initial)};
}

Cell requireOpenTile(const UwLevel& level, Cell cell) {
    if (level.tiles().isSolid(cell)) {
        throw Refusal(Tr::tr("Tile %1 on level %2 is solid rock.").arg(cell.text()).arg(raw(level.id())));
    }
    return cell;
}

Slot doorAt(UwLevel& level, Cell cell, ItemId item) {
    const Slot door = level.traps().doorOn(requireOpenTile(level, cell));
    return door != Slot::None ? door : slotOf(level.addThing(static_cast<KindId>(item), {cell.centre()}));
}

Slot switchAt(UwLevel& level, Cell cell) {
    for (const Slot slot : level.objects().onTile(requireOpenTile(level, cell))) {
        if (isSwitch(level.objects().item(slot))) {
            return slot;
        }
    }
    return slotOf(level.addThing(static_cast<KindId>(items::lever), {cell.centre()}));
}

Slot layTrap(UwLevel& level, const ObjectRecord& trap, Cell cell) {
    return level.objects().add(trap, Holder::tile(cell));
}

Slot layTrigger(UwLevel& level, TriggerKind kind, Cell cell, Slot trap) {
    const Slot trigger =
        level.placement().add(newTrigger(level.edition(), kind), {requireOpenTile(level, cell).centre()});
    level.wiring().wire(trigger, trap);
    return trigger;
}

Slot onWalkingOnto(UwLevel& level, Cell cell, Slot trap, bool repeats) {
    const Slot trigger = layTrigger(level, TriggerKind::Move, cell, trap);
    level.objects().set(trigger, triggerBits::repeats, int(repeats));
    return trigger;
}

std::vector<Recipe> recipesFor(UwProject& project) {
    std::vector<Recipe> recipes = doorRecipes(project);
    std::ranges::move(trapRecipes(project), std::back_inserter(recipes));
    return recipes;
}

Slot applyRecipe(const Recipe& recipe, UwLevel& level, RecipeValues values) {

    for (const RecipeInput& input : recipe.inputs) {
        if (input.initial) {
            values.try_emplace(input.field.id, *input.initial);
        }
        const auto value = values.find(input.field.id);
        if (value == values.end()) {
            throw Refusal(Tr::tr("The recipe needs “%1”.").arg(input.field.label));
        }
        input.field.validate(value->second);
        if (input.field.kind == FieldKind::Choice &&
            labelAmong(input.field.choices(), value->second.number()).isEmpty()) {
            throw Refusal(
                Tr::tr("%1 is not one of the choices for “%2”.").arg(value->second.number()).arg(input.field.label));
        }
    }
    return recipe.build(level, values);
}

} // namespace stygian::uw
