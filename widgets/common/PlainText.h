#pragma once

#include <QMessageBox>

class QLabel;

// Qt guesses whether a string is markup. Names from a game or a user must never be taken for it.

namespace stygian {

QString plainToolTip(const QString& text);
/// For menu entries and buttons, where "&" would mark a shortcut.
QString plainCaption(const QString& text);
/// A label that wraps.
QLabel* plainLabel(const QString& text = {});
/// The same, in the colour of a hint.
QLabel* hintLabel(const QString& text = {});

/// A headline in bold, and the detail below it.
void setMessage(QMessageBox& box, const QString& headline, const QString& detail);
QMessageBox::StandardButton showMessage(QWidget* parent, QMessageBox::Icon icon, const QString& headline,
                                        const QString& detail, QMessageBox::StandardButtons buttons = QMessageBox::Ok);

/// Runs `action`. If that throws Error, shows it under `headline` and returns false.
bool attempt(QWidget* parent, const QString& headline, const std::function<void()>& action);

} // namespace stygian
