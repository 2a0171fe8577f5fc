#include "tests/widgets/Timers.h"

#include <QApplication>
#include <QPointer>
#include <QTest>
#include <QTimer>
#include <QWidget>
#include <QWindow>

namespace stygian::test {
namespace {

using Timers = QList<QPointer<QTimer>>;

Timers shortTimersOf(const QObject& owner) {
    // Longer ones stand for a pause of the user's, which a test has to ask for.
    constexpr int longestMs = 100;
    Timers timers;
    for (QTimer* timer : owner.findChildren<QTimer*>()) {
        if (timer->isActive() && timer->interval() <= longestMs) {
            timers.append(timer);
        }
    }
    return timers;
}

bool fireAll(const Timers& timers) {
    for (const QPointer<QTimer>& timer : timers) {
        if (timer != nullptr && timer->isActive()) {
            QTimerEvent event(timer->timerId());
            QCoreApplication::sendEvent(timer, &event);
        }
    }
    return !timers.isEmpty();
}

} // namespace

bool fireShortTimers(const QObject& owner) {
    return fireAll(shortTimersOf(owner));
}

void settleWindows() {
    // A window can be active before it is on the screen, and its panels fill only then.
    constexpr int patienceMs = 1000;
    std::ignore = QTest::qWaitFor(
        [] { return QGuiApplication::focusWindow() == nullptr || QGuiApplication::focusWindow()->isExposed(); },
        patienceMs);
    // Some refreshes put themselves off for as long as a drag lasts.
    constexpr int mostRounds = 10;
    for (int round = 0; round < mostRounds; ++round) {
        QGuiApplication::sync();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        Timers due;
        for (const QWidget* window : QApplication::topLevelWidgets()) {
            due += window->parent() == nullptr ? shortTimersOf(*window) : Timers();
        }
        due.removeIf([](const QPointer<QTimer>& timer) { return !timer->isSingleShot(); });
        if (!fireAll(due)) {
            return;
        }
    }
}

} // namespace stygian::test
