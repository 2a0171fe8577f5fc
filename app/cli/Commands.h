#pragma once

#include "app/cli/arguments/Arguments.h"
#include "editor-core/document/Project.h"
#include "editor-core/io/JsonText.h"

#include <memory>

namespace stygian::cli {

Command newCommand();
Command infoCommand();
Command checkCommand();
Command exportCommand();
Command renderCommand();
Command runCommand();
Command unpackCommand();
Command packCommand();
Command diffCommand();
Command modCreateCommand();
Command modApplyCommand();
Command extractCommand();

// What the commands share.

Parameter setParameter();
/// PATH, --save and --set, and then the command's own.
std::vector<Parameter> projectParameters(const std::vector<Parameter>& own);
/// Opens PATH, and reports on standard error whatever in it could not be read.
std::unique_ptr<Project> openFromArguments(const Arguments& arguments, const QString& name = "PATH");

/// The value of --to. Throws Error if it lies in PATH, which can be wider than the project that it led to.
QString outputOf(const Arguments& arguments);

void printWarnings(const QStringList& warnings);
/// Writes the project to --to. Without that, says that nothing was written if there were edits.
void writeIfAsked(Project& project, const Arguments& arguments);

void printLine(const QString& text);
/// Throws FileError if anything that was printed did not arrive.
void flushOutput();
void printError(const QString& text);

} // namespace stygian::cli
