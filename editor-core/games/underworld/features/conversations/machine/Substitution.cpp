#include "editor-core/games/underworld/features/conversations/machine/Substitution.h"

#include "editor-core/games/underworld/features/conversations/machine/Machine.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {
namespace {

class Substituter {
public:
    Substituter(const QString& text, const Machine& machine, int& termsLeft)
        : m_text(text), m_machine(machine), m_termsLeft(termsLeft) {}

    QString run() {
        QString result;
        while (m_at < m_text.size()) {
            const QChar character = m_text[m_at++];
            if (character == '@' && startsTerm()) {
                const Term term = readTerm();
                result += term.isNumber ? QString::number(term.value)
                                        : Substituter(m_machine.rawText(term.value), m_machine, m_termsLeft).run();
            } else {
                m_at += character == '@' && peek() == '@' ? 1 : 0;
                result += character;
            }
        }
        return result;
    }

private:
    struct Term {
        int value;
        bool isNumber;
    };

    QChar peek() const { return m_at < m_text.size() ? m_text[m_at] : QChar(); }
    bool startsTerm() const { return QStringView(u"GSPC").contains(peek()); }

    int readNumber() {
        const qsizetype start = m_at;
        while (peek().isDigit() || peek() == '-') {
            ++m_at;
        }
        const QString digits = m_text.mid(start, m_at - start);
        return static_cast<std::int16_t>(digits.left(digits.indexOf('-', 1)).toInt());
    }

    Term readTerm() {
        if (--m_termsLeft < 0) {
            throw Fault(Tr::tr("A text is put into itself without end."));
        }
        const QChar kind = m_text[m_at++];
        const bool isNumber = kind == 'C' || peek() == 'I';
        m_at = std::min(m_at + (kind == 'C' ? 0 : 1), m_text.size());
        const int number = readNumber();
        if (kind == 'C') {
            return {number, true};
        }
        const int offset = startsTerm() ? readTerm().value - 1 : 0;
        const int inFrame = m_machine.frameAddress() + number;
        const int address = kind == 'G' ? number : kind == 'S' ? inFrame : m_machine.read(inFrame);
        return {m_machine.read(address + offset), isNumber};
    }

    QString m_text;
    const Machine& m_machine;
    int& m_termsLeft;
    qsizetype m_at = 0;
};

} // namespace

QString substitute(const QString& text, const Machine& machine) {
    int termsLeft = 200;
    return Substituter(text, machine, termsLeft).run();
}

} // namespace stygian::uw::cnv
