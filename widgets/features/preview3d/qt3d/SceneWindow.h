#pragma once

#include "editor-core/scene/Scene.h"

#include <QWindow>

#include <functional>

QT_BEGIN_NAMESPACE
namespace Qt3DCore {
class QAspectEngine;
}
QT_END_NAMESPACE

namespace stygian {

class SceneEntity;

/// Draws the editor's level when it changes, and takes no input. This is all that the pane knows of Qt3D.
class SceneWindow : public QWindow {
    Q_OBJECT

public:
    /// Whether an OpenGL context can be had. Qt3D crashes without one, so ask before making a window.
    static bool isSupported();

    explicit SceneWindow(const Editor& editor);
    ~SceneWindow() override;

    /// Calls back with the next finished frame.
    void capture(std::function<void(QImage)> receive);

signals:
    void frameRendered();

protected:
    bool event(QEvent* event) override;

private:
    void startEngine();
    void redraw();
    void scheduleFrame();
    void processFrame();
    void requestCaptures();

    const Editor& m_editor;
    Scene m_scene;
    std::unique_ptr<Qt3DCore::QAspectEngine> m_engine;
    SceneEntity* m_root = nullptr;
    bool m_needsRedraw = true;
    int m_framesToSettle = 0;
    std::vector<std::function<void(QImage)>> m_waitingCaptures;
    int m_runningCaptureCount = 0;
};

} // namespace stygian
