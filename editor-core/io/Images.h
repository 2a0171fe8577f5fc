#pragma once

#include "editor-core/io/Files.h"

#include <QStringList>

#include <functional>
#include <optional>

// Disc images and zip files are read in place. A path simply goes on through one: "game.gog/UW/DATA/LEV.ARK".

namespace stygian {

/// What an image or a zip may hold. Files and folders count as entries. The games' discs have a few thousand.
constexpr int mostImageEntries = 50'000;
constexpr int deepestImageNesting = 32;
constexpr qint64 largestImageContent = 4LL << 30;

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

/// These throw FileError for an image that is damaged or over a limit. Names that would lead out of it are left out.
ImageListing listInImage(const PathInImage& folder);
/// Every file below the folder, by its name from there.
QStringList filesBelowInImage(const PathInImage& folder);
/// The folder's entry of that name in any letter case, or else the name itself.
QString spellingInImage(const PathInImage& folder, const QString& name);
Bytes readInImage(const PathInImage& file);

using ContentReceiver = std::function<void(qsizetype index, const Bytes& content)>;
/// Like `readFile` for each path, but it goes through an image only once, so the contents come in any order.
void readFiles(const QStringList& paths, const ContentReceiver& receive);

/// Every file of a zip, which may have a title in front of it. Throws FormatError.
std::vector<FileContent> unzip(ByteView bytes);

} // namespace stygian
