#pragma once

#include "editor-core/document/Project.h"

namespace stygian {

/// The eyes of someone who stands on the floor or bridge below them. From rock they go to the nearest open cell.
/// They stay where they are in a level that has no place to stand.
QVector3D placedShapeAt(const Level& level, QVector3D eyes);

/// Walks, sliding along rock and along rises of more than one step. Doors and other things stop nobody.
QVector3D walked(const Level& level, QVector3D eyes, QPointF offset);

} // namespace stygian
