#pragma once

#include <Qt3DRender/QMaterial>

namespace stygian {

/// The passes of a frame, in their order.
enum class Pass : std::uint8_t { Cells, Things, Overlay };

Qt3DRender::QMaterial* makeMaterial(Pass pass, Qt3DCore::QNode* parent);

} // namespace stygian
