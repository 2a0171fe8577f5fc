#include "editor-core/games/underworld/features/conversations/language/ProgramBuilder.h"

#include "editor-core/games/underworld/features/conversations/assembly/GameImports.h"
#include "editor-core/games/underworld/features/conversations/assembly/Tokens.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {
namespace {

/// It has every variable, since the game reads some of them back when the conversation ends.
Program usualLayout(TalkSlot slot) {
    return {.stringBlock = usualStringBlock(slot),
            .variableCount = static_cast<Word>(gameVariables().size()),
            .imports = gameVariables()};
}

} // namespace

ProgramBuilder::ProgramBuilder(const Source& source, Target target)
    : m_source(source), m_target(std::move(target)), m_literals(source.literals) {
    m_result.program = source.layout.value_or(usualLayout(m_target.slot));
    if (!source.layout) {
        importedFunction("say", 1);
        importedFunction("respond", 1);
    }
    declareGlobals();
}

int ProgramBuilder::allocate(int size, int line) {
    Word& count = m_result.program.variableCount;
    if (count + size > stackWords) {
        mistakeAt(line, Tr::tr("The game has room for %1 words of globals.").arg(stackWords));
    }
    count += size;
    return count - size;
}

void ProgramBuilder::declareGlobals() {
    for (const Declaration& global : m_source.globals) {
        if (global.address && *global.address + global.size > m_result.program.variableCount) {
            allocate(*global.address + global.size - m_result.program.variableCount, global.line);
        }
    }
    for (const Declaration& global : m_source.globals) {
        const int address = global.address ? *global.address : allocate(global.size, global.line);
        const bool isGames = std::ranges::count(gameVariables(), global.name, &Import::name) > 0;
        if (isGames || m_result.program.importNamed(global.name) || !m_globals.emplace(global.name, address).second) {
            mistakeAt(global.line, Tr::tr("The name %1 is taken.").arg(global.name));
        }
        for (int index = 0; index < global.size; ++index) {
            m_result.globalNames[address + index] =
                global.size == 1 ? global.name : QString("%1[%2]").arg(global.name).arg(index + 1);
        }
    }
}

void ProgramBuilder::startFunction(const Function& function) {
    m_result.functionStarts.push_back(address());
    placeLabel(function.name, function.line);
    startStatement(function.line);
}

void ProgramBuilder::add(Op op, int operand) {
    add(op);
    addWord(operand);
}

void ProgramBuilder::placeLabel(const QString& label, int line) {
    if (!m_labels.emplace(label, address()).second) {
        mistakeAt(line, Tr::tr("The name %1 is taken.").arg(label.section(':', -1)));
    }
}

void ProgramBuilder::addJump(Op op, const QString& label, int line) {
    m_references.push_back({address() + 1, label, line, isRelativeJump(op)});
    add(op, 0);
}

void ProgramBuilder::expandNames(Literal& literal, const Scope& scope) const {
    for (qsizetype start = 0; (start = literal.text.indexOf(nameOpener)) >= 0;) {
        const qsizetype end = literal.text.indexOf('}', start);
        if (end < 0) {
            mistakeAt(literal.line, Tr::tr("The “@{” in the string is never closed."));
        }
        const QString name = literal.text.mid(start + 1, end - start - 1);
        const Storage storage = scope(name.mid(name.startsWith('$') ? 1 : 0), literal.line);
        const QChar type = storage.isText || name.startsWith('$') ? u'S' : u'I';
        literal.text.replace(start, end + 1 - start,
                             QString('@') + QChar(raw(storage.kind)) + type + QString::number(storage.address));
    }
}

void ProgramBuilder::addStringId(int literal, const Scope& scope) {
    expandNames(m_literals[literal], scope);
    m_literalAt[address()] = literal;
    addWord(0);
}

const Function* ProgramBuilder::function(const QString& name) const {
    const auto found = std::ranges::find(m_source.functions, name, &Function::name);
    return found == m_source.functions.end() ? nullptr : &*found;
}

Storage ProgramBuilder::global(const QString& name, int line) {
    if (const auto own = m_globals.find(name); own != m_globals.end()) {
        return {.address = own->second};
    }
    Program& program = m_result.program;
    const auto offered = std::ranges::find(gameVariables(), name, &Import::name);
    if (program.importNamed(name) == nullptr && offered != gameVariables().end()) {
        program.imports.push_back({.name = name, .id = static_cast<Word>(allocate(1, line)), .type = offered->type});
    }
    const Import* import = program.importNamed(name);
    if (import == nullptr || import->isFunction()) {
        mistakeAt(line, Tr::tr("There is no variable %1. Declare it with “var” or “global”.").arg(name));
    }
    return {.address = import->id, .isText = import->type == Import::textType};
}

int ProgramBuilder::importedFunction(const QString& name, int line) {
    Program& program = m_result.program;
    const GameFunction* offered = gameFunction(name);
    if (program.importNamed(name) == nullptr && (offered != nullptr || name == "say" || name == "respond")) {
        if (offered != nullptr && offered->isUw2Only && m_target.edition != Edition::Uw2) {
            mistakeAt(line, Tr::tr("Only Ultima Underworld II has the function %1.").arg(name));
        }
        const auto number = static_cast<Word>(std::ranges::count_if(program.imports, &Import::isFunction));
        program.imports.push_back(
            {name, number, 1, Import::functionKind, offered ? offered->resultType : Import::voidType});
    }
    const Import* import = program.importNamed(name);
    if (import == nullptr || !import->isFunction()) {
        mistakeAt(line, Tr::tr("There is no function %1.").arg(name));
    }
    return import->id;
}

Compiled ProgramBuilder::finish() {
    for (const Reference& reference : m_references) {
        const auto label = m_labels.find(reference.label);
        if (label == m_labels.end()) {
            mistakeAt(reference.line, Tr::tr("There is no label %1.").arg(reference.label.section(':', -1)));
        }
        patch(reference.address, label->second - (reference.isRelative ? reference.address : 0));
    }
    for (Literal& literal : m_literals) {
        expandNames(literal, [this](const QString& name, int line) { return global(name, line); });
    }
    m_result.program.strings = numberStrings(m_literals, m_target.formerStrings);
    for (const auto& [address, literal] : m_literalAt) {
        patch(address, m_literals[literal].id.value_or(0));
    }
    return std::move(m_result);
}

} // namespace stygian::uw::cnv
