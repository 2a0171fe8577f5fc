#pragma once

#include "editor-core/io/Files.h"

#include <QStringList>

#include <optional>

// Disc images and zip files are read in place. A path simply goes on through one: "game.gog/UW/DATA/LEV.ARK".

namespace stygian {

/// By its content: ISO 9660 or zip.
bool isImage(const QString& path);

struct PathInImage {
    QString image;
    /// Empty for the image itself.
    QString inner;
};

/// Nothing for a path that neither is an image nor leads through one.
std::optional<PathInImage> splitAtImage(const QString& path);

struct ImageListing {
    QStringList files;
    QStringList folders;
};

/// These two throw FileError for a damaged image. Names that would lead out of it are left out.
ImageListing listInImage(const PathInImage& folder);
Bytes readInImage(const PathInImage& file);

/// Every file of a zip, which may have a title in front of it. Throws FormatError.
std::vector<FileContent> unzip(ByteView bytes);

} // namespace stygian
