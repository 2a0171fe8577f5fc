#pragma once

#include <QString>

#include <chrono>
#include <functional>

class QWidget;

namespace stygian {

/// Runs `task`, which must only read the project. Once it has reported progress for longer than `patience`, a dialog
/// shows that and offers Cancel. Returns false if it was cancelled.
bool runLongTask(QWidget* parent, const QString& title, const std::function<void()>& task,
                 std::chrono::milliseconds patience = std::chrono::milliseconds(500));

} // namespace stygian
