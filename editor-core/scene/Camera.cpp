#include "editor-core/scene/Camera.h"

#include <QtMath>

#include <algorithm>

namespace stygian {
namespace {

constexpr float steepestPitch = 89;

float halfExtentOf(float fieldOfView) {
    return std::tan(qDegreesToRadians(fieldOfView / 2));
}

} // namespace

QVector3D aheadOf(float yaw) {
    return {std::sin(qDegreesToRadians(yaw)), std::cos(qDegreesToRadians(yaw)), 0};
}

QVector3D rightOf(float yaw) {
    const QVector3D ahead = aheadOf(yaw);
    return {ahead.y(), -ahead.x(), 0};
}

Camera::Camera(const Pose& pose, QSizeF pane) : m_pose(pose), m_pane(pane.expandedTo({1, 1})) {}

QVector3D Camera::forward() const {
    const float pitch = qDegreesToRadians(m_pose.pitch);
    return aheadOf(m_pose.yaw) * std::cos(pitch) + QVector3D(0, 0, std::sin(pitch));
}

float Camera::halfHeight() const {
    // A narrow pane opens upwards to keep 70 degrees across. Neither way may open so far that it distorts.
    const float wanted = std::clamp(halfExtentOf(70) / aspect(), halfExtentOf(60), halfExtentOf(100));
    return std::min(wanted, halfExtentOf(110) / aspect());
}

float Camera::verticalFieldOfView() const {
    return 2 * qRadiansToDegrees(std::atan(halfHeight()));
}

float Camera::pixelSize() const {
    return 2 * halfHeight() / static_cast<float>(m_pane.height());
}

QMatrix4x4 Camera::view() const {
    QMatrix4x4 matrix;
    matrix.lookAt({}, forward(), up());
    matrix.translate(-m_pose.position);
    return matrix;
}

QMatrix4x4 Camera::projection() const {
    QMatrix4x4 matrix;
    matrix.perspective(verticalFieldOfView(), aspect(), nearDepth, farDepth);
    return matrix;
}

Ray Camera::rayThrough(QPointF pixel) const {
    const QPointF offset = (pixel - QRectF({}, m_pane).center()) * pixelSize();
    return {m_pose.position, (forward() + right() * offset.x() - up() * offset.y()).normalized()};
}

std::optional<QPointF> Camera::pixelOf(QVector3D point) const {
    const QVector3D seen = view().map(point);
    if (-seen.z() < nearDepth) {
        return std::nullopt;
    }
    return QRectF({}, m_pane).center() + QPointF(seen.x(), -seen.y()) / (-seen.z() * pixelSize());
}

Pose Camera::flown(QVector3D offset) const {
    return movedBy(right() * offset.x() + forward() * offset.y() + QVector3D(0, 0, offset.z()));
}

Pose Camera::looked(float yaw, float pitch) const {
    const float newYaw = m_pose.yaw + yaw;
    return {m_pose.position, newYaw - 360 * std::floor(newYaw / 360),
            std::clamp(m_pose.pitch + pitch, -steepestPitch, steepestPitch)};
}

Pose Camera::orbited(QVector3D pivot, float yaw, float pitch) const {
    const Camera after(looked(yaw, pitch), m_pane);
    return after.movedBy(pivot - after.view().inverted().map(view().map(pivot)));
}

Pose Camera::panned(QPointF pixels, float depth) const {
    return movedBy((up() * pixels.y() - right() * pixels.x()) * (pixelSize() * depth));
}

Pose Camera::movedTowards(QPointF pixel, float distance) const {
    return movedBy(rayThrough(pixel).direction * distance);
}

} // namespace stygian
