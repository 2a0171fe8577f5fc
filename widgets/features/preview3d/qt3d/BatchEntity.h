#pragma once

#include "editor-core/scene/Scene.h"

#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DRender/QGeometryRenderer>

namespace stygian {

/// Draws one Batch.
class BatchEntity : public Qt3DCore::QEntity {
public:
    BatchEntity(Qt3DCore::QEntity* parent, const Qt3DCore::QComponentVector& shared);

    /// Uploads the batch, unless that has been done.
    void show(const Batch& batch);

private:
    Qt3DRender::QGeometryRenderer* m_renderer;
    Qt3DCore::QGeometry* m_geometry;
    Qt3DCore::QBuffer* m_buffer;
    std::uint64_t m_revision = 0;
};

} // namespace stygian
