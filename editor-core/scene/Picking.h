#pragma once

#include "editor-core/editing/Tool.h"
#include "editor-core/editing/ViewState.h"
#include "editor-core/scene/Camera.h"

namespace stygian {

enum class Pickable : std::uint8_t { Everything, CellsOnly };

struct Pick {
    /// With a thing, its spot is on the floor or wall behind the thing, or else on the floor under it.
    Pointer pointer;
    /// Where the ray met what it hit first.
    QVector3D point;
};

/// What the 3D view shows at a pixel, at a moment of its animation. The ray passes through the backs of faces and the
/// clear parts of things.
std::optional<Pick> pick(const Level& level, const ViewOptions& options, const Camera& camera, QPointF pixel,
                         Pickable pickable = Pickable::Everything, int moment = 0);

} // namespace stygian
