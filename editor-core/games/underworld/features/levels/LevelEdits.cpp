#include "editor-core/games/underworld/features/levels/LevelEdits.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/levels/DefaultTextures.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian::uw {
namespace {

/// Half way up, which leaves room for both pits and stairs.
constexpr int firstFloorHeight = 8;

UwLevel& requireLevelSlot(const UwProject& project, LevelId id) {
    UwLevel* slot = project.levelSlot(id);
    return slot != nullptr ? *slot : throw Refusal(Tr::tr("This file cannot hold a level %1.").arg(raw(id)));
}

/// Rock carries a height and textures too, so that it looks right when only its type is painted.
void fillWithRock(UwLevel& level) {
    for (const Cell cell : CellSet(TileMap::bounds)) {
        level.tiles().set(cell, tileBits::height, firstFloorHeight);
        level.tiles().set(cell, tileBits::wall, firstWallEntry(level.edition()));
    }
}

void openRoomAround(UwLevel& level, Cell middle, int height) {
    for (const Cell cell : CellSet(Area::of(middle).grown(2)).within(TileMap::bounds.grown(-1))) {
        level.tiles().set(cell, tileBits::type, raw(CellShape::Open));
        level.tiles().set(cell, tileBits::height, height);
    }
}

void makeRoomForPlayer(UwLevel& level) {
    if (level.id() == LevelId{1}) {
        openRoomAround(level, startTile(level.edition()), firstFloorHeight);
    }
    if (const auto player = level.project().player(); player && player->isSaved && player->level == level.id()) {
        const int feet = static_cast<int>(player->pose.position.z() / level.space().stepHeight);
        openRoomAround(level, Cell::containing(player->pose.position.toPointF()), std::min(feet, firstFloorHeight));
    }
}

} // namespace

std::vector<UwLevel*> levelSlots(const UwProject& project) {
    std::vector<UwLevel*> found;
    for (int number = 1; number <= layout::levelCount(project.edition()); ++number) {
        if (UwLevel* slot = project.levelSlot(static_cast<LevelId>(number))) {
            found.push_back(slot);
        }
    }
    return found;
}

void addLevel(UwProject& project, LevelId id) {
    UwLevel& level = requireLevelSlot(project, id);
    if (level.exists()) {
        throw Refusal(Tr::tr("There is a level %1 already.").arg(raw(id)));
    }
    level.assign(LevelBlocks::blank(project.edition()));
    mapDefaultTextures(project.edition(), level.mapping());
    fillWithRock(level);
    makeRoomForPlayer(level);
}

void UwProject::addLevel(LevelId id) {
    uw::addLevel(*this, id);
}

void UwProject::removeLevel(LevelId id) {
    if (edition() == Edition::Uw1) {
        throw Refusal(Tr::tr("UW1's level file cannot be without a level. Clear it instead."));
    }
    if (const auto place = player(); place && place->level == id) {
        throw Refusal(Tr::tr("The player is on level %1, so it must stay.").arg(raw(id)));
    }
    if (levels().size() == 1 && level(id) != nullptr) {
        throw Refusal(Tr::tr("The last level must stay."));
    }
    requireLevelSlot(*this, id).assign({});
}

void clearLevel(UwLevel& level) {
    level.assign({LevelBlocks::blank(level.edition()).level, level.blocks().mapping});
    fillWithRock(level);
    makeRoomForPlayer(level);
}

void copyLevel(const UwLevel& source, UwProject& project, LevelId target) {
    if (source.edition() != project.edition()) {
        throw Refusal(Tr::tr("That level is from %1, and this is %2.")
                          .arg(gameNameOf(source.edition()), gameNameOf(project.edition())));
    }
    LevelBlocks blocks = source.blocks();
    requireLevelSlot(project, target).assign({std::move(blocks.level), std::move(blocks.mapping)});
}

void writeNewDungeon(Edition edition, const QString& path) {
    const QFileInfo wanted(path);
    const Folder folder(wanted.absolutePath());
    if (const QFileInfo there(folder.pathOf(wanted.fileName())); there.exists() || there.isSymLink()) {
        throw FileError(there.filePath(), Tr::tr("it exists already. Choose another name or folder"));
    }
    UwProject project(path, folder, LevelStore::blank(edition, wanted.fileName()));
    Transaction transaction(project.history());
    // UW1's level file has no notion of a missing level.
    const int count = edition == Edition::Uw1 ? layout::levelCount(edition) : 1;
    for (int number = 1; number <= count; ++number) {
        addLevel(project, static_cast<LevelId>(number));
    }
    transaction.commit();
    writeFileAtomically(path, project.levelArchive(Packing::KeepUnedited));
}

} // namespace stygian::uw
