#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/io/Error.h"

namespace stygian {

struct Script {
    /// For messages.
    QString path;
    QString source;
};

/// Throws FileError, also for a file beyond the limits.
Script readScript(const QString& path);

/// All that a script can reach besides the project.
struct ScriptSurroundings {
    /// For console.log, and console.warn with `isWarning`. It is called on the thread that runs the script's caller.
    std::function<void(const QString& line, bool isWarning)> print = [](const QString&, bool) {};
    /// Called about twenty times a second while the script runs, with the project at rest. False cancels the script.
    std::function<bool()> keepGoing;
    /// What is shown and selected. Without a level it is the first.
    std::optional<LevelId> level;
    Selection selection;
    /// How far the process may grow while the script runs.
    int memoryMegabytes = 1024;
};

class ScriptCancelled : public Error {
public:
    using Error::Error;
};

/// Needs an open Transaction. Returns the value of the last statement in words, which is empty if it has none.
/// Throws LineError, ScriptCancelled, or FileError at the limit of memory.
QString runScript(Project& project, const Script& script, const ScriptSurroundings& surroundings);

/// The TypeScript declarations of all that a script can use.
QString scriptDeclarations();
/// From those, for an editor: "level.width", or "level.tile(x, y) what it does".
QStringList scriptCompletions();

struct ExampleScript {
    QString title;
    Script script;
};

std::vector<ExampleScript> exampleScripts();

} // namespace stygian
