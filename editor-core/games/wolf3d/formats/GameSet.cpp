#include "editor-core/games/wolf3d/formats/GameSet.h"

#include "editor-core/io/Tr.h"

#include <QFileInfo>

#include <map>

namespace stygian::wolf {

QString GameSet::title() const {
    const std::map<QString, QString> titles{{"WL1", Tr::tr("Wolfenstein 3D shareware")},
                                            {"WL3", Tr::tr("Wolfenstein 3D, episodes 1 to 3")},
                                            {"WL6", Tr::tr("Wolfenstein 3D")},
                                            {"SDM", Tr::tr("Spear of Destiny demo")},
                                            {"SOD", Tr::tr("Spear of Destiny")},
                                            {"SD1", Tr::tr("Spear of Destiny")},
                                            {"SD2", Tr::tr("Spear of Destiny, mission 2")},
                                            {"SD3", Tr::tr("Spear of Destiny, mission 3")}};
    const auto known = titles.find(extension);
    return known != titles.end() ? known->second : Tr::tr("Wolfenstein 3D set %1").arg(extension);
}

QString GameSet::pathOf(const QString& stem) const {
    const QString own = stem + '.' + extension;
    const bool isMissionPack = extension == "SD1" || extension == "SD2" || extension == "SD3";
    const bool isShared = stem.startsWith("VGA") || stem.startsWith("AUDIO");
    return folder.pathOf(isMissionPack && isShared && !folder.hasFile(own) ? stem + ".SOD" : own);
}

bool GameSet::has(const QString& stem) const {
    return folder.hasFile(QFileInfo(pathOf(stem)).fileName());
}

std::vector<GameSet> setsIn(const Folder& folder) {
    QStringList extensions;
    for (const QString& name : folder.fileNames()) {
        if (const QString upper = name.toUpper(); upper.startsWith("MAPHEAD.") && upper.size() == 11) {
            extensions += upper.right(3);
        }
    }
    extensions.sort();
    extensions.removeDuplicates();
    std::vector<GameSet> sets;
    for (const QString& extension : std::as_const(extensions)) {
        sets.push_back({folder, extension});
    }
    return sets;
}

QString usualProgramOf(const GameSet& set) {
    return set.family() == Family::Spear ? "SPEAR.EXE" : "WOLF3D.EXE";
}

std::optional<QString> programAmong(const QStringList& names, const GameSet& set) {
    for (const QString& wanted :
         {usualProgramOf(set), QString(set.family() == Family::Spear ? "SOD.EXE" : "WOLF.EXE")}) {
        for (const QString& name : names) {
            if (name.toUpper() == wanted) {
                return name;
            }
        }
    }
    return std::nullopt;
}

QStringList companionsOf(const GameSet& set) {
    const QStringList all = set.folder.fileNames();
    const auto program = programAmong(all, set);
    QStringList names;
    for (const QString& name : all) {
        const QFileInfo file(name.toUpper());
        // Savegames and settings are the player's, not the game's.
        if (file.baseName().startsWith("SAVEGAM") || file.baseName() == "CONFIG") {
            continue;
        }
        const bool isShared = file.suffix() == "SOD" && QFileInfo(set.pathOf(file.baseName())).fileName() == name;
        if (file.suffix() == set.extension || isShared || name == program) {
            names += name;
        }
    }
    return names;
}

} // namespace stygian::wolf
