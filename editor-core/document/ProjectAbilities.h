#pragma once

#include "editor-core/document/Level.h"
#include "editor-core/document/OtherFix.h"

// What only some games' projects can do. A feature asks Project::ability for one. Higher floors declare more of them:
// Catalogue, Playing, MergeRules and GameScripting.

namespace stygian {

enum class Packing : std::uint8_t { KeepUnedited, Recompress };

class Checks {
public:
    virtual ~Checks() = default;

    /// Errors first, and within a level causes before their symptoms.
    virtual std::vector<Problem> problems() = 0;
    /// They are valid until the next edit.
    virtual std::vector<OtherFix> otherFixes(const Problem& /*problem*/) { return {}; }
};

/// Levels can come and go. Both need an open Transaction, and may throw Refusal.
class LevelSlots {
public:
    virtual ~LevelSlots() = default;

    /// Of solid rock.
    virtual void addLevel(LevelId id) = 0;
    virtual void removeLevel(LevelId id) = 0;
};

/// The game reads all its levels from one file.
class SingleLevelFile {
public:
    virtual ~SingleLevelFile() = default;
    virtual Bytes levelArchive(Packing packing) const = 0;
};

/// A project of the game can be a savegame, whose player carries things.
class Savegames {
public:
    virtual ~Savegames() = default;

    /// As a level that is never drawn: cell (n, 0) holds what is in place n. Null outside a savegame.
    virtual Level* inventory() = 0;
    /// Those places. Each has an id.
    virtual std::vector<Choice> inventoryPlaces() const = 0;
};

/// The game ranks its things. See Tiers.
class TierScale {
public:
    virtual ~TierScale() = default;
    virtual Tiers tiers() const = 0;
};

} // namespace stygian
