#pragma once

#include "editor-core/scene/Camera.h"
#include "widgets/features/preview3d/qt3d/BatchEntity.h"
#include "widgets/features/preview3d/qt3d/LayerTexture.h"
#include "widgets/features/preview3d/qt3d/Materials.h"

#include <QWindow>
#include <Qt3DCore/QTransform>
#include <Qt3DRender/QCameraLens>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderSurfaceSelector>

namespace stygian {

/// The root of all that Qt3D needs to draw a Scene into a window.
class SceneEntity : public Qt3DCore::QEntity {
public:
    explicit SceneEntity(QWindow& window);

    /// Returns whether that takes other shaders than before.
    bool show(const Scene& scene);
    /// Also makes sure that the next frame is drawn.
    void lookThrough(const Camera& camera, bool isDimmed);
    Qt3DRender::QRenderCaptureReply* requestCapture() { return m_capture->requestCapture(); }

private:
    Qt3DRender::QFrameGraphNode* makeFrameTrunk();
    /// Returns the layer whose entities the branch draws.
    Qt3DRender::QLayer* addPass(Qt3DRender::QFrameGraphNode* branch);
    Qt3DCore::QComponentVector componentsFor(Qt3DRender::QLayer* pass, Finish finish);
    void showChunks(std::vector<BatchEntity*>& entities, const std::vector<Batch>& batches,
                    const Qt3DCore::QComponentVector& components);
    void showLight(const PictureLayers& layers);

    QWindow& m_window;
    Qt3DRender::QRenderSurfaceSelector* m_surface = new Qt3DRender::QRenderSurfaceSelector;
    Qt3DRender::QRenderCapture* m_capture = new Qt3DRender::QRenderCapture;
    Qt3DRender::QCameraLens* m_lens = new Qt3DRender::QCameraLens;
    Qt3DCore::QTransform* m_eye = new Qt3DCore::QTransform;
    Qt3DRender::QParameter* m_pictures = new Qt3DRender::QParameter("pictures", 0, this);
    Qt3DRender::QParameter* m_pixelSize = new Qt3DRender::QParameter("pixelSize", 0.0F, this);
    Qt3DRender::QParameter* m_dimming = new Qt3DRender::QParameter("dimming", 0.0F, this);
    Qt3DRender::QParameter* m_shadeLayer = new Qt3DRender::QParameter("shadeLayer", 0, this);
    Qt3DRender::QParameter* m_shadeByDistance =
        new Qt3DRender::QParameter("shadeByDistance[0]", QVariantList{0.0F}, this);
    /// No shader reads it. Qt3D draws on demand, and takes only a change for a demand.
    Qt3DRender::QParameter* m_frameParity = new Qt3DRender::QParameter("frameParity", false, this);
    LayerTexture m_texture{*m_pictures};
    Materials m_materials{*this};
    Qt3DCore::QComponentVector m_cellComponents;
    Qt3DCore::QComponentVector m_modelComponents;
    std::vector<BatchEntity*> m_chunks;
    std::vector<BatchEntity*> m_modelChunks;
    BatchEntity* m_things = nullptr;
    BatchEntity* m_animatedThings = nullptr;
    BatchEntity* m_translucentThings = nullptr;
    BatchEntity* m_selection = nullptr;
    BatchEntity* m_toolPreview = nullptr;
};

} // namespace stygian
