#pragma once

#include "editor-core/scene/Camera.h"
#include "widgets/preview3d/qt3d/BatchEntity.h"
#include "widgets/preview3d/qt3d/LayerTexture.h"
#include "widgets/preview3d/qt3d/Materials.h"

#include <QWindow>
#include <Qt3DCore/QTransform>
#include <Qt3DRender/QCameraLens>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderSurfaceSelector>

namespace stygian {

/// The root of all that Qt3D needs to draw a Scene into a window.
class SceneEntity : public Qt3DCore::QEntity {
public:
    explicit SceneEntity(QWindow& window);

    void show(const Scene& scene);
    /// Also makes sure that the next frame is drawn.
    void lookThrough(const Camera& camera, bool isDimmed);
    Qt3DRender::QRenderCaptureReply* requestCapture() { return m_capture->requestCapture(); }

private:
    Qt3DRender::QFrameGraphNode* makeFrameTrunk();
    /// Returns the components that put an entity into the pass.
    Qt3DCore::QComponentVector addPass(Pass pass, Qt3DRender::QFrameGraphNode* branch);

    QWindow& m_window;
    Qt3DRender::QRenderSurfaceSelector* m_surface = new Qt3DRender::QRenderSurfaceSelector;
    Qt3DRender::QRenderCapture* m_capture = new Qt3DRender::QRenderCapture;
    Qt3DRender::QCameraLens* m_lens = new Qt3DRender::QCameraLens;
    Qt3DCore::QTransform* m_eye = new Qt3DCore::QTransform;
    Qt3DRender::QParameter* m_pictures = new Qt3DRender::QParameter("pictures", 0, this);
    Qt3DRender::QParameter* m_pixelSize = new Qt3DRender::QParameter("pixelSize", 0.0F, this);
    Qt3DRender::QParameter* m_dimming = new Qt3DRender::QParameter("dimming", 0.0F, this);
    /// No shader reads it. Qt3D draws on demand, and takes only a change for a demand.
    Qt3DRender::QParameter* m_frameParity = new Qt3DRender::QParameter("frameParity", false, this);
    LayerTexture m_texture{*m_pictures};
    Qt3DCore::QComponentVector m_cellComponents;
    std::vector<BatchEntity*> m_chunks;
    BatchEntity* m_things = nullptr;
    BatchEntity* m_selection = nullptr;
    BatchEntity* m_toolPreview = nullptr;
};

} // namespace stygian
