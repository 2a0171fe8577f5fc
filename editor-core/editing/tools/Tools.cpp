#include "editor-core/editing/tools/Tools.h"

#include "editor-core/editing/PasteTool.h"
#include "editor-core/editing/PickTool.h"
#include "editor-core/editing/tools/LinkTool.h"
#include "editor-core/editing/tools/PaintTools.h"
#include "editor-core/editing/tools/PlaceTool.h"
#include "editor-core/editing/tools/SelectSimilarTool.h"
#include "editor-core/editing/tools/SelectTools.h"
#include "editor-core/editing/tools/ShapeTools.h"

namespace stygian {

ToolsById makeTools(Editor& editor) {
    ToolsById tools;
    addShapeTools(tools, editor);
    tools[ToolId::Select] = std::make_unique<SelectTool>(editor);
    tools[ToolId::SelectRectangle] = std::make_unique<SelectRectangleTool>(editor);
    tools[ToolId::Brush] = std::make_unique<BrushTool>(editor);
    tools[ToolId::Eraser] = std::make_unique<EraserTool>(editor);
    tools[ToolId::Fill] = std::make_unique<FillTool>(editor);
    tools[ToolId::Wand] = std::make_unique<SelectSimilarTool>(editor, SelectSimilarTool::Reach::Joined);
    tools[ToolId::SelectSame] = std::make_unique<SelectSimilarTool>(editor, SelectSimilarTool::Reach::WholeLevel);
    tools[ToolId::Paste] = std::make_unique<PasteTool>(editor);
    tools[ToolId::Place] = std::make_unique<PlaceTool>(editor);
    tools[ToolId::Link] = std::make_unique<LinkTool>(editor);
    tools[ToolId::Pick] = std::make_unique<PickTool>(editor);
    return tools;
}

} // namespace stygian
