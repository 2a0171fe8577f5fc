#include "widgets/features/assets/AssetStage.h"

#include <QMouseEvent>
#include <QPainter>
#include <QStyle>

#include <cmath>

namespace stygian {
namespace {

/// The usual sign of transparency.
QBrush chequerBrush() {
    constexpr int side = 6;
    QImage tile(2 * side, 2 * side, QImage::Format_RGB32);
    tile.fill(QColor(128, 128, 128));
    QPainter painter(&tile);
    painter.fillRect(0, 0, side, side, QColor(146, 146, 146));
    painter.fillRect(side, side, side, side, QColor(146, 146, 146));
    painter.end();
    return tile;
}

} // namespace

AssetStage::AssetStage(const QString& name) {
    setObjectName(name);
    setMinimumSize(200, 160);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void AssetStage::setAsset(Asset asset) {
    m_asset = std::move(asset);
    m_frame = 0;
    m_progress = 0;
    m_view = {};
    const bool isModel = std::holds_alternative<Model>(m_asset.content);
    setCursor(isModel ? Qt::OpenHandCursor : Qt::ArrowCursor);
    setFocusPolicy(isModel ? Qt::StrongFocus : Qt::NoFocus);
    update();
}

void AssetStage::setFrame(int frame) {
    m_frame = frame;
    update();
}

void AssetStage::setProgress(double progress) {
    m_progress = progress;
    update();
}

QImage AssetStage::picture(QSize room) const {
    if (const auto* model = std::get_if<Model>(&m_asset.content)) {
        return paintModel(*model, room, m_view);
    }
    if (const auto* animation = std::get_if<Animation>(&m_asset.content);
        animation != nullptr && m_frame < std::ssize(animation->frames)) {
        return pixelArtFitted(animation->frames[m_frame], room);
    }
    return stillOf(m_asset, room, palette().link().color());
}

void AssetStage::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(palette().mid().color());
    painter.setBrush(palette().base());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));

    const QRect room = rect().adjusted(6, 6, -6, -6);
    QImage image = picture(room.size() * devicePixelRatioF());
    image.setDevicePixelRatio(devicePixelRatioF());
    const QRect place =
        QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, image.deviceIndependentSize().toSize(), room);
    if (std::holds_alternative<QImage>(m_asset.content) || std::holds_alternative<Animation>(m_asset.content)) {
        painter.fillRect(place, chequerBrush());
    }
    painter.drawImage(place.topLeft(), image);
    if (m_progress > 0) {
        painter.fillRect(place.left() + qRound(m_progress * place.width()), place.top(), 1, place.height(),
                         palette().text());
    }
}

void AssetStage::turnBy(QPointF degrees) {
    m_view.turn += static_cast<float>(degrees.x());
    m_view.tilt = std::clamp(m_view.tilt + static_cast<float>(degrees.y()), -90.0F, 90.0F);
    update();
}

void AssetStage::mousePressEvent(QMouseEvent* event) {
    m_lastPoint = event->position();
}

void AssetStage::mouseMoveEvent(QMouseEvent* event) {
    turnBy((event->position() - std::exchange(m_lastPoint, event->position())) * 0.7);
}

void AssetStage::wheelEvent(QWheelEvent* event) {
    m_view.zoom = std::clamp(m_view.zoom * std::exp2(static_cast<float>(event->angleDelta().y()) / 480), 0.5F, 6.0F);
    update();
}

void AssetStage::keyPressEvent(QKeyEvent* event) {
    const QMap<int, QPointF> steps{
        {Qt::Key_Left, {-15, 0}}, {Qt::Key_Right, {15, 0}}, {Qt::Key_Up, {0, -15}}, {Qt::Key_Down, {0, 15}}};
    if (steps.contains(event->key())) {
        turnBy(steps[event->key()]);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace stygian
