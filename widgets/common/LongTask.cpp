#include "widgets/common/LongTask.h"

#include "editor-core/io/Progress.h"
#include "widgets/common/PlainText.h"

#include <QApplication>
#include <QLabel>
#include <QProgressDialog>

namespace stygian {

TaskProgress::TaskProgress(QWidget* parent, QString title, std::chrono::milliseconds patience)
    : m_parent(parent), m_title(std::move(title)), m_nextLook(patience) {}

TaskProgress::~TaskProgress() = default;

bool TaskProgress::advance(std::optional<double> share, const QString& step) {
    constexpr int steps = 1000;
    constexpr int pauseMilliseconds = 30;
    if (m_isCancelled || !isDue()) {
        return !m_isCancelled;
    }
    if (!m_dialog) {
        m_dialog = std::make_unique<QProgressDialog>(m_parent);
        m_dialog->setLabel(plainLabel(m_title));
        // One more, since the dialog closes at its maximum.
        m_dialog->setMaximum(share ? steps + 1 : 0);
        // For the whole program: nothing may edit or close the project while events are processed.
        m_dialog->setWindowModality(Qt::ApplicationModal);
        m_dialog->show();
    }
    if (!step.isEmpty()) {
        m_dialog->setWindowTitle(m_title);
        m_dialog->setLabelText(step);
    }
    if (share) {
        m_dialog->setValue(qRound(*share * steps));
    }
    QApplication::processEvents();
    m_nextLook.setRemainingTime(pauseMilliseconds);
    m_isCancelled = m_dialog->wasCanceled();
    return !m_isCancelled;
}

bool runLongTask(QWidget* parent, const QString& title, const std::function<void()>& task,
                 std::chrono::milliseconds patience) {
    TaskProgress progress(parent, title, patience);
    const ProgressWatcher watcher([&](double share) { return progress.advance(share); });
    try {
        task();
        return true;
    } catch (const Cancelled&) {
        return false;
    }
}

} // namespace stygian
