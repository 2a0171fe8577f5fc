#include "editor-core/games/underworld/project/GameFiles.h"

#include "editor-core/games/underworld/formats/models/ModelFile.h"
#include "editor-core/games/underworld/project/UwProject.h"

namespace stygian::uw {

Folder assetDataFolder(const UwProject& project) {
    // After Save As the project has a copy of the art of its own, which comes first.
    const std::optional<QString> palettes = project.dataFilePath("PALS.DAT");
    return palettes ? Folder(*palettes).parent() : project.levelFolder().parent().folder("DATA");
}

Folder assetFolder(const UwProject& project, const QString& name) {
    const Folder data = assetDataFolder(project);
    return name == "DATA" ? data : data.parent().folder(name);
}

QStringList assetFileNames(const Folder& game) {
    QStringList names;
    for (const char* folderName : {"CRIT", "CUTS", "SOUND"}) {
        const Folder folder = game.folder(folderName);
        const QString prefix = folder.name() + '/';
        for (const QString& name : folder.fileNames()) {
            names += prefix + name;
        }
    }
    return names;
}

std::optional<QString> modelFilePath(const UwProject& project) {
    const Folder data = assetDataFolder(project);
    // Save As leaves the program behind, with the art that was opened.
    for (const Folder& game : {data.parent(), project.art().dataFolder().value_or(data).parent()}) {
        if (const std::optional<QString> program = Install{project.edition(), game, game}.program()) {
            return game.pathOf(*program);
        }
    }
    const QString standIn = standInModelFile.toString();
    return data.hasFile(standIn) ? std::optional(data.pathOf(standIn)) : std::nullopt;
}

} // namespace stygian::uw
