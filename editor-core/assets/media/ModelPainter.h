#pragma once

#include "editor-core/assets/media/Model.h"

namespace stygian {

/// In degrees: how far the model is turned on the spot, and how far above it the eye is.
struct ModelView {
    float turn = 30;
    float tilt = 22;
    float zoom = 1;
};

/// Draws it on a transparent ground, lit from the eye's upper left. At a zoom of 1 it fits however it is turned.
QImage paintModel(const Model& model, QSize size, ModelView view = {});

} // namespace stygian
