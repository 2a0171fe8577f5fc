#pragma once

#include "editor-core/editing/Editor.h"

#include <QTimer>
#include <QToolButton>

namespace stygian {

/// The number of problems that need attention, for the status bar. It checks the project a moment after each edit,
/// and never during a drag.
class ProblemCounter : public QToolButton {
    Q_OBJECT

public:
    explicit ProblemCounter(Editor& editor);

signals:
    void recounted();

private:
    void recount();

    Editor& m_editor;
    QTimer m_timer;
};

QIcon severityIcon(Severity severity);

} // namespace stygian
