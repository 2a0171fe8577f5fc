#include "editor-core/games/underworld/features/conversations/assembly/Instruction.h"

namespace stygian::uw::cnv {
namespace {

std::vector<Instruction> decodeAround(std::span<const Word> code, const std::set<int>& targets) {
    std::vector<Instruction> instructions;
    const int size = static_cast<int>(code.size());
    for (int address = 0; address < size; ++address) {
        Instruction instruction{address, static_cast<Op>(code[address])};
        const bool lacksOperand = hasOperand(instruction.op) && (address + 1 == size || targets.contains(address + 1));
        instruction.isRawWord = instruction.op > Op::Negate || lacksOperand;
        if (hasOperand(instruction.op) && !lacksOperand) {
            instruction.operand = code[++address];
        }
        instructions.push_back(instruction);
    }
    return instructions;
}

} // namespace

QStringList allMnemonics() {
    static const QStringList mnemonics =
        QString(
            "NOP OPADD OPMUL OPSUB OPDIV OPMOD OPOR OPAND OPNOT TSTGT TSTGE TSTLT TSTLE TSTEQ TSTNE JMP BEQ BNE BRA "
            "CALL CALLI RET PUSHI PUSHI_EFF POP SWAP PUSHBP POPBP SPTOBP BPTOSP ADDSP FETCHM STO OFFSET START "
            "SAVE_REG PUSH_REG STRCMP EXIT_OP SAY_OP RESPOND_OP OPNEG")
            .split(' ');
    return mnemonics;
}

QString mnemonicOf(Op op) {
    return allMnemonics().value(raw(op));
}

std::optional<Op> opNamed(const QString& mnemonic) {
    const auto index = allMnemonics().indexOf(mnemonic.toUpper());
    return index < 0 ? std::nullopt : std::optional(static_cast<Op>(index));
}

std::vector<Instruction> decode(std::span<const Word> code) {
    std::set<int> targets;
    for (const Instruction& instruction : decodeAround(code, {})) {
        if (instruction.jumps()) {
            targets.insert(instruction.target());
        }
    }
    return decodeAround(code, targets);
}

} // namespace stygian::uw::cnv
