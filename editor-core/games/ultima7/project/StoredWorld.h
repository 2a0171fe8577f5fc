#pragma once

#include "editor-core/games/ultima7/formats/GameFolders.h"
#include "editor-core/games/ultima7/formats/GameState.h"
#include "editor-core/games/ultima7/graphics/ShapeArt.h"
#include "editor-core/games/ultima7/model/World.h"

namespace stygian::u7 {

/// Where a game lies, and which patch folder is read over it.
struct Install {
    /// Holds all the others.
    Folder root;
    GameFolders folders;
    /// The file that describes the mod. Empty for the game itself.
    QString modFile;
};

/// The files of the world as they were read. Whatever has not been edited is written from these.
class StoredWorld {
public:
    /// Throws FileError if the chunks cannot be read. All other damage becomes a warning.
    explicit StoredWorld(Install install);

    const Install& install() const { return m_install; }
    /// 1 is the main map, and 2 is in the folder "map01".
    std::vector<LevelId> mapIds() const;
    ChunkFile chunks() const;
    /// Throws FileError.
    MapContent readMap(LevelId id, const ShapeArt& art);
    /// Frees what only `readMap` needs.
    void dropState() { m_state.clear(); }

    const std::optional<AvatarPlace>& avatar() const { return m_avatar; }
    /// Whether the movable objects and the Avatar are those of a game under way.
    bool isRunningGame() const { return m_isRunningGame; }
    const QString& title() const { return m_title; }
    const QStringList& warnings() const { return m_warnings; }

    /// Names count from STATIC or the patch folder.
    static QString nameInMap(LevelId id, const QString& name);
    /// Null if neither has the file.
    const Bytes* original(const QString& name) const;
    bool isInPatch(const QString& name) const { return m_patchNames.contains(name); }
    /// That of its file, or else that which a new file gets.
    FileVersion fixedVersion(LevelId id, Superchunk superchunk) const;

private:
    using Names = std::map<QString, QString>;

    static Names namesIn(const Folder& folder);
    QString pathOf(const QString& name) const;
    /// Null if there is no such file. Throws FileError.
    const Bytes* load(const QString& name);
    void readState();

    Install m_install;
    /// From the name in lower case to the path.
    Names m_staticNames;
    Names m_patchNames;
    std::map<QString, Bytes> m_originals;
    FileVersion m_usualVersion = FileVersion::Original;
    StateFiles m_state;
    QString m_statePath;
    std::optional<AvatarPlace> m_avatar;
    bool m_isRunningGame = false;
    QString m_title;
    QStringList m_warnings;
};

/// The files in a folder and in its folders of further maps, by names that count from it.
QStringList gameFilesIn(const Folder& folder);

} // namespace stygian::u7
