#pragma once

#include "editor-core/io/Folder.h"

namespace stygian::test {

enum class ImageFormat : std::uint8_t { Iso, Zip };

/// From names within the image to contents.
void writeImage(const QString& path, ImageFormat format, const std::vector<std::pair<QString, Bytes>>& files);
/// Every file below the folder, named below `prefix`.
std::vector<std::pair<QString, Bytes>> filesBelow(const Folder& folder, const QString& prefix);

/// The samples laid out as GOG and Steam do: both games in a disc image, and UW1's savegame beside it.
void writeShopInstall(const Folder& home, const QString& imageName);

} // namespace stygian::test
