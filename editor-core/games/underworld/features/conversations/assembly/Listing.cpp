#include "editor-core/games/underworld/features/conversations/assembly/Listing.h"

#include "editor-core/games/underworld/features/conversations/assembly/StringUses.h"
#include "editor-core/games/underworld/features/conversations/assembly/Tokens.h"

namespace stygian::uw::cnv {
namespace {

/// Around a literal's id until it is known whether the source needs it. `quoted` lets no such character through.
constexpr QChar idMark{1};

QString quotedHex(const Bytes& bytes) {
    const QByteArray array(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
    return '"' + QString::fromLatin1(array.toHex()) + '"';
}

QString importLine(const Import& import) {
    const bool isUsual = import.elementCount == 1 && (import.isFunction() || import.kind == Import::variableKind);
    const QString type = import.type == Import::voidType     ? "void"
                         : import.type == Import::numberType ? "number"
                         : import.type == Import::textType   ? "text"
                                                             : hexWord(import.type);
    const QString rest = isUsual ? QString() : QString(" %1 %2").arg(import.elementCount).arg(hexWord(import.kind));
    return QString("    %1 %2 %3 %4%5;\n")
        .arg(import.isFunction() ? "function" : "var", isUsableName(import.name) ? import.name : quoted(import.name),
             QString::number(import.id), type, rest);
}

} // namespace

bool startsWithPrologue(std::span<const Instruction> instructions) {
    return instructions.size() >= 4 && instructions[0].is(Op::PushBase) && instructions[1].is(Op::StackToBase) &&
           instructions[2].is(Op::Push) && instructions[3].is(Op::Reserve);
}

QString hexWord(int word) {
    return "0x" + QString::number(word, 16).toUpper().rightJustified(4, '0');
}

QString labelName(int address) {
    return "label" + QString::number(address);
}

Listing::Listing(const Program& program)
    : m_program(program), m_instructions(decode(program.code)), m_stringUses(findStringUses(program, m_instructions)) {
    const std::span<const Instruction> all = m_instructions;
    std::set<int> starts;
    for (const Instruction& instruction : all) {
        starts.insert(instruction.address);
    }
    for (std::size_t first = 0, index = 0; index < all.size(); ++index) {
        if (all[index].jumps() && starts.contains(all[index].target())) {
            m_targets.insert(all[index].target());
        }
        const bool isLast = index + 1 == all.size();
        if (isLast || (startsWithPrologue(all.subspan(index + 1)) && !(index == 0 && all[0].is(Op::Start)))) {
            m_routines.push_back({first == 0 ? "main" : QString("function%1").arg(m_routines.size()),
                                  all[first].address,
                                  isLast ? static_cast<int>(program.code.size()) : all[index + 1].address,
                                  all.subspan(first, index + 1 - first)});
            first = index + 1;
        }
    }
}

const Routine* Listing::routineAround(int address) const {
    const auto found = std::ranges::upper_bound(m_routines, address, {}, &Routine::end);
    return address < 0 || found == m_routines.end() ? nullptr : &*found;
}

QString Listing::nameOf(const Import* import) const {
    const bool isUsable =
        import != nullptr && isUsableName(import->name) && m_program.importNamed(import->name) == import;
    return isUsable ? import->name : QString();
}

QString Listing::literal(int id, const QString& text) {
    return quoted(text) + idMark + QString::number(id) + idMark;
}

QString Listing::labelAt(int address) const {
    const Routine* routine = routineAround(address);
    return routine->start == address ? routine->name : labelName(address);
}

QString Listing::operandOf(const Instruction& instruction, bool isFetched) const {
    QString name;
    if (instruction.jumps() && m_targets.contains(instruction.target())) {
        name = labelAt(instruction.target());
    } else if (pushesString(instruction.address)) {
        name = literal(instruction.operand, m_program.strings[instruction.operand]);
    } else if (instruction.op == Op::CallImport) {
        name = nameOf(m_program.functionNumbered(instruction.operand));
    } else if (instruction.op == Op::Push && isFetched) {
        name = nameOf(m_program.variableAt(instruction.operand));
    }
    return name.isEmpty() ? QString::number(instruction.signedOperand()) : name;
}

QString Listing::assemblyOf(const Routine& routine) const {
    QString text = "asm " + routine.name + " {\n";
    for (std::size_t index = 0; index < routine.instructions.size(); ++index) {
        const Instruction& instruction = routine.instructions[index];
        if (index > 0 && m_targets.contains(instruction.address)) {
            text += labelName(instruction.address) + ":\n";
        }
        const bool isFetched = index + 1 < routine.instructions.size() && routine.instructions[index + 1].is(Op::Fetch);
        const QString mnemonic = instruction.isRawWord ? "WORD" : mnemonicOf(instruction.op);
        const QString operand = instruction.isRawWord        ? hexWord(raw(instruction.op))
                                : hasOperand(instruction.op) ? operandOf(instruction, isFetched)
                                                             : QString();
        text += "    " + (operand.isEmpty() ? mnemonic : mnemonic.leftJustified(10) + operand) + '\n';
    }
    return text + "}\n";
}

QString Listing::finish(const QString& code, Numbering numbering) const {
    const QStringList& strings = m_program.strings;
    QStringList pieces = code.split(idMark);
    std::vector<int> uses;
    for (qsizetype index = 1; index < pieces.size(); index += 2) {
        uses.push_back(pieces[index].toInt());
    }
    const std::set<int> implied = impliedIds(uses, strings, numbering);
    for (qsizetype index = 1; index < pieces.size(); index += 2) {
        pieces[index] = implied.contains(pieces[index].toInt()) ? QString() : '#' + pieces[index];
    }
    QString others;
    const std::set<int> used(uses.begin(), uses.end());
    for (int id = 0; id < strings.size(); ++id) {
        if (!used.contains(id) && (id > 0 || !strings[0].isEmpty() || strings.size() == 1)) {
            others += QString("string %1 %2;\n").arg(QString::number(id), quoted(strings[id]));
        }
    }
    return pieces.join(QString()) + (others.isEmpty() ? others : '\n' + others);
}

QString Listing::layout() const {
    if (m_program.isDamaged) {
        return "damaged " + quotedHex(m_program.trailer) + ";\n";
    }
    QString text = QString("\nlayout {\n    strings %1;\n    globals %2;\n")
                       .arg(hexWord(m_program.stringBlock), QString::number(m_program.variableCount));
    if (m_program.signature != Program::usualSignature || m_program.unusedWord != 0) {
        text += QString("    header %1 %2 %3;\n")
                    .arg(hexWord(m_program.signature & 0xFFFF), hexWord(m_program.signature >> 16),
                         hexWord(m_program.unusedWord));
    }
    for (const Import& import : m_program.imports) {
        text += importLine(import);
    }
    if (!m_program.trailer.empty()) {
        text += "    trailer " + quotedHex(m_program.trailer) + ";\n";
    }
    return text + "}\n";
}

QString disassemble(const Program& program, Numbering numbering) {
    const Listing listing(program);
    QStringList routines;
    for (const Routine& routine : listing.routines()) {
        routines += listing.assemblyOf(routine);
    }
    return listing.finish(routines.join('\n'), numbering) + listing.layout();
}

} // namespace stygian::uw::cnv
