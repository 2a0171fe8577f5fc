#pragma once

#include "editor-core/exchange/compare/Comparison.h"
#include "editor-core/games/Games.h"
#include "editor-core/scripting/Script.h"
#include "tests/support/Manual.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {

/// As one undo step. Returns what it printed, and then its value.
inline QString scriptOn(Project& project, const QString& source, ScriptSurroundings surroundings = {}) {
    QStringList lines;
    surroundings.print = [&](const QString& line, bool) { lines += line; };
    Transaction transaction(project.history());
    lines += runScript(project, {"test.js", source}, surroundings);
    transaction.commit();
    return lines.join('\n').trimmed();
}

inline std::vector<std::string> sentencesBetween(Project& old, Project& now) {
    std::vector<std::string> sentences;
    for (const Difference& difference : compareProjects(old, now)) {
        sentences.push_back(difference.sentence().toStdString());
    }
    return sentences;
}

/// The save slot of a sample game, opened with the game's folder.
struct SampleSave {
    explicit SampleSave(const QString& gameId = "uw1") {
        copySample(gameId, folder.path());
        project = open();
    }

    std::unique_ptr<Project> open() const { return openProject(folder.path(), {.saveSlot = 1}); }

    QTemporaryDir folder;
    std::unique_ptr<Project> project;
};

} // namespace stygian::test
