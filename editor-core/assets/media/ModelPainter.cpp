#include "editor-core/assets/media/ModelPainter.h"

#include <QMatrix4x4>

#include <algorithm>
#include <cmath>

namespace stygian {
namespace {

/// From the model to pixels: x to the right, y down, and z towards the eye.
QMatrix4x4 modelProjection(const Model& model, QSize size, ModelView view) {
    QVector3D low = model.faces.front().corners.front().position;
    QVector3D high = low;
    for (const Model::Face& face : model.faces) {
        for (const ModelCorner& corner : face.corners) {
            for (int axis = 0; axis < 3; ++axis) {
                low[axis] = std::min(low[axis], corner.position[axis]);
                high[axis] = std::max(high[axis], corner.position[axis]);
            }
        }
    }
    const float scale =
        view.zoom * static_cast<float>(std::min(size.width(), size.height())) / std::max((high - low).length(), 0.01F);
    QMatrix4x4 projection;
    projection.translate(size.width() / 2.0F, size.height() / 2.0F);
    projection.scale(scale, -scale, scale);
    projection.rotate(view.tilt - 90, 1, 0, 0);
    projection.rotate(view.turn, 0, 0, 1);
    projection.translate(-(low + high) / 2);
    return projection;
}

class ModelCanvas {
public:
    ModelCanvas(QSize size, const QImage& texture)
        : m_image(size, QImage::Format_ARGB32_Premultiplied), m_texture(texture.convertToFormat(QImage::Format_ARGB32)),
          m_depths(static_cast<std::size_t>(size.width()) * size.height(), -INFINITY) {
        m_image.fill(Qt::transparent);
    }

    const QImage& image() const { return m_image; }

    void draw(const Model::Face& face, const QMatrix4x4& projection) {
        const QVector3D a = projection.map(face.corners[0].position);
        const QVector3D b = projection.map(face.corners[1].position);
        const QVector3D c = projection.map(face.corners[2].position);
        const QVector3D normal = QVector3D::crossProduct(b - a, c - a);
        if (std::abs(normal.z()) < 1e-3F) {
            return;
        }
        const QVector3D facing = normal.normalized() * (normal.z() < 0 ? -1.0F : 1.0F);
        const float light = 0.65F + 0.5F * std::max(QVector3D::dotProduct(facing, {-0.4F, -0.6F, 0.7F}), 0.0F);
        const QRect box = QRectF(QPointF(std::min({a.x(), b.x(), c.x()}), std::min({a.y(), b.y(), c.y()})),
                                 QPointF(std::max({a.x(), b.x(), c.x()}), std::max({a.y(), b.y(), c.y()})))
                              .toAlignedRect() &
                          m_image.rect();
        for (int y = box.top(); y <= box.bottom(); ++y) {
            auto* row = reinterpret_cast<QRgb*>(m_image.scanLine(y));
            for (int x = box.left(); x <= box.right(); ++x) {
                const float dx = x + 0.5F - a.x();
                const float dy = y + 0.5F - a.y();
                const float ofB = (dx * (c.y() - a.y()) - dy * (c.x() - a.x())) / normal.z();
                const float ofC = (dy * (b.x() - a.x()) - dx * (b.y() - a.y())) / normal.z();
                const float ofA = 1 - ofB - ofC;
                const float depth = ofA * a.z() + ofB * b.z() + ofC * c.z();
                float& nearest = m_depths[static_cast<std::size_t>(y) * m_image.width() + x];
                // A later face in the same plane is a decoration on the earlier one.
                if (std::min({ofA, ofB, ofC}) < -1e-4F || depth < nearest - 0.01F) {
                    continue;
                }
                if (const QRgb colour = colourAt(face, ofA, ofB, ofC); qAlpha(colour) > 0) {
                    const auto lit = [light](int channel) { return std::min(static_cast<int>(channel * light), 255); };
                    row[x] = qRgb(lit(qRed(colour)), lit(qGreen(colour)), lit(qBlue(colour)));
                    nearest = depth;
                }
            }
        }
    }

private:
    QRgb colourAt(const Model::Face& face, float ofA, float ofB, float ofC) const {
        if (!face.isTextured || m_texture.isNull()) {
            return face.colour;
        }
        const QVector2D at =
            ofA * face.corners[0].texture + ofB * face.corners[1].texture + ofC * face.corners[2].texture;
        return m_texture.pixel(std::clamp(static_cast<int>(at.x() * m_texture.width()), 0, m_texture.width() - 1),
                               std::clamp(static_cast<int>(at.y() * m_texture.height()), 0, m_texture.height() - 1));
    }

    QImage m_image;
    QImage m_texture;
    std::vector<float> m_depths;
};

} // namespace

QImage paintModel(const Model& model, QSize size, ModelView view) {
    ModelCanvas canvas(size.expandedTo({1, 1}), model.texture);
    const QMatrix4x4 projection = model.faces.empty() ? QMatrix4x4() : modelProjection(model, size, view);
    for (const Model::Face& face : model.faces) {
        canvas.draw(face, projection);
    }
    return canvas.image();
}

} // namespace stygian
