#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/scene/Mesh.h"

namespace stygian {

/// The selected cells and things, and the links that are shown. The editor must have a level.
Mesh meshOfSelection(const Editor& editor, PictureLayers& layers);
/// What the current tool shows under the pointer. The editor must have a level.
Mesh meshOfToolPreview(const Editor& editor, PictureLayers& layers);

} // namespace stygian
