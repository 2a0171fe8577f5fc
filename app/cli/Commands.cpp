#include "app/cli/Commands.h"

#include "editor-core/document/Saving.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/Tr.h"

#include <cerrno>
#include <iostream>
#include <system_error>

namespace stygian::cli {
namespace {

/// Text from a game could otherwise carry commands for the terminal.
std::string withoutControlCharacters(QString text) {
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control && character != '\n' && character != '\t') {
            character = QChar::ReplacementCharacter;
        }
    }
    return text.toStdString();
}

/// Why the first write to standard output failed.
QString outputFailure;

void noteOutputFailure() {
    if (!std::cout && outputFailure.isEmpty()) {
        outputFailure = QString::fromLocal8Bit(std::generic_category().message(errno));
    }
}

} // namespace

Parameter setParameter() {
    return {"--set", "EXT", Tr::tr("In a folder with several sets of Wolfenstein files: this one, such as WL6")};
}

std::vector<Parameter> projectParameters(const std::vector<Parameter>& own) {
    std::vector<Parameter> parameters{
        {"PATH", {}, Tr::tr("A game folder, a save folder or a level file"), true},
        {"--save", "N", Tr::tr("In a game folder: this save slot instead of the new-game data")},
        setParameter()};
    parameters.insert(parameters.end(), own.begin(), own.end());
    return parameters;
}

std::unique_ptr<Project> openFromArguments(const Arguments& arguments, const QString& name) {
    std::unique_ptr<Project> project =
        openProject(arguments.text(name), {.saveSlot = arguments.number("--save"), .set = arguments.text("--set")});
    printWarnings(project->warnings());
    return project;
}

void printWarnings(const QStringList& warnings) {
    // A project is asked when it is opened, and again after it has been drawn or edited.
    static QStringList printed;
    for (const QString& warning : warnings) {
        if (!printed.contains(warning)) {
            printed += warning;
            printError(Tr::tr("warning: %1").arg(warning));
        }
    }
}

void writeIfAsked(Project& project, const Arguments& arguments) {
    printWarnings(project.warnings());
    if (arguments.has("--to")) {
        exportProject(project, outputOf(arguments), Packing::KeepUnedited);
    } else if (project.isModified()) {
        printError(Tr::tr("nothing was written: give --to to keep the changes"));
    }
}

QString outputOf(const Arguments& arguments) {
    requireOutside(arguments.text("PATH"), arguments.text("--to"));
    return arguments.text("--to");
}

void printLine(const QString& text) {
    std::cout << withoutControlCharacters(text) << '\n';
    noteOutputFailure();
}

void flushOutput() {
    std::cout.flush();
    noteOutputFailure();
    if (!outputFailure.isEmpty()) {
        throw unwritableFile(Tr::tr("standard output"), outputFailure);
    }
}

void printError(const QString& text) {
    // Standard error would flush it anyway, and the cause of a failure would be lost.
    std::cout.flush();
    noteOutputFailure();
    std::cerr << "stygian-cli: " << withoutControlCharacters(text) << '\n';
}

} // namespace stygian::cli
