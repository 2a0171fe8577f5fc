#pragma once

#include "editor-core/document/Project.h"

#include <memory>

namespace stygian {

/// A clip pasted into rock, in a project of its own, so that it can be drawn like any level.
struct StagedClip {
    std::unique_ptr<Project> project;
    Level* level = nullptr;
    CellSet cells;
};

/// With the art and the textures of `model`. Throws Error if the clip is damaged or too large.
StagedClip stage(const Level& model, const Clip& clip);

} // namespace stygian
