#pragma once

#include "editor-core/io/Folder.h"

// Tells which files of a text form hold work that is nowhere else. What was unpacked or packed is noted under
// `dataHome()`: within the folder, every edit would change a second line.

namespace stygian {

/// The paths of the files that say they hold a level, a sheet or the inventory.
QStringList editableFilesOf(const Folder& textForm);

/// Names each of the text form's files with its content.
QStringList contentsOfTextForm(const Folder& textForm);
/// One of those. Throws FileError.
QString contentEntryOf(const Folder& textForm, const QString& path);
/// These contents are in a game's files too. A failure to note that costs only a needless backup, and is ignored.
void noteAsSafe(const Folder& textForm, const QStringList& contents);
/// Before these files are replaced or removed: puts those that are not known to be safe among the backups. Returns a
/// sentence for each. Throws FileError.
QStringList backUpHandEdits(const Folder& textForm, const QStringList& paths);

} // namespace stygian
