#include "widgets/workbench/controls/TextBox.h"

#include <QKeyEvent>
#include <QScopedValueRollback>

namespace stygian {

TextBox::TextBox(Editor& editor) {
    constexpr int pauseMs = 500;
    setTabChangesFocus(true);
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMs);
    connect(&m_pause, &QTimer::timeout, this, &TextBox::commitTyping);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        if (!m_isShowing) {
            document()->setModified(true);
            m_pause.start();
        }
    });
    connect(&editor, &Editor::refused, this, [this] { m_wasRefused = m_wasRefused || m_isEntering; });
}

QString TextBox::text() const {
    return document()->toRawText().replace(QChar::ParagraphSeparator, '\n').replace(QChar::LineSeparator, '\n');
}

void TextBox::showText(const QString& text) {
    m_shown = text;
    if (!document()->isModified() && !(m_wasRefused && hasFocus())) {
        startOver(text);
    }
}

void TextBox::startOver(const QString& text) {
    const QScopedValueRollback guard(m_isShowing, true);
    m_shown = text;
    m_wasRefused = false;
    m_pause.stop();
    if (text != this->text()) {
        setPlainText(text);
    }
    document()->setModified(false);
}

void TextBox::commitTyping() {
    m_pause.stop();
    if (document()->isModified()) {
        const QScopedValueRollback guard(m_isEntering, true);
        document()->setModified(false);
        m_wasRefused = false;
        emit entered(text());
    }
}

bool TextBox::event(QEvent* event) {
    // What has been entered is in the project's history, so undo and redo are the window's.
    if (event->type() == QEvent::ShortcutOverride && !m_wasRefused) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            commitTyping();
            if (!m_wasRefused) {
                return false;
            }
        }
    }
    return QPlainTextEdit::event(event);
}

void TextBox::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    commitTyping();
    if (m_wasRefused && event->reason() != Qt::ActiveWindowFocusReason && event->reason() != Qt::PopupFocusReason) {
        startOver(m_shown);
    }
}

} // namespace stygian
