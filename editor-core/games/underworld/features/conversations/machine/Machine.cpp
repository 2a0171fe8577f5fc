#include "editor-core/games/underworld/features/conversations/machine/Machine.h"

#include "editor-core/games/underworld/features/conversations/machine/Substitution.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {
namespace {

constexpr int firstMadeText = 0x7C * stringsPerBlock;
constexpr int quotientOfZero = 0x7FFF;

} // namespace

Machine::Machine(Program program) : m_program(std::move(program)), m_memory(m_program.variableCount + stackWords) {}

std::size_t Machine::checked(int address) const {
    if (address < 0 || address >= std::ssize(m_memory)) {
        throw Fault(Tr::tr("The address %1 lies outside the conversation's memory.").arg(address));
    }
    return address;
}

void Machine::push(int value) {
    if (++m_stackPointer >= stackWords) {
        throw Fault(Tr::tr("The stack is full: it holds %1 words.").arg(stackWords));
    }
    write(topAddress(), value);
}

int Machine::pop() {
    if (m_stackPointer <= 0) {
        throw Fault(Tr::tr("A value is taken from an empty stack."));
    }
    const int value = read(topAddress());
    --m_stackPointer;
    return value;
}

Word Machine::fetchWord() {
    if (m_address < 0 || m_address >= std::ssize(m_program.code)) {
        throw Fault(Tr::tr("The code is left at word %1.").arg(m_address));
    }
    return m_program.code[m_address++];
}

Machine::Event Machine::step() {
    if (m_program.code.empty() || static_cast<Op>(m_program.code.front()) != Op::Start) {
        throw Fault(Tr::tr("The first word is not START, so the game runs nothing."));
    }
    Instruction instruction{m_address};
    instruction.op = static_cast<Op>(fetchWord());
    instruction.operand = hasOperand(instruction.op) ? fetchWord() : 0;
    if (isBinary(instruction.op)) {
        const int right = pop();
        push(calculate(instruction.op, pop(), right));
        return {};
    }
    return execute(instruction);
}

int Machine::calculate(Op op, int left, int right) const {
    switch (op) {
    case Op::Add:
        return left + right;
    case Op::Multiply:
        return left * right;
    case Op::Subtract:
        return left - right;
    case Op::Divide:
        return right == 0 ? quotientOfZero : left / right;
    case Op::Remainder:
        return right == 0 ? quotientOfZero : left % right;
    case Op::Or:
        return left != 0 || right != 0;
    case Op::And:
        return left != 0 && right != 0;
    case Op::Greater:
        return left > right;
    case Op::GreaterOrEqual:
        return left >= right;
    case Op::Less:
        return left < right;
    case Op::LessOrEqual:
        return left <= right;
    case Op::Equal:
        return left == right;
    case Op::NotEqual:
        return left != right;
    default:
        return text(left) == text(right);
    }
}

Machine::Event Machine::execute(const Instruction& instruction) {
    switch (instruction.op) {
    case Op::Nop:
    case Op::Start:
        break;
    case Op::Not:
        push(pop() == 0);
        break;
    case Op::Negate:
        push(-pop());
        break;
    case Op::Call:
        push(m_address);
        [[fallthrough]];
    case Op::Jump:
    case Op::Branch:
        m_address = instruction.target();
        break;
    case Op::BranchIfZero:
    case Op::BranchUnlessZero:
        if ((pop() == 0) == (instruction.op == Op::BranchIfZero)) {
            m_address = instruction.target();
        }
        break;
    case Op::CallImport:
        return {Event::Kind::Call, instruction.operand};
    case Op::Return:
        if (m_stackPointer == 0) {
            return {Event::Kind::End};
        }
        m_address = static_cast<Word>(pop());
        break;
    case Op::Push:
        push(instruction.operand);
        break;
    case Op::PushFrameAddress:
        push(frameAddress() + instruction.signedOperand());
        break;
    case Op::Pop:
        pop();
        break;
    case Op::Swap: {
        const int top = pop();
        const int second = pop();
        push(top);
        push(second);
        break;
    }
    case Op::PushBase:
        push(m_basePointer);
        break;
    case Op::PopBase:
        m_basePointer = pop();
        break;
    case Op::StackToBase:
        m_basePointer = m_stackPointer;
        break;
    case Op::BaseToStack:
        m_stackPointer = m_basePointer;
        break;
    case Op::Reserve: {
        const int count = pop();
        m_stackPointer += count;
        break;
    }
    case Op::Fetch:
        push(read(pop()));
        break;
    case Op::Store: {
        const int value = pop();
        write(pop(), value);
        break;
    }
    case Op::Offset:
        push(pop() + pop() - 1);
        break;
    case Op::SaveResult:
        m_result = read(topAddress());
        break;
    case Op::PushResult:
        push(m_result);
        break;
    case Op::Say:
        return {Event::Kind::Say, static_cast<Word>(pop())};
    case Op::Respond:
        return {Event::Kind::Respond, static_cast<Word>(pop())};
    default:
        return {Event::Kind::End};
    }
    return {};
}

void Machine::finishCall(int result) {
    write(topAddress(), result);
    m_result = read(topAddress());
}

QString Machine::rawText(int id) const {
    const int word = static_cast<Word>(id);
    const StringId place{word / stringsPerBlock, word % stringsPerBlock};
    if (place.block == 0) {
        return m_program.strings.value(place.index);
    }
    if (word - place.index == firstMadeText) {
        return m_madeTexts.value(place.index);
    }
    return foreignText ? foreignText(place) : QString();
}

QString Machine::text(int id) const {
    return substitute(rawText(id), *this);
}

int Machine::makeText(const QString& text, std::optional<int> id) {
    constexpr int longestText = 0x1000;
    if (text.size() > longestText || (!id && m_madeTexts.size() == stringsPerBlock)) {
        throw Fault(Tr::tr("The game has no room for another string made at run time."));
    }
    if (id) {
        m_madeTexts[*id - firstMadeText] = text;
        return *id;
    }
    m_madeTexts.append(text);
    return firstMadeText + static_cast<int>(m_madeTexts.size()) - 1;
}

} // namespace stygian::uw::cnv
