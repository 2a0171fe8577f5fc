#pragma once

#include "editor-core/io/Folder.h"

namespace stygian::wolf {

/// The two engines differ in their objects, their enemies, their ceilings and two colours.
enum class Family : std::uint8_t { Wolfenstein, Spear };

/// The files in one folder that share an extension, such as WL1.
struct GameSet {
    Folder folder;
    /// In upper case.
    QString extension;

    Family family() const { return extension.startsWith('S') ? Family::Spear : Family::Wolfenstein; }
    /// Such as "Wolfenstein 3D shareware".
    QString title() const;
    /// The file with this stem, such as "VSWAP", as it is spelled on disk. A mission pack of Spear of Destiny takes
    /// the files that it lacks from the main game. The file need not exist.
    QString pathOf(const QString& stem) const;
    bool has(const QString& stem) const;
};

/// Those with a MAPHEAD, in the order of their extensions.
std::vector<GameSet> setsIn(const Folder& folder);

QString usualProgramOf(const GameSet& set);
std::optional<QString> programAmong(const QStringList& names, const GameSet& set);
/// The names of all that belongs to a set: its files, those that it shares with the main game, and its program.
QStringList companionsOf(const GameSet& set);

} // namespace stygian::wolf
