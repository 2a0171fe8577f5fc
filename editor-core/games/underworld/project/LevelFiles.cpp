#include "editor-core/games/underworld/project/LevelFiles.h"

#include "editor-core/games/underworld/formats/LevelLayout.h"
#include "editor-core/games/underworld/project/LevelStore.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Files.h"

#include <QFileInfo>

namespace stygian::uw {

bool isDemoLevel(ByteView bytes) {
    return bytes.size() == layout::animationList && readBits(bytes, layout::marker) == layout::markerValue;
}

bool holdsLevels(const Folder& folder) {
    return std::ranges::any_of(QStringList{"LEV.ARK", "LEVEL13.ST", "DATA/LEV.ARK", "DATA/LEVEL13.ST"},
                               [&](const QString& name) { return folder.hasFile(name); });
}

bool namesLevels(const QString& path) {
    if (const Folder folder(path); folder.exists()) {
        return holdsLevels(folder);
    }
    const QFileInfo file(path);
    if (QStringList{"ARK", "ST", "TXM", "ANX"}.contains(file.suffix().toUpper())) {
        return !QStringList{"CNV", "SCD", "BYT"}.contains(file.completeBaseName().toUpper());
    }
    // A copy under another name, such as LEV.BAK. Two bytes tell an archive, and other files can begin with those.
    try {
        const Bytes bytes = readFile(path);
        return isDemoLevel(bytes) ||
               (LevelArchive::editionOf(bytes) &&
                !LevelStore::archive(Folder(file.path()), file.fileName()).opened().archive().fault());
    } catch (const Error&) {
        return false;
    }
}

} // namespace stygian::uw
