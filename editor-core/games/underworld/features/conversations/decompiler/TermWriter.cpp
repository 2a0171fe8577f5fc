#include "editor-core/games/underworld/features/conversations/decompiler/TermWriter.h"

#include "editor-core/games/underworld/features/conversations/assembly/Tokens.h"
#include "editor-core/games/underworld/features/conversations/language/Syntax.h"

#include <QRegularExpression>

namespace stygian::uw::cnv {
namespace {

constexpr int tightest = 7;
constexpr int mostParameters = 32;

} // namespace

QString globalDeclaration(int address) {
    return QString("global global%1 at %1;\n").arg(address);
}

QString TermWriter::globalName(int address) {
    if (const Import* import = m_listing.program().variableAt(address); !m_listing.nameOf(import).isEmpty()) {
        return import->name;
    }
    requirePattern(address >= 0 && address < m_listing.program().variableCount);
    m_globals.insert(address);
    return QString("global%1").arg(address);
}

QString TermWriter::localName(int local) const {
    return local == 1 && m_body.returnsValue ? "function_result" : QString("local%1").arg(local);
}

QString TermWriter::parameterName(int offset) const {
    return QString("argument%1").arg(m_parameterCount + 2 + offset);
}

QString TermWriter::place(const Term& address) {
    if (address.op() == Op::Push) {
        return globalName(address.operand());
    }
    if (address.op() == Op::PushFrameAddress) {
        requirePattern(address.operand() >= 1 && address.operand() <= m_declaredSize);
        m_locals.insert(address.operand());
        return localName(address.operand());
    }
    if (address.op() == Op::Offset) {
        requirePattern(address.inputs[1].op() != Op::Offset);
        return place(address.inputs[1]) + '[' + value(address.inputs[0]) + ']';
    }
    requirePattern(address.op() == Op::Fetch && address.inputs[0].op() == Op::PushFrameAddress);
    const int offset = address.inputs[0].operand();
    requirePattern(offset <= -2 && offset >= -mostParameters);
    m_parameterCount = std::max(m_parameterCount, -offset - 1);
    return parameterName(offset);
}

QString TermWriter::nameInText(QChar kind, bool isText, int number) {
    const QString mark = isText ? "$" : "";
    if (kind == 'S') {
        return m_locals.contains(number) ? mark + localName(number) : QString();
    }
    if (kind == 'P') {
        return number <= -2 && number >= -1 - m_parameterCount ? mark + parameterName(number) : QString();
    }
    if (number < 0 || number >= m_listing.program().variableCount) {
        return {};
    }
    const Import* import = m_listing.program().variableAt(number);
    if (import != nullptr && import->type == Import::textType) {
        return isText ? m_listing.nameOf(import) : QString();
    }
    return mark + globalName(number);
}

QString TermWriter::withNames(const QString& text) {
    static const QRegularExpression term(R"(@@|@([GSP])([SI])(0|-?[1-9]\d{0,3})(?!\d))");
    QString result;
    qsizetype done = 0;
    for (auto matches = term.globalMatch(text); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        const QString name = match.captured() == "@@" ? QString()
                                                      : nameInText(match.captured(1).at(0), match.captured(2) == "S",
                                                                   match.captured(3).toInt());
        if (!name.isEmpty()) {
            result += text.mid(done, match.capturedStart() - done) + nameOpener + name + '}';
            done = match.capturedEnd();
        }
    }
    return result + text.mid(done);
}

QString TermWriter::number(const Term& term) {
    if (m_listing.pushesString(term.instruction.address)) {
        return Listing::literal(term.operand(), withNames(m_listing.program().strings[term.operand()]));
    }
    // With a minus sign, UW1 would push the number and negate it.
    return term.operand() < 0 && m_edition == Edition::Uw1 ? hexWord(term.instruction.operand)
                                                           : QString::number(term.operand());
}

QString TermWriter::argument(const Term& term) {
    if (term.op() != Op::Swap) {
        return place(term);
    }
    noteTemporary(term.operand());
    const QString copied = value(term.inputs[0]);
    return term.inputs[0].op() == Op::Fetch ? '(' + copied + ')' : copied;
}

QString TermWriter::call(const Term& term) {
    QString name = m_listing.nameOf(m_listing.program().functionNumbered(term.instruction.operand));
    if (term.op() == Op::Call) {
        const Routine* callee = m_listing.routineAround(term.instruction.target());
        requirePattern(callee != nullptr && callee->start == term.instruction.target());
        name = callee->name;
    }
    requirePattern(!name.isEmpty());
    QStringList arguments;
    for (const Term& input : term.inputs) {
        arguments += argument(input);
    }
    return name == "get_quest" && arguments.size() == 1 ? "quest[" + arguments[0] + ']'
                                                        : name + '(' + arguments.join(", ") + ')';
}

QString TermWriter::callStatement(const Term& term) {
    const bool setsQuest =
        term.op() == Op::CallImport && term.inputs.size() == 2 &&
        m_listing.nameOf(m_listing.program().functionNumbered(term.instruction.operand)) == "set_quest";
    return setsQuest ? "quest[" + argument(term.inputs[0]) + "] = " + argument(term.inputs[1]) : call(term);
}

QString TermWriter::value(const Term& term, int precedence) {
    switch (term.op()) {
    case Op::Push:
        return number(term);
    case Op::Fetch:
        return place(term.inputs[0]);
    case Op::Call:
    case Op::CallImport:
        return call(term);
    case Op::Not:
        return '!' + value(term.inputs[0], tightest);
    case Op::Negate: {
        const QString operand = value(term.inputs[0], tightest);
        return m_edition == Edition::Uw2 && term.inputs[0].op() == Op::Push ? "-(" + operand + ')' : '-' + operand;
    }
    case Op::CompareStrings:
        return "same_text(" + value(term.inputs[0]) + ", " + value(term.inputs[1]) + ')';
    default:
        break;
    }
    const int own = precedenceOf(term.op());
    requirePattern(own > 0);
    const QString text = value(term.inputs[0], own) + ' ' + symbolOf(term.op()) + ' ' + value(term.inputs[1], own + 1);
    return own < precedence ? '(' + text + ')' : text;
}

QString TermWriter::parameters() const {
    QStringList names;
    for (int offset = -1 - m_parameterCount; offset <= -2; ++offset) {
        names += parameterName(offset);
    }
    return names.join(", ");
}

QString TermWriter::locals() const {
    QStringList declarations;
    for (int local = m_body.returnsValue ? 2 : 1; local <= m_declaredSize;) {
        const auto following = m_locals.upper_bound(local);
        const int size = (following == m_locals.end() ? m_declaredSize + 1 : *following) - local;
        declarations += localName(local) + (size > 1 ? QString("[%1]").arg(size) : QString());
        local += size;
    }
    return declarations.isEmpty() ? QString() : "var " + declarations.join(", ") + ';';
}

} // namespace stygian::uw::cnv
