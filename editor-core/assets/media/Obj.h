#pragma once

#include "editor-core/assets/media/Model.h"
#include "editor-core/io/Files.h"

namespace stygian {

/// `stem`.obj, its materials in `stem`.mtl, and any texture in `stem`.png. A unit is a tile, and y points up.
std::vector<FileContent> objFiles(const Model& model, const QString& stem);

} // namespace stygian
