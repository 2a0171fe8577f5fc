#include "widgets/features/preview3d/qt3d/BatchEntity.h"

#include <cstddef>

namespace stygian {

using Qt3DCore::QAttribute;

BatchEntity::BatchEntity(Qt3DCore::QEntity* parent, const Qt3DCore::QComponentVector& shared)
    : QEntity(parent), m_renderer(new Qt3DRender::QGeometryRenderer(this)),
      m_geometry(new Qt3DCore::QGeometry(m_renderer)), m_buffer(new Qt3DCore::QBuffer(m_geometry)) {
    const auto describe = [this](const QString& name, QAttribute::VertexBaseType type, uint size, uint offset) {
        m_geometry->addAttribute(new QAttribute(m_buffer, name, type, size, 0, offset, sizeof(Vertex), m_geometry));
    };
    static_assert(offsetof(Vertex, layer) == offsetof(Vertex, texel) + sizeof(QVector2D));
    describe("vertexPosition", QAttribute::Float, 3, offsetof(Vertex, position));
    describe("vertexTexel", QAttribute::Float, 3, offsetof(Vertex, texel));
    describe("vertexAxis", QAttribute::Float, 3, offsetof(Vertex, axis));
    describe("vertexOffset", QAttribute::Float, 2, offsetof(Vertex, offset));
    describe("vertexColour", QAttribute::UnsignedByte, 4, offsetof(Vertex, colour));
    m_renderer->setGeometry(m_geometry);
    addComponent(m_renderer);
    for (Qt3DCore::QComponent* component : shared) {
        addComponent(component);
    }
    setEnabled(false);
}

void BatchEntity::show(const Batch& batch) {
    if (std::exchange(m_revision, batch.revision) == batch.revision) {
        return;
    }
    setEnabled(!batch.mesh.empty());
    if (batch.mesh.empty()) {
        return;
    }
    const auto count = static_cast<int>(batch.mesh.size());
    m_buffer->setData(QByteArray(reinterpret_cast<const char*>(batch.mesh.data()), count * qsizetype(sizeof(Vertex))));
    for (QAttribute* attribute : m_geometry->attributes()) {
        attribute->setCount(count);
    }
    m_renderer->setVertexCount(count);
}

} // namespace stygian
