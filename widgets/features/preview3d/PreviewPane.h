#pragma once

#include "editor-core/editing/Tool.h"

#include <QImage>
#include <QWidget>

#include <functional>

namespace stygian {

class FlyKeys;
class Navigator;
class SceneWindow;
class ToolMouse;

/// The editor's level in 3D. It starts drawing once it has been shown, so that it never delays the window.
/// The editor must outlive it.
class PreviewPane : public QWidget {
    Q_OBJECT

public:
    explicit PreviewPane(Editor& editor, QWidget* parent = nullptr);

    /// False without OpenGL: the pane then says so, and takes no input.
    bool isAvailable() const;

    Navigator& navigator() const { return *m_navigator; }
    /// The keys that are held to fly. Change their shortcuts, but add them to no widget.
    QList<QAction*> flyActions() const;

    /// What the pane shows at a position in its own coordinates.
    std::optional<Pointer> pointerAt(QPointF position) const;

    /// Calls back with the next finished frame, in the screen's pixels, which QWidget::grab leaves out. A hidden pane
    /// waits until it is shown. Without OpenGL the image is null.
    void capture(std::function<void(QImage)> receive);

    QSize sizeHint() const override { return {480, 360}; }
    QSize minimumSizeHint() const override { return {120, 90}; }

signals:
    /// A change has been drawn.
    void frameRendered();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void start();
    void showUnavailable();

    Editor& m_editor;
    Navigator* m_navigator;
    ToolMouse* m_toolMouse;
    FlyKeys* m_flyKeys;
    SceneWindow* m_window = nullptr;
    bool m_hasPainted = false;
    std::vector<std::function<void(QImage)>> m_earlyCaptures;
};

} // namespace stygian
