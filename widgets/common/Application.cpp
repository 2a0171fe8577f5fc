#include "widgets/common/Application.h"

namespace stygian {

void Application::guard(const std::function<void()>& run) {
    try {
        run();
    } catch (const std::exception& error) {
        auto* application = qobject_cast<Application*>(instance());
        if (application == nullptr) {
            throw;
        }
        emit application->exceptionCaught(QString::fromUtf8(error.what()));
    }
}

bool Application::notify(QObject* receiver, QEvent* event) {
    try {
        return QApplication::notify(receiver, event);
    } catch (const std::exception& error) {
        emit exceptionCaught(QString::fromUtf8(error.what()));
        return true;
    }
}

} // namespace stygian
