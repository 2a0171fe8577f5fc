#include "editor-core/editing/tools/Tools.h"

#include "editor-core/editing/tools/LinkTool.h"
#include "editor-core/editing/tools/PaintTools.h"
#include "editor-core/editing/tools/PickTool.h"
#include "editor-core/editing/tools/PlaceTool.h"
#include "editor-core/editing/tools/SelectTools.h"

namespace stygian {

std::map<ToolId, std::unique_ptr<Tool>> makeTools(Editor& editor) {
    std::map<ToolId, std::unique_ptr<Tool>> tools;
    tools[ToolId::Select] = std::make_unique<SelectTool>(editor);
    tools[ToolId::SelectRectangle] = std::make_unique<SelectRectangleTool>(editor);
    tools[ToolId::Brush] = std::make_unique<BrushTool>(editor);
    tools[ToolId::Rectangle] = std::make_unique<RectangleTool>(editor);
    tools[ToolId::Place] = std::make_unique<PlaceTool>(editor);
    tools[ToolId::Link] = std::make_unique<LinkTool>(editor);
    tools[ToolId::Pick] = std::make_unique<PickTool>(editor);
    return tools;
}

} // namespace stygian
