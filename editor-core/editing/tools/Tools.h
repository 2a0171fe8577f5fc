#pragma once

#include "editor-core/editing/Tool.h"

#include <map>
#include <memory>

namespace stygian {

using ToolsById = std::map<ToolId, std::unique_ptr<Tool>>;

/// Every tool there is.
ToolsById makeTools(Editor& editor);

} // namespace stygian
