#include "editor-core/scripting/Script.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/ProcessMemory.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/TextLimits.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Session.h"

#include <QDeadlineTimer>
#include <QThread>

namespace stygian {
namespace {

/// The engine limits the depth of calls by a count that assumes a stack of this size.
constexpr uint scriptStackSize = 16 << 20;
constexpr int turnMilliseconds = 50;
constexpr int memoryCheckMilliseconds = 5;

QString resourceText(const QString& name) {
    return readTextFile(":/scripts/" + name);
}

/// A list that grows needs its old room and twice that at once, and the engine crashes when it is refused memory.
qint64 memoryLimitOf(const ScriptSurroundings& surroundings) {
    constexpr int headroom = 6;
    return std::min(qint64{surroundings.memoryMegabytes} << 20, addressSpaceLeft().value_or(INT64_MAX) / headroom);
}

} // namespace

Script readScript(const QString& path) {
    return {path, plainTextWithinLimits(readFile(path), path)};
}

// An engine cannot be paused, only interrupted from another thread. So the script gets a thread of its own, and takes
// turns at the project with the caller.
QString runScript(Project& project, const Script& script, const ScriptSurroundings& surroundings) {
    // Whatever the project makes on first use must belong to this thread.
    project.sheets();
    ScriptRun run;
    run.memoryLimit = memoryLimitOf(surroundings);
    // The engine does not tell the size of its heap, and a script's edits take memory outside it.
    const qint64 mostMemory = residentMemory() + run.memoryLimit;
    QString result;
    std::exception_ptr failure;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            result = Session(project, surroundings, run).evaluate(script);
        } catch (...) {
            failure = std::current_exception();
        }
    }));
    thread->setStackSize(scriptStackSize);
    thread->start();
    for (bool isOver = false; !isOver;) {
        bool isTooLarge = false;
        for (const QDeadlineTimer nextTurn(turnMilliseconds); !isOver && !isTooLarge && !nextTurn.hasExpired();) {
            isOver = thread->wait(memoryCheckMilliseconds);
            isTooLarge = !run.isOutOfMemory && residentMemory() > mostMemory;
        }
        const auto turn = run.takeTurn();
        if (isTooLarge) {
            run.stopForMemory();
        }
        for (const auto& [line, isWarning] : std::exchange(run.output, {})) {
            surroundings.print(line, isWarning);
        }
        if (!isOver && surroundings.keepGoing && !surroundings.keepGoing()) {
            run.cancel();
        }
    }
    if (run.isOutOfMemory) {
        throw FileError(script.path,
                        Tr::tr("the script was stopped at its limit of %1 MB of memory, and nothing has changed")
                            .arg(run.memoryLimit >> 20));
    }
    if (run.isCancelled) {
        throw ScriptCancelled(Tr::tr("The script was cancelled, and nothing has changed."));
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
    return result;
}

QString scriptDeclarations() {
    return resourceText("stygian.d.ts");
}

QStringList scriptCompletions() {
    static const QRegularExpression member(R"(^\s*(?:/\*\* (.*) \*/\n\s*)?(?:readonly )?(\w+)\??(?:\((.*)\))?: )",
                                           QRegularExpression::MultilineOption);
    static const QRegularExpression parameter(R"((\w+)\??: (?:\{[^}]*\}|[^,])*)");
    // An editor knows no types, so it goes by the name that such a value usually has.
    static const std::map<QString, QString> usualNames{{"ScriptConsole", "console"},
                                                       {"Project", "project"},
                                                       {"Level", "level"},
                                                       {"Tile", "tile"},
                                                       {"TileValues", "tile"},
                                                       {"GameObject", "object"},
                                                       {"ObjectValues", "object"},
                                                       {"Sheet", "sheet"},
                                                       {"Row", "row"},
                                                       {"Player", "player"},
                                                       {"Inventory", "inventory"},
                                                       {"Strings", "strings"}};
    QStringList entries{"selection.level", "selection.tiles", "selection.objects", "tile.x",
                        "tile.y",          "object.x",        "object.y"};
    for (const QString& declaration : scriptDeclarations().split("\ninterface ")) {
        const auto owner = usualNames.find(declaration.section(' ', 0, 0));
        if (owner == usualNames.end()) {
            continue;
        }
        for (const QRegularExpressionMatch& match : member.globalMatch(declaration)) {
            const QString name = owner->second + '.' + match.captured(2);
            const QString parameters = match.captured(3).replace(parameter, "\\1");
            entries += match.hasCaptured(3) ? QString("%1(%2) %3").arg(name, parameters, match.captured(1)) : name;
        }
    }
    return entries;
}

std::vector<ExampleScript> exampleScripts() {
    const auto example = [](const QString& title, const QString& name) {
        return ExampleScript{title, {name, resourceText(name)}};
    };
    return {example(Tr::tr("Dig a Maze"), "maze.js"), example(Tr::tr("Shuffle the Loot"), "shuffle-loot.js"),
            example(Tr::tr("Where Are the Keys?"), "keys.js")};
}

} // namespace stygian
