#pragma once

#include <QStringList>

class QObject;

namespace stygian {

/// "en", and the codes of the translations, such as "pt_BR".
QStringList languages();
/// The user's choice. Empty means that of the system.
QString chosenLanguage();
void chooseLanguage(const QString& code);

/// For as long as `owner` lives. An empty code means the system's language. Without a translation, texts stay English.
void installLanguage(const QString& code, QObject& owner);

} // namespace stygian
