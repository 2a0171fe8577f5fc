#pragma once

#include "editor-core/io/Files.h"

namespace stygian::wolf {

/// VSWAP, VGAHEAD, VGAGRAPH, VGADICT, AUDIOHED and AUDIOT, with names relative to the game's folder.
std::vector<FileContent> sampleArt(const QString& extension);

} // namespace stygian::wolf
