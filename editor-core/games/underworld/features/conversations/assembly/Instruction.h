#pragma once

#include "editor-core/games/underworld/formats/conversations/Program.h"

#include <set>

namespace stygian::uw::cnv {

/// By their numbers. Any higher word ends the conversation.
enum class Op : Word {
    Nop,
    Add,
    Multiply,
    Subtract,
    Divide,
    Remainder,
    Or,
    And,
    Not,
    Greater,
    GreaterOrEqual,
    Less,
    LessOrEqual,
    Equal,
    NotEqual,
    Jump,
    BranchIfZero,
    BranchUnlessZero,
    Branch,
    Call,
    CallImport,
    Return,
    Push,
    PushFrameAddress,
    Pop,
    Swap,
    PushBase,
    PopBase,
    StackToBase,
    BaseToStack,
    Reserve,
    Fetch,
    Store,
    Offset,
    Start,
    SaveResult,
    PushResult,
    CompareStrings,
    Exit,
    Say,
    Respond,
    Negate,
};

/// Empty for a word that is no opcode.
QString mnemonicOf(Op op);
/// In any letter case.
std::optional<Op> opNamed(const QString& mnemonic);
QStringList allMnemonics();

constexpr bool isRelativeJump(Op op) {
    return op >= Op::BranchIfZero && op <= Op::Branch;
}
constexpr bool isJump(Op op) {
    return op >= Op::Jump && op <= Op::Call;
}
constexpr bool hasOperand(Op op) {
    return isJump(op) || op == Op::CallImport || op == Op::Push || op == Op::PushFrameAddress;
}
/// It takes two values and leaves one.
constexpr bool isBinary(Op op) {
    return (op >= Op::Add && op <= Op::NotEqual && op != Op::Not) || op == Op::CompareStrings;
}

struct Instruction {
    int address = 0;
    Op op = Op::Nop;
    Word operand = 0;
    /// One word that is no opcode, or whose operand is missing or is itself jumped to.
    bool isRawWord = false;

    int signedOperand() const { return static_cast<std::int16_t>(operand); }
    /// Of a jump, a branch or a call.
    int target() const { return isRelativeJump(op) ? address + 1 + signedOperand() : operand; }
    bool is(Op wanted) const { return op == wanted && !isRawWord; }
    bool jumps() const { return isJump(op) && !isRawWord; }
};

/// Covers every word once.
std::vector<Instruction> decode(std::span<const Word> code);

} // namespace stygian::uw::cnv
