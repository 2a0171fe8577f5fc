#pragma once

#include "editor-core/document/Project.h"

#include <QMatrix4x4>

namespace stygian {

struct Ray {
    QVector3D origin;
    /// Of length 1.
    QVector3D direction;

    QVector3D at(float distance) const { return origin + direction * distance; }
};

/// Level vectors of length 1, for a yaw in degrees clockwise from north.
QVector3D aheadOf(float yaw);
QVector3D rightOf(float yaw);

/// A Pose seen through a pane. Pixels count from the pane's top left, in the same unit as its size.
class Camera {
public:
    /// Nothing nearer or further than these depths is drawn.
    static constexpr float nearDepth = 0.04F;
    static constexpr float farDepth = 400;

    Camera(const Pose& pose, QSizeF pane);

    const Pose& pose() const { return m_pose; }
    QSizeF pane() const { return m_pane; }
    QVector3D forward() const;
    QVector3D right() const { return rightOf(m_pose.yaw); }
    QVector3D up() const { return QVector3D::crossProduct(right(), forward()); }

    QMatrix4x4 view() const;
    QMatrix4x4 projection() const;
    /// In degrees.
    float verticalFieldOfView() const;
    /// The width of a pixel at a depth of 1.
    float pixelSize() const;

    Ray rayThrough(QPointF pixel) const;
    /// Nothing for a point behind the lens.
    std::optional<QPointF> pixelOf(QVector3D point) const;

    /// By x to the right, y along the view, and z straight up.
    Pose flown(QVector3D offset) const;
    /// In degrees to the right and upwards. It stops short of looking straight up or down.
    Pose looked(float yaw, float pitch) const;
    /// Turns as `looked` does, and moves so that the pivot keeps its place in the pane.
    Pose orbited(QVector3D pivot, float yaw, float pitch) const;
    /// So that what lies at `depth` follows the pointer.
    Pose panned(QPointF pixels, float depth) const;
    Pose movedTowards(QPointF pixel, float distance) const;

private:
    Pose movedBy(QVector3D offset) const { return {m_pose.position + offset, m_pose.yaw, m_pose.pitch}; }
    float aspect() const { return static_cast<float>(m_pane.width() / m_pane.height()); }
    float halfHeight() const;

    Pose m_pose;
    QSizeF m_pane;
};

} // namespace stygian
