#pragma once

#include <QStringList>

#include <vector>

namespace stygian::uw::cnv {

/// Stands for the "@{" of a string, which opens a variable's name. No game text can hold it.
inline constexpr QChar nameOpener{0xE000};

struct Token {
    enum class Kind : std::uint8_t { Name, Number, Text, Symbol, End };

    Kind kind = Kind::End;
    /// Of a Text, without its quotes and escapes.
    QString text;
    int number = 0;
    int line = 1;
};

/// Throws LineError, as all do that read a source.
[[noreturn]] void mistakeAt(int line, const QString& cause);

/// The words of a source, in the language and in assembly alike.
class Tokens {
public:
    explicit Tokens(const QString& source);

    const Token& peek(std::size_t ahead = 0) const { return m_tokens[std::min(m_next + ahead, m_tokens.size() - 1)]; }
    const Token& next();
    /// For a keyword or a symbol.
    bool sees(QAnyStringView word, std::size_t ahead = 0) const;
    bool accept(QAnyStringView word);
    void expect(const QString& word);
    const Token& expect(Token::Kind kind);
    [[noreturn]] void failExpecting(const QString& what) const;

private:
    std::vector<Token> m_tokens;
    std::size_t m_next = 0;
};

const QStringList& keywords();
/// Whether a variable or a function can be called so.
bool isUsableName(const QString& name);
/// As a string of the source, in plain ASCII on one line.
QString quoted(const QString& text);

} // namespace stygian::uw::cnv
