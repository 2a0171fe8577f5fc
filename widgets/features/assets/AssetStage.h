#pragma once

#include "editor-core/assets/Asset.h"
#include "editor-core/assets/media/ModelPainter.h"

#include <QWidget>

namespace stygian {

/// Shows one asset as large as it fits. A model turns with the mouse and the arrow keys, and the wheel zooms it.
class AssetStage : public QWidget {
    Q_OBJECT

public:
    explicit AssetStage(const QString& name);

    const Asset& asset() const { return m_asset; }
    void setAsset(Asset asset);
    /// The frame of an animation.
    void setFrame(int frame);
    /// How much of a sound has been played, from 0 to 1.
    void setProgress(double progress);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QImage picture(QSize room) const;
    void turnBy(QPointF degrees);

    Asset m_asset;
    int m_frame = 0;
    double m_progress = 0;
    ModelView m_view;
    QPointF m_lastPoint;
};

} // namespace stygian
