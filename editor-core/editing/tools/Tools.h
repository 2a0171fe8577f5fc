#pragma once

#include "editor-core/editing/Tool.h"

#include <map>
#include <memory>

namespace stygian {

/// Every tool there is.
std::map<ToolId, std::unique_ptr<Tool>> makeTools(Editor& editor);

} // namespace stygian
