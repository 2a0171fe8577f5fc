#include "editor-core/games/underworld/features/conversations/decompiler/FunctionWriter.h"

#include "editor-core/games/underworld/features/conversations/assembly/GameImports.h"
#include "editor-core/games/underworld/features/conversations/decompiler/TermWriter.h"
#include "editor-core/games/underworld/features/conversations/language/Syntax.h"

#include <QScopedValueRollback>

namespace stygian::uw::cnv {
namespace {

QString braced(const QStringList& statements) {
    return statements.isEmpty() ? "{}" : "{\n    " + statements.join('\n').replace("\n", "\n    ") + "\n}";
}

/// The local array that a step such as "a[3] = b" stores into, or 0.
int arrayStoredBy(const Term& step) {
    const bool isElement = step.op() == Op::Store && step.inputs[0].op() == Op::Offset &&
                           step.inputs[0].inputs[1].op() == Op::PushFrameAddress;
    return isElement ? step.inputs[0].inputs[1].operand() : 0;
}

/// Finds the statements that a body's steps make up. Steps are counted by their index.
class FunctionWriter {
public:
    FunctionWriter(const Listing& listing, const Body& body, Edition edition, int passedCount)
        : m_listing(listing), m_body(body), m_terms(listing, edition, body, passedCount) {}

    WrittenFunction run(const QString& name) {
        // The first pass finds the labels and the variables.
        const int count = static_cast<int>(m_body.steps.size());
        block(0, count, true);
        m_labelsLeft = m_gotoTargets;
        QStringList statements = block(0, count, true);
        if (const QString locals = m_terms.locals(); !locals.isEmpty()) {
            statements.prepend(locals);
        }
        return {"function " + name + '(' + m_terms.parameters() + ") " + braced(statements) + '\n', m_terms.globals()};
    }

private:
    struct Case {
        const Term* value;
        QString body;
    };

    const Term& at(int index) const { return m_body.steps[index].term; }
    int addressOf(int index) const {
        return index < std::ssize(m_body.steps) ? m_body.steps[index].address : m_body.end;
    }

    int targetOf(int index) const {
        const int address = at(index).instruction.target();
        const auto found = std::ranges::lower_bound(m_body.steps, address, {}, &Step::address);
        const int target = static_cast<int>(found - m_body.steps.begin());
        requirePattern(addressOf(target) == address);
        return target;
    }

    /// With `ownsEnd`, what follows the block is no statement, so a label there belongs inside.
    QStringList block(int begin, int end, bool ownsEnd) {
        const QScopedValueRollback depth(m_depth, m_depth + 1);
        requirePattern(m_depth < deepestNesting);
        QStringList statements;
        for (int index = begin; index < end || (index == end && ownsEnd);) {
            if (m_labelsLeft.erase(index) > 0) {
                statements += labelName(addressOf(index)) + ':';
            }
            if (index == end) {
                break;
            }
            statements += statement(index, end);
        }
        return statements;
    }

    /// Each of these moves `index` past what it wrote.
    QString statement(int& index, int end) {
        if (const auto call = menuCallFrom(index, end)) {
            return menu(index, *call, end);
        }
        const Term& step = at(index++);
        switch (step.op()) {
        case Op::Store:
            return m_terms.place(step.inputs[0]) + " = " + m_terms.value(step.inputs[1]) + ';';
        case Op::Say:
            return "say " + m_terms.value(step.inputs[0]) + ';';
        case Op::Respond:
            return "respond " + m_terms.value(step.inputs[0]) + ';';
        case Op::Exit:
            return "exit;";
        case Op::Call:
        case Op::CallImport:
            return m_terms.callStatement(step) + ';';
        case Op::BranchIfZero:
            return conditional(index, end);
        case Op::Swap:
            return step.operand() == 1 && m_body.returnsValue ? valueReturn(index, end) : switchOn(index, end);
        default:
            break;
        }
        requirePattern(step.op() == Op::Jump);
        if (step.instruction.target() == m_body.epilogue) {
            return "return;";
        }
        m_gotoTargets.insert(targetOf(index - 1));
        return "goto " + labelName(step.instruction.target()) + ';';
    }

    QString valueReturn(int& index, int end) {
        requirePattern(index < end && at(index).op() == Op::Jump);
        const Term& stored = at(index++ - 1);
        return "return " + m_terms.value(stored.inputs[0]) + ';';
    }

    /// Whether the BRA before `target` ends the block that starts at `begin`, rather than one inside it.
    bool endsInOwnBranch(int begin, int target) const {
        for (int inner = begin; inner < target; ++inner) {
            if (at(inner).op() == Op::BranchIfZero && targetOf(inner) == target) {
                return false;
            }
        }
        return target > begin && at(target - 1).op() == Op::Branch;
    }

