#pragma once

#include "editor-core/games/underworld/features/conversations/assembly/Instruction.h"
#include "editor-core/games/underworld/features/conversations/assembly/StringNumbers.h"

namespace stygian::uw::cnv {

/// The code from one function's prologue up to the next.
struct Routine {
    QString name;
    int start = 0;
    int end = 0;
    std::span<const Instruction> instructions;
};

/// A program on its way to text: its routines as assembly, and all that a source says besides its code.
class Listing {
public:
    explicit Listing(const Program& program);
    Q_DISABLE_COPY_MOVE(Listing)
    ~Listing() = default;

    const Program& program() const { return m_program; }
    const std::vector<Routine>& routines() const { return m_routines; }
    /// Null outside the code.
    const Routine* routineAround(int address) const;
    bool pushesString(int address) const { return m_stringUses.contains(address); }
    /// Empty where the source cannot call the import by its name.
    QString nameOf(const Import* import) const;

    /// `text` is that of the string, perhaps with names in it. Only `finish` makes a source of what holds this.
    static QString literal(int id, const QString& text);
    QString assemblyOf(const Routine& routine) const;
    /// Numbers the strings in `code`, and declares the others after it. Its lines stay where they are.
    QString finish(const QString& code, Numbering numbering) const;
    /// The header and the imports.
    QString layout() const;

private:
    QString labelAt(int address) const;
    QString operandOf(const Instruction& instruction, bool isFetched) const;

    const Program& m_program;
    std::vector<Instruction> m_instructions;
    std::vector<Routine> m_routines;
    std::set<int> m_targets;
    std::set<int> m_stringUses;
};

/// Whether the instructions start with PUSHBP, SPTOBP, PUSHI and ADDSP.
bool startsWithPrologue(std::span<const Instruction> instructions);
QString hexWord(int word);
QString labelName(int address);

/// All of it as assembly, which compiles back to the same bytes and strings whatever they are.
QString disassemble(const Program& program, Numbering numbering = Numbering::SelfContained);

} // namespace stygian::uw::cnv
