#include "widgets/common/LongTask.h"

#include "editor-core/io/Progress.h"
#include "widgets/common/PlainText.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QLabel>
#include <QProgressDialog>

#include <optional>

namespace stygian {

bool runLongTask(QWidget* parent, const QString& title, const std::function<void()>& task,
                 std::chrono::milliseconds patience) {
    constexpr int steps = 1000;
    constexpr int pauseMilliseconds = 30;
    QDeadlineTimer nextLook(patience);
    std::optional<QProgressDialog> dialog;
    const ProgressWatcher watcher([&](double share) {
        if (!nextLook.hasExpired()) {
            return true;
        }
        if (!dialog) {
            dialog.emplace(parent);
            dialog->setLabel(plainLabel(title));
            dialog->setMaximum(steps + 1);
            // For the whole program: nothing may edit or close the project while events are processed.
            dialog->setWindowModality(Qt::ApplicationModal);
            dialog->show();
        }
        dialog->setValue(qRound(share * steps));
        QApplication::processEvents();
        nextLook.setRemainingTime(pauseMilliseconds);
        return !dialog->wasCanceled();
    });
    try {
        task();
        return true;
    } catch (const Cancelled&) {
        return false;
    }
}

} // namespace stygian
