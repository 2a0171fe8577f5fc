#include "widgets/features/preview3d/PreviewPane.h"

#include "widgets/features/preview3d/CameraMouse.h"
#include "widgets/features/preview3d/FloorWheel.h"
#include "widgets/features/preview3d/FlyKeys.h"
#include "widgets/features/preview3d/ToolMouse.h"
#include "widgets/features/preview3d/qt3d/SceneWindow.h"

#include <QLabel>
#include <QVBoxLayout>

namespace stygian {

PreviewPane::PreviewPane(Editor& editor, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_navigator(new Navigator(editor, this)),
      m_toolMouse(new ToolMouse(editor, *this)), m_flyKeys(new FlyKeys(*m_navigator, *this)) {
    // The filter that is installed last is asked first, and the tools keep every mouse event to themselves.
    new CameraMouse(editor, *m_navigator, *this);
    new FloorWheel(editor, *this);
    setObjectName("preview3d");
    setAccessibleName(tr("3D view"));
    setFocusPolicy(Qt::StrongFocus);
    (new QVBoxLayout(this))->setContentsMargins({});
}

bool PreviewPane::isAvailable() const {
    return SceneWindow::isSupported();
}

QList<QAction*> PreviewPane::flyActions() const {
    return m_flyKeys->actions();
}

std::optional<Pointer> PreviewPane::pointerAt(QPointF position) const {
    return m_toolMouse->pointerAt(position);
}

void PreviewPane::capture(std::function<void(QImage)> receive) {
    if (m_window != nullptr) {
        m_window->capture(std::move(receive));
    } else if (isAvailable()) {
        m_earlyCaptures.push_back(std::move(receive));
    } else {
        receive({});
    }
}

void PreviewPane::paintEvent(QPaintEvent* /*event*/) {
    if (!std::exchange(m_hasPainted, true)) {
        // Loading OpenGL holds up the window, so the panels fill first.
        constexpr int headStartMs = 80;
        QTimer::singleShot(headStartMs, this, &PreviewPane::start);
    }
}

void PreviewPane::start() {
    if (!isAvailable()) {
        showUnavailable();
        return;
    }
    m_window = new SceneWindow(m_editor);
    connect(m_window, &SceneWindow::frameRendered, this, &PreviewPane::frameRendered);
    // Input falls through the window and its container, so the pane is an ordinary widget to mouse, keys and drops.
    QWidget* container = createWindowContainer(m_window, this);
    container->setFocusPolicy(Qt::NoFocus);
    container->setAttribute(Qt::WA_TransparentForMouseEvents);
    container->setAcceptDrops(false);
    layout()->addWidget(container);
    for (auto& receive : std::exchange(m_earlyCaptures, {})) {
        m_window->capture(std::move(receive));
    }
}

void PreviewPane::showUnavailable() {
    auto* message = new QLabel(tr("The 3D view needs OpenGL 3.2, which this display does not offer.\n\n"
                                  "The map and everything else still work."));
    message->setTextFormat(Qt::PlainText);
    message->setAlignment(Qt::AlignCenter);
    message->setWordWrap(true);
    message->setMargin(16);
    layout()->addWidget(message);
    // A click must not edit what nobody can see.
    for (QObject* controls : children()) {
        removeEventFilter(controls);
    }
    setFocusPolicy(Qt::NoFocus);
    setAcceptDrops(false);
}

} // namespace stygian
