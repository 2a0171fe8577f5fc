#include "widgets/features/preview3d/qt3d/SceneWindow.h"

#include "widgets/features/preview3d/qt3d/SceneEntity.h"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DRender/QRenderAspect>

namespace stygian {
namespace {

/// Qt3D may take a few frames to bring its shaders into use. After those, one frame shows any change.
constexpr int settlingFrames = 3;

QSurfaceFormat sceneFormat() {
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setDepthBufferSize(24);
    return format;
}

bool canMakeContext() {
    // These may grant a context, but have no window to show it in.
    if (QStringList{"offscreen", "minimal"}.contains(QGuiApplication::platformName())) {
        return false;
    }
    QOpenGLContext context;
    context.setFormat(sceneFormat());
    if (!context.create() || context.isOpenGLES() || context.format().version() < sceneFormat().version()) {
        return false;
    }
    QOffscreenSurface surface;
    surface.setFormat(context.format());
    surface.create();
    const bool works = context.makeCurrent(&surface);
    context.doneCurrent();
    return works;
}

} // namespace

bool SceneWindow::isSupported() {
    static const bool supported = canMakeContext();
    return supported;
}

SceneWindow::SceneWindow(const Editor& editor) : m_editor(editor), m_scene(editor) {
    setSurfaceType(QSurface::OpenGLSurface);
    setFormat(sceneFormat());
    setFlags(Qt::WindowTransparentForInput | Qt::WindowDoesNotAcceptFocus);
    connect(&m_scene, &Scene::outdated, this, &SceneWindow::scheduleFrame);
    connect(&editor.view(), &ViewState::cameraMoved, this, &SceneWindow::redraw);
    connect(&editor.view(), &ViewState::optionsChanged, this, &SceneWindow::redraw);
}

SceneWindow::~SceneWindow() = default;

void SceneWindow::startEngine() {
    // Qt3D offers no other way to choose its renderer, or the format of its context.
    qputenv("QT3D_RENDERER", "opengl");
    QSurfaceFormat::setDefaultFormat(sceneFormat());

    m_engine = std::make_unique<Qt3DCore::QAspectEngine>();
    // Left to itself, the engine wakes for every refresh of the screen.
    m_engine->setRunMode(Qt3DCore::QAspectEngine::Manual);
    m_engine->registerAspect(new Qt3DRender::QRenderAspect(m_engine.get()));
    m_root = new SceneEntity(*this);
    m_root->show(m_scene);
    m_engine->setRootEntity(Qt3DCore::QEntityPtr(m_root));
    m_framesToSettle = settlingFrames;
}

void SceneWindow::capture(std::function<void(QImage)> receive) {
    m_waitingCaptures.push_back(std::move(receive));
    scheduleFrame();
}

bool SceneWindow::event(QEvent* event) {
    if (event->type() == QEvent::UpdateRequest) {
        processFrame();
        return true;
    }
    if (event->type() == QEvent::Expose || event->type() == QEvent::Resize) {
        redraw();
    }
    return QWindow::event(event);
}

void SceneWindow::redraw() {
    m_needsRedraw = true;
    scheduleFrame();
}

void SceneWindow::scheduleFrame() {
    if (isExposed()) {
        requestUpdate();
    }
}

void SceneWindow::requestCaptures() {
    for (const auto& receive : std::exchange(m_waitingCaptures, {})) {
        Qt3DRender::QRenderCaptureReply* reply = m_root->requestCapture();
        ++m_runningCaptureCount;
        const auto deliver = [this, reply, receive] {
            --m_runningCaptureCount;
            reply->deleteLater();
            receive(reply->image().convertToFormat(QImage::Format_RGB32));
        };
        // Queued, so that the receiver does not run in the middle of a frame.
        connect(reply, &Qt3DRender::QRenderCaptureReply::completed, this, deliver, Qt::QueuedConnection);
    }
}

void SceneWindow::processFrame() {
    if (!isExposed()) {
        return;
    }
    const bool hasNewScene = m_scene.update();
    const bool draws = std::exchange(m_needsRedraw, false) || hasNewScene;
    if (!m_engine) {
        startEngine();
    }
    if (hasNewScene && m_root->show(m_scene)) {
        m_framesToSettle = settlingFrames;
    }
    if (m_framesToSettle == 0) {
        requestCaptures();
    }
    if (draws) {
        m_root->lookThrough(Camera(m_editor.view().camera(), size()), m_editor.view().options().dimming);
    } else if (m_framesToSettle == 0 && m_runningCaptureCount == 0) {
        return;
    }
    m_engine->processFrame();
    m_framesToSettle = std::max(m_framesToSettle - 1, 0);
    if (m_framesToSettle > 0 || m_runningCaptureCount > 0 || !m_waitingCaptures.empty()) {
        scheduleFrame();
    }
    if (draws) {
        emit frameRendered();
    }
}

} // namespace stygian
