#include "editor-core/editing/tools/SelectSimilarTool.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/Terrain.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/editing/tools/SelectTools.h"
#include "editor-core/io/Tr.h"

namespace stygian {

QString SelectSimilarTool::name() const {
    return m_reach == Reach::Joined ? Tr::tr("Magic wand") : Tr::tr("Select the same");
}

std::optional<ToolAction> SelectSimilarTool::action() const {
    return m_reach == Reach::Joined ? ToolAction{"wand", "W", ToolGroup::Selecting}
                                    : ToolAction{"select-same", "S", ToolGroup::Selecting};
}

QString SelectSimilarTool::hint() const {
    return m_reach == Reach::Joined ? Tr::tr("Click to select the joined tiles that agree in what the brush bar has "
                                             "ticked. Shift adds, Ctrl subtracts.")
                                    : Tr::tr("Click to select all tiles that agree in what the brush bar has ticked. "
                                             "Shift adds, Ctrl subtracts.");
}

void SelectSimilarTool::press(const Pointer& pointer) {
    editor().select({combinedSelection(editor().selection().cells, preview(pointer).cells, pointer.modifiers), {}});
}

ToolPreview SelectSimilarTool::preview(const Pointer& pointer) const {
    Level& level = *editor().level();
    const Brush& brush = editor().tools().brush();
    if (m_reach == Reach::Joined || !level.bounds().contains(pointer.cell())) {
        return {floodFrom(level, brush, pointer.cell())};
    }
    return {CellSet(level.surroundings(pointer.cell())).where([&](Cell cell) {
        return areAlike(level, brush, pointer.cell(), cell);
    })};
}

} // namespace stygian
