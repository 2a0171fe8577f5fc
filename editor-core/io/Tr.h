#pragma once

#include <QCoreApplication>

namespace stygian {

/// `Tr::tr` translates for code that lives outside a QObject.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Stygian)
};

/// A text in a table that is built once. It is translated when it is shown.
class Phrase {
public:
    constexpr Phrase() = default;
    /// Named so that lupdate finds the text.
    static constexpr Phrase tr(const char* source, const char* comment = nullptr) { return {source, comment}; }

    bool isEmpty() const { return m_source == nullptr; }
    QString text() const { return isEmpty() ? QString() : QCoreApplication::translate("Stygian", m_source, m_comment); }

private:
    constexpr Phrase(const char* source, const char* comment) : m_source(source), m_comment(comment) {}

    const char* m_source = nullptr;
    const char* m_comment = nullptr;
};

/// With its first letter in upper case.
inline QString capitalised(const QString& text) {
    return text.left(1).toUpper() + text.mid(1);
}

/// Makes an untranslated "%n tile(s)" read "1 tile" or "2 tiles". Translators installed later take precedence.
void installEnglishPlurals();

} // namespace stygian
