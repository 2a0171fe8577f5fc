#include "editor-core/games/underworld/features/tables/TableColumns.h"

#include "editor-core/games/underworld/graphics/GameArt.h"
#include "editor-core/games/underworld/model/Items.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

TableColumn::Choices choicesThenItems(std::vector<Choice> first) {
    return [first = std::move(first)](const GameArt& art) {
        std::vector<Choice> choices = first;
        std::ranges::move(itemsFrom(0, items::count)(art), std::back_inserter(choices));
        return choices;
    };
}

std::vector<Choice> ammunitionChoices(const GameArt& art) {
    std::vector<Choice> choices{{0xC0, Tr::tr("is ammunition")}};
    std::ranges::move(itemsFrom(0x10, 16)(art), std::back_inserter(choices));
    return choices;
}

} // namespace

TableColumn::Choices fixedChoices(std::vector<Choice> choices) {
    return [choices = std::move(choices)](const GameArt&) { return choices; };
}

TableColumn::Choices itemsFrom(int firstItem, int count, const QString& zeroLabel) {
    return [=](const GameArt& art) {
        std::vector<Choice> choices;
        for (int value = 0; value < count; ++value) {
            const auto item = static_cast<ItemId>(firstItem + value);
            if (value == 0 && !zeroLabel.isEmpty()) {
                choices.push_back({0, zeroLabel});
            } else if (art.isKnownItem(item)) {
                choices.push_back({value, art.itemName(item), {}, [&art, item] { return &art.itemPicture(item); }});
            }
        }
        return choices;
    };
}

TableColumns weaponColumns() {
    const auto skills =
        fixedChoices({{3, Tr::tr("sword")}, {4, Tr::tr("axe")}, {5, Tr::tr("mace")}, {6, Tr::tr("unarmed")}});
    return {{"slash", Tr::tr("Slash"), {0}, Tr::tr("The damage of a slash")},
            {"bash", Tr::tr("Bash"), {1}, Tr::tr("The damage of a bash")},
            {"stab", Tr::tr("Stab"), {2}, Tr::tr("The damage of a stab")},
            {"leastCharge", Tr::tr("Least charge"), {3}, Tr::tr("The force of a blow that is let go at once")},
            {"chargeSpeed", Tr::tr("Charge speed"), {4}, Tr::tr("How fast a blow builds up")},
            {"fullCharge", Tr::tr("Full charge"), {5}, Tr::tr("The force of a blow that has built up fully")},
            {"skill", Tr::tr("Skill"), {6}, {}, skills},
            {"durability", Tr::tr("Durability"), {7}, Tr::tr("With 255 it never breaks.")}};
}

TableColumns rangedWeaponColumns() {
    return {{"damage", Tr::tr("Damage"), {0}},
            {"ammunition", Tr::tr("Ammunition"), {2}, Tr::tr("What a launcher fires"), ammunitionChoices}};
}

TableColumns armourColumns() {
    const auto places = fixedChoices({{0, Tr::tr("hand")},
                                      {1, Tr::tr("torso")},
                                      {3, Tr::tr("legs")},
                                      {4, Tr::tr("gloves")},
                                      {5, Tr::tr("feet")},
                                      {8, Tr::tr("head")},
                                      {9, Tr::tr("finger")}});
    return {{"protection", Tr::tr("Protection"), {0}},
            {"durability", Tr::tr("Durability"), {1}},
            {"wornOn", Tr::tr("Worn on"), {3}, {}, places}};
}

TableColumns containerColumns() {
    const auto accepted = choicesThenItems({{-1, Tr::tr("anything")},
                                            {0x200, Tr::tr("runes")},
                                            {0x201, Tr::tr("missiles")},
                                            {0x202, Tr::tr("scrolls")},
                                            {0x203, Tr::tr("food")},
                                            {0x204, Tr::tr("keys")}});
    return {{"capacity", Tr::tr("Capacity"), {0}, Tr::tr("In tenths of a stone")},
            {"accepts", Tr::tr("Accepts"), {1, 0, 16}, {}, accepted, true}};
}

TableColumns lightColumns() {
    return {{"brightness", Tr::tr("Brightness"), {1}, Tr::tr("With 0 it is unlit.")},
            {"burnTime",
             Tr::tr("Burn time"),
             {0},
             Tr::tr("Steps of 20 seconds for each point of condition. With 0 it never burns down.")}};
}

TableColumns foodColumns() {
    return {{"nutrition", Tr::tr("Nutrition"), {0}, Tr::tr("Below 0: the strength of a drink"), nullptr, true}};
}

TableColumns triggerEventColumns() {
    const auto events = fixedChoices({{0, Tr::tr("move")},
                                      {2, Tr::tr("pick up")},
                                      {4, Tr::tr("use")},
                                      {5, Tr::tr("look")},
                                      {6, Tr::tr("enter")},
                                      {7, Tr::tr("pressure")},
                                      {8, Tr::tr("open", "verb")},
                                      {9, Tr::tr("close")},
                                      {10, Tr::tr("timer")},
                                      {11, Tr::tr("unlock")},
                                      {12, Tr::tr("schedule")},
                                      {14, Tr::tr("exit")},
                                      {15, Tr::tr("pressure release")}});
    return {{"event", Tr::tr("Event"), {0}, Tr::tr("The names are those of Underworld II."), events}};
}

