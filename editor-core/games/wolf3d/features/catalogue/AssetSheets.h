#pragma once

#include "editor-core/assets/EntrySheet.h"
#include "editor-core/games/wolf3d/formats/media/GraphicsArchive.h"
#include "editor-core/games/wolf3d/graphics/ArtFiles.h"

namespace stygian::wolf {

/// These three are of VSWAP. An entry is a page, or a sound's samples; an empty one is absent.
EntryLayout wallLayout();
EntryLayout spriteLayout();
EntryLayout digitisedLayout();

/// A view, which the next edit ends. Throws FileError.
GraphicsArchive graphicsOf(ArtFiles& files);
/// Changes VGAGRAPH, and with it VGAHEAD and VGADICT. Needs an open Transaction, and throws Error.
void putChunk(ArtFiles& files, int number, ByteView content);

/// Of the files that can be read. Their ids are the same in every release.
std::vector<Sheet> assetSheets(ArtFiles& files);

} // namespace stygian::wolf
