#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Files.h"
#include "tests/support/TestEnvironment.h"

#include <map>

namespace stygian::test {

/// Every file below a folder, by its name from there.
std::map<QString, Bytes> filesBelow(const QString& folder);
/// What saving would leave, by name.
std::map<QString, Bytes> contentOf(const Project& project);
QStringList rulesOf(Project& project);

/// A copy of a sample or of a real game, open in an editor. Tiles are given by the game's own numbers.
class GameRig {
public:
    /// A game's id, or else a folder of the real data.
    explicit GameRig(const QString& source);

    Project& project() const { return *editor.project(); }
    Level& level() const { return *editor.level(); }
    Cell at(int x, int y) const { return level().bounds().fromNumbers(Cell{x, y}); }
    const CellField& field(QAnyStringView id) const { return *findField(level().cellFields(), id); }
    int tile(QAnyStringView id, int x, int y) const { return field(id).get(at(x, y)).number(); }

    /// As one undo step. Returns the refusal, or nothing.
    std::string edit(const std::function<void()>& change);
    void setTile(QAnyStringView id, int x, int y, int value);
    ThingId put(int kind, int x, int y);
    void drag(ToolId tool, Cell from, Cell to, std::optional<ThingId> thing = {}) const;
    /// Saves, and opens the folder afresh.
    void saveAndReopen();

    QTemporaryDir folder;
    Editor editor;
    std::string refusal;
};

} // namespace stygian::test
