#include "app/cli/Commands.h"
#include "editor-core/assets/Catalogue.h"
#include "editor-core/assets/Extraction.h"
#include "editor-core/document/Saving.h"
#include "editor-core/io/Tr.h"

namespace stygian::cli {
namespace {

ExitStatus extract(const Arguments& arguments) {
    const std::unique_ptr<Project> project = openFromArguments(arguments);
    const QString out = outputOf(arguments);
    requireOutsideProject(*project, out);
    Catalogue* catalogue = project->ability<Catalogue>();
    if (catalogue == nullptr || (catalogue->groups().empty() && catalogue->extras().empty())) {
        throw FileError(project->path(), Tr::tr("there is no art, sound or text with it. Name the game's folder"));
    }
    const ExtractionReport report = extractAll(*catalogue, Folder(out), [](const ExtractionStep& step) {
        printLine(QString("[%1/%2] ").arg(step.done + 1).arg(step.total) + step.title);
        flushOutput();
        return true;
    });
    for (const QString& damage : report.damage) {
        printError(Tr::tr("warning: %1").arg(damage));
    }
    printLine(Tr::tr("Wrote %n asset(s) to %1.", nullptr, report.assetCount).arg(out));
    return ExitStatus::Fine;
}

} // namespace

Command extractCommand() {
    return {"extract", Tr::tr("Write all pictures, sounds, models and text as ordinary files"),
            projectParameters({{"--to", "DIR", Tr::tr("The folder to write into"), true}}), extract};
}

} // namespace stygian::cli
