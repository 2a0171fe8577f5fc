#include "editor-core/launch/Runners.h"

#include <QFileInfo>
#include <QStandardPaths>

namespace stygian {
namespace {

struct Haunts {
    QStringList onPath;
    QStringList besideGame;
    QStringList elsewhere;
};

Haunts hauntsOf(Runner runner) {
    if (runner == Runner::Exult) {
        return {
            {"exult"},
            {"Exult.exe", "Exult/Exult.exe"},
            {"/usr/games/exult", "/Applications/Exult.app/Contents/MacOS/exult", "C:/Program Files/Exult/Exult.exe"}};
    }
    return {{"dosbox", "dosbox-staging", "dosbox-x"},
            {"DOSBOX/DOSBox.exe", "dosbox/dosbox_x86_64", "dosbox/dosbox", "dosbox/dosbox.app/Contents/MacOS/DOSBox"},
            {"/Applications/DOSBox.app/Contents/MacOS/DOSBox", "/Applications/DOSBox Staging.app/Contents/MacOS/dosbox",
             "/Applications/dosbox-x.app/Contents/MacOS/dosbox-x"}};
}

bool isProgram(const QString& path) {
    const QFileInfo file(path);
    return file.isFile() && file.isExecutable();
}

} // namespace

QString nameOf(Runner runner) {
    return runner == Runner::Exult ? "Exult" : "DOSBox";
}

std::optional<QString> findRunner(Runner runner, const QString& chosen, const std::vector<Folder>& gameFolders) {
    const Haunts haunts = hauntsOf(runner);
    QStringList candidates{chosen};
    for (const QString& name : haunts.onPath) {
        candidates += QStandardPaths::findExecutable(name);
    }
    for (const Folder& game : gameFolders) {
        for (const Folder& folder : {game, game.parent()}) {
            for (const QString& name : haunts.besideGame) {
                candidates += folder.pathOf(name);
            }
        }
    }
    candidates += haunts.elsewhere;
    const auto found = std::ranges::find_if(candidates, isProgram);
    return found == candidates.end() ? std::nullopt : std::optional(QFileInfo(*found).absoluteFilePath());
}

} // namespace stygian
