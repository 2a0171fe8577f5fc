#pragma once

#include "editor-core/assets/media/Pictures.h"
#include "editor-core/document/Project.h"
#include "editor-core/games/wolf3d/formats/GameSet.h"
#include "editor-core/io/Error.h"

namespace stygian::wolf {

/// A set's files of art and sound, by stems such as "VSWAP". Each is opened when it is first asked for.
class ArtFiles {
public:
    ArtFiles(Project& project, GameSet set);

    Family family() const { return m_set.family(); }
    /// Where they are now: saving the project elsewhere takes them along.
    Folder folder() const { return setWith("VSWAP").folder; }
    bool has(const QString& stem) const;
    /// Throws FileError.
    SideFile& file(const QString& stem);

    /// Those of the set's PALETTE file, and without one the game's.
    const Colours& colours();
    /// Why that file was passed over, once the colours have been asked for.
    const QString& paletteFailure() const { return m_paletteFailure; }

private:
    GameSet setWith(const QString& stem) const;

    Project& m_project;
    GameSet m_set;
    bool m_isAtRoot;
    std::map<QString, SideFile*> m_opened;
    Colours m_colours;
    QString m_paletteFailure;
};

/// Runs a decoder, and turns its FormatError into a FileError that names the file and a part of it, such as "page 3".
template <typename Decoder>
auto namingPart(const SideFile& file, const QString& part, Decoder&& decode) {
    try {
        return decode();
    } catch (const FormatError& error) {
        throw FileError(file.path(), part + ": " + error.message());
    }
}

} // namespace stygian::wolf
