#include "tests/games/underworld/features/conversations/TalkRig.h"

// The code of the games' own compiler, word by word. It must decompile to the source, and the source compile to it.

namespace stygian::test {
namespace {

using namespace word;

/// The first statement lies at word 6.
std::vector<Word> mainWith(Word frame, const std::vector<Word>& body, const std::vector<Word>& following = {}) {
    std::vector<Word> code{START, PUSHBP, SPTOBP, PUSHI, frame, ADDSP};
    code.insert(code.end(), body.begin(), body.end());
    code.insert(code.end(), {BPTOSP, POPBP, RET});
    code.insert(code.end(), following.begin(), following.end());
    return code;
}

void expectPattern(const QString& source, const std::vector<Word>& code, Edition edition = Edition::Uw1) {
    Program program{.stringBlock = 0xE01, .variableCount = 34, .code = code, .strings = {"", "A", "B"}};
    for (const char* name : {"babl_menu", "babl_fmenu", "get_quest", "set_quest", "say", "print"}) {
        program.imports.push_back({name, static_cast<Word>(program.imports.size()), 1, 0x111, 0x129});
    }
    program.imports.push_back({"npc_attitude", 21, 1, 0x10F, 0x129});
    const QString text = decompile(program, edition, TalkSlot{1});
    EXPECT_THAT(text.simplified().toStdString(), HasSubstr(source.toStdString()));
    EXPECT_EQ(compiled(text, edition), program);
}

TEST(OriginalPatterns, AssignmentPushesTheAddressFirst) {
    expectPattern("function main() { var local1; local1 = npc_attitude; global33 = local1 + 2; }",
                  mainWith(1, {EFF, 1, PUSHI, 21, FETCHM, STO, PUSHI, 33, EFF, 1, FETCHM, PUSHI, 2, OPADD, STO}));
}

TEST(OriginalPatterns, AnElementPushesItsIndexFirst) {
    expectPattern("var local1[4]; local1[2] = global31[3];",
                  mainWith(4, {PUSHI, 2, EFF, 1, OFFSET, PUSHI, 3, PUSHI, 31, OFFSET, FETCHM, STO}));
}

TEST(OriginalPatterns, AnImportGetsTemporariesAndACountAndPopsThemAll) {
    expectPattern(
        "function main() { quest[5] = 1; npc_attitude = quest[32]; print(\"A\"); }",
        mainWith(4, {PUSHI,    5,   EFF,   1,  SWAP, STO, EFF,  1,   PUSHI, 1, EFF,   2, SWAP,  STO, EFF, 2, //
                     PUSHI,    2,   CALLI, 3,  POP,  POP, POP,                                               //
                     PUSHI,    21,  PUSHI, 32, EFF,  3,   SWAP, STO, EFF,   3, PUSHI, 1, CALLI, 2,   POP, POP,
                     PUSH_REG, STO, //
                     PUSHI,    1,   EFF,   4,  SWAP, STO, EFF,  4,   PUSHI, 1, CALLI, 5, POP,   POP}));
}

TEST(OriginalPatterns, AScriptCallHasNoCountAndItsResultGoesThroughLocalOne) {
    expectPattern("local1 = function1(npc_attitude, 7); } "
                  "function function1(argument1, argument2) { return argument1 - argument2; }",
                  mainWith(2,
                           {EFF, 1, PUSHI, 21, PUSHI, 7, EFF, 2, SWAP, STO, EFF, 2, CALL, 27, POP, POP, PUSH_REG, STO},
                           {PUSHBP, SPTOBP, PUSHI,    1,        ADDSP,  EFF,    minus(3),
                            FETCHM, FETCHM, EFF,      minus(2), FETCHM, FETCHM, OPSUB, //
                            EFF,    1,      SWAP,     STO,      JMP,    47,     EFF,
                            1,      FETCHM, SAVE_REG, POP,      BPTOSP, POPBP,  RET}));
}

TEST(OriginalPatterns, EachGameHasItsOwnNegativeNumbers) {
    expectPattern("global31 = -5;", mainWith(0, {PUSHI, 31, PUSHI, 5, OPNEG, STO}));
    expectPattern("global31 = 0xFFFB;", mainWith(0, {PUSHI, 31, PUSHI, minus(5), STO}));
    expectPattern("global31 = -5;", mainWith(0, {PUSHI, 31, PUSHI, minus(5), STO}), Edition::Uw2);
    expectPattern("global31 = -(5);", mainWith(0, {PUSHI, 31, PUSHI, 5, OPNEG, STO}), Edition::Uw2);
}

TEST(OriginalPatterns, BranchesCountFromTheirOperand) {
    expectPattern("if (1) { say \"A\"; }", mainWith(0, {PUSHI, 1, BEQ, 4, PUSHI, 1, SAY}));
    expectPattern("if (1) { say \"A\"; } else { say \"B\"; }",
                  mainWith(0, {PUSHI, 1, BEQ, 6, PUSHI, 1, SAY, BRA, 4, PUSHI, 2, SAY}));
    expectPattern("while (1) { say \"A\"; }", mainWith(0, {PUSHI, 1, BEQ, 6, PUSHI, 1, SAY, BRA, minus(8)}));
}

TEST(OriginalPatterns, GotoAndABareReturnJumpEvenWhereABranchFollows) {
    expectPattern("label6: if (1) { goto label6; } else { return; }",
                  mainWith(0, {PUSHI, 1, BEQ, 5, JMP, 6, BRA, 3, JMP, 16}));
}

TEST(OriginalPatterns, AMenuFillsTwentyOneWordsAndPushesACountOfZero) {
    expectPattern("function main() { menu { \"A\"; \"B\" { exit; } } }",
                  mainWith(22, {PUSHI, 1,  EFF,    1,     OFFSET, PUSHI, 1,   STO, PUSHI,    2,   EFF, 1,    OFFSET,
                                PUSHI, 2,  STO,                                                                   //
                                PUSHI, 3,  EFF,    1,     OFFSET, PUSHI, 0,   STO,                                //
                                EFF,   1,  PUSHI,  0,     CALLI,  0,     POP, POP, PUSH_REG, EFF, 22,  SWAP, STO, //
                                EFF,   22, FETCHM, PUSHI, 2,      TSTEQ, BEQ, 4,   EXIT,     JMP, 54}));
}

TEST(OriginalPatterns, AFilteredMenuStoresEachFlagFirstAndComparesStrings) {
    expectPattern("function main() { menu { \"B\" if (npc_attitude) { exit; } } }",
                  mainWith(43, {PUSHI,    1,   EFF,    22,    OFFSET, PUSHI, 21,    FETCHM, STO,  PUSHI, 1,
                                EFF,      1,   OFFSET, PUSHI, 2,      STO,               //
                                PUSHI,    2,   EFF,    1,     OFFSET, PUSHI, 0,     STO, //
                                EFF,      22,  EFF,    1,     PUSHI,  0,     CALLI, 1,      POP,  POP,   POP,
                                PUSH_REG, EFF, 43,     SWAP,  STO, //
                                EFF,      43,  FETCHM, PUSHI, 2,      TSTEQ, BEQ,   4,      EXIT, JMP,   58}));
}

TEST(OriginalPatterns, ASwitchKeepsItsValueInATemporary) {
    expectPattern("switch (npc_attitude) { case 0 { exit; } case 3 {} }",
                  mainWith(1, {PUSHI, 21,     FETCHM, EFF, 1,      SWAP,  STO, PUSHI, 0,   EFF,
                               1,     FETCHM, TSTEQ,  BEQ, 4,      EXIT,  JMP, 34, //
                               PUSHI, 3,      EFF,    1,   FETCHM, TSTEQ, BEQ, 3,     JMP, 34}));
}

TEST(OriginalPatterns, OdditiesStayAssemblyBesideTheFunctionsThatDecompile) {
    const auto second = [](std::vector<Word> body) {
        body.insert(body.begin(), {PUSHBP, SPTOBP, PUSHI, 0, ADDSP});
        body.insert(body.end(), {BPTOSP, POPBP, RET});
        return mainWith(0, {CALL, 11}, body);
    };
    const QString start = "function main() { function1(); } asm function1 { PUSHBP SPTOBP PUSHI 0 ADDSP ";
    expectPattern(start + "WORD 0x0544 WORD 0x0033 SAY_OP", second({0x0544, 0x0033, SAY}));
    expectPattern(start + "CALL -1", second({CALL, 0xFFFF}));
    expectPattern(start + "JMP label20 PUSHI 1 label20: PUSHI 2 TSTEQ",
                  second({JMP, 20, PUSHI, 1, PUSHI, 2, TSTEQ, BEQ, 1}));
    // It looks like a call, but its count is not the compiler's.
    expectPattern(start + "PUSHI 21 PUSHI 9 CALLI get_quest", second({PUSHI, 21, PUSHI, 9, CALLI, 2, POP, POP}));
}

} // namespace
} // namespace stygian::test
