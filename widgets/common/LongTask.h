#pragma once

#include <QDeadlineTimer>
#include <QString>

#include <chrono>
#include <functional>
#include <memory>
#include <optional>

class QProgressDialog;
class QWidget;

namespace stygian {

constexpr std::chrono::milliseconds usualPatience(500);

/// The progress dialog of a task that runs on the main thread. It appears once the task has taken longer than
/// `patience`, and offers Cancel.
class TaskProgress {
public:
    TaskProgress(QWidget* parent, QString title, std::chrono::milliseconds patience = usualPatience);
    ~TaskProgress();
    Q_DISABLE_COPY_MOVE(TaskProgress)

    /// Whether the next `advance` lets the windows paint.
    bool isDue() const { return m_nextLook.hasExpired(); }
    bool isCancelled() const { return m_isCancelled; }
    /// Call it often. `share` runs from 0 to 1, if it is known. Returns false once the user has cancelled.
    bool advance(std::optional<double> share, const QString& step = {});

private:
    QWidget* m_parent;
    QString m_title;
    QDeadlineTimer m_nextLook;
    std::unique_ptr<QProgressDialog> m_dialog;
    bool m_isCancelled = false;
};

/// Runs `task`, which must only read the project, and shows what it tells `reportProgress`. Returns false if it was
/// cancelled.
bool runLongTask(QWidget* parent, const QString& title, const std::function<void()>& task,
                 std::chrono::milliseconds patience = usualPatience);

} // namespace stygian
