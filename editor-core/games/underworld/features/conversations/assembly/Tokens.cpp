#include "editor-core/games/underworld/features/conversations/assembly/Tokens.h"

#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {
namespace {

bool isNameCharacter(QChar character) {
    return character == '_' || (character.unicode() < 0x80 && character.isLetterOrNumber());
}

class Scanner {
public:
    explicit Scanner(const QString& source) : m_source(source) {}

    Token next() {
        skipBlanks();
        if (m_at >= m_source.size()) {
            return {.line = m_line};
        }
        if (peek() == '"') {
            return readText();
        }
        return isNameCharacter(peek()) ? readWord() : readSymbol();
    }

private:
    QChar peek() const { return m_at < m_source.size() ? m_source[m_at] : QChar(); }
    bool sees(QStringView text) const { return QStringView(m_source).mid(m_at).startsWith(text); }
    bool atLineEnd() const { return m_at >= m_source.size() || peek() == '\n'; }

    void skipBlanks() {
        while (peek().isSpace() || sees(u"//")) {
            if (peek().isSpace()) {
                m_line += m_source[m_at++] == '\n' ? 1 : 0;
                continue;
            }
            while (!atLineEnd()) {
                ++m_at;
            }
        }
    }

    Token readWord() {
        const qsizetype start = m_at;
        while (isNameCharacter(peek())) {
            ++m_at;
        }
        const QString word = m_source.mid(start, m_at - start);
        if (!word.front().isDigit()) {
            return {Token::Kind::Name, word, 0, m_line};
        }
        bool isNumber = false;
        const int number = word.toUShort(&isNumber, word.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
        if (!isNumber) {
            mistakeAt(m_line, Tr::tr("%1 is not a number from 0 to 65535.").arg(word));
        }
        return {Token::Kind::Number, word, number, m_line};
    }

    Token readSymbol() {
        const bool isPair = sees(u"==") || sees(u"!=") || sees(u"<=") || sees(u">=") || sees(u"&&") || sees(u"||");
        if (!isPair && !QStringView(u"{}()[];:,#=<>+-*/%!").contains(peek())) {
            mistakeAt(m_line, Tr::tr("The character %1 has no meaning here.").arg(peek()));
        }
        const QString symbol = m_source.mid(m_at, isPair ? 2 : 1);
        m_at += symbol.size();
        return {Token::Kind::Symbol, symbol, 0, m_line};
    }

    /// The game has escapes of its own, such as \m, so an unknown one keeps its backslash.
    QChar readEscape() {
        bool isHex = false;
        const QString digits = m_source.mid(m_at + 1, 2);
        const auto code = digits.toUShort(&isHex, 16);
        if (peek() == 'x' && isHex && digits.size() == 2) {
            m_at += 3;
            return QChar(code);
        }
        if (peek() == 'n' || peek() == '"' || peek() == '\\') {
            const QChar escaped = m_source[m_at++];
            return escaped == 'n' ? QChar('\n') : escaped;
        }
        return u'\\';
    }

    Token readText() {
        QString text;
        for (++m_at; peek() != '"';) {
            if (atLineEnd()) {
                mistakeAt(m_line, Tr::tr("The string has no closing quote on its line."));
            }
            if (peek().unicode() > 0xFF) {
                mistakeAt(m_line, Tr::tr("The game cannot hold the character %1.").arg(peek()));
            }
            if (sees(u"@@") || sees(u"@{")) {
                text += sees(u"@@") ? QString("@@") : QString(nameOpener);
                m_at += 2;
            } else {
                const QChar character = m_source[m_at++];
                text += character == '\\' ? readEscape() : character;
            }
        }
        ++m_at;
        return {Token::Kind::Text, text, 0, m_line};
    }

    const QString& m_source;
    qsizetype m_at = 0;
    int m_line = 1;
};

} // namespace

void mistakeAt(int line, const QString& cause) {
    throw LineError(Tr::tr("source"), line, cause);
}

Tokens::Tokens(const QString& source) {
    Scanner scanner(source);
    do {
        m_tokens.push_back(scanner.next());
    } while (m_tokens.back().kind != Token::Kind::End);
}

const Token& Tokens::next() {
    const Token& token = peek();
    m_next = std::min(m_next + 1, m_tokens.size() - 1);
    return token;
}

bool Tokens::sees(QAnyStringView word, std::size_t ahead) const {
    return peek(ahead).kind != Token::Kind::Text && QAnyStringView(peek(ahead).text) == word;
}

bool Tokens::accept(QAnyStringView word) {
    const bool isThere = sees(word);
    if (isThere) {
        next();
    }
    return isThere;
}

void Tokens::expect(const QString& word) {
    if (accept(word)) {
        return;
    }
    // What is missing at the end of a line is noticed on the next.
    if (m_next > 0 && m_tokens[m_next - 1].line != peek().line) {
        mistakeAt(m_tokens[m_next - 1].line, Tr::tr("“%1” is missing at the end of this line.").arg(word));
    }
    failExpecting(Tr::tr("“%1”").arg(word));
}

const Token& Tokens::expect(Token::Kind kind) {
    if (peek().kind != kind) {
        failExpecting(kind == Token::Kind::Name     ? Tr::tr("a name")
                      : kind == Token::Kind::Number ? Tr::tr("a number")
                                                    : Tr::tr("a string"));
    }
    return next();
}

void Tokens::failExpecting(const QString& what) const {
    const QString found = peek().kind == Token::Kind::End    ? Tr::tr("the end")
                          : peek().kind == Token::Kind::Text ? Tr::tr("a string")
                                                             : Tr::tr("“%1”").arg(peek().text);
    mistakeAt(peek().line, Tr::tr("Expected %1, but found %2.").arg(what, found));
}

const QStringList& keywords() {
    static const QStringList words = QString("asm at case damaged else exit function global goto if layout menu quest "
                                             "respond return same_text say string switch var while")
                                         .split(' ');
    return words;
}

bool isUsableName(const QString& name) {
    return !name.isEmpty() && !name.front().isDigit() && std::ranges::all_of(name, isNameCharacter) &&
           !keywords().contains(name);
}

QString quoted(const QString& text) {
    QString result = "\"";
    for (const QChar character : text) {
        if (character == nameOpener) {
            result += "@{";
        } else if (character == '"' || character == '\\' || character == '\n') {
            result += '\\' + QString(character == '\n' ? QChar('n') : character);
        } else if (character < ' ' || character > '~' || (character == '{' && result.endsWith('@'))) {
            result += "\\x" + QString::number(character.unicode(), 16).toUpper().rightJustified(2, '0');
        } else {
            result += character;
        }
    }
    return result + '"';
}

} // namespace stygian::uw::cnv
