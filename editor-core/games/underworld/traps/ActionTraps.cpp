#include "editor-core/games/underworld/traps/TrapKinds.h"
#include "editor-core/io/LetterCase.h"

// What a do trap (UW1) or a hack trap (UW2) does, chosen by its quality. A new action is one more entry here.

namespace stygian::uw {
namespace {

namespace bits = objectBits;

/// `phrase` is for the sentence, where "%1" is the target or the object. The other values follow it as details.
TrapDescriptor action(int code, Phrase name, Phrase phrase, std::vector<TrapValue> values = {},
                      TrapDescriptor rest = {.isStory = true}) {
    rest.kind = TrapKind::Action;
    rest.action = code;
    rest.actionName = name;
    rest.sentence = [phrase, values](const PlacedTrap& trap, const TrapNames& names) {
        QString words = phrase.text();
        QStringList details;
        for (const TrapValue& value : values) {
            const QString label = uncapitalised(value.label.text());
            if (value.role == Role::Target) {
                words = words.arg(trap.target.text());
            } else if (value.role == Role::Object) {
                words = words.arg(trap.link() == Slot::Player ? Tr::tr("anyone") : names.object(trap.reference()));
            } else if (const int number = value.stored.get(trap); value.role != Role::Flag) {
                const QString text =
                    value.choices ? labelAmong(value.choices(), number) : names.name(value.role, number);
                details += Tr::tr("%1: %2").arg(label, text.isEmpty() ? QString::number(number) : text);
            } else if (number != 0) {
                details += label;
            }
        }
        return withDetails(words, details);
    };
    values.insert(values.begin(), {"action", Phrase::tr("Action"), Role::Action, bits::quality});
    rest.values = std::move(values);
    return rest;
}

TrapValue objectValue() {
    return {"object", Phrase::tr("Object"), Role::Object};
}

/// For what only the player notices.
TrapDescriptor withoutEffect() {
    return {};
}

TrapDescriptor laidOutByTheGame() {
    return {.isStory = true, .hasFixedLayout = true};
}

TrapDescriptor settingOnObject(BitField field, int (*value)(const PlacedTrap&, const TrapWorld&)) {
    return {.effect =
                [=](const PlacedTrap& trap, TrapWorld& world) {
                    if (trap.objects.isHeld(trap.reference())) {
                        world.objects().set(trap.reference(), field, value(trap, world) & field.maximum());
                    }
                    return QString();
                },
            .changesLevel = true};
}

TrapDescriptor copyingOwnerTo(BitField field) {
    return settingOnObject(field, [](const PlacedTrap& trap, const TrapWorld&) { return trap.get(bits::owner); });
}

QString setFloorByDial(const PlacedTrap& trap, TrapWorld& world) {
    constexpr int highest = 12;
    if (const int height = trap.get(bits::z) / layout::zPerStep + world.dialPosition(); height <= highest) {
        changeTile(world.tiles(), trap.target, {.height = height});
    }
    return {};
}

std::vector<TrapDescriptor> sharedActions() {
    return {
        action(0, Phrase::tr("nothing"), Phrase::tr("do nothing"), {}, withoutEffect()),
        action(2, Phrase::tr("camera view"), Phrase::tr("show the view from %1"),
               {targetValue(),
                {"cameraX", Phrase::tr("Across the tile"), Role::PlaceX, bits::x},
                {"cameraY", Phrase::tr("Up the tile"), Role::PlaceY, bits::y},
                {"cameraZ", Phrase::tr("Height"), Role::Number, bits::z},
                {"cameraHeading", Phrase::tr("Eighths of a turn"), Role::Direction, bits::heading}},
               withoutEffect()),
        action(3, Phrase::tr("floor follows a dial"), Phrase::tr("set the floor at %1 by the dial's position"),
               {targetValue(), {"baseHeight", Phrase::tr("Lowest height"), Role::Number, BitField{2, 3, 4}}},
               {.effect = setFloorByDial, .changesLevel = true}),
        action(4, Phrase::tr("object follows a dial"), Phrase::tr("lift %1 by the dial's position"),
               {objectValue(), {"baseZ", Phrase::tr("Lowest height"), Role::Number, bits::z}},
               settingOnObject(bits::z,
                               [](const PlacedTrap& trap, const TrapWorld& world) {
                                   return trap.get(bits::z) + layout::zPerStep * world.dialPosition();
                               })),
        action(5, Phrase::tr("trespass"), Phrase::tr("count it as trespass"),
               {{"race", Phrase::tr("Against"), Role::Race, bits::owner}}, withoutEffect()),
    };
}

std::vector<Choice> puzzleMoves() {
    return numberedChoices({Tr::tr("raise the chosen tiles"), Tr::tr("lower the chosen tiles"),
                            Tr::tr("step the choice one way"), Tr::tr("step the choice the other way"),
                            Tr::tr("reset")});
}

std::vector<TrapDescriptor> uw1Actions() {
    const TrapValue strength{"strength", Phrase::tr("Strength"), Role::Number, bits::owner};
    return {
        action(24, Phrase::tr("bullfrog puzzle"), Phrase::tr("work the bullfrog puzzle"),
               {{"move", Phrase::tr("Move"), Role::Number, bits::owner, {}, puzzleMoves}}),
        action(40, Phrase::tr("emerald puzzle"), Phrase::tr("check the emerald puzzle around %1"), {targetValue()},
               laidOutByTheGame()),
        action(41, Phrase::tr("exploding book"), Phrase::tr("make the book explode")),
        action(42, Phrase::tr("talking door"), Phrase::tr("make the door talk")),
        action(50, Phrase::tr("guards speak"), Phrase::tr("make the prison guards speak")),
        action(57, Phrase::tr("Arial's cutscene"), Phrase::tr("play Arial's cutscene")),
        action(60, Phrase::tr("shake"), Phrase::tr("shake the view"), {strength}, withoutEffect()),
        action(61, Phrase::tr("bounce"), Phrase::tr("bounce the player"), {strength}, withoutEffect()),
        action(62, Phrase::tr("shake and bounce"), Phrase::tr("shake the view and bounce the player"), {strength},
               withoutEffect()),
        action(63, Phrase::tr("end of the game"), Phrase::tr("end the game")),
    };
}

TrapDescriptor cyclingTextures() {
    const TrapArea area{.of =
                            [](const ObjectRecord& trap, Cell target) {
                                return Area{target.x, target.y, 2 * trap.get(bits::x) + 1, 2 * trap.get(bits::y) + 1};
                            },
                        .resize = [](ObjectRecord& trap, int width,
                                     int depth) { trap.set(bits::x, (width - 1) / 2).set(bits::y, (depth - 1) / 2); },
                        .longestSide = 2 * bits::x.maximum() + 1,
                        .mustFitMap = false};
    const auto cycle = [area](const PlacedTrap& trap, TrapWorld& world) {
        const auto next = [&](Cell cell, BitField field) {
            const int entry = world.tiles().get(cell, field);
            const bool cycles = entry >= trap.get(bits::owner) && entry <= trap.get(bits::z);
            return !cycles ? entry : entry == trap.get(bits::z) ? trap.get(bits::owner) : entry + 1;
        };
        for (const Cell cell : CellSet(area.of(trap, trap.target).intersected(TileMap::bounds))) {
            changeTile(world.tiles(), cell,
                       {.floor = next(cell, tileBits::floor),
                        .wall = trap.has(bits::heading) ? std::optional(next(cell, tileBits::wall)) : std::nullopt});
        }
        return QString();
    };
    return {.effect = cycle,
            .area = area,
            .steppedList =
                [](const ObjectRecord& trap) {
                    const bool reachesFloors = trap.get(bits::z) <= tileBits::floor.maximum();
                    return reachesFloors ? TextureRole::Floor : TextureRole::Wall;
                },
            .changesLevel = true};
}

StoredNumber brokenFloor() {
    return StoredNumber::joined({bits::x, bits::y});
}

/// The game breaks the tile under the player, which is the target where a move trigger sets it off.
TrapDescriptor breakingIce() {
    return {.effect =
                [](const PlacedTrap& trap, TrapWorld& world) {
                    TileMap& tiles = world.tiles();
                    if (tiles.get(trap.target, tileBits::floor) == trap.get(bits::owner) && world.succeeds(trap.slot)) {
                        changeTile(
                            tiles, trap.target,
                            {.height = std::max(tiles.height(trap.target) - 1, 0), .floor = brokenFloor().get(trap)});
                    }
                    return QString();
                },
            .chance = [](const PlacedTrap& trap,
                         const TrapNames&) { return Tr::tr("The chance at %1 comes up").arg(trap.target.text()); },
            .changesLevel = true};
}

TrapDescriptor wipingAutomap() {
    return {.area = TrapArea{.of =
                                 [](const ObjectRecord& trap, Cell target) {
                                     const int side = std::max(trap.get(bits::owner), 1);
                                     return Area{target.x, target.y, side, side};
                                 },
                             .resize = [](ObjectRecord& trap, int width,
                                          int depth) { trap.set(bits::owner, std::min(width, depth)); },
                             .longestSide = bits::owner.maximum(),
                             .mustFitMap = false},
            .isStory = true};
}

std::vector<TrapDescriptor> uw2Actions() {
    const auto ownerAs = [](const char* id, Phrase label, Role role = Role::Number) {
        return TrapValue{id, label, role, bits::owner};
    };
    const TrapValue tile = targetValue();
    const std::vector<TrapValue> lift{objectValue(),
                                      {"baseZ", Phrase::tr("Lower height"), Role::Number, bits::z},
                                      ownerAs("rise", Phrase::tr("Rise"))};
    const std::vector<TrapValue> newValue{objectValue(), ownerAs("newValue", Phrase::tr("New value"))};
    const std::vector<TrapValue> machine{tile, ownerAs("machine", Phrase::tr("Machine"))};
    const TrapValue goal = ownerAs("goal", Phrase::tr("Goal"), Role::Goal);
    return {
        action(10, Phrase::tr("prize"), Phrase::tr("make a prize at %1 to suit the player's best skill"), {tile}),
        action(11, Phrase::tr("fraznium force field"), Phrase::tr("work the fraznium force field at %1"), {tile}),
        action(12, Phrase::tr("wave"), Phrase::tr("send a wave over seven tiles from %1"),
               {tile, ownerAs("phase", Phrase::tr("Phase"))}, laidOutByTheGame()),
        action(14, Phrase::tr("cycle textures"), Phrase::tr("cycle the textures from %1"),
               {tile,
                ownerAs("firstEntry", Phrase::tr("First entry"), Role::FirstEntry),
                {"lastEntry", Phrase::tr("Last entry"), Role::LastEntry, bits::z},
                {"halfWidth", Phrase::tr("Half the width"), Role::Number, bits::x},
                {"halfDepth", Phrase::tr("Half the depth"), Role::Number, bits::y},
                {"wallsToo", Phrase::tr("Walls too"), Role::Flag, bits::heading}},
               cyclingTextures()),
        action(17, Phrase::tr("thin ice"), Phrase::tr("let the thin ice at %1 give way"),
               {tile,
                ownerAs("iceFloor", Phrase::tr("Ice"), Role::FloorTexture),
                {"brokenFloor", Phrase::tr("Becomes"), Role::FloorTexture, brokenFloor()}},
               breakingIce()),
        action(18, Phrase::tr("work a switch"), Phrase::tr("work the switch at %1"),
               {tile, ownerAs("switchState", Phrase::tr("State"))}),
        action(19, Phrase::tr("reset pillars"), Phrase::tr("reset the pillars at %1"), {tile}, laidOutByTheGame()),
        action(20, Phrase::tr("toggle pillars"), Phrase::tr("toggle the grid of pillars at %1"),
               {tile,
                {"mask", Phrase::tr("Pillar mask"), Role::Number,
                 StoredNumber::joined({bits::x, bits::y, bits::heading, bits::z})},
                ownerAs("heights", Phrase::tr("Heights"))},
               laidOutByTheGame()),
        action(21, Phrase::tr("raise or lower an object and its fellow"),
               Phrase::tr("raise or lower %1, and the next of its group"), lift),
        action(22, Phrase::tr("raise or lower an object"), Phrase::tr("raise or lower %1"), lift,
               settingOnObject(bits::z,
                               [](const PlacedTrap& trap, const TrapWorld&) {
                                   const int low = trap.get(bits::z);
                                   const bool isRaised = trap.objects.get(trap.reference(), bits::z) > low;
                                   return isRaised ? low : low + trap.get(bits::owner);
                               })),
        action(23, Phrase::tr("set an object's owner"), Phrase::tr("set the owner field of %1"), newValue,
               copyingOwnerTo(bits::owner)),
        action(24, Phrase::tr("change graffiti"), Phrase::tr("change the graffiti at %1"),
               {tile, ownerAs("graffitiSet", Phrase::tr("Set"))}),
        action(25, Phrase::tr("Bliy Skup's chamber"), Phrase::tr("work Bliy Skup's chamber")),
        action(26, Phrase::tr("toggle force fields"), Phrase::tr("toggle the force fields at %1"), {tile}),
        action(27, Phrase::tr("set an object's quality"), Phrase::tr("set the quality of %1"), newValue,
               copyingOwnerTo(bits::quality)),
        action(28, Phrase::tr("set an object's owner (second form)"), Phrase::tr("set the owner field of %1"), newValue,
               copyingOwnerTo(bits::owner)),
        action(29, Phrase::tr("flip switches at random"), Phrase::tr("flip the switches at %1 at random"), {tile}),
        action(30, Phrase::tr("flight from the arena"), Phrase::tr("count it as flight from the arena")),
        action(31, Phrase::tr("arena fire"), Phrase::tr("light the arena's fire")),
        action(32, Phrase::tr("colour pyramid"), Phrase::tr("work the colour pyramid at %1"), {tile},
               laidOutByTheGame()),
        action(33, Phrase::tr("bottles to coins"), Phrase::tr("turn the bottles at %1 into coins"), {tile}),
        action(34, Phrase::tr("the castle dries up"), Phrase::tr("dry up the castle")),
        action(35, Phrase::tr("recharge light spheres"), Phrase::tr("recharge the light spheres at %1"), {tile}),
        action(36, Phrase::tr("the castle folk move"), Phrase::tr("move the castle folk")),
        action(37, Phrase::tr("run the schedules"), Phrase::tr("run the schedules")),
        action(38, Phrase::tr("spoil potions"), Phrase::tr("spoil the potions at %1"), {tile}),
        action(39, Phrase::tr("hide or show an object"), Phrase::tr("hide or show %1"),
               {objectValue(), ownerAs("hides", Phrase::tr("Hide"), Role::Flag)}, copyingOwnerTo(bits::invisible)),
        action(40, Phrase::tr("vending machine: select"), Phrase::tr("select at the vending machine at %1"), machine),
        action(41, Phrase::tr("vending machine: sell"), Phrase::tr("buy from the vending machine at %1"), machine),
        action(42, Phrase::tr("vending machine: show"), Phrase::tr("show the goods of the vending machine at %1"),
               machine),
        action(43, Phrase::tr("give a character a goal"), Phrase::tr("give a character a goal"),
               {goal,
                {"character", Phrase::tr("Character"), Role::Number, bits::z},
                {"upperHalf", Phrase::tr("Add 128 to it"), Role::Flag, bits::heading},
                {"allOfThem", Phrase::tr("All of them"), Role::Flag, bits::x},
                {"targetsPlayer", Phrase::tr("Aimed at the player"), Role::Flag, bits::y}}),
        action(44, Phrase::tr("sleep"), Phrase::tr("put the player to sleep")),
        action(45, Phrase::tr("wipe the automap"), Phrase::tr("wipe the automap from %1"),
               {tile, ownerAs("side", Phrase::tr("Tiles each way"))}, wipingAutomap()),
        action(54, Phrase::tr("turn the gem"), Phrase::tr("turn the blackrock gem")),
        action(55, Phrase::tr("travel by the gem"), Phrase::tr("travel by the blackrock gem")),
        action(62, Phrase::tr("set a critter's goal"), Phrase::tr("give a goal to %1, if it set this off"),
               {objectValue(), goal}),
    };
}

} // namespace

std::vector<TrapDescriptor> actionTraps(Edition edition) {
    std::vector<TrapDescriptor> actions = sharedActions();
    std::ranges::move(edition == Edition::Uw1 ? uw1Actions() : uw2Actions(), std::back_inserter(actions));
    return actions;
}

} // namespace stygian::uw
