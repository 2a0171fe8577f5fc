#include "editor-core/underworld/level/Export.h"

#include "editor-core/document/Saving.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian::uw {
namespace {

QString saveDescription(const Folder& slot) {
    constexpr std::size_t longest = 30;
    try {
        const Bytes text = slot.read("DESC");
        return QString::fromLatin1(reinterpret_cast<const char*>(text.data()),
                                   qsizetype(std::min(text.size(), longest)))
            .simplified();
    } catch (const FileError&) {
        return {};
    }
}

} // namespace

std::vector<ExportTarget> exportTargets(const UwProject& project) {
    std::optional<Folder> game = project.gameFolder();
    if (const auto& data = project.art().dataFolder(); data && !(game && game->hasFile("DATA/LEV.ARK"))) {
        game = data->parent();
    }
    std::vector<ExportTarget> targets;
    if (game && game->hasFile("DATA/LEV.ARK")) {
        targets.push_back({game->pathOf("DATA/LEV.ARK")});
    }
    for (int slot = 1; game && slot <= 4; ++slot) {
        if (const Folder folder = game->folder(QString("SAVE%1").arg(slot)); folder.hasFile("LEV.ARK")) {
            targets.push_back({folder.pathOf("LEV.ARK"), slot, saveDescription(folder)});
        }
    }
    return targets;
}

void exportLevels(UwProject& project, const QString& path, Exploration exploration) {
    const QFileInfo info(path);
    const QString target = Folder(info.path()).pathOf(info.fileName());
    if (QFileInfo(target).isFile() &&
        LevelArchive::editionOf(readFile(target)).value_or(project.edition()) != project.edition()) {
        throw FileError(target, Tr::tr("it belongs to the other Underworld game, which could not play these levels"));
    }
    if (!project.store().isDemo() && isSameOrInside(target, project.root().pathOf(project.files().front().name))) {
        save(project);
        return;
    }
    writeGameFiles({{target, exploration == Exploration::Clear ? project.unexploredLevelArchive()
                                                               : project.levelArchive(Packing::KeepUnedited)}});
}

} // namespace stygian::uw
