#pragma once

#include "editor-core/games/underworld/features/conversations/assembly/Instruction.h"
#include "editor-core/games/underworld/features/conversations/assembly/StringNumbers.h"

namespace stygian::uw::cnv {

/// Of blocks and of expressions, so that no input exhausts the stack.
constexpr int deepestNesting = 100;

struct Expression {
    enum class Kind : std::uint8_t {
        Number,
        /// `number` is its place in Source::literals.
        Text,
        Variable,
        /// Its operand is the index.
        Element,
        /// `op`, on one operand or two.
        Operation,
        Call,
        /// A variable in parentheses, which a call gets a copy of.
        Copy,
    };

    Kind kind = Kind::Number;
    int line = 1;
    int number = 0;
    QString name;
    Op op = Op::Nop;
    std::vector<Expression> operands;

    bool isPlace() const { return kind == Kind::Variable || kind == Kind::Element; }
};

struct Statement {
    enum class Kind : std::uint8_t {
        Assign,
        Call,
        /// Its values are pushed, and then `op` runs: say, respond and exit.
        Operation,
        If,
        While,
        /// The body of these two is Cases.
        Menu,
        Switch,
        /// An answer with perhaps a condition, or a value of a switch.
        Case,
        Goto,
        Label,
        Return,
        /// In assembly: `op` with perhaps an operand, and a raw word.
        Instruction,
        RawWord,
    };

    Kind kind = Kind::Operation;
    int line = 1;
    QString name;
    Op op = Op::Nop;
    std::vector<Expression> values;
    std::vector<Statement> body;
    std::vector<Statement> otherwise;
    /// An If has an else, or a Case has a body, even an empty one.
    bool hasBlock = false;
};

struct Declaration {
    QString name;
    int line = 1;
    int size = 1;
    std::optional<int> address;
};

struct Function {
    QString name;
    int line = 1;
    int lastLine = 1;
    bool isAssembly = false;
    bool returnsValue = false;
    std::vector<Declaration> parameters;
    std::vector<Declaration> locals;
    std::vector<Statement> body;
};

struct Source {
    std::vector<Declaration> globals;
    std::vector<Function> functions;
    /// In their order, with those that are only declared.
    std::vector<Literal> literals;
    /// A program without code, where the source states its header and imports.
    std::optional<Program> layout;
};

/// Throws LineError. The edition decides how a negative number is pushed, and the slot the usual block of strings.
Source parse(const QString& text, Edition edition, TalkSlot slot);

/// Higher binds tighter, and 0 is for what is no operator between two values.
int precedenceOf(Op op);
QString symbolOf(Op op);

} // namespace stygian::uw::cnv
