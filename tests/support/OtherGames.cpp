#include "tests/support/OtherGames.h"

#include "editor-core/document/Saving.h"
#include "editor-core/editing/tools/Tools.h"
#include "editor-core/games/Games.h"
#include "tests/support/Samples.h"

#include <QDirIterator>

namespace stygian::test {

std::map<QString, Bytes> filesBelow(const QString& folder) {
    std::map<QString, Bytes> files;
    for (QDirIterator each(folder, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
        const QString path = each.next();
        files[QDir(folder).relativeFilePath(path)] = readFile(path);
    }
    return files;
}

std::map<QString, Bytes> contentOf(const Project& project) {
    std::map<QString, Bytes> files;
    for (FileContent& file : filesIn(project, project.root(), Packing::KeepUnedited)) {
        files[QDir(project.root().path()).relativeFilePath(file.path)] = std::move(file.bytes);
    }
    return files;
}

QStringList rulesOf(Project& project) {
    QStringList rules;
    for (const Problem& problem : project.problems()) {
        rules += problem.rule;
    }
    return rules;
}

GameRig::GameRig(const QString& source) {
    if (std::ranges::count(samples(), source, &Sample::gameId) > 0) {
        copySample(source, folder.path());
    } else {
        Folder(realData(source)).copyTo(Folder(folder.path()));
    }
    addStandardTools(editor);
    editor.setProject(openProject(folder.path()));
    QObject::connect(&editor, &Editor::refused, [this](const QString& reason) { refusal = reason.toStdString(); });
}

std::string GameRig::edit(const std::function<void()>& change) {
    refusal.clear();
    editor.perform("Edit", change);
    return refusal;
}

void GameRig::setTile(QAnyStringView id, int x, int y, int value) {
    EXPECT_EQ(edit([&] { field(id).assign(at(x, y), value); }), "");
}

ThingId GameRig::put(int kind, int x, int y) {
    ThingId id{};
    EXPECT_EQ(edit([&] { id = level().addThing(static_cast<KindId>(kind), {at(x, y).centre()}); }), "");
    return id;
}

void GameRig::drag(ToolId tool, Cell from, Cell to, std::optional<ThingId> thing) const {
    ToolBox& tools = editor.tools();
    tools.setCurrent(tool);
    tools.press({{from.centre()}, thing});
    tools.move({{to.centre()}});
    tools.release({{to.centre()}});
}

void GameRig::saveAndReopen() {
    save(project());
    editor.setProject(openProject(project().openPath()));
}

} // namespace stygian::test
