#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/recipes/RecipeParts.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/io/Tr.h"

#include <cmath>
#include <numbers>

namespace stygian::uw {
namespace {

std::optional<Heading> openSideOf(const TileMap& tiles, Cell cell) {
    const auto* side = std::ranges::find_if(
        compassPoints, [&](Heading way) { return isOpenTowards(tiles.shape(cell + stepTowards(way)), opposite(way)); });
    return side == std::end(compassPoints) ? std::nullopt : std::optional(*side);
}

Slot layTerrainTrap(UwLevel& level, Area area, const TileChange& change) {
    constexpr int longestSide = 8;
    if (area.isEmpty() || std::max(area.width, area.height) > longestSide || !level.bounds().grown(-1).contains(area)) {
        throw Refusal(
            Tr::tr("The area must lie within the map's border, and be %1 tiles each way at most.").arg(longestSide));
    }
    ObjectRecord trap = newTrap(level.edition(), TrapKind::ChangeTerrain)
                            .set(objectBits::x, area.width - 1)
                            .set(objectBits::y, area.height - 1);
    setTileChange(level.edition(), trap, change);
    return layTrap(level, trap, area.first());
}

/// As the games do it: a picture of the wall holds a look trigger, which opens the rock and deletes the picture.
Slot buildSecretWall(UwLevel& level, const RecipeValues& values) {
    const TileMap& tiles = level.tiles();
    const Cell front = requireOpenTile(level, values.at("front").cell());
    const Cell rock = values.at("rock").cell();
    const auto* wall = std::ranges::find(compassPoints, rock - front, stepTowards);
    if (wall == std::end(compassPoints) || !tiles.isSolid(rock)) {
        throw Refusal(Tr::tr("The tile that opens must be rock, and next to the tile in front of it."));
    }
    const Slot picture = slotOf(level.addThing(static_cast<KindId>(items::wallPicture), {front.centre(), *wall}));
    level.objects().set(picture, objectBits::owner, tiles.get(front, tileBits::wall));
    const TileChange limits = tileChangeLimits(level.edition());
    const auto like = [&](BitField field, std::optional<int> limit) {
        return std::min(tiles.get(front, field), *limit);
    };
    const Slot opening = layTerrainTrap(level, Area::of(rock),
                                        {raw(CellShape::Open), like(tileBits::height, limits.height),
                                         like(tileBits::floor, limits.floor), like(tileBits::wall, limits.wall)});
    const Slot trigger = level.wiring().connect(picture, opening);
    level.objects().update(trigger, level.objects()
                                        .record(trigger)
                                        .set(triggerBits::repeats, 0)
                                        .set(objectBits::z, values.at("difficulty").number()));
    level.objects().link(level.objects().add(newTrap(level.edition(), TrapKind::DeleteObject), Holder::inside(opening)),
                         picture);
    return picture;
}

/// The player arrives beside the far stairs, since arriving on them would lead straight back.
Slot buildFlight(UwLevel& from, Cell stairs, const UwLevel& to, Cell farStairs) {
    const auto side = openSideOf(to.tiles(), requireOpenTile(to, farStairs));
    if (!side) {
        throw Refusal(Tr::tr("The stairs at %1 need an open tile beside them to arrive on.").arg(farStairs.text()));
    }
    ObjectRecord teleport = newTrap(from.edition(), TrapKind::Teleport)
                                .setNamedTile(farStairs + stepTowards(*side))
                                .set(objectBits::z, raw(to.id()));
    if (from.edition() == Edition::Uw2) {
        teleport.set(objectBits::heading, raw(*side)).set(teleportBits::turnsPlayer, 1);
    }
    return onWalkingOnto(from, stairs, layTrap(from, teleport, stairs), true);
}

Slot buildStairs(UwLevel& shown, const RecipeValues& values) {
    UwLevel* upper = shown.project().level(static_cast<LevelId>(values.at("upperLevel").number()));
    UwLevel* lower = shown.project().level(static_cast<LevelId>(values.at("lowerLevel").number()));
    if (upper == nullptr || lower == nullptr || upper == lower) {
        throw Refusal(Tr::tr("Stairs need two different levels."));
    }
    const Slot down = buildFlight(*upper, values.at("upper").cell(), *lower, values.at("lower").cell());
    const Slot up = buildFlight(*lower, values.at("lower").cell(), *upper, values.at("upper").cell());
    return &shown == upper ? down : &shown == lower ? up : Slot::None;
}

Slot buildMessage(UwLevel& level, const RecipeValues& values) {
    ObjectRecord trap = newTrap(level.edition(), TrapKind::Text);
    setWideNumber(trap, values.at("message").number());
    const Cell cell = values.at("trigger").cell();
    return onWalkingOnto(level, cell, layTrap(level, trap, cell), values.at("repeats").number() != 0);
}

Slot buildAmbush(UwLevel& level, const RecipeValues& values) {
    constexpr int attackGoal = 5;
    const Cell lair = requireOpenTile(level, values.at("lair").cell());
    const Slot critter = slotOf(level.addThing(static_cast<KindId>(values.at("critter").number()), {lair.centre()}));
    level.objects().update(critter, level.objects()
                                        .record(critter)
                                        .set(mobileBits::attitude, 0)
                                        .set(mobileBits::goal, attackGoal)
                                        .set(mobileBits::goalTarget, raw(Slot::Player)));
    const Slot trap = layTrap(level, newTrap(level.edition(), TrapKind::CreateObject), lair);
    level.wiring().connect(trap, critter);
    return onWalkingOnto(level, values.at("trigger").cell(), trap, false);
}

Slot buildArrowTrap(UwLevel& level, const RecipeValues& values) {
    const Cell target = values.at("trigger").cell();
    const Cell source = requireOpenTile(level, values.at("source").cell());
    const auto eighths =
        static_cast<int>(std::lround(std::atan2(target.x - source.x, target.y - source.y) * 4 / std::numbers::pi));
    ObjectRecord trap =
        newTrap(level.edition(), TrapKind::Arrow).set(objectBits::heading, raw(turned(Heading::North, eighths)));
    setWideNumber(trap, values.at("missile").number());
    return onWalkingOnto(level, target, level.placement().add(trap, {source.centre()}),
                         values.at("repeats").number() != 0);
}

Slot buildRisingFloor(UwLevel& level, const RecipeValues& values) {
    const Slot lever = switchAt(level, values.at("switch").cell());
    level.wiring().connect(lever,
                           layTerrainTrap(level, values.at("area").area(), {.height = values.at("height").number()}));
    return lever;
}

RecipeInput levelInput(const char* id, const QString& label, const UwProject& project, std::size_t initialIndex) {
    const std::vector<LevelEntry> levels = project.levelEntries();
    return {{id, label, FieldKind::Choice, 1, layout::levelCount(project.edition()),
             [&project] { return levelChoices(project); }},
            raw(levels.at(std::min(initialIndex, levels.size() - 1)).id)};
}

} // namespace

std::vector<Recipe> trapRecipes(const UwProject& project) {
    const RecipeInput trigger = tileInput("trigger", Tr::tr("Walking onto"));
    const RecipeInput message{{"message", Tr::tr("Message"), FieldKind::Choice, 0, 511,
                               [&project] { return stringChoices(project.art(), 9, Tr::tr("message %1")); }},
                              0};
    return {
        {"secretWall",
         Tr::tr("Secret wall"),
         Tr::tr("Looking closely at a wall turns the rock behind it into a passage."),
         {tileInput("front", Tr::tr("In front of it")), tileInput("rock", Tr::tr("Rock that opens")),
          numberInput("difficulty", Tr::tr("Search skill"), 0, 30, 0)},
         buildSecretWall},
        {"stairs",
         Tr::tr("Stairs between two levels"),
         Tr::tr("A teleport each way. Change the level before you click the second tile."),
         {tileInput("upper", Tr::tr("Upper stairs"), "upperLevel"),
          levelInput("upperLevel", Tr::tr("On", "before a level"), project, 0),
          tileInput("lower", Tr::tr("Lower stairs"), "lowerLevel"),
          levelInput("lowerLevel", Tr::tr("On", "before a level"), project, 1)},
         buildStairs},
        {"message",
         Tr::tr("Message"),
         Tr::tr("Walking onto a tile shows a message."),
         {trigger, message, flagInput("repeats", Tr::tr("Every time"), false)},
         buildMessage},
        {"ambush",
         Tr::tr("Ambush"),
         Tr::tr("Walking onto a tile makes a hostile critter appear, once."),
         {trigger, tileInput("lair", Tr::tr("Appears at")),
          itemInput(
              "critter", Tr::tr("Critter"), project,
              [](ItemId item) { return isCritter(item) && item != items::adventurer; }, ItemId{0x4A})},
         buildAmbush},
        {"arrowTrap",
         Tr::tr("Arrow trap"),
         Tr::tr("Walking onto a tile shoots a missile towards it."),
         {trigger, tileInput("source", Tr::tr("Shot from")),
          itemInput(
              "missile", Tr::tr("Missile"), project, [](ItemId item) { return isWithin(item, 0x10, 0x17); },
              ItemId{0x12}),
          flagInput("repeats", Tr::tr("Every time"), true)},
         buildArrowTrap},
        {"risingFloor",
         Tr::tr("Rising floor"),
         Tr::tr("A lever takes an area of floor to another height."),
         {tileInput("switch", Tr::tr("Switch")),
          {{"area", Tr::tr("Floor"), FieldKind::Area}},
          numberInput("height", Tr::tr("New height"), 0, 13, 10)},
         buildRisingFloor},
    };
}

} // namespace stygian::uw
