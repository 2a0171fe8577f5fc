#pragma once

#include "editor-core/games/wolf3d/formats/GameSet.h"
#include "editor-core/games/wolf3d/formats/media/GraphicsArchive.h"

// A release is told by how many pictures it has, and by where its status bar is.
namespace stygian::wolf {

/// From the first picture on. Empty for an unknown release.
QStringList pictureNames(const GraphicsArchive& archive, Family family);

/// Some of Spear of Destiny's screens have a palette of their own, in this chunk.
std::optional<int> paletteChunkOf(const GraphicsArchive& archive, Family family, int pictureChunk);

} // namespace stygian::wolf
