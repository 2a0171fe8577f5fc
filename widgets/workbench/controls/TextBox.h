#pragma once

#include "editor-core/editing/Editor.h"

#include <QPlainTextEdit>
#include <QTimer>

namespace stygian {

/// Plain text of several lines. It enters what is typed at each pause, so that a refusal comes while the cause is
/// fresh, and it keeps refused text for as long as it has the focus.
class TextBox : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit TextBox(Editor& editor);

    /// It leaves alone what the user is typing.
    void showText(const QString& text);
    /// For another subject: drops what was typed and refused.
    void startOver(const QString& text);
    void commitTyping();
    /// Unlike toPlainText, it changes no character.
    QString text() const;

signals:
    void entered(const QString& text);

protected:
    bool event(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    QTimer m_pause;
    QString m_shown;
    bool m_isShowing = false;
    bool m_isEntering = false;
    bool m_wasRefused = false;
};

} // namespace stygian
