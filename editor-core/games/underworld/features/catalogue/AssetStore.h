#pragma once

#include "editor-core/assets/EntrySheet.h"
#include "editor-core/assets/media/PaletteFitting.h"
#include "editor-core/games/underworld/formats/media/CritterFiles.h"
#include "editor-core/io/Error.h"

#include <map>

namespace stygian::uw {

class GameArt;
class UwProject;

/// The files that a project's assets are in, with every edit so far. Names are in upper case and have their folder,
/// as in "DATA/OBJECTS.GR".
class AssetStore {
public:
    /// Whether index 0 is transparent. It is in sprites, whose highest indices are translucent too.
    enum class Use : std::uint8_t { Surface, Sprite };

    explicit AssetStore(UwProject& project) : m_project(project) {}

    UwProject& project() const { return m_project; }
    Edition edition() const;
    const GameArt& art() const;

    /// Those that match a pattern such as "SOUND/*.VOC", in alphabetical order.
    QStringList names(const QString& pattern);
    bool has(const QString& name) { return paths().contains(name); }
    /// Rises when the files are others: after Save As, and when the art comes from elsewhere.
    std::uint64_t listingCount();
    /// Throws FileError.
    SideFile& file(const QString& name);

    /// Runs the parser on the file's bytes. Throws FileError.
    template <typename Parser>
    auto read(const QString& name, Parser parse) {
        const SideFile& source = file(name);
        return namingFile(source.path(), [&] { return parse(source.buffer().bytes()); });
    }
    /// Replaces an entry, or adds it after the last. Needs an open Transaction, and throws Error.
    void put(const QString& name, const EntryLayout& layout, int index, ByteView entry);

    /// Throws FileError. A number that PALS.DAT lacks gives its first palette.
    TargetPalette palette(int number, Use use);

    CritterFiles critters();

    static QStringList folderNames() { return {"DATA", "CRIT", "CUTS", "SOUND"}; }

private:
    const std::map<QString, QString>& paths();

    UwProject& m_project;
    std::map<QString, QString> m_paths;
    /// The project's root and the art's folder when the paths were listed.
    QStringList m_listedFor;
    std::uint64_t m_listingCount = 0;
};

/// "DATA/OBJECTS.GR" gives "OBJECTS.GR".
inline QString withoutFolder(const QString& name) {
    return name.section('/', -1);
}

/// "DATA/OBJECTS.GR" gives "objects".
inline QString stemOf(const QString& name) {
    return withoutFolder(name).section('.', 0, 0).toLower();
}

} // namespace stygian::uw
