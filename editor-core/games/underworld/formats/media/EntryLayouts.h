#pragma once

#include "editor-core/assets/EntrySheet.h"
#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/games/underworld/formats/PictureFile.h"

#include <QSize>

// The files that hold several assets, as entries that can be replaced one by one.
namespace stygian::uw {

/// Of a .BYT file, and of a block of BYT.ARK.
constexpr QSize screenSize(320, 200);
/// Throws FormatError.
void requireWholeScreen(ByteView pixels);

/// Of a .GR or .TR file. UW2 refuses a longer table.
constexpr std::size_t mostOffsetEntries = 569;

/// A .GR file. An entry is a picture with its header, or nothing.
EntryLayout pictureFileLayout();
/// PANELS.GR, whose entries are bare pixels and keep their length.
EntryLayout panelFileLayout();
/// A .TR file. An entry is its pixels, or nothing.
EntryLayout textureFileLayout();
/// BYT.ARK. An entry is its pixels, unpacked.
EntryLayout screenArchiveLayout();
/// An entry is a frame with its header. `frames` gives those that the page has.
EntryLayout critterPageLayout(Edition edition, std::function<std::vector<RowId>(ByteView page)> frames);

/// An entry of a .GR file, and the way back. Both throw FormatError.
std::optional<StoredPicture> readPictureEntry(ByteView entry);
Bytes writePictureEntry(const StoredPicture& picture);

} // namespace stygian::uw
