#pragma once

#include "editor-core/games/underworld/features/conversations/assembly/Listing.h"

#include <exception>

namespace stygian::uw::cnv {

/// The code follows no pattern of the language, and so stays assembly.
class NoPattern : public std::exception {};

inline void requirePattern(bool holds) {
    if (!holds) {
        throw NoPattern();
    }
}

/// A value or an address, as the instruction that left it and those that fed it. A Swap is an argument that was copied
/// to the temporary `operand`.
struct Term {
    Instruction instruction;
    std::vector<Term> inputs;
    int depth = 1;

    Op op() const { return instruction.op; }
    int operand() const { return instruction.signedOperand(); }
};

/// A run of instructions that finds the stack empty and leaves it so.
struct Step {
    int address = 0;
    /// Its last instruction. For a store to a temporary, a Swap whose operand is the temporary.
    Term term;
};

/// A routine without its prologue and epilogue.
struct Body {
    int frameSize = 0;
    bool returnsValue = false;
    std::vector<Step> steps;
    /// Where the steps end, and where the epilogue starts. The code that returns a value lies between.
    int end = 0;
    int epilogue = 0;
};

/// Throws NoPattern.
Body bodyOf(const Routine& routine);
/// The POPs that follow a call tell how many words it was given.
int popsAfter(std::span<const Instruction> instructions, std::size_t call);

} // namespace stygian::uw::cnv
