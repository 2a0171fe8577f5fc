#pragma once

#include "editor-core/editing/Editor.h"
#include "widgets/features/assets/AssetGrid.h"

// Taking assets out and in, with the dialogs that it needs. Each tells the user how it went.
namespace stygian {

enum class ImportMode : std::uint8_t { Replaces, IsAdded };

/// Asks for a file unless `path` gives one. True if that made an undo step.
bool importAsset(QWidget& parent, Editor& editor, const AssetRow& row, ImportMode arrival, QString path = {});
void exportAssetByDialog(QWidget& parent, Editor& editor, const AssetRow& row);
void extractByDialog(QWidget& parent, Editor& editor, Catalogue& catalogue);

} // namespace stygian
