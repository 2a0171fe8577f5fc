#pragma once

#include "editor-core/document/Grid.h"
#include "editor-core/document/Ids.h"

#include <functional>
#include <tuple>

namespace stygian {

class Project;

/// An error breaks the game. A warning is something that a designer wants to know.
enum class Severity : std::uint8_t { Error, Warning };

struct Fix {
    /// What it does, such as "Free the slot".
    QString label;
    /// Needs an open Transaction. It stays valid while only fixes of its own rule are applied.
    std::function<void()> apply;
};

struct Problem {
    using Identity = std::tuple<QString, std::optional<LevelId>, std::optional<Cell>, std::optional<ThingId>, int>;

    /// Stable, such as "lock-without-key".
    QString rule;
    Severity severity = Severity::Error;
    /// Nothing for a fault of a whole file.
    std::optional<LevelId> level;
    std::optional<Cell> cell;
    /// It need not exist: a problem can be about an unused slot.
    std::optional<ThingId> thing;
    /// Tells apart what one rule finds in one place.
    int detail = 0;
    QString message;
    std::optional<Fix> fix;
    bool wasThereAtOpening = false;

    bool isError() const { return severity == Severity::Error; }
    /// All but the warnings that came with the files, which are the original designer's business.
    bool needsAttention() const { return isError() || !wasThereAtOpening; }
    /// The same for as long as the problem lasts, whatever is edited elsewhere.
    Identity identity() const { return {rule, level, cell, thing, detail}; }
    /// The message, after its level and tile.
    QString placedMessage() const;
};

/// Applies the fixes of the chosen problems until none is left, and returns the problems that went. A fix that is
/// refused is left out. Needs an open Transaction.
std::vector<Problem> fixProblems(Project& project,
                                 const std::function<bool(const Problem&)>& isChosen = &Problem::needsAttention);

} // namespace stygian
