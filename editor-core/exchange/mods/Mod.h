#pragma once

#include "editor-core/exchange/delta/Applying.h"
#include "editor-core/exchange/merge/Assumptions.h"

namespace stygian {

struct ModInfo {
    QString name;
    QString author;
    QString version;
    QString description;

    /// "Deep Pits 1.0 by Ann"
    QString title() const;
};

/// The differences from a base. It names no file, so it can change nothing but the project that it is applied to.
struct Mod {
    ModInfo info;
    QString gameId;
    /// For each level that it changes, a few digests of the base's floor plan.
    std::map<LevelId, QString> sketches;
    std::vector<Edit> edits;
    /// Nothing in version 1, which also serves the games that need none.
    std::optional<Assumptions> assumptions;
};

inline constexpr QStringView modSuffix = u"stygianmod";

/// `notes` gains what a mod cannot carry. Throws Error, also if nothing differs.
Mod createMod(Project& base, Project& changed, const ModInfo& info, QStringList& notes);

QString modText(const Mod& mod);
/// Throws FileError, also rather than replace a file that is not a mod.
void writeMod(const Mod& mod, const QString& path);
/// Throws LineError.
Mod parseMod(const QString& text, const QString& path);
/// Throws FileError or LineError.
Mod readMod(const QString& path);

struct ModReport {
    /// That a mod seems made for other levels, or that the result is not what it or the project meant.
    QStringList doubts;
    /// Where two mods, or a mod and the project, changed the same thing.
    QStringList clashes;
    /// What could not be done at all.
    QStringList obstacles;
    /// What the game's checks find in the result, and did not find before.
    QStringList newErrors;
    /// What was done to keep the meaning of both sides, such as giving a key another number.
    QStringList notes;

    QStringList conflicts() const { return doubts + clashes + obstacles; }
};

/// In their order, as far as they can be applied. Needs an open Transaction. Throws Refusal for a mod of another game.
ModReport applyMods(Project& project, const std::vector<Mod>& mods, OnClash onClash);

} // namespace stygian
