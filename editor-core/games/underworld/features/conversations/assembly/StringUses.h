#pragma once

#include "editor-core/games/underworld/features/conversations/assembly/Instruction.h"

namespace stygian::uw::cnv {

/// The addresses of the PUSHIs whose number is one of the program's strings, as far as its later use shows. Code does
/// not tell strings from numbers, and a wrong guess changes only how the source looks.
std::set<int> findStringUses(const Program& program, std::span<const Instruction> instructions);

} // namespace stygian::uw::cnv
