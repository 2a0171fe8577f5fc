#include "editor-core/underworld/traps/TrapActions.h"

#include "editor-core/underworld/formats/LevelLayout.h"

#include <QtGlobal>

#include <algorithm>

namespace stygian::uw {
namespace {

using Setting = ActionSetting::Kind;
using enum TrapAction::Subject;
using objectBits::heading, objectBits::owner;

std::vector<TrapAction> withSharedActions(std::vector<TrapAction> own) {
    std::vector<TrapAction> actions{
        {2,
         QT_TRANSLATE_NOOP("Stygian", "camera view"),
         QT_TRANSLATE_NOOP("Stygian", "show the view from %1"),
         Tile,
         {{"cameraX", QT_TRANSLATE_NOOP("Stygian", "Across the tile"), {objectBits::x}},
          {"cameraY", QT_TRANSLATE_NOOP("Stygian", "Up the tile"), {objectBits::y}},
          {"cameraZ", QT_TRANSLATE_NOOP("Stygian", "Height"), {objectBits::z}},
          {"cameraHeading", QT_TRANSLATE_NOOP("Stygian", "Eighths of a turn"), {heading}}}},
        {3,
         QT_TRANSLATE_NOOP("Stygian", "floor follows a dial"),
         QT_TRANSLATE_NOOP("Stygian", "set the floor at %1 by the dial's position"),
         Tile,
         {{"baseHeight", QT_TRANSLATE_NOOP("Stygian", "Lowest height"), {{2, 3, 4}}}}},
        {4,
         QT_TRANSLATE_NOOP("Stygian", "object follows a dial"),
         QT_TRANSLATE_NOOP("Stygian", "lift %1 by the dial's position"),
         Object,
         {{"baseZ", QT_TRANSLATE_NOOP("Stygian", "Lowest height"), {objectBits::z}}}},
        {5,
         QT_TRANSLATE_NOOP("Stygian", "trespass"),
         QT_TRANSLATE_NOOP("Stygian", "count it as trespass"),
         None,
         {{"race", QT_TRANSLATE_NOOP("Stygian", "Against"), {owner}, Setting::Race}}},
    };
    actions.insert(actions.end(), own.begin(), own.end());
    return actions;
}

std::vector<TrapAction> uw1Actions() {
    const ActionSetting strength{"strength", QT_TRANSLATE_NOOP("Stygian", "Strength"), {owner}};
    return withSharedActions({
        {24,
         QT_TRANSLATE_NOOP("Stygian", "bullfrog puzzle"),
         QT_TRANSLATE_NOOP("Stygian", "work the bullfrog puzzle"),
         None,
         {{"move", QT_TRANSLATE_NOOP("Stygian", "Move"), {owner}, Setting::PuzzleMove}}},
        {40, QT_TRANSLATE_NOOP("Stygian", "emerald puzzle"),
         QT_TRANSLATE_NOOP("Stygian", "check the emerald puzzle around %1"), Tile},
        {41, QT_TRANSLATE_NOOP("Stygian", "exploding book"), QT_TRANSLATE_NOOP("Stygian", "make the book explode")},
        {42, QT_TRANSLATE_NOOP("Stygian", "talking door"), QT_TRANSLATE_NOOP("Stygian", "make the door talk")},
        {50, QT_TRANSLATE_NOOP("Stygian", "guards speak"),
         QT_TRANSLATE_NOOP("Stygian", "make the prison guards speak")},
        {57, QT_TRANSLATE_NOOP("Stygian", "Arial's cutscene"), QT_TRANSLATE_NOOP("Stygian", "play Arial's cutscene")},
        {60, QT_TRANSLATE_NOOP("Stygian", "shake"), QT_TRANSLATE_NOOP("Stygian", "shake the view"), None, {strength}},
        {61,
         QT_TRANSLATE_NOOP("Stygian", "bounce"),
         QT_TRANSLATE_NOOP("Stygian", "bounce the player"),
         None,
         {strength}},
        {62,
         QT_TRANSLATE_NOOP("Stygian", "shake and bounce"),
         QT_TRANSLATE_NOOP("Stygian", "shake the view and bounce the player"),
         None,
         {strength}},
        {63, QT_TRANSLATE_NOOP("Stygian", "end of the game"), QT_TRANSLATE_NOOP("Stygian", "end the game")},
    });
}

std::vector<TrapAction> uw2Actions() {
    const std::vector<ActionSetting> lift{{"baseZ", QT_TRANSLATE_NOOP("Stygian", "Lower height"), {objectBits::z}},
                                          {"rise", QT_TRANSLATE_NOOP("Stygian", "Rise"), {owner}}};
    const std::vector<ActionSetting> newValue{{"newValue", QT_TRANSLATE_NOOP("Stygian", "New value"), {owner}}};
    const std::vector<ActionSetting> machine{{"machine", QT_TRANSLATE_NOOP("Stygian", "Machine"), {owner}}};
    return withSharedActions({
        {10, QT_TRANSLATE_NOOP("Stygian", "prize"),
         QT_TRANSLATE_NOOP("Stygian", "make a prize at %1 to suit the player's best skill"), Tile},
        {11, QT_TRANSLATE_NOOP("Stygian", "fraznium force field"),
         QT_TRANSLATE_NOOP("Stygian", "work the fraznium force field at %1"), Tile},
        {12,
         QT_TRANSLATE_NOOP("Stygian", "wave"),
         QT_TRANSLATE_NOOP("Stygian", "send a wave over seven tiles from %1"),
         Tile,
         {{"phase", QT_TRANSLATE_NOOP("Stygian", "Phase"), {owner}}}},
        {14,
         QT_TRANSLATE_NOOP("Stygian", "cycle textures"),
         QT_TRANSLATE_NOOP("Stygian", "cycle the textures from %1"),
         Tile,
         {{"firstEntry", QT_TRANSLATE_NOOP("Stygian", "First entry"), {owner}},
          {"lastEntry", QT_TRANSLATE_NOOP("Stygian", "Last entry"), {objectBits::z}},
          {"halfWidth", QT_TRANSLATE_NOOP("Stygian", "Half the width"), {objectBits::x}},
          {"halfDepth", QT_TRANSLATE_NOOP("Stygian", "Half the depth"), {objectBits::y}},
          {"wallsToo", QT_TRANSLATE_NOOP("Stygian", "Walls too"), {heading}, Setting::Flag}}},
        {17,
         QT_TRANSLATE_NOOP("Stygian", "thin ice"),
         QT_TRANSLATE_NOOP("Stygian", "let the thin ice at %1 give way"),
         Tile,
         {{"iceFloor", QT_TRANSLATE_NOOP("Stygian", "Ice"), {owner}, Setting::Floor},
          {"brokenFloor", QT_TRANSLATE_NOOP("Stygian", "Becomes"), {objectBits::x, objectBits::y}, Setting::Floor}}},
        {18,
         QT_TRANSLATE_NOOP("Stygian", "work a switch"),
         QT_TRANSLATE_NOOP("Stygian", "work the switch at %1"),
         Tile,
         {{"switchState", QT_TRANSLATE_NOOP("Stygian", "State"), {owner}}}},
        {19, QT_TRANSLATE_NOOP("Stygian", "reset pillars"), QT_TRANSLATE_NOOP("Stygian", "reset the pillars at %1"),
         Tile},
        {20,
         QT_TRANSLATE_NOOP("Stygian", "toggle pillars"),
         QT_TRANSLATE_NOOP("Stygian", "toggle the grid of pillars at %1"),
         Tile,
         {{"mask", QT_TRANSLATE_NOOP("Stygian", "Pillar mask"), {objectBits::x, objectBits::y, heading, objectBits::z}},
          {"heights", QT_TRANSLATE_NOOP("Stygian", "Heights"), {owner}}}},
        {21, QT_TRANSLATE_NOOP("Stygian", "raise or lower an object and its fellow"),
         QT_TRANSLATE_NOOP("Stygian", "raise or lower %1, and the next of its group"), Object, lift},
        {22, QT_TRANSLATE_NOOP("Stygian", "raise or lower an object"),
         QT_TRANSLATE_NOOP("Stygian", "raise or lower %1"), Object, lift},
        {23, QT_TRANSLATE_NOOP("Stygian", "set an object's owner"),
         QT_TRANSLATE_NOOP("Stygian", "set the owner field of %1"), Object, newValue},
        {24,
         QT_TRANSLATE_NOOP("Stygian", "change graffiti"),
         QT_TRANSLATE_NOOP("Stygian", "change the graffiti at %1"),
         Tile,
         {{"graffitiSet", QT_TRANSLATE_NOOP("Stygian", "Set"), {owner}}}},
        {25, QT_TRANSLATE_NOOP("Stygian", "Bliy Skup's chamber"),
         QT_TRANSLATE_NOOP("Stygian", "work Bliy Skup's chamber")},
        {26, QT_TRANSLATE_NOOP("Stygian", "toggle force fields"),
         QT_TRANSLATE_NOOP("Stygian", "toggle the force fields at %1"), Tile},
        {27, QT_TRANSLATE_NOOP("Stygian", "set an object's quality"),
         QT_TRANSLATE_NOOP("Stygian", "set the quality of %1"), Object, newValue},
        {28, QT_TRANSLATE_NOOP("Stygian", "set an object's owner (second form)"),
         QT_TRANSLATE_NOOP("Stygian", "set the owner field of %1"), Object, newValue},
        {29, QT_TRANSLATE_NOOP("Stygian", "flip switches at random"),
         QT_TRANSLATE_NOOP("Stygian", "flip the switches at %1 at random"), Tile},
        {30, QT_TRANSLATE_NOOP("Stygian", "flight from the arena"),
         QT_TRANSLATE_NOOP("Stygian", "count it as flight from the arena")},
        {31, QT_TRANSLATE_NOOP("Stygian", "arena fire"), QT_TRANSLATE_NOOP("Stygian", "light the arena's fire")},
        {32, QT_TRANSLATE_NOOP("Stygian", "colour pyramid"),
         QT_TRANSLATE_NOOP("Stygian", "work the colour pyramid at %1"), Tile},
        {33, QT_TRANSLATE_NOOP("Stygian", "bottles to coins"),
         QT_TRANSLATE_NOOP("Stygian", "turn the bottles at %1 into coins"), Tile},
        {34, QT_TRANSLATE_NOOP("Stygian", "the castle dries up"), QT_TRANSLATE_NOOP("Stygian", "dry up the castle")},
        {35, QT_TRANSLATE_NOOP("Stygian", "recharge light spheres"),
         QT_TRANSLATE_NOOP("Stygian", "recharge the light spheres at %1"), Tile},
        {36, QT_TRANSLATE_NOOP("Stygian", "the castle folk move"),
         QT_TRANSLATE_NOOP("Stygian", "move the castle folk")},
        {37, QT_TRANSLATE_NOOP("Stygian", "run the schedules"), QT_TRANSLATE_NOOP("Stygian", "run the schedules")},
        {38, QT_TRANSLATE_NOOP("Stygian", "spoil potions"), QT_TRANSLATE_NOOP("Stygian", "spoil the potions at %1"),
         Tile},
        {39,
         QT_TRANSLATE_NOOP("Stygian", "hide or show an object"),
         QT_TRANSLATE_NOOP("Stygian", "hide or show %1"),
         Object,
         {{"hides", QT_TRANSLATE_NOOP("Stygian", "Hide"), {owner}, Setting::Flag}}},
        {40, QT_TRANSLATE_NOOP("Stygian", "vending machine: select"),
         QT_TRANSLATE_NOOP("Stygian", "select at the vending machine at %1"), Tile, machine},
        {41, QT_TRANSLATE_NOOP("Stygian", "vending machine: sell"),
         QT_TRANSLATE_NOOP("Stygian", "buy from the vending machine at %1"), Tile, machine},
        {42, QT_TRANSLATE_NOOP("Stygian", "vending machine: show"),
         QT_TRANSLATE_NOOP("Stygian", "show the goods of the vending machine at %1"), Tile, machine},
        {43,
         QT_TRANSLATE_NOOP("Stygian", "give a character a goal"),
         QT_TRANSLATE_NOOP("Stygian", "give a character a goal"),
         None,
         {{"goal", QT_TRANSLATE_NOOP("Stygian", "Goal"), {owner}, Setting::Goal},
          {"character", QT_TRANSLATE_NOOP("Stygian", "Character"), {objectBits::z}},
          {"upperHalf", QT_TRANSLATE_NOOP("Stygian", "Add 128 to it"), {heading}, Setting::Flag},
          {"allOfThem", QT_TRANSLATE_NOOP("Stygian", "All of them"), {objectBits::x}, Setting::Flag},
          {"targetsPlayer", QT_TRANSLATE_NOOP("Stygian", "Aimed at the player"), {objectBits::y}, Setting::Flag}}},
        {44, QT_TRANSLATE_NOOP("Stygian", "sleep"), QT_TRANSLATE_NOOP("Stygian", "put the player to sleep")},
        {45,
         QT_TRANSLATE_NOOP("Stygian", "wipe the automap"),
         QT_TRANSLATE_NOOP("Stygian", "wipe the automap from %1"),
         Tile,
         {{"side", QT_TRANSLATE_NOOP("Stygian", "Tiles each way"), {owner}}}},
        {54, QT_TRANSLATE_NOOP("Stygian", "turn the gem"), QT_TRANSLATE_NOOP("Stygian", "turn the blackrock gem")},
        {55, QT_TRANSLATE_NOOP("Stygian", "travel by the gem"),
         QT_TRANSLATE_NOOP("Stygian", "travel by the blackrock gem")},
        {62,
         QT_TRANSLATE_NOOP("Stygian", "set a critter's goal"),
         QT_TRANSLATE_NOOP("Stygian", "give a goal to %1, if it set this off"),
         Object,
         {{"goal", QT_TRANSLATE_NOOP("Stygian", "Goal"), {owner}, Setting::Goal}}},
    });
}

} // namespace

const std::vector<TrapAction>& trapActions(Edition edition) {
    static const std::vector<TrapAction> uw1 = uw1Actions();
    static const std::vector<TrapAction> uw2 = uw2Actions();
    return edition == Edition::Uw1 ? uw1 : uw2;
}

const TrapAction* findTrapAction(Edition edition, int code) {
    const std::vector<TrapAction>& actions = trapActions(edition);
    const auto found = std::ranges::find(actions, code, &TrapAction::code);
    return found == actions.end() ? nullptr : &*found;
}

} // namespace stygian::uw
