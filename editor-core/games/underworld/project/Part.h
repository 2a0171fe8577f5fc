#pragma once

#include "editor-core/document/Problem.h"
#include "editor-core/document/Sheet.h"

namespace stygian::uw {

class UwProject;

/// What a game has besides its levels: the player, the text and so on. See UwProject::part.
/// A subclass is constructed from the project alone, and must be there even when its files are missing or damaged.
class Part {
public:
    Part() = default;
    virtual ~Part() = default;
    Q_DISABLE_COPY_MOVE(Part)

    /// They live as long as the part.
    virtual std::vector<const Sheet*> sheets() = 0;
    /// It is asked soon after opening and after every edit, so it keeps what is costly in a Derived.
    virtual std::vector<Problem> problems() { return {}; }
};

} // namespace stygian::uw
