#pragma once

#include "editor-core/games/underworld/features/conversations/language/Compiler.h"
#include "editor-core/games/underworld/features/conversations/language/Syntax.h"

#include <functional>

namespace stygian::uw::cnv {

/// Where a variable lives.
struct Storage {
    /// As the letters of a substitution.
    enum class Kind : char { Global = 'G', Local = 'S', Parameter = 'P' };

    Kind kind = Kind::Global;
    /// In memory, or counted from the frame.
    int address = 0;
    bool isText = false;
};

/// Collects words, labels, strings, globals and imports, and settles their numbers at the end. Throws LineError.
class ProgramBuilder {
public:
    /// Gives the variable of a name, or throws.
    using Scope = std::function<Storage(const QString& name, int line)>;

    ProgramBuilder(const Source& source, Target target);

    const Target& target() const { return m_target; }
    int address() const { return static_cast<int>(m_result.program.code.size()); }
    void startFunction(const Function& function);
    void startStatement(int line) { m_result.statementLines[address()] = line; }
    void addWord(int word) { m_result.program.code.push_back(static_cast<Word>(word)); }
    void add(Op op) { addWord(raw(op)); }
    void add(Op op, int operand);
    void patch(int address, int word) { m_result.program.code[address] = static_cast<Word>(word); }

    /// A label within a function is "function:name", so that none of assembly can clash with it.
    QString newLabel() { return QString::number(m_labelCount++); }
    void placeLabel(const QString& label, int line = 1);
    void addJump(Op op, const QString& label, int line = 1);
    /// Adds the word that holds the string's id.
    void addStringId(int literal, const Scope& scope);
    const Literal& literal(int index) const { return m_literals[index]; }

    /// Null if the source has none of that name.
    const Function* function(const QString& name) const;
    /// Both import what the game offers on first use.
    Storage global(const QString& name, int line);
    int importedFunction(const QString& name, int line);

    Compiled finish();

private:
    struct Reference {
        int address;
        QString label;
        int line;
        bool isRelative;
    };

    void declareGlobals();
    int allocate(int size, int line);
    void expandNames(Literal& literal, const Scope& scope) const;

    const Source& m_source;
    Target m_target;
    Compiled m_result;
    std::vector<Literal> m_literals;
    std::map<int, int> m_literalAt;
    std::map<QString, int> m_globals;
    std::map<QString, int> m_labels;
    std::vector<Reference> m_references;
    int m_labelCount = 0;
};

/// In the patterns of the games' own compiler.
void compileFunction(const Function& function, ProgramBuilder& builder);

} // namespace stygian::uw::cnv
