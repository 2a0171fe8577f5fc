#include "widgets/features/preview3d/FlyKeys.h"

#include <QWidget>

namespace stygian {
namespace {

constexpr float tilesPerSecond = 3.5F;
constexpr float fastTilesPerSecond = 12;
/// After a stall the camera does not leap.
constexpr float longestStepSeconds = 0.25F;

} // namespace

FlyKeys::FlyKeys(Navigator& navigator, QWidget& pane) : QObject(&pane), m_navigator(navigator), m_ticker(this) {
    bind("fly.forward", tr("Fly forward"), {Qt::Key_W, Qt::Key_Up}, {0, 1, 0});
    bind("fly.back", tr("Fly back"), {Qt::Key_S, Qt::Key_Down}, {0, -1, 0});
    bind("fly.left", tr("Fly left"), {Qt::Key_A, Qt::Key_Left}, {-1, 0, 0});
    bind("fly.right", tr("Fly right"), {Qt::Key_D, Qt::Key_Right}, {1, 0, 0});
    bind("fly.up", tr("Fly up"), {Qt::Key_Q}, {0, 0, 1});
    bind("fly.down", tr("Fly down"), {Qt::Key_X}, {0, 0, -1});
    bind("fly.focus", tr("Fly to the selection"), {Qt::Key_F}, {});
    connect(m_bindings.back().action, &QAction::triggered, this,
            [&navigator, &pane] { navigator.focusOnSelection(pane.size()); });
    m_ticker.setTimerType(Qt::PreciseTimer);
    m_ticker.setInterval(8);
    connect(&m_ticker, &QTimer::timeout, this, &FlyKeys::advance);
    pane.installEventFilter(this);
}

void FlyKeys::bind(const char* name, const QString& text, const QList<QKeySequence>& keys, QVector3D direction) {
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcuts(keys);
    m_bindings.push_back({action, direction});
}

QList<QAction*> FlyKeys::actions() const {
    QList<QAction*> actions;
    for (const Binding& binding : m_bindings) {
        actions.append(binding.action);
    }
    return actions;
}

const FlyKeys::Binding* FlyKeys::bindingFor(const QKeyEvent& event) const {
    if (event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) {
        return nullptr;
    }
    const auto found = std::ranges::find_if(m_bindings, [&](const Binding& binding) {
        return binding.action->shortcuts().contains(QKeySequence(event.key()));
    });
    return found == m_bindings.end() ? nullptr : &*found;
}

bool FlyKeys::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::ShortcutOverride:
        // In this pane a flying key wins over a shortcut of the window.
        if (bindingFor(*static_cast<QKeyEvent*>(event)) != nullptr) {
            event->accept();
            return true;
        }
        return false;
    case QEvent::KeyPress:
    case QEvent::KeyRelease:
        return handleKey(*static_cast<QKeyEvent*>(event));
    case QEvent::FocusOut:
    case QEvent::WindowDeactivate:
    case QEvent::Hide:
        stop();
        return false;
    default:
        return false;
    }
}

bool FlyKeys::handleKey(const QKeyEvent& event) {
    const Binding* binding = bindingFor(event);
    if (event.isAutoRepeat()) {
        return binding != nullptr;
    }
    // The time up to now was flown with the keys as they were.
    advance();
    const bool isPress = event.type() == QEvent::KeyPress;
    m_isFast = event.key() == Qt::Key_Shift ? isPress : event.modifiers().testFlag(Qt::ShiftModifier);
    const quint32 key = event.nativeScanCode() > 1 ? event.nativeScanCode() : static_cast<quint32>(event.key());
    if (isPress && binding != nullptr && binding->direction.isNull()) {
        binding->action->trigger();
    } else if (isPress && binding != nullptr) {
        m_held[key] = binding;
        m_ticker.start();
    } else if (m_held.erase(key) != 0 && m_held.empty()) {
        stop();
    }
    return binding != nullptr;
}

void FlyKeys::advance() {
    const float seconds = m_held.empty() ? 0 : static_cast<float>(m_sinceAdvance.nsecsElapsed()) / 1e9F;
    m_sinceAdvance.start();
    QVector3D direction;
    for (const auto& [key, binding] : m_held) {
        direction += binding->direction;
    }
    const float distance = std::min(seconds, longestStepSeconds) * (m_isFast ? fastTilesPerSecond : tilesPerSecond);
    if (distance > 0) {
        m_navigator.advance(direction.normalized() * distance);
    }
}

void FlyKeys::stop() {
    m_held.clear();
    m_ticker.stop();
}

} // namespace stygian
