#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/games/underworld/formats/LevelArchive.h"

#include <map>

namespace stygian::uw {

/// The levels that differ from what was opened, by number.
using EditedLevels = std::map<int, LevelBlocks>;

/// The files that a project's levels came from, as they were opened. Every save starts from these again, so undoing
/// all edits gives the first bytes back even after a save in between.
class LevelStore {
public:
    /// LEV.ARK, by its name below `root`. Throws FileError.
    static LevelStore archive(const Folder& root, const QString& name);
    /// The demo's level, by the name of its .ST file. Throws FileError.
    static LevelStore demo(const Folder& root, const QString& name);
    /// A game without levels, that is not on disk yet.
    static LevelStore blank(Edition edition, const QString& name);

    const LevelArchive& opened() const { return m_archive; }
    /// The name of the file that holds the tiles.
    const QString& name() const { return m_name; }
    bool isDemo() const { return m_isDemo; }

    LevelArchive withEdits(const EditedLevels& edits, Packing packing) const;
    std::vector<ProjectFile> files(const std::function<LevelArchive(Packing)>& edited) const;

private:
    LevelStore(LevelArchive archive, QString name) : m_archive(std::move(archive)), m_name(std::move(name)) {}

    LevelArchive m_archive;
    QString m_name;
    bool m_isDemo = false;
    /// The demo's three files, as far as they exist.
    std::map<QString, Bytes> m_demoFiles;
};

} // namespace stygian::uw
