#include "editor-core/games/underworld/features/conversations/assembly/GameImports.h"
#include "editor-core/games/underworld/features/conversations/assembly/Tokens.h"
#include "editor-core/games/underworld/features/conversations/language/ProgramBuilder.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {
namespace {

constexpr int menuArraySize = 21;
constexpr int mostAnswersShown = 9;

class FunctionCompiler {
public:
    FunctionCompiler(const Function& function, ProgramBuilder& builder) : m_function(function), m_code(builder) {}

    void run() {
        declareVariables();
        add({Op::PushBase, Op::StackToBase});
        const int frameSizeWord = m_code.address() + 1;
        m_code.add(Op::Push, 0);
        m_code.add(Op::Reserve);
        addBlock(m_function.body);
        m_code.startStatement(m_function.lastLine);
        m_code.placeLabel(m_resultExit);
        if (m_function.returnsValue) {
            m_code.add(Op::PushFrameAddress, 1);
            add({Op::Fetch, Op::SaveResult, Op::Pop});
        }
        m_code.placeLabel(m_exit);
        add({Op::BaseToStack, Op::PopBase, Op::Return});
        m_code.patch(frameSizeWord, m_frameSize);
    }

private:
    using Kind = Statement::Kind;

    void add(std::initializer_list<Op> ops) {
        for (const Op op : ops) {
            m_code.add(op);
        }
    }

    int reserve(int size) {
        if (m_frameSize += size; m_frameSize >= stackWords) {
            mistakeAt(m_function.line,
                      Tr::tr("The variables and menus of %1 do not fit on the game's stack.").arg(m_function.name));
        }
        return m_frameSize - size + 1;
    }

    void declareVariables() {
        const auto declare = [this](const Declaration& variable, Storage storage) {
            if (!m_variables.emplace(variable.name, storage).second) {
                mistakeAt(variable.line, Tr::tr("The name %1 is taken.").arg(variable.name));
            }
        };
        int address = -1 - static_cast<int>(m_function.parameters.size());
        for (const Declaration& parameter : m_function.parameters) {
            declare(parameter, {Storage::Kind::Parameter, address++});
        }
        reserve(m_function.returnsValue ? 1 : 0);
        for (const Declaration& local : m_function.locals) {
            declare(local, {Storage::Kind::Local, reserve(local.size)});
        }
        if (m_function.returnsValue) {
            m_variables.emplace("function_result", Storage{Storage::Kind::Local, 1});
        }
    }

    Storage storageOf(const QString& name, int line) const {
        const auto own = m_variables.find(name);
        return own != m_variables.end() ? own->second : m_code.global(name, line);
    }

    void pushAddress(const Expression& place) {
        if (place.kind == Expression::Kind::Element) {
            pushValue(place.operands[0]);
        }
        const Storage storage = storageOf(place.name, place.line);
        m_code.add(storage.kind == Storage::Kind::Global ? Op::Push : Op::PushFrameAddress, storage.address);
        if (storage.kind == Storage::Kind::Parameter) {
            m_code.add(Op::Fetch);
        }
        if (place.kind == Expression::Kind::Element) {
            m_code.add(Op::Offset);
        }
    }

    void pushValue(const Expression& value) {
        switch (value.kind) {
        case Expression::Kind::Number:
            m_code.add(Op::Push, value.number);
            break;
        case Expression::Kind::Text:
            m_code.add(Op::Push);
            m_code.addStringId(value.number, [this](const QString& name, int line) { return storageOf(name, line); });
            break;
        case Expression::Kind::Variable:
        case Expression::Kind::Element:
            pushAddress(value);
            m_code.add(Op::Fetch);
            break;
        case Expression::Kind::Operation:
            for (const Expression& operand : value.operands) {
                pushValue(operand);
            }
            m_code.add(value.op);
            break;
        case Expression::Kind::Call:
            addCall(value);
            m_code.add(Op::PushResult);
            break;
        case Expression::Kind::Copy:
            pushValue(value.operands[0]);
            break;
        }
    }

    /// Pops the top value into a local.
    int keepIn(int local) {
        m_code.add(Op::PushFrameAddress, local);
        add({Op::Swap, Op::Store});
        return local;
    }

    void addPops(int count) {
        for (int done = 0; done < count; ++done) {
            m_code.add(Op::Pop);
        }
    }

    void addImportCall(const QString& name, int count, int line) {
        const int number = m_code.importedFunction(name, line);
        const Target& target = m_code.target();
        if (const GameFunction* known = gameFunction(name);
            known != nullptr && !target.isLenient && count < known->fewestArguments(target.edition)) {
            mistakeAt(line, Tr::tr("Too few arguments: it is %1.").arg(known->signature(target.edition)));
        }
        m_code.add(Op::Push, isMenuFunction(name) ? 0 : count);
        m_code.add(Op::CallImport, number);
        addPops(count + 1);
    }

    void addCall(const Expression& call) {
        for (const Expression& argument : call.operands) {
            if (argument.isPlace()) {
                pushAddress(argument);
            } else {
                pushValue(argument);
                m_code.add(Op::PushFrameAddress, keepIn(reserve(1)));
            }
        }
        const int count = static_cast<int>(call.operands.size());
        const Function* callee = m_code.function(call.name);
        if (callee == nullptr) {
            addImportCall(call.name, count, call.line);
            return;
        }
        if (const int wanted = static_cast<int>(callee->parameters.size()); !callee->isAssembly && count != wanted) {
            mistakeAt(call.line, Tr::tr("%1 takes %n argument(s).", nullptr, wanted).arg(call.name));
        }
        m_code.addJump(Op::Call, call.name, call.line);
        addPops(count);
    }

