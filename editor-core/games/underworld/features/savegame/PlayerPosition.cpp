#include "editor-core/games/underworld/features/savegame/PlayerPosition.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/SavedPlayer.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

const UwLevel& levelToStandOn(const SavedPlayer& player, LevelId id) {
    const UwLevel* level = player.project().level(id);
    if (level == nullptr) {
        throw Refusal(Tr::tr("There is no level %1 for the player to go to.").arg(raw(id)));
    }
    return *level;
}

} // namespace

bool canStandOn(const UwLevel& level, Cell cell) {
    constexpr int highestFloor = 13;
    return level.bounds().grown(-1).contains(cell) && !level.tiles().isSolid(cell) &&
           level.tiles().height(cell) <= highestFloor;
}

Pose standingPose(const UwLevel& level, Cell cell, float yaw) {
    if (!canStandOn(level, cell)) {
        throw Refusal(Tr::tr("The player cannot stand on tile %1. Choose an open tile.").arg(cell.text()));
    }
    // The middle of a diagonal tile is in its wall, and under a bridge there may be water.
    const auto corner = openCorner(level.tiles().shape(cell));
    const QPointF position = cell.centre() + (corner ? stepTowards(*corner).corner() / 4 : QPointF());
    float z = level.floorHeightAt(position);
    for (const Thing& thing : level.things()) {
        if (thing.cell == cell && thing.form == ThingForm::Slab && !thing.holder) {
            z = std::max(z, thing.position.z() + float(thing.size.height()));
        }
    }
    return {QVector3D(float(position.x()), float(position.y()), z), yaw};
}

void putPlayerOn(SavedPlayer& player, LevelId level, Cell cell) {
    player.moveTo(level, standingPose(levelToStandOn(player, level), cell, player.place().pose.yaw));
}

void putPlayerOnLevel(SavedPlayer& player, LevelId level) {
    const UwLevel& there = levelToStandOn(player, level);
    const QPointF from = player.place().pose.position.toPointF();
    const auto remoteness = [&](Cell cell) {
        const TextureNumber floor =
            there.mapping().texture(TextureRole::Floor, there.tiles().get(cell, tileBits::floor));
        // Levels hide their traps in single tiles within the rock, and a door or a critter would be in the way.
        const bool isWalledIn = std::ranges::all_of(
            compassPoints, [&](Heading side) { return there.tiles().isSolid(cell + stepTowards(side)); });
        return std::tuple(isWalledIn, there.art().floorTerrain(floor) != Terrain::Plain,
                          !there.objects().onTile(cell).empty(), (cell.centre() - from).manhattanLength());
    };
    const CellSet open = CellSet(there.bounds()).where([&](Cell cell) { return canStandOn(there, cell); });
    if (open.isEmpty()) {
        throw Refusal(Tr::tr("Level %1 has no open tile for the player to stand on.").arg(raw(level)));
    }
    putPlayerOn(player, level, *std::ranges::min_element(open, {}, remoteness));
}

} // namespace stygian::uw
