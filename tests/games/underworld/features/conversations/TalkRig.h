#pragma once

#include "editor-core/games/underworld/features/conversations/assembly/Listing.h"
#include "editor-core/games/underworld/features/conversations/decompiler/Decompiler.h"
#include "editor-core/games/underworld/features/conversations/language/Compiler.h"
#include "editor-core/games/underworld/features/conversations/machine/Talk.h"
#include "editor-core/io/TextFile.h"
#include "tests/support/TestEnvironment.h"

namespace stygian::test {

using namespace uw;
using namespace uw::cnv;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// The opcodes by the numbers of the specification, so that code written with them owes nothing to our assembler.
namespace word {
constexpr Word NOP = 0x00, OPADD = 0x01, OPMUL = 0x02, OPSUB = 0x03, OPDIV = 0x04, OPMOD = 0x05, OPOR = 0x06,
               OPAND = 0x07, OPNOT = 0x08, TSTGT = 0x09, TSTGE = 0x0A, TSTLT = 0x0B, TSTLE = 0x0C, TSTEQ = 0x0D,
               TSTNE = 0x0E, JMP = 0x0F, BEQ = 0x10, BNE = 0x11, BRA = 0x12, CALL = 0x13, CALLI = 0x14, RET = 0x15,
               PUSHI = 0x16, EFF = 0x17, POP = 0x18, SWAP = 0x19, PUSHBP = 0x1A, POPBP = 0x1B, SPTOBP = 0x1C,
               BPTOSP = 0x1D, ADDSP = 0x1E, FETCHM = 0x1F, STO = 0x20, OFFSET = 0x21, START = 0x22, SAVE_REG = 0x23,
               PUSH_REG = 0x24, STRCMP = 0x25, EXIT = 0x26, SAY = 0x27, RESPOND = 0x28, OPNEG = 0x29;

constexpr Word minus(int number) {
    return static_cast<Word>(-number);
}
} // namespace word

inline Program compiled(const QString& source, Edition edition = Edition::Uw1) {
    return compile(source, {edition, TalkSlot{1}}).program;
}

/// Runs to the end, with the answers at these positions. Each waiting call is given 1.
inline Talk played(const Program& program, const std::vector<int>& choices = {}, const TalkWorld& world = {}) {
    Talk talk(program, world);
    talk.run(100'000);
    for (std::size_t next = 0; talk.state() == Talk::State::WantsResult ||
                               (talk.state() == Talk::State::WantsChoice && next < choices.size());) {
        if (talk.state() == Talk::State::WantsResult) {
            talk.supplyResult(1);
        } else {
            talk.choose(choices[next++] % static_cast<int>(talk.choices().size()));
        }
        talk.run(100'000);
    }
    return talk;
}

inline std::string linesOf(const Talk& talk) {
    QStringList lines;
    for (const TalkLine& line : talk.transcript()) {
        lines += line.text;
    }
    return lines.join('|').toStdString();
}

} // namespace stygian::test
