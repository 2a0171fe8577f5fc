#include "editor-core/underworld/assets/GameFiles.h"

#include "editor-core/underworld/assets/models/ModelFile.h"
#include "editor-core/underworld/level/UwProject.h"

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

std::optional<QString> modelFilePath(const UwProject& project) {
    const Folder data = assetDataFolder(project);
    const Install install{project.edition(), data.parent(), data.parent()};
    if (const std::optional<QString> program = install.program()) {
        return data.parent().pathOf(*program);
    }
    const QString standIn = standInModelFile.toString();
    return data.hasFile(standIn) ? std::optional(data.pathOf(standIn)) : std::nullopt;
}

} // namespace stygian::uw
