#include "editor-core/games/underworld/features/install/Export.h"

#include "editor-core/document/Saving.h"
#include "editor-core/games/underworld/formats/ShippedMaps.h"
#include "editor-core/io/FileKinds.h"
#include "editor-core/io/Images.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian::uw {
namespace {

/// Takes the maps from the file that it replaces, or else from the game's own new-game data.
Bytes newGameArchive(const UwProject& project, const QString& target) {
    const LevelArchive levels(project.unexploredLevelArchive());
    const std::optional<Install> install = project.install();
    std::vector<Bytes> sources;
    if (QFileInfo(target).isFile()) {
        sources.push_back(readFile(target));
    }
    if (install && install->game && install->game->hasFile("DATA/LEV.ARK")) {
        sources.push_back(install->game->read("DATA/LEV.ARK"));
    }
    const auto source = std::ranges::find(sources, std::optional(project.edition()), LevelArchive::editionOf);
    return source != sources.end() ? withShippedMaps(levels, LevelArchive(*source)) : levels.bytes();
}

} // namespace

std::vector<ExportTarget> exportTargets(const UwProject& project) {
    const std::optional<Install> install = project.install();
    std::vector<ExportTarget> targets;
    if (install && install->game && install->game->hasFile("DATA/LEV.ARK")) {
        targets.push_back({install->game->pathOf("DATA/LEV.ARK")});
    }
    for (int number = 1; install && number <= saveSlotCount; ++number) {
        if (const auto slot = install->saveSlot(number)) {
            targets.push_back({slot->pathOf("LEV.ARK"), number, saveDescription(*slot)});
        }
    }
    std::erase_if(targets, [](const ExportTarget& target) { return splitAtImage(target.path).has_value(); });
    return targets;
}

bool isOwnLevelFile(const UwProject& project, const QString& path) {
    const QFileInfo info(path);
    return !project.store().isDemo() && isSameOrInside(Folder(info.path()).pathOf(info.fileName()),
                                                       project.root().pathOf(project.files().front().name));
}

void exportLevels(UwProject& project, const QString& path, Exploration exploration) {
    const QFileInfo info(path);
    const QString target = Folder(info.path()).pathOf(info.fileName());
    requireSameKind(target, FileKind::LevelArchive, project.levelArchive(Packing::KeepUnedited));
    if (QFileInfo(target).isFile() &&
        LevelArchive::editionOf(readFile(target)).value_or(project.edition()) != project.edition()) {
        throw FileError(target, Tr::tr("it belongs to the other Underworld game, which could not play these levels"));
    }
    if (isOwnLevelFile(project, target)) {
        save(project);
        return;
    }
    writeGameFiles({{target, exploration == Exploration::Clear ? newGameArchive(project, target)
                                                               : project.levelArchive(Packing::KeepUnedited)}});
}

} // namespace stygian::uw
