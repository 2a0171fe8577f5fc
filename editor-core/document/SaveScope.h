#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/io/Files.h"

namespace stygian {

bool isOnDiskAlready(const FileContent& file);
/// Every file that Save covers, changed or not, where it lies.
std::vector<FileContent> filesToSave(const Project& project);

/// The files that Save would write now.
struct SaveScope {
    QStringList paths;
    /// Those of them that lie outside what was opened, such as the game's text beside a savegame.
    QStringList outside;

    static SaveScope of(const Project& project);
};

/// Such as "SAVE1/LEV.ARK, DATA/CNV.ARK". Each has its folder, since savegames have files of one name.
QString namesOfFiles(const QStringList& paths);

} // namespace stygian
