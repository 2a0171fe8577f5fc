#pragma once

#include "editor-core/launch/Launch.h"
#include "editor-core/launch/PlayRequest.h"

namespace stygian {

/// The ability of a project to be played in its own game.
class Playing {
public:
    virtual ~Playing() = default;

    virtual Runner runner() const = 0;
    /// Where a runner that came with the game would lie. Throws Error if the game cannot be played, saying what is
    /// missing and how to get it.
    virtual Folder requireGame() const = 0;
    /// Lays out the game with all edits, saved or not, in an empty folder. It only reads the user's files, and throws
    /// Error.
    virtual Launch copy(const Folder& destination, const PlayRequest& request) = 0;
};

} // namespace stygian
