#pragma once

#include "editor-core/scene/PictureLayers.h"

#include <Qt3DRender/QAbstractTexture>
#include <Qt3DRender/QParameter>

namespace stygian {

/// Keeps a shader parameter supplied with a texture array that holds a scene's pictures.
class LayerTexture {
public:
    explicit LayerTexture(Qt3DRender::QParameter& parameter) : m_parameter(parameter) {}

    /// Uploads the layers that are new or have changed.
    void show(const PictureLayers& layers);

private:
    void makeRoomFor(int layerCount);
    void upload(int layer, int mipLevel, const QImage& image);

    Qt3DRender::QParameter& m_parameter;
    Qt3DRender::QAbstractTexture* m_texture = nullptr;
    /// By layer.
    std::vector<std::uint64_t> m_uploadedRevisions;
};

} // namespace stygian
