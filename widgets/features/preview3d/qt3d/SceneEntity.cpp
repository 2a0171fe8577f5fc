#include "widgets/features/preview3d/qt3d/SceneEntity.h"

#include <Qt3DRender/QCameraSelector>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QFrustumCulling>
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
    Qt3DRender::QLayer* chunkPass = addPass(sorting);
    m_cellComponents = componentsFor(chunkPass, Finish::Cells);
    m_modelComponents = componentsFor(chunkPass, Finish::TwoSided);

    Qt3DRender::QLayer* thingPass = addPass(trunk);
    m_things = new BatchEntity(this, componentsFor(thingPass, Finish::OneSided));
    m_animatedThings = new BatchEntity(this, componentsFor(thingPass, Finish::TwoSided));

    m_capture->setParent(trunk);
    Qt3DRender::QLayer* blendingPass = addPass(m_capture);
    m_translucentThings = new BatchEntity(this, componentsFor(blendingPass, Finish::Translucent));
    const Qt3DCore::QComponentVector overlay = componentsFor(blendingPass, Finish::Overlay);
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

Qt3DRender::QLayer* SceneEntity::addPass(Qt3DRender::QFrameGraphNode* branch) {
    auto* layer = new Qt3DRender::QLayer(this);
    (new Qt3DRender::QLayerFilter(branch))->addLayer(layer);
    return layer;
}

Qt3DCore::QComponentVector SceneEntity::componentsFor(Qt3DRender::QLayer* pass, Finish finish) {
    Qt3DRender::QMaterial* material = m_materials.make(finish);
    for (Qt3DRender::QParameter* parameter :
         {m_pictures, m_pixelSize, m_dimming, m_shadeLayer, m_shadeByDistance, m_frameParity}) {
        material->addParameter(parameter);
    }
    return {pass, material};
}

void SceneEntity::showChunks(std::vector<BatchEntity*>& entities, const std::vector<Batch>& batches,
                             const Qt3DCore::QComponentVector& components) {
    while (entities.size() < batches.size()) {
        entities.push_back(new BatchEntity(this, components));
    }
    const Batch nothing;
    for (std::size_t index = 0; index < entities.size(); ++index) {
        entities[index]->show(index < batches.size() ? batches[index] : nothing);
    }
}

void SceneEntity::showLight(const PictureLayers& layers) {
    const LayerColours& colours = layers.colours();
    if (!colours.light) {
        return;
    }
    QVariantList shades;
    for (const float shade : colours.lighting->lights()[*colours.light].shadeByDistance) {
        shades.append(shade);
    }
    m_shadeByDistance->setValue(shades);
    m_shadeLayer->setValue(layers.shadeLayer().value_or(0));
}

bool SceneEntity::show(const Scene& scene) {
    m_texture.show(scene.layers());
    showLight(scene.layers());
    showChunks(m_chunks, scene.chunks(), m_cellComponents);
    showChunks(m_modelChunks, scene.modelChunks(), m_modelComponents);
    m_things->show(scene.things());
    m_animatedThings->show(scene.animatedThings());
    m_translucentThings->show(scene.translucentThings());
    m_selection->show(scene.selection());
    m_toolPreview->show(scene.toolPreview());
    return m_materials.useShadeTables(scene.layers().shadeLayer().has_value());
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
