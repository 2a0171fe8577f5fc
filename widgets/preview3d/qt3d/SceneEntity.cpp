#include "widgets/preview3d/qt3d/SceneEntity.h"

#include <Qt3DRender/QCameraSelector>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QFrustumCulling>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QSortPolicy>
#include <Qt3DRender/QViewport>

namespace stygian {
namespace {

constexpr QRgb voidColour = 0xFF14161A;
constexpr float dimmingPerTile = 1.0F / 7;

} // namespace

SceneEntity::SceneEntity(QWindow& window) : m_window(window) {
    Qt3DRender::QFrameGraphNode* trunk = makeFrameTrunk();

    auto* clearing = new Qt3DRender::QClearBuffers(trunk);
    clearing->setBuffers(Qt3DRender::QClearBuffers::ColorDepthBuffer);
    clearing->setClearColor(voidColour);
    auto* sorting = new Qt3DRender::QSortPolicy(new Qt3DRender::QFrustumCulling(clearing));
    sorting->setSortTypes(QList{Qt3DRender::QSortPolicy::FrontToBack});
    m_cellComponents = addPass(Pass::Cells, sorting);

    m_things = new BatchEntity(this, addPass(Pass::Things, trunk));

    m_capture->setParent(trunk);
    const Qt3DCore::QComponentVector overlay = addPass(Pass::Overlay, m_capture);
    m_selection = new BatchEntity(this, overlay);
    m_toolPreview = new BatchEntity(this, overlay);
}

Qt3DRender::QFrameGraphNode* SceneEntity::makeFrameTrunk() {
    auto* camera = new Qt3DCore::QEntity(this);
    camera->addComponent(m_lens);
    camera->addComponent(m_eye);

    m_surface->setSurface(&m_window);
    auto* selector = new Qt3DRender::QCameraSelector(new Qt3DRender::QViewport(m_surface));
    selector->setCamera(camera);

    auto* settings = new Qt3DRender::QRenderSettings(this);
    settings->setRenderPolicy(Qt3DRender::QRenderSettings::OnDemand);
    settings->setActiveFrameGraph(m_surface);
    addComponent(settings);
    return selector;
}

Qt3DCore::QComponentVector SceneEntity::addPass(Pass pass, Qt3DRender::QFrameGraphNode* branch) {
    auto* layer = new Qt3DRender::QLayer(this);
    (new Qt3DRender::QLayerFilter(branch))->addLayer(layer);
    Qt3DRender::QMaterial* material = makeMaterial(pass, this);
    for (Qt3DRender::QParameter* parameter : {m_pictures, m_pixelSize, m_dimming, m_frameParity}) {
        material->addParameter(parameter);
    }
    return {layer, material};
}

void SceneEntity::show(const Scene& scene) {
    m_texture.show(scene.layers());
    while (m_chunks.size() < scene.chunks().size()) {
        m_chunks.push_back(new BatchEntity(this, m_cellComponents));
    }
    const Batch nothing;
    for (std::size_t index = 0; index < m_chunks.size(); ++index) {
        m_chunks[index]->show(index < scene.chunks().size() ? scene.chunks()[index] : nothing);
    }
    m_things->show(scene.things());
    m_selection->show(scene.selection());
    m_toolPreview->show(scene.toolPreview());
}

void SceneEntity::lookThrough(const Camera& camera, bool isDimmed) {
    m_surface->setSurfacePixelRatio(static_cast<float>(m_window.devicePixelRatio()));
    m_lens->setProjectionMatrix(camera.projection());
    m_eye->setTranslation(camera.pose().position);
    m_eye->setRotation(QQuaternion::fromAxes(camera.right(), camera.up(), -camera.forward()));
    m_pixelSize->setValue(camera.pixelSize());
    m_dimming->setValue(isDimmed ? dimmingPerTile : 0.0F);
    m_frameParity->setValue(!m_frameParity->value().toBool());
}

} // namespace stygian
