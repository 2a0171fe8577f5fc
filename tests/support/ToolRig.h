#pragma once

#include "editor-core/editing/ToolBox.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {

/// Drives the tools without a window.
class ToolRig : public TestLevel {
public:
    explicit ToolRig(uw::Edition edition = uw::Edition::Uw1) : TestLevel(edition) {
        QObject::connect(&editor, &Editor::refused, [this](const QString& reason) { m_refusal = reason; });
    }

    /// At the middle of the cell, and on the first thing that lies there.
    Pointer at(Cell cell, Qt::KeyboardModifiers modifiers = {}) const {
        const auto here = level().bounds().contains(cell) ? objects().onTile(cell) : std::vector<uw::Slot>();
        return {{cell.centre()}, here.empty() ? std::nullopt : std::optional(uw::thingOf(here.front())), modifiers};
    }

    /// Presses on the first cell, moves over the others, and releases on the last.
    void drag(ToolId tool, const std::vector<Cell>& path, Qt::KeyboardModifiers modifiers = {}) const {
        tools.setCurrent(tool);
        tools.press(at(path.front(), modifiers));
        for (std::size_t i = 1; i < path.size(); ++i) {
            tools.move(at(path[i], modifiers));
        }
        tools.release(at(path.back(), modifiers));
    }

    int steps() const { return project().history().stack().index(); }
    /// The last reason that the user was given.
    std::string refusal() const { return m_refusal.toStdString(); }

    ToolBox& tools = editor.tools();

private:
    QString m_refusal;
};

} // namespace stygian::test
