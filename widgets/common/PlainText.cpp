#include "widgets/common/PlainText.h"

#include "editor-core/io/Error.h"

#include <QApplication>
#include <QLabel>

namespace stygian {

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString plainCaption(const QString& text) {
    return QString(text).replace('&', "&&");
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* hintLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

void setMessage(QMessageBox& box, const QString& headline, const QString& detail) {
    // The informative text of a message box ignores the text format, so both parts go into the main text.
    box.setTextFormat(Qt::RichText);
    box.setText("<p><b>" + headline.toHtmlEscaped() + "</b></p><p>" + detail.toHtmlEscaped().replace('\n', "<br>") +
                "</p>");
}

QMessageBox::StandardButton showMessage(QWidget* parent, QMessageBox::Icon icon, const QString& headline,
                                        const QString& detail, QMessageBox::StandardButtons buttons) {
    QMessageBox box(icon, QApplication::applicationDisplayName(), {}, buttons, parent);
    setMessage(box, headline, detail);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

bool attempt(QWidget* parent, const QString& headline, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Error& error) {
        showMessage(parent, QMessageBox::Critical, headline, error.message());
        return false;
    }
}

} // namespace stygian
