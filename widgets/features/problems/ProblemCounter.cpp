#include "widgets/features/problems/ProblemCounter.h"

#include "widgets/common/Icons.h"

namespace stygian {

QIcon severityIcon(Severity severity) {
    return severity == Severity::Error ? lineIcon("error", QColor(0xDD, 0x44, 0x3A))
                                       : lineIcon("warning", QColor(0xC8, 0x8A, 0x12));
}

ProblemCounter::ProblemCounter(Editor& editor) : m_editor(editor), m_timer(this) {
    setObjectName("problemCounter");
    setAutoRaise(true);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setToolTip(tr("Show the Problems panel"));
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &ProblemCounter::recount);
    connect(&editor, &Editor::edited, this, [this] {
        constexpr int afterEditMs = 30;
        m_timer.start(afterEditMs);
    });
    connect(&editor, &Editor::projectChanged, this, [this] {
        // The first check covers every level, so it lets the window draw first.
        constexpr int afterOpeningMs = 300;
        hide();
        m_timer.start(afterOpeningMs);
    });
}

void ProblemCounter::recount() {
    Project* project = m_editor.project();
    if (project == nullptr) {
        return;
    }
    if (project->history().isEditing()) {
        m_timer.start();
        return;
    }
    const std::vector<Problem> problems = project->problems();
    const auto errors = static_cast<int>(std::ranges::count_if(problems, &Problem::isError));
    const auto warnings = static_cast<int>(std::ranges::count_if(problems, &Problem::needsAttention)) - errors;
    QStringList counts;
    if (errors > 0) {
        counts += tr("%n error(s)", nullptr, errors);
    }
    if (warnings > 0) {
        counts += tr("%n warning(s)", nullptr, warnings);
    }
    if (const QString text = counts.isEmpty() ? tr("No problems") : counts.join(", "); text != this->text()) {
        setText(text);
        setIcon(counts.isEmpty() ? lineIcon("all-clear")
                                 : severityIcon(errors > 0 ? Severity::Error : Severity::Warning));
    }
    show();
    emit recounted();
}

} // namespace stygian