    QString conditional(int& index, int end) {
        const int test = index - 1;
        const int otherwise = targetOf(test);
        requirePattern(otherwise > test && otherwise <= end);
        const QString condition = " (" + m_terms.value(at(test).inputs[0]) + ") ";
        index = otherwise;
        if (!endsInOwnBranch(test + 1, otherwise)) {
            return "if" + condition + braced(block(test + 1, otherwise, false));
        }
        const QString first = braced(block(test + 1, otherwise - 1, true));
        if (targetOf(otherwise - 1) == test) {
            return "while" + condition + first;
        }
        index = targetOf(otherwise - 1);
        requirePattern(index >= otherwise && index <= end);
        const QStringList second = block(otherwise, index, false);
        const bool chains = second.size() == 1 && second[0].startsWith("if (");
        return "if" + condition + first + " else " + (chains ? second[0] : braced(second));
    }

    /// What the step compares the temporary with, or null.
    const Term* comparedWith(int index, int temporary) const {
        if (at(index).op() != Op::BranchIfZero || at(index).inputs[0].op() != Op::Equal) {
            return nullptr;
        }
        const auto isTemporary = [&](const Term& term) {
            return term.op() == Op::Fetch && term.inputs[0].op() == Op::PushFrameAddress &&
                   term.inputs[0].operand() == temporary;
        };
        const std::vector<Term>& sides = at(index).inputs[0].inputs;
        return isTemporary(sides[0]) ? &sides[1] : isTemporary(sides[1]) ? &sides[0] : nullptr;
    }

    /// The step before `index` has stored the value that they test.
    std::vector<Case> cases(int& index, int end) {
        const int temporary = at(index - 1).operand();
        m_terms.noteTemporary(temporary);
        std::vector<Case> all;
        while (const Term* value = index < end ? comparedWith(index, temporary) : nullptr) {
            const int next = targetOf(index);
            requirePattern(next > index + 1 && next <= end && at(next - 1).op() == Op::Jump);
            all.push_back({value, braced(block(index + 1, next - 1, true))});
            index = next;
        }
        return all;
    }

    QString switchOn(int& index, int end) {
        const QString value = m_terms.value(at(index - 1).inputs[0]);
        QStringList lines;
        for (const Case& each : cases(index, end)) {
            lines += "case " + m_terms.value(*each.value) + ' ' + each.body;
        }
        return "switch (" + value + ") " + braced(lines);
    }

    /// The step that shows the menu whose arrays are filled from `index` on.
    std::optional<int> menuCallFrom(int index, int end) const {
        int last = index;
        while (last < end && arrayStoredBy(at(last)) != 0) {
            ++last;
        }
        if (last == index || last == end || at(last).op() != Op::Swap || at(last).inputs[0].op() != Op::CallImport) {
            return std::nullopt;
        }
        const Term& call = at(last).inputs[0];
        const bool isMenu =
            isMenuFunction(m_listing.nameOf(m_listing.program().functionNumbered(call.instruction.operand)));
        const bool startsHere = !call.inputs.empty() && call.inputs[0].operand() == arrayStoredBy(at(index));
        return isMenu && startsHere ? std::optional(last) : std::nullopt;
    }

    QString menu(int& index, int call, int end) {
        const std::vector<Term>& arrays = at(call).inputs[0].inputs;
        const int stride = arrays.size() > 1 ? 2 : 1;
        const int first = std::exchange(index, call + 1);
        m_terms.noteTemporary(arrays.back().operand());
        const std::vector<Case> handled = cases(index, end);
        QStringList answers;
        bool needsCondition = stride == 2;
        // The last store ends the list.
        for (int store = first + stride - 1; store < call - 1; store += stride) {
            const Term& id = at(store).inputs[1];
            QString answer = m_terms.value(id);
            const QString condition = stride == 2 ? m_terms.value(at(store - 1).inputs[1]) : "1";
            if (condition != "1" || (needsCondition && store + stride >= call - 1)) {
                answer += " if (" + condition + ')';
                needsCondition = false;
            }
            const int result = stride == 2 ? id.operand() : static_cast<int>(answers.size()) + 1;
            const auto own = std::ranges::find(handled, result, [](const Case& each) { return each.value->operand(); });
            answers += answer + (own == handled.end() ? ";" : ' ' + own->body);
        }
        return "menu " + braced(answers);
    }

    const Listing& m_listing;
    const Body& m_body;
    TermWriter m_terms;
    std::set<int> m_gotoTargets;
    std::set<int> m_labelsLeft;
    int m_depth = 0;
};

} // namespace

std::optional<WrittenFunction> writeFunction(const Listing& listing, const Routine& routine, Edition edition,
                                             int passedCount) {
    try {
        const Body body = bodyOf(routine);
        return FunctionWriter(listing, body, edition, passedCount).run(routine.name);
    } catch (const NoPattern&) {
        return std::nullopt;
    }
}

} // namespace stygian::uw::cnv
