#include "widgets/features/preview3d/qt3d/LayerTexture.h"

#include <Qt3DRender/QTexture>
#include <Qt3DRender/QTextureDataUpdate>

namespace stygian {

void LayerTexture::makeRoomFor(int layerCount) {
    // Every OpenGL 3 driver allows 256 layers, so ask for more only when they are needed.
    constexpr int granule = 256;
    auto* texture = new Qt3DRender::QTexture2DArray(&m_parameter);
    texture->setFormat(Qt3DRender::QAbstractTexture::RGBA8_UNorm);
    texture->setSize(PictureLayers::side, PictureLayers::side);
    texture->setLayers(std::max((layerCount + granule - 1) / granule, 1) * granule);
    // Qt3D would generate the mipmaps of the whole array again after each layer.
    texture->setMipLevels(PictureLayers::mipLevelCount);
    texture->setMagnificationFilter(Qt3DRender::QAbstractTexture::Nearest);
    texture->setMinificationFilter(Qt3DRender::QAbstractTexture::NearestMipMapNearest);
    texture->setWrapMode(Qt3DRender::QTextureWrapMode(Qt3DRender::QTextureWrapMode::Repeat));
    m_parameter.setValue(QVariant::fromValue(texture));
    delete std::exchange(m_texture, texture);
    m_uploadedRevisions.assign(texture->layers(), 0);
}

void LayerTexture::upload(int layer, int mipLevel, const QImage& image) {
    const auto data = Qt3DRender::QTextureImageDataPtr::create();
    data->setTarget(QOpenGLTexture::Target2D);
    data->setFormat(QOpenGLTexture::RGBA8_UNorm);
    data->setPixelFormat(QOpenGLTexture::RGBA);
    data->setPixelType(QOpenGLTexture::UInt8);
    data->setWidth(image.width());
    data->setHeight(image.height());
    data->setDepth(1);
    data->setLayers(1);
    data->setFaces(1);
    data->setMipLevels(1);
    data->setData(QByteArray(reinterpret_cast<const char*>(image.constBits()), image.sizeInBytes()), 4);
    Qt3DRender::QTextureDataUpdate update;
    update.setLayer(layer);
    update.setMipLevel(mipLevel);
    update.setData(data);
    m_texture->updateData(update);
}

void LayerTexture::show(const PictureLayers& layers) {
    if (m_texture == nullptr || layers.count() > m_texture->layers()) {
        makeRoomFor(layers.count());
    }
    for (int layer = 0; layer < layers.count(); ++layer) {
        if (std::exchange(m_uploadedRevisions[layer], layers.revisionOf(layer)) == layers.revisionOf(layer)) {
            continue;
        }
        int mipLevel = 0;
        for (const QImage& image : layers.mipLevelsOf(layer)) {
            upload(layer, mipLevel++, image);
        }
    }
}

} // namespace stygian
