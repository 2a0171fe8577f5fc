#include "editor-core/games/underworld/features/conversations/decompiler/Steps.h"

#include "editor-core/games/underworld/features/conversations/language/Syntax.h"

namespace stygian::uw::cnv {
namespace {

bool cutOffEnding(std::span<const Instruction>& code, std::initializer_list<Op> ending) {
    const auto matches = [](const Instruction& instruction, Op op) { return instruction.is(op); };
    const bool isThere = code.size() >= ending.size() && std::ranges::equal(code.last(ending.size()), ending, matches);
    code = code.first(code.size() - (isThere ? ending.size() : 0));
    return isThere;
}

/// Runs the code on a stack of terms in place of numbers.
class StepReader {
public:
    explicit StepReader(std::span<const Instruction> code) : m_code(code) {}

    std::vector<Step> run() {
        while (m_next < m_code.size()) {
            m_start = m_stack.empty() ? m_code[m_next].address : m_start;
            read(m_code[m_next++]);
        }
        requirePattern(m_stack.empty());
        return std::move(m_steps);
    }

private:
    bool sees(Op op, std::size_t ahead = 0) const {
        return m_next + ahead < m_code.size() && m_code[m_next + ahead].is(op);
    }

    Term combine(const Instruction& instruction, int inputCount) {
        requirePattern(inputCount >= 0 && inputCount <= std::ssize(m_stack));
        Term term{instruction};
        for (auto input = m_stack.end() - inputCount; input != m_stack.end(); ++input) {
            term.depth = std::max(term.depth, input->depth + 1);
            term.inputs.push_back(std::move(*input));
        }
        m_stack.resize(m_stack.size() - inputCount);
        requirePattern(term.depth < deepestNesting);
        return term;
    }

    void finishStep(Term term) {
        requirePattern(m_stack.empty());
        m_steps.push_back({m_start, std::move(term)});
    }

    void readTemporary(const Instruction& address) {
        m_next += 2;
        Term term = combine({address.address, Op::Swap, address.operand}, 1);
        if (sees(Op::PushFrameAddress) && m_code[m_next].operand == address.operand && !sees(Op::Fetch, 1)) {
            ++m_next;
            m_stack.push_back(std::move(term));
        } else {
            finishStep(std::move(term));
        }
    }

    void readCall(const Instruction& call) {
        const int pops = popsAfter(m_code, m_next - 1);
        m_next += pops;
        Term term = combine(call, pops);
        if (call.op == Op::CallImport) {
            requirePattern(pops > 0);
            term.inputs.pop_back(); // The count.
        }
        if (sees(Op::PushResult)) {
            ++m_next;
            m_stack.push_back(std::move(term));
        } else {
            finishStep(std::move(term));
        }
    }

    void read(const Instruction& instruction) {
        requirePattern(!instruction.isRawWord);
        if (instruction.op == Op::PushFrameAddress && sees(Op::Swap) && sees(Op::Store, 1)) {
            readTemporary(instruction);
            return;
        }
        switch (instruction.op) {
        case Op::Push:
        case Op::PushFrameAddress:
            m_stack.push_back({instruction});
            break;
        case Op::Fetch:
        case Op::Not:
        case Op::Negate:
            m_stack.push_back(combine(instruction, 1));
            break;
        case Op::Call:
        case Op::CallImport:
            readCall(instruction);
            break;
        case Op::Store:
            finishStep(combine(instruction, 2));
            break;
        case Op::Say:
        case Op::Respond:
        case Op::BranchIfZero:
            finishStep(combine(instruction, 1));
            break;
        case Op::Exit:
        case Op::Jump:
        case Op::Branch:
            finishStep({instruction});
            break;
        default:
            requirePattern(isBinary(instruction.op) || instruction.op == Op::Offset);
            m_stack.push_back(combine(instruction, 2));
        }
    }

    std::span<const Instruction> m_code;
    std::size_t m_next = 0;
    int m_start = 0;
    std::vector<Term> m_stack;
    std::vector<Step> m_steps;
};

} // namespace

int popsAfter(std::span<const Instruction> instructions, std::size_t call) {
    const auto rest = instructions.subspan(call + 1);
    return static_cast<int>(std::ranges::find_if(rest, [](const Instruction& each) { return !each.is(Op::Pop); }) -
                            rest.begin());
}

Body bodyOf(const Routine& routine) {
    std::span<const Instruction> code = routine.instructions;
    if (routine.start == 0) {
        requirePattern(code.front().is(Op::Start));
        code = code.subspan(1);
    }
    requirePattern(startsWithPrologue(code));
    Body body{.frameSize = code[2].operand, .epilogue = routine.end - 3};
    code = code.subspan(4);
    requirePattern(cutOffEnding(code, {Op::BaseToStack, Op::PopBase, Op::Return}));
    body.returnsValue = cutOffEnding(code, {Op::PushFrameAddress, Op::Fetch, Op::SaveResult, Op::Pop});
    body.end = body.epilogue - (body.returnsValue ? 5 : 0);
    body.steps = StepReader(code).run();
    return body;
}

} // namespace stygian::uw::cnv
