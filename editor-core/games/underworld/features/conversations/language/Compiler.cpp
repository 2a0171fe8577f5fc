#include "editor-core/games/underworld/features/conversations/language/Compiler.h"

#include "editor-core/games/underworld/features/conversations/assembly/Tokens.h"
#include "editor-core/games/underworld/features/conversations/language/ProgramBuilder.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {
namespace {

void assembleInstruction(const Statement& statement, ProgramBuilder& builder) {
    const Expression* operand = statement.values.empty() ? nullptr : &statement.values.front();
    if (operand != nullptr && operand->kind == Expression::Kind::Variable && isJump(statement.op)) {
        builder.addJump(statement.op, operand->name, statement.line);
        return;
    }
    if (statement.kind == Statement::Kind::Instruction) {
        builder.add(statement.op);
    }
    if (operand == nullptr) {
        return;
    }
    const auto scope = [&](const QString& name, int line) { return builder.global(name, line); };
    if (operand->kind == Expression::Kind::Text) {
        builder.addStringId(operand->number, scope);
    } else if (operand->kind == Expression::Kind::Number) {
        builder.addWord(operand->number);
    } else if (statement.op == Op::CallImport) {
        builder.addWord(builder.importedFunction(operand->name, statement.line));
    } else {
        builder.addWord(scope(operand->name, statement.line).address);
    }
}

void assembleFunction(const Function& function, ProgramBuilder& builder) {
    for (const Statement& statement : function.body) {
        if (statement.kind == Statement::Kind::Label) {
            builder.placeLabel(statement.name, statement.line);
        } else {
            builder.startStatement(statement.line);
            assembleInstruction(statement, builder);
        }
    }
}

} // namespace

int Compiled::lineOf(int address) const {
    const auto following = statementLines.upper_bound(address);
    return following == statementLines.begin() ? 0 : std::prev(following)->second;
}

Compiled compile(const QString& text, const Target& target) {
    const Source source = parse(text, target.edition, target.slot);
    if (source.functions.empty() && !source.layout) {
        mistakeAt(1, Tr::tr("A conversation needs a function. It starts with the first."));
    }
    ProgramBuilder builder(source, target);
    for (const Function& function : source.functions) {
        builder.startFunction(function);
        if (function.isAssembly) {
            assembleFunction(function, builder);
            continue;
        }
        if (&function == &source.functions.front()) {
            if (!function.parameters.empty()) {
                mistakeAt(function.line,
                          Tr::tr("The conversation starts with the first function, so it takes no arguments."));
            }
            builder.add(Op::Start);
        }
        compileFunction(function, builder);
    }
    return builder.finish();
}

} // namespace stygian::uw::cnv