    void addBlock(const std::vector<Statement>& statements) {
        for (const Statement& statement : statements) {
            m_code.startStatement(statement.line);
            addStatement(statement);
        }
    }

    void addStatement(const Statement& statement) {
        const std::vector<Expression>& values = statement.values;
        switch (statement.kind) {
        case Kind::Assign:
            pushAddress(values[0]);
            pushValue(values[1]);
            m_code.add(Op::Store);
            break;
        case Kind::Call:
            addCall(values[0]);
            break;
        case Kind::If:
        case Kind::While:
            addConditional(statement);
            break;
        case Kind::Menu:
            addMenu(statement);
            break;
        case Kind::Switch:
            pushValue(values[0]);
            addCases(statement, true);
            break;
        case Kind::Goto:
            m_code.addJump(Op::Jump, m_function.name + ':' + statement.name, statement.line);
            break;
        case Kind::Label:
            m_code.placeLabel(m_function.name + ':' + statement.name, statement.line);
            break;
        case Kind::Return:
            if (!values.empty()) {
                pushValue(values[0]);
                keepIn(1);
            }
            m_code.addJump(Op::Jump, values.empty() ? m_exit : m_resultExit);
            break;
        default:
            if (!values.empty()) {
                m_code.importedFunction(statement.op == Op::Say ? "say" : "respond", statement.line);
                pushValue(values[0]);
            }
            m_code.add(statement.op);
        }
    }

    void addConditional(const Statement& statement) {
        const QString top = m_code.newLabel();
        const QString otherwise = m_code.newLabel();
        const QString end = m_code.newLabel();
        m_code.placeLabel(top);
        pushValue(statement.values[0]);
        m_code.addJump(Op::BranchIfZero, otherwise);
        addBlock(statement.body);
        if (statement.kind == Kind::While || statement.hasBlock) {
            m_code.addJump(Op::Branch, statement.kind == Kind::While ? top : end);
        }
        m_code.placeLabel(otherwise);
        addBlock(statement.otherwise);
        m_code.placeLabel(end);
    }

    /// Runs the first case that equals the top value.
    void addCases(const Statement& statement, bool comparesValues) {
        const int kept = keepIn(reserve(1));
        const QString end = m_code.newLabel();
        int position = 0;
        for (const Statement& each : statement.body) {
            const Expression byPosition{.number = ++position};
            if (!each.hasBlock) {
                continue;
            }
            // The original compiler puts a switch's constant first, and a menu's second.
            if (statement.kind == Kind::Switch) {
                pushValue(each.values[0]);
            }
            m_code.add(Op::PushFrameAddress, kept);
            m_code.add(Op::Fetch);
            if (statement.kind == Kind::Menu) {
                pushValue(comparesValues ? each.values[0] : byPosition);
            }
            m_code.add(Op::Equal);
            const QString next = m_code.newLabel();
            m_code.addJump(Op::BranchIfZero, next);
            addBlock(each.body);
            m_code.addJump(Op::Jump, end);
            m_code.placeLabel(next);
        }
        m_code.placeLabel(end);
    }

    void storeElement(int array, int position, const Expression& value) {
        m_code.add(Op::Push, position);
        m_code.add(Op::PushFrameAddress, array);
        m_code.add(Op::Offset);
        pushValue(value);
        m_code.add(Op::Store);
    }

    /// A menu with conditions gives the string that was chosen, so no two answers may share one.
    void requireDistinctAnswers(const Statement& menu) const {
        std::set<std::pair<QString, int>> seen;
        for (const Statement& answer : menu.body) {
            if (answer.values[0].kind != Expression::Kind::Text) {
                continue;
            }
            const Literal& literal = m_code.literal(answer.values[0].number);
            if (!seen.emplace(literal.text, literal.id.value_or(0)).second) {
                mistakeAt(answer.line, Tr::tr("In a menu with conditions, no two answers may have the same words."));
            }
        }
    }

    void addMenu(const Statement& menu) {
        const bool isFiltered =
            std::ranges::any_of(menu.body, [](const Statement& each) { return each.values.size() > 1; });
        const int most = isFiltered ? menuArraySize - 1 : mostAnswersShown;
        if (menu.body.empty() || std::ssize(menu.body) > most) {
            mistakeAt(menu.line, Tr::tr("This menu needs 1 to %1 answers.").arg(most));
        }
        const int ids = reserve(menuArraySize);
        const int flags = reserve(isFiltered ? menuArraySize : 0);
        const Expression always{.number = 1};
        int position = 1;
        for (const Statement& answer : menu.body) {
            if (isFiltered) {
                storeElement(flags, position, answer.values.size() > 1 ? answer.values[1] : always);
            }
            storeElement(ids, position++, answer.values[0]);
        }
        storeElement(ids, position, {});
        if (isFiltered) {
            requireDistinctAnswers(menu);
            m_code.add(Op::PushFrameAddress, flags);
        }
        m_code.add(Op::PushFrameAddress, ids);
        addImportCall(isFiltered ? "babl_fmenu" : "babl_menu", isFiltered ? 2 : 1, menu.line);
        m_code.add(Op::PushResult);
        addCases(menu, isFiltered);
    }

    const Function& m_function;
    ProgramBuilder& m_code;
    std::map<QString, Storage> m_variables;
    int m_frameSize = 0;
    QString m_resultExit = m_code.newLabel();
    QString m_exit = m_code.newLabel();
};

} // namespace

void compileFunction(const Function& function, ProgramBuilder& builder) {
    FunctionCompiler(function, builder).run();
}

} // namespace stygian::uw::cnv
