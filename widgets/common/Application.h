#pragma once

#include <QApplication>

#include <functional>

namespace stygian {

/// Keeps exceptions from the event loop, which would end the program and lose the user's edits.
class Application : public QApplication {
    Q_OBJECT

public:
    using QApplication::QApplication;

    /// For a slot that a Qt control calls in the middle of its own work, such as a menu's action. Qt's widgets are
    /// built without exception support, so one that passed through them would leave them half way.
    static void guard(const std::function<void()>& run);

    bool notify(QObject* receiver, QEvent* event) override;

signals:
    /// It may come in the middle of a paint, so queue whatever shows or edits anything.
    void exceptionCaught(const QString& cause);
};

} // namespace stygian
