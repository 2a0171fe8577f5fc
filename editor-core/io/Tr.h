#pragma once

#include <QCoreApplication>

namespace stygian {

/// `Tr::tr` translates for code that lives outside a QObject.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Stygian)
};

/// With its first letter in upper case.
inline QString capitalised(const QString& text) {
    return text.left(1).toUpper() + text.mid(1);
}

/// Makes an untranslated "%n tile(s)" read "1 tile" or "2 tiles". Translators installed later take precedence.
void installEnglishPlurals();

} // namespace stygian
