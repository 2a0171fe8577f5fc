#include "editor-core/games/underworld/features/conversations/assembly/StringUses.h"

#include "editor-core/games/underworld/features/conversations/assembly/GameImports.h"

#include <map>

namespace stygian::uw::cnv {
namespace {

/// Reads straight through the code, and remembers which instruction each value on the stack came from.
class StringTracer {
public:
    explicit StringTracer(const Program& program) : m_program(program) {}

    std::set<int> trace(std::span<const Instruction> instructions) {
        for (const Instruction& instruction : instructions) {
            if (!instruction.isRawWord) {
                follow(instruction);
            }
        }
        finishFunction();
        return m_uses;
    }

private:
    /// A global or a local, as the push of its address. An array counts as one.
    using Holder = std::pair<Op, Word>;
    struct Value {
        Instruction origin;
        /// It is what lies at the address that `origin` pushed.
        bool isFetched = false;

        Holder holder() const { return {origin.op, origin.operand}; }
    };

    Value fromTop(std::size_t depth) const {
        return depth < m_stack.size() ? m_stack[m_stack.size() - 1 - depth] : Value();
    }
    Value pop() {
        const Value top = fromTop(0);
        m_stack.resize(m_stack.empty() ? 0 : m_stack.size() - 1);
        return top;
    }

    void useAsText(const Value& value) {
        const int id = value.origin.operand;
        if (value.isFetched) {
            m_textHolders.insert(value.holder());
        } else if (value.origin.op == Op::Push && id > 0 &&
                   id < std::min<int>(m_program.strings.size(), stringsPerBlock)) {
            m_uses.insert(value.origin.address);
        }
    }

    void followImport(Word number) {
        const Import* function = m_program.functionNumbered(number);
        const GameFunction* known = function != nullptr ? gameFunction(function->name) : nullptr;
        const int count = known != nullptr ? static_cast<int>(known->parameters.size()) : 0;
        for (int fromLast = 1; fromLast <= count; ++fromLast) {
            const bool isPassed = fromLast <= fromTop(0).origin.operand;
            if (isMenuFunction(known->name) ? fromLast == 1 : isPassed && known->takesText(count - fromLast)) {
                m_textHolders.insert(fromTop(fromLast).holder());
            }
        }
    }

    void finishFunction() {
        for (const auto& [holder, value] : std::exchange(m_stored, {})) {
            if (holder.first != Op::Nop && !value.isFetched && m_textHolders.contains(holder)) {
                useAsText(value);
            }
        }
        m_textHolders.clear();
        m_stack.clear();
    }

    void follow(const Instruction& instruction) {
        switch (instruction.op) {
        case Op::Push:
        case Op::PushFrameAddress:
            m_stack.push_back({instruction});
            break;
        case Op::PushResult:
            m_stack.emplace_back();
            break;
        case Op::Fetch:
            m_stack.push_back({pop().origin, true});
            break;
        case Op::Offset:
        case Op::Swap: {
            const Value top = pop();
            const Value second = pop();
            m_stack.push_back(top);
            if (instruction.op == Op::Swap) {
                m_stack.push_back(second);
            }
            break;
        }
        case Op::Store: {
            const Value value = pop();
            m_stored.emplace_back(pop().holder(), value);
            break;
        }
        case Op::Say:
        case Op::Respond:
            useAsText(pop());
            break;
        case Op::CompareStrings:
            useAsText(pop());
            useAsText(pop());
            m_stack.emplace_back();
            break;
        case Op::CallImport:
            followImport(instruction.operand);
            break;
        case Op::Pop:
        case Op::Reserve:
        case Op::BranchIfZero:
        case Op::BranchUnlessZero:
            pop();
            break;
        case Op::Return:
            finishFunction();
            break;
        default:
            if (isBinary(instruction.op)) {
                pop();
            }
            if (isBinary(instruction.op) || instruction.op == Op::Not || instruction.op == Op::Negate) {
                pop();
                m_stack.emplace_back();
            }
        }
    }

    const Program& m_program;
    std::vector<Value> m_stack;
    std::vector<std::pair<Holder, Value>> m_stored;
    std::set<Holder> m_textHolders;
    std::set<int> m_uses;
};

} // namespace

std::set<int> findStringUses(const Program& program, std::span<const Instruction> instructions) {
    return StringTracer(program).trace(instructions);
}

} // namespace stygian::uw::cnv
