#include "editor-core/editing/tools/Tools.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/editing/tools/LinkTool.h"
#include "editor-core/editing/tools/PaintTools.h"
#include "editor-core/editing/tools/PlaceTool.h"
#include "editor-core/editing/tools/SelectSimilarTool.h"
#include "editor-core/editing/tools/SelectTools.h"
#include "editor-core/editing/tools/ShapeTools.h"

namespace stygian {

void addStandardTools(Editor& editor) {
    using Reach = SelectSimilarTool::Reach;
    ToolBox& tools = editor.tools();
    if (tools.has(ToolId::Select)) {
        return;
    }
    // Within its group, a tool is offered in this order.
    tools.add(std::make_unique<SelectTool>(editor), ToolId::Select);
    tools.add(std::make_unique<SelectRectangleTool>(editor), ToolId::SelectRectangle);
    tools.add(std::make_unique<SelectSimilarTool>(editor, Reach::Joined), ToolId::Wand);
    tools.add(std::make_unique<SelectSimilarTool>(editor, Reach::WholeLevel), ToolId::SelectSame);
    tools.add(std::make_unique<BrushTool>(editor), ToolId::Brush);
    addShapeTools(editor);
    tools.add(std::make_unique<FillTool>(editor), ToolId::Fill);
    tools.add(std::make_unique<EraserTool>(editor), ToolId::Eraser);
    tools.add(std::make_unique<PlaceTool>(editor), ToolId::Place);
    tools.add(std::make_unique<LinkTool>(editor), ToolId::Link);
}

} // namespace stygian
