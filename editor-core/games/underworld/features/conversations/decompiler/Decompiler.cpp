#include "editor-core/games/underworld/features/conversations/decompiler/Decompiler.h"

#include "editor-core/games/underworld/features/conversations/decompiler/FunctionWriter.h"
#include "editor-core/games/underworld/features/conversations/decompiler/TermWriter.h"
#include "editor-core/games/underworld/features/conversations/language/Compiler.h"
#include "editor-core/io/TextFile.h"

namespace stygian::uw::cnv {
namespace {

/// Writes every routine in the language, compiles the whole, and takes back those that came out differently.
class Decompiler {
public:
    Decompiler(const Program& program, Edition edition, TalkSlot slot, Numbering numbering)
        : m_listing(program),
          m_numbering(numbering), m_target{edition, slot,
                                           numbering == Numbering::Kept ? program.strings : QStringList(), true} {
        std::map<int, int> passedCounts;
        for (const Routine& routine : routines()) {
            for (std::size_t index = 0; index < routine.instructions.size(); ++index) {
                if (routine.instructions[index].is(Op::Call)) {
                    passedCounts.emplace(routine.instructions[index].target(), popsAfter(routine.instructions, index));
                }
            }
        }
        for (const Routine& routine : routines()) {
            m_functions.push_back(writeFunction(m_listing, routine, edition, passedCounts[routine.start]));
        }
    }

    std::optional<QString> run() {
        constexpr int mostAttempts = 40;
        for (int attempt = 0; attempt < mostAttempts; ++attempt) {
            keepJumpTargetsAsAssembly();
            const QString code = writeCode();
            try {
                const Compiled compiled = compile(code + m_listing.layout(), m_target);
                if (compiled.program == m_listing.program()) {
                    return impliesLayout(code) ? code : code + m_listing.layout();
                }
                if (!takeBackDifferent(compiled)) {
                    break;
                }
            } catch (const LineError& error) {
                const auto following = std::ranges::upper_bound(m_firstLines, error.line());
                if (following == m_firstLines.begin() || !takeBack(following - m_firstLines.begin() - 1)) {
                    break;
                }
            }
        }
        return std::nullopt;
    }

private:
    const std::vector<Routine>& routines() const { return m_listing.routines(); }
    bool takeBack(std::size_t index) { return std::exchange(m_functions[index], std::nullopt).has_value(); }

    /// Assembly can name no place within a function of the language.
    void keepJumpTargetsAsAssembly() {
        for (bool isSettled = false; !std::exchange(isSettled, true);) {
            for (std::size_t index = 0; index < routines().size(); ++index) {
                for (const Instruction& instruction : routines()[index].instructions) {
                    const bool isRawJump = !m_functions[index] && instruction.jumps();
                    const Routine* entered = isRawJump ? m_listing.routineAround(instruction.target()) : nullptr;
                    if (entered != nullptr && entered->start != instruction.target() &&
                        takeBack(entered - routines().data())) {
                        isSettled = false;
                    }
                }
            }
        }
    }

    QString writeCode() {
        std::set<int> globals;
        for (const auto& function : m_functions) {
            if (function) {
                globals.insert(function->globals.begin(), function->globals.end());
            }
        }
        QString code;
        for (const int address : globals) {
            code += globalDeclaration(address);
        }
        m_firstLines.clear();
        for (std::size_t index = 0; index < routines().size(); ++index) {
            code += code.isEmpty() ? "" : "\n";
            m_firstLines.push_back(static_cast<int>(code.count('\n')) + 1);
            code += m_functions[index] ? m_functions[index]->text : m_listing.assemblyOf(routines()[index]);
        }
        return m_listing.finish(code, m_numbering);
    }

    /// A function of another size moves all that follow, so words are compared only once the sizes agree.
    bool takeBackDifferent(const Compiled& compiled) {
        const std::vector<Word>& code = compiled.program.code;
        std::vector<int> starts = compiled.functionStarts;
        starts.push_back(static_cast<int>(code.size()));
        bool isAnyTaken = false;
        for (std::size_t index = 0; index < routines().size(); ++index) {
            if (starts[index + 1] - starts[index] != routines()[index].end - routines()[index].start) {
                isAnyTaken = takeBack(index) || isAnyTaken;
            }
        }
        if (isAnyTaken) {
            return true;
        }
        for (std::size_t index = 0; index < routines().size(); ++index) {
            const auto original = m_listing.program().code.begin() + routines()[index].start;
            if (!std::equal(code.begin() + starts[index], code.begin() + starts[index + 1], original)) {
                isAnyTaken = takeBack(index) || isAnyTaken;
            }
        }
        return isAnyTaken;
    }

    bool impliesLayout(const QString& code) const {
        try {
            return compile(code, m_target).program == m_listing.program();
        } catch (const LineError&) {
            return false;
        }
    }

    Listing m_listing;
    Numbering m_numbering;
    Target m_target;
    /// Nothing for a routine that stays assembly.
    std::vector<std::optional<WrittenFunction>> m_functions;
    std::vector<int> m_firstLines;
};

} // namespace

QString decompile(const Program& program, Edition edition, TalkSlot slot, Numbering numbering) {
    const std::optional<QString> source = Decompiler(program, edition, slot, numbering).run();
    return source ? *source : disassemble(program, numbering);
}

} // namespace stygian::uw::cnv
