#pragma once

#include "editor-core/games/underworld/features/conversations/assembly/Instruction.h"
#include "editor-core/io/Error.h"

#include <functional>

namespace stygian::uw::cnv {

/// The code did something that the game does not check for, and would not survive.
class Fault : public Error {
public:
    using Error::Error;
};

/// The game's stack machine. It knows nothing of the imported functions. Whatever touches memory may throw Fault.
class Machine {
public:
    /// What the instruction just run asks of the caller.
    struct Event {
        enum class Kind : std::uint8_t { None, Say, Respond, Call, End };

        Kind kind = Kind::None;
        /// The string id, or the function's number.
        Word value = 0;
    };

    explicit Machine(Program program);

    const Program& program() const { return m_program; }
    /// Of the next instruction.
    int address() const { return m_address; }
    int stackPointer() const { return m_stackPointer; }
    /// Where local 0 would be in memory.
    int frameAddress() const { return m_program.variableCount + m_basePointer; }
    int result() const { return m_result; }

    /// After a Call, `finishCall` must come before the next step.
    Event step();
    /// During a call: the address that an argument holds. The last argument pushed is number 1.
    int argumentAddress(int fromLast) const { return read(topAddress() - fromLast); }
    /// The count that the caller pushed.
    int argumentCount() const { return read(topAddress()); }
    void finishCall(int result);

    int read(int address) const { return m_memory[checked(address)]; }
    void write(int address, int value) { m_memory[checked(address)] = static_cast<std::int16_t>(value); }

    /// As stored.
    QString rawText(int id) const;
    /// With the variables that it names put in.
    QString text(int id) const;
    /// Makes a string at run time, or replaces the one of that id, and returns the id.
    int makeText(const QString& text, std::optional<int> id = {});

    /// For an id of another block. May be null.
    std::function<QString(StringId)> foreignText;

private:
    std::size_t checked(int address) const;
    int topAddress() const { return m_program.variableCount + m_stackPointer; }
    void push(int value);
    int pop();
    Word fetchWord();
    int calculate(Op op, int left, int right) const;
    Event execute(const Instruction& instruction);

    Program m_program;
    std::vector<std::int16_t> m_memory;
    QStringList m_madeTexts;
    int m_address = 0;
    int m_stackPointer = 0;
    int m_basePointer = 0;
    int m_result = 0;
};

} // namespace stygian::uw::cnv
