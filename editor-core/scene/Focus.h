#pragma once

#include "editor-core/document/Selection.h"
#include "editor-core/editing/ViewState.h"
#include "editor-core/scene/Camera.h"

namespace stygian {

/// A pose in the open that shows as much of the selection as can be seen at once, and turns the camera little.
/// For rock it shows the nearest floor. Nothing if there is nothing to see.
std::optional<Pose> poseShowing(const Level& level, const Selection& selection, const ViewOptions& options,
                                const Camera& camera);

} // namespace stygian
