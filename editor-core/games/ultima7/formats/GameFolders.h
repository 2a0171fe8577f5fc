#pragma once

#include "editor-core/io/Folder.h"

namespace stygian::u7 {

/// Where a game keeps its files. The patch folder is read over STATIC, and takes every edit.
struct GameFolders {
    Folder staticFolder;
    /// It need not exist.
    Folder patch;

    /// Of a file that is replaced as a whole: the patch's if there is one, else STATIC's, which need not exist.
    QString pathOf(const QString& name) const { return (patch.hasFile(name) ? patch : staticFolder).pathOf(name); }
    bool has(const QString& name) const { return patch.hasFile(name) || staticFolder.hasFile(name); }
};

} // namespace stygian::u7
