#include "editor-core/exchange/mods/Mod.h"

#include "app/cli/Commands.h"
#include "editor-core/document/Saving.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian::cli {
namespace {

ExitStatus createModFile(const Arguments& arguments) {
    const QString out = arguments.text("--to");
    requireOutside(arguments.text("BASE"), out);
    requireOutside(arguments.text("NEW"), out);
    const std::unique_ptr<Project> base = openFromArguments(arguments, "BASE");
    const ModInfo info{arguments.has("--name") ? arguments.text("--name") : QFileInfo(out).completeBaseName(),
                       arguments.text("--author"), arguments.has("--version") ? arguments.text("--version") : "1.0",
                       arguments.text("--description")};
    QStringList notes;
    writeMod(createMod(*base, *openFromArguments(arguments, "NEW"), info, notes), out);
    printWarnings(notes);
    return ExitStatus::Fine;
}

ExitStatus applyModFiles(const Arguments& given) {
    // The parser cannot tell where a list ends, so PATH comes as its last entry.
    Arguments arguments = given;
    QStringList files = arguments.values.value("FILE");
    arguments.values["PATH"] = QStringList{files.takeLast()};
    if (files.isEmpty()) {
        throw Error(Tr::tr("give one or more mod files, and then the project to apply them to"));
    }
    std::vector<Mod> mods;
    std::ranges::transform(files, std::back_inserter(mods), readMod);
    const std::unique_ptr<Project> project = openFromArguments(arguments);

    Transaction transaction(project->history());
    const ModReport report = applyMods(*project, mods, OnClash::TakeEdit);
    if (!report.conflicts().isEmpty() && !arguments.has("--force")) {
        for (const QString& conflict : report.conflicts()) {
            printError(Tr::tr("conflict: %1").arg(conflict));
        }
        throw Error(
            Tr::tr("nothing was written. With --force, the later mod wins and what cannot be done is left out"));
    }
    transaction.commit();
    printWarnings(report.conflicts() + report.notes + report.newErrors);
    writeIfAsked(*project, arguments);
    for (const Mod& mod : mods) {
        printLine(Tr::tr("applied: %1").arg(mod.info.title()));
    }
    return ExitStatus::Fine;
}

} // namespace

Command modCreateCommand() {
    return {"mod create",
            Tr::tr("Write the differences from a base as a mod"),
            {{"BASE", {}, Tr::tr("The project that players have"), true},
             {"NEW", {}, Tr::tr("The project with your edits"), true},
             {"--to", "FILE", Tr::tr("The mod file, best named *.stygianmod"), true},
             {"--name", "TEXT", Tr::tr("Its name; by default that of the file")},
             {"--author", "TEXT", Tr::tr("Who made it")},
             {"--version", "TEXT", Tr::tr("Its version; by default 1.0")},
             {"--description", "TEXT", Tr::tr("What it does")},
             {"--save", "N", Tr::tr("In both game folders: this save slot instead of the new-game data")},
             setParameter()},
            createModFile};
}

Command modApplyCommand() {
    return {"mod apply",
            Tr::tr("Apply mods to a project"),
            {{"FILE", {}, Tr::tr("The mods in their order, and last the PATH of the project"), true, true},
             {"--save", "N", Tr::tr("In a game folder: this save slot instead of the new-game data")},
             setParameter(),
             {"--to", "OUT", Tr::tr("Write the result to an .ark file or a folder")},
             {"--force", {}, Tr::tr("In a conflict, let the later mod win")}},
            applyModFiles};
}

} // namespace stygian::cli
