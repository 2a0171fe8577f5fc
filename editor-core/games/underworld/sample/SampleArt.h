#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/io/Files.h"

#include <QStringList>

#include <map>

namespace stygian::uw {

/// The sample game's palettes, textures, pictures, terrain and strings, with paths relative to DATA.
/// An extra block replaces a built-in block of the same number.
std::vector<FileContent> sampleArtFiles(Edition edition, const std::map<int, QStringList>& extraStringBlocks);

} // namespace stygian::uw
