#include "app/cli/Commands.h"
#include "editor-core/exchange/compare/NewErrors.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Script.h"

namespace stygian::cli {
namespace {

ExitStatus runScriptFile(const Arguments& arguments) {
    const Script script = readScript(arguments.text("SCRIPT"));
    const std::unique_ptr<Project> project = openFromArguments(arguments);
    const QStringList knownErrors = errorSignatures(*project);
    const auto print = [](const QString& line, bool isWarning) { isWarning ? printError(line) : printLine(line); };
    Transaction transaction(project->history());
    runScript(*project, script, {print});
    transaction.commit();
    for (const Problem& error : errorsBeyond(*project, knownErrors)) {
        printWarnings({Tr::tr("the script has brought an error. %1").arg(error.placedMessage())});
    }
    writeIfAsked(*project, arguments);
    return ExitStatus::Fine;
}

} // namespace

Command runCommand() {
    std::vector<Parameter> parameters =
        projectParameters({{"--to", "OUT", Tr::tr("Write the result to an .ark file or a folder")}});
    parameters.insert(parameters.begin(), {"SCRIPT", {}, Tr::tr("A JavaScript file"), true});
    return {"run", Tr::tr("Run a script on a project"), parameters, runScriptFile};
}

} // namespace stygian::cli
