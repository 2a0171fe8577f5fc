#include "editor-core/scene/AnimationClock.h"

#include "editor-core/editing/ViewState.h"

namespace stygian {

AnimationClock::AnimationClock(Editor& editor, QObject* parent) : QObject(parent), m_editor(editor) {
    constexpr int momentsPerSecond = 4;
    m_timer.setInterval(1000 / momentsPerSecond);
    connect(&m_timer, &QTimer::timeout, this, [&view = editor.view()] { view.setMoment(view.moment() + 1); });
    connect(&editor.view(), &ViewState::optionsChanged, this, &AnimationClock::follow);
    connect(&editor, &Editor::levelChanged, this, &AnimationClock::follow);
    follow();
}

void AnimationClock::follow() {
    if (!m_editor.view().options().animation || m_editor.level() == nullptr) {
        m_timer.stop();
        m_editor.view().setMoment(0);
    } else if (!isRunning()) {
        m_timer.start();
    }
}

} // namespace stygian
