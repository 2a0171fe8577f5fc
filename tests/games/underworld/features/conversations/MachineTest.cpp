#include "tests/games/underworld/features/conversations/TalkRig.h"

namespace stygian::test {
namespace {

using namespace word;

/// What the words leave on top of the stack.
int topAfter(std::vector<Word> code) {
    code.insert(code.begin(), START);
    code.insert(code.end(), {SAVE_REG, EXIT});
    const Talk talk = played({.variableCount = 4, .code = code, .strings = {"", "a@C1", "a1", "A1"}});
    EXPECT_EQ(linesOf(talk), "");
    return talk.machine().result();
}

std::string said(const QString& body, const std::vector<int>& choices = {}, const TalkWorld& world = {}) {
    return linesOf(played(compiled("global g[3]; function main() { var a, b[3]; " + body + " }"), choices, world));
}

TEST(ConversationMachine, CalculatesInSignedWords) {
    const std::vector<std::tuple<int, Word, int, int>> cases{
        {32767, OPADD, 1, -32768}, {300, OPMUL, 300, 24464}, {2, OPSUB, 5, -3},     {-7, OPDIV, 2, -3},
        {-7, OPMOD, 2, -1},        {1, OPDIV, 0, 0x7FFF},    {1, OPMOD, 0, 0x7FFF}, {-32768, OPDIV, -1, -32768},
        {4, OPOR, 0, 1},           {4, OPAND, 2, 1},         {4, OPAND, 0, 0},      {-1, TSTGT, 0, 0},
        {0, TSTGE, 0, 1},          {-1, TSTLT, 0, 1},        {1, TSTLE, 0, 0},      {3, TSTEQ, 3, 1},
        {3, TSTNE, 3, 0},          {3, OFFSET, 10, 12},      {1, STRCMP, 2, 1},     {2, STRCMP, 3, 0}};
    for (const auto& [left, op, right, result] : cases) {
        EXPECT_EQ(topAfter({PUSHI, static_cast<Word>(left), PUSHI, static_cast<Word>(right), op}), result) << op;
    }
    EXPECT_EQ(topAfter({PUSHI, 5, OPNEG, NOP}), -5);
    EXPECT_EQ(topAfter({PUSHI, 5, OPNOT}), 0);
}

TEST(ConversationMachine, KeepsItsStackAboveTheVariables) {
    EXPECT_EQ(topAfter({PUSHI, 9, PUSHBP, SPTOBP, EFF, minus(1)}), 4 + 2 - 1);
    EXPECT_EQ(topAfter({PUSHI, 9, PUSHBP, SPTOBP, PUSHI, 3, ADDSP, BPTOSP, POPBP}), 9);
    EXPECT_EQ(topAfter({PUSHI, 9, PUSHI, 1, ADDSP}), 1) << "reserved words are not cleared";
    EXPECT_EQ(topAfter({PUSHI, 2, PUSHI, 7, STO, PUSHI, 2, FETCHM}), 7);
    EXPECT_EQ(topAfter({PUSHI, 1, PUSHI, 2, SWAP}), 1);
    EXPECT_EQ(topAfter({PUSHI, 6, SAVE_REG, PUSH_REG, OPADD}), 12) << "SAVE_REG does not pop";
    EXPECT_EQ(topAfter({PUSHI, 8, PUSHI, 1, BNE, 3, PUSHI, 9}), 8);
    EXPECT_EQ(topAfter({CALL, 3}), 3);
}

TEST(ConversationMachine, EndsOnAReturnWithAnEmptyStackAndOnAnUnknownWord) {
    for (const Word last : {RET, Word{0x544}}) {
        const Talk talk = played({.code = {START, last, POP}});
        EXPECT_EQ(talk.state(), Talk::State::Ended);
        EXPECT_EQ(linesOf(talk), "");
    }
}

TEST(ConversationMachine, SpeaksOnlyThroughItsImports) {
    const Program program{.imports = {{"respond", 0, 1, 0x111}},
                          .code = {START, PUSHI, 1, SAY, PUSHI, 2, RESPOND, EXIT},
                          .strings = {"", "a", "b"}};
    EXPECT_THAT(played(program).transcript(), ElementsAre(TalkLine{TalkLine::Kind::Player, "b"}));
}

TEST(ConversationMachine, ReportsWhatWouldCrashTheGame) {
    EXPECT_THAT(linesOf(played({.code = {EXIT}})), HasSubstr("START"));
    EXPECT_THAT(linesOf(played({.code = {START, POP}})), HasSubstr("empty stack"));
    EXPECT_THAT(linesOf(played({.code = {START, CALL, 1}})), HasSubstr("stack is full"));
    EXPECT_THAT(linesOf(played({.code = {START, PUSHI, 0x7000, FETCHM}})), HasSubstr("outside"));
    EXPECT_THAT(linesOf(played({.code = {START, CALL, 0xFFFF}})), HasSubstr("65535"));
    EXPECT_THAT(said("a = \"@{$a}\"; say a;"), HasSubstr("without end"));
    EXPECT_THAT(said("menu { \"a\" if (0); }"), HasSubstr("no answer"));
}

TEST(ConversationMachine, SubstitutesEveryKindOfTerm) {
    EXPECT_EQ(said("say \"@GS8 @@ @C7 @\";", {}, {.texts = {{"play_name", "John"}}}), "John @ 7 @");
    EXPECT_EQ(said("a = 2; b[2] = 5; g[2] = -6; say \"@SI2C2 @GI31SI1.\";"), "5 -6.");
    EXPECT_EQ(said("a = \"x@{b}\"; b = 4; say \"@SS1!\";"), "x4!");
    EXPECT_EQ(
        linesOf(played(compiled("function main() { f(3, \"t\"); } function f(n, s) { say \"@PI-3 @PS-2 @{n}\"; }"))),
        "3 t 3");
}

TEST(ConversationMachine, SimulatesMenusTextsAndQuests) {
    EXPECT_EQ(said("menu { \"a\" if (0) { say \"A\"; } \"b\" { say \"B\"; } \"c\"; }", {0}), "b|B");
    EXPECT_EQ(
        said("say append(sex(\"he\", \"she\"), plural(2, \" one\", \" many\"));", {}, {.numbers = {{"play_sex", 1}}}),
        "she many");
    EXPECT_EQ(said("b[3] = 8; a = find(b, 3, 8) * 100 + val(\"20x\") + length(copy(\"abcd\")); say \"@{a}\";"), "324");
    EXPECT_EQ(said("a = contains(\"key\", \"the KEY.\") + 2 * contains(\"key\", \"monkey\") + 4 * compare(\"A\", "
                   "\"a\"); say \"@{a}\";"),
              "5");
    Talk talk =
        played(compiled("function main() { quest[3] = quest[32]; quest[33] = 7; x_traps(2, x_traps(1, 999)); }"), {},
               {.quests = {{32, 4}}, .variables = {{1, 9}}});
    EXPECT_EQ(talk.world().quests, (std::map<int, int>{{3, 1}, {32, 4}, {33, 7}}));
    EXPECT_EQ(talk.world().variables.at(2), 9);
}

TEST(ConversationMachine, AsksForTypedTextAndForTheResultsThatItCannotKnow) {
    Talk talk(compiled("function main() { var a; say babl_ask(); a = gronk_door(3, 4, 0); say \"@{a}\"; }"), {});
    talk.run(1000);
    ASSERT_EQ(talk.state(), Talk::State::WantsText);
    talk.type("hello");
    talk.run(1000);
    ASSERT_EQ(talk.state(), Talk::State::WantsResult);
    talk.supplyResult(42);
    talk.run(1000);
    EXPECT_EQ(linesOf(talk), "hello|hello|gronk_door(3, 4, 0) gives 42|42");
}

TEST(ConversationMachine, AnEndlessLoopGivesControlBackAndPausesWhereAsked) {
    const Compiled loop = compile("global n;\nfunction main() {\nwhile (1) {\nn = n + 1;\n}\n}", {});
    Talk talk(loop.program, {});
    EXPECT_TRUE(talk.run(1000, [&](int address) { return loop.lineOf(address) == 4; }));
    EXPECT_EQ(talk.machine().read(31), 0);
    EXPECT_FALSE(talk.run(1000));
    EXPECT_EQ(talk.state(), Talk::State::Ready);
    talk.stop();
    EXPECT_GT(talk.worldLeft().globals.at(31), 50);
}

} // namespace
} // namespace stygian::test
