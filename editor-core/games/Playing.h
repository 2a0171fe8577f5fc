#pragma once

#include "editor-core/document/PlayRequest.h"
#include "editor-core/launch/Launch.h"

namespace stygian {

/// How a project is played.
struct Playable {
    Runner runner = Runner::DosBox;
    /// Where a runner that came with the game would lie.
    Folder home;
    /// Lays out the game with all edits, saved or not, in an empty folder. It only reads the user's files, and throws
    /// Error.
    std::function<Launch(const Folder& destination, const PlayRequest&)> copy;
};

Runner runnerOf(const Project& project);
/// Throws Error, saying what is missing and how to get it.
Playable playableOf(Project& project);

} // namespace stygian
