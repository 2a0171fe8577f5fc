#pragma once

#include "editor-core/exchange/delta/Edit.h"
#include "editor-core/exchange/delta/MergeRules.h"

#include <QStringList>

// What the author of some edits meant by their values, as far as the values do not say so themselves.

namespace stygian {

/// Without a level: a number that the edits took because it was free. With one: a row that they use or change.
struct NumberAssumption {
    SharedNumber number;
    /// What the row stands for once the edits are made.
    int meaning = 0;
    /// Whether the row had users that it keeps. Then the edits mean whatever those show.
    bool isShared = false;
    /// Where one of those users is, unless it is the level as a whole.
    std::optional<Cell> witness;
};

/// What a thing works once the edits are made, if that is not what it worked before.
struct LinkAssumption {
    LevelId level{};
    ThingRef actor;
    /// Nothing if it only stops working what it did.
    std::optional<ThingRef> subject;
    bool isPinned = false;
};

struct Assumptions {
    std::vector<NumberAssumption> numbers;
    std::vector<LinkAssumption> aimedLinks;
    /// See MergeRules::contestedCells. The edits make these so by themselves.
    std::set<std::pair<LevelId, Cell>> contested;
    /// See MergeRules::lockChangers. The edits make these so by themselves.
    std::vector<std::pair<LevelId, ThingRef>> lockChangers;
};

/// What was done to keep the meaning of some edits, and where it could not be kept.
struct MergeRemarks {
    QStringList notes;
    QStringList conflicts;
};

} // namespace stygian
