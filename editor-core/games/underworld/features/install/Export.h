#pragma once

#include "editor-core/games/underworld/project/UwProject.h"

namespace stygian::uw {

/// A LEV.ARK that the game reads.
struct ExportTarget {
    QString path;
    /// Nothing for the new-game data.
    std::optional<int> saveSlot;
    /// What the player called the savegame.
    QString description;
};

/// The new-game data and the used save slots of the game that the project, or else its art, belongs to.
std::vector<ExportTarget> exportTargets(const UwProject& project);

/// Clearing leaves the maps that a new game of UW2 starts with.
enum class Exploration : std::uint8_t { Keep, Clear };

/// Writes all levels to one file, keeping its first original. Throws Error, also rather than replace the other game's
/// file.
void exportLevels(UwProject& project, const QString& path, Exploration exploration);

/// Whether it is the file that the levels were opened from. To export there is to save.
bool isOwnLevelFile(const UwProject& project, const QString& path);

} // namespace stygian::uw