TableColumns animationColumns() {
    return {{"firstFrame", Tr::tr("First frame"), {2}},
            {"frameCount", Tr::tr("Frames"), {3}},
            {"cycles", Tr::tr("Cycles"), {0, 0, 1}},
            {"isRandom", Tr::tr("Random frame"), {0, 1, 1}},
            {"isDoor", Tr::tr("Door"), {0, 2, 1}},
            {"vanishes", Tr::tr("Vanishes"), {0, 5, 1}, Tr::tr("It is deleted after its last frame.")},
            {"finishesMoving", Tr::tr("Finishes moving"), {0, 7, 1}}};
}

TableColumns commonColumns() {
    const auto drawings = fixedChoices(
        numberedChoices({Tr::tr("sprite"), Tr::tr("critter"), Tr::tr("model or door"), Tr::tr("wall decal")}));
    return {
        {"mass", Tr::tr("Mass"), {1, 4, 12}, Tr::tr("In tenths of a stone")},
        {"value", Tr::tr("Value"), {4, 0, 16}, Tr::tr("Its worth in barter")},
        {"height", Tr::tr("Height"), {0}},
        {"radius", Tr::tr("Radius"), {1, 0, 3}},
        {"isPortable", Tr::tr("Portable"), {3, 5, 1}},
        {"neverStacks", Tr::tr("Never stacks"), {3, 6, 1}, Tr::tr("Otherwise a new one counts a quantity.")},
        {"isSolid", Tr::tr("Solid"), {3, 1, 1}},
        {"isWeightless", Tr::tr("Weightless"), {3, 3, 1}, Tr::tr("It cannot be hit, and flies without falling.")},
        {"reactsToTouch", Tr::tr("Reacts to touch"), {6, 0, 1}},
        {"isUsable", Tr::tr("Usable"), {6, 1, 1}},
        {"canBeTaken", Tr::tr("Can be taken"), {7, 5, 1}, Tr::tr("From the 3D view")},
        {"canBeOwned", Tr::tr("Can be owned"), {7, 7, 1}},
        {"isDescribed", Tr::tr("Described"), {10, 4, 1}, Tr::tr("Looking at it prints a description.")},
        {"qualityClass", Tr::tr("Toughness"), {6, 2, 2}, Tr::tr("With 3 it cannot be destroyed.")},
        {"conditionWords", Tr::tr("Condition words"), {10, 0, 4}, Tr::tr("Which six strings of block 5 describe it")},
        {"bounce", Tr::tr("Bounce"), {6, 5, 4}},
        {"landing",
         Tr::tr("On landing"),
         {7, 1, 4},
         Tr::tr("Its fate when it lands. In Underworld, 10 marks a talisman.")},
        {"magicResistance", Tr::tr("Resists magic"), {8, 0, 2}},
        {"resistsFire", Tr::tr("Resists fire"), {8, 3, 1}},
        {"resistsPoison", Tr::tr("Resists poison"), {8, 4, 1}},
        {"resistsMissiles", Tr::tr("Resists missiles"), {8, 6, 1}},
        {"drawnAs", Tr::tr("Drawn as"), {9, 0, 2}, {}, drawings},
        {"persistence",
         Tr::tr("Persistence"),
         {9, 2, 4},
         Tr::tr("How well it resists being removed from a full level")},
    };
}

TableColumns combinationColumns() {
    const auto anyItem = choicesThenItems({{noItem, Tr::tr("none")}});
    const QString help = Tr::tr("“none” clears the rule.");
    return {{"first", Tr::tr("First item"), {0, 0, 15}, help, anyItem},
            {"second", Tr::tr("Second item"), {2, 0, 15}, help, anyItem},
            {"result", Tr::tr("Result"), {4, 0, 16}, help, anyItem},
            {"usesUpFirst", Tr::tr("Uses up the first"), {1, 7, 1}},
            {"usesUpSecond", Tr::tr("Uses up the second"), {3, 7, 1}}};
}

TableColumns terrainColumns(Edition edition) {
    if (edition == Edition::Uw1) {
        const auto kinds = fixedChoices({{0, Tr::tr("plain")},
                                         {2, Tr::tr("ankh mural")},
                                         {3, Tr::tr("stairs up")},
                                         {4, Tr::tr("stairs down")},
                                         {5, Tr::tr("pipe")},
                                         {6, Tr::tr("grating")},
                                         {7, Tr::tr("drain")},
                                         {8, Tr::tr("chained princess")},
                                         {9, Tr::tr("window")},
                                         {10, Tr::tr("tapestry")},
                                         {11, Tr::tr("door")},
                                         {0x10, Tr::tr("water")},
                                         {0x20, Tr::tr("lava")}});
        return {{"terrain", Tr::tr("Terrain"), {0, 0, 16}, {}, kinds}};
    }
    const auto surfaces =
        fixedChoices(numberedChoices({Tr::tr("plain"), Tr::tr("water"), Tr::tr("lava"), Tr::tr("ice")}));
    const auto features = fixedChoices(
        {{0, Tr::tr("none")}, {3, Tr::tr("stairs up")}, {4, Tr::tr("stairs down")}, {5, Tr::tr("window or shaft")}});
    return {{"terrain", Tr::tr("Terrain"), {0, 6, 2}, {}, surfaces},
            {"currentOrGrip",
             Tr::tr("Current or grip"),
             {0, 3, 3},
             Tr::tr("On water: the direction of the current plus one. On ice: the grip, where 7 does not slide.")},
            {"feature", Tr::tr("Feature"), {0, 0, 3}, {}, features}};
}

} // namespace stygian::uw
