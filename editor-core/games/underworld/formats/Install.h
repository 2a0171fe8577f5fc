#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/io/Folder.h"

#include <optional>

namespace stygian::uw {

constexpr int saveSlotCount = 4;

/// One game, wherever a shop or a user has put its parts.
struct Install {
    Edition edition = Edition::Uw1;
    /// What the user would call the game's folder.
    Folder home;
    /// The DOS layout, with DATA and the program. It may lie in an image. Nothing where there are only savegames.
    std::optional<Folder> game;
    /// The folders that can hold SAVE1 to SAVE4. An earlier one hides a later one.
    std::vector<Folder> saveRoots;

    /// Nothing for an empty slot.
    std::optional<Folder> saveSlot(int number) const;
    /// UW.EXE or its like, as it is spelled there.
    std::optional<QString> program() const;
};

/// Those in a folder, an image or a zip file. A disc has both games. Throws FileError for a damaged image.
std::vector<Install> installsIn(const Folder& folder);
/// Those in or around any file or folder.
std::vector<Install> installsAround(const QString& path);

/// The folders where shops put the games on this computer, as far as they hold one.
QStringList usualInstallFolders();

/// 0 to 4 for a folder called SAVE0 to SAVE4.
std::optional<int> saveSlotNumberOf(const Folder& folder);
/// What the player called a savegame. Empty if that cannot be read.
QString saveDescription(const Folder& slot);

/// Copies the game and its savegames into a plain DOS layout, which both the editor and DOSBox can use.
enum class SaveCopying : std::uint8_t { Copy, LeaveOut };
void copyInstall(const Install& install, const Folder& destination, SaveCopying savegames);

} // namespace stygian::uw
