#include "widgets/common/Refresher.h"

#include <QEvent>

namespace stygian {

Refresher::Refresher(QWidget& panel, std::function<void()> refresh)
    : QObject(&panel), m_panel(panel), m_refresh(std::move(refresh)), m_timer(this) {
    constexpr int delayMs = 30;
    m_timer.setSingleShot(true);
    m_timer.setInterval(delayMs);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        // The time may have gone by in building the window, whose first picture and first input come before this.
        if (std::exchange(m_isFirstTime, false)) {
            m_timer.start();
            return;
        }
        // A dock behind another tab counts as visible, but has no region.
        if (!m_panel.visibleRegion().isEmpty()) {
            flush();
        }
    });
    panel.installEventFilter(this);
}

void Refresher::request() {
    m_isStale = true;
    if (!m_timer.isActive()) {
        m_timer.start();
    }
}

void Refresher::flush() {
    if (std::exchange(m_isStale, false)) {
        m_refresh();
    }
}

bool Refresher::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (m_isStale && (event->type() == QEvent::Paint || event->type() == QEvent::Show)) {
        request();
    }
    return false;
}

} // namespace stygian
