#include "editor-core/games/underworld/features/conversations/NewConversations.h"
#include "tests/games/underworld/features/conversations/TalkRig.h"

#include <rapidcheck.h>

namespace stygian::test {
namespace {

/// Writes programs that use all of the language.
class SourceMaker {
public:
    explicit SourceMaker(unsigned seed) : m_random(seed) {}

    QString source() {
        QString text = "global g, list[3];\n";
        for (m_function = 0; m_function < 3; ++m_function) {
            m_labels = 0;
            text += m_function == 0 ? "function main() { var p, q;" : QString("function f%1(p, q) {").arg(m_function);
            text += " var a, b[3]; a = 1; " + statements(3) + " end: " + (m_function == 0 ? "" : "return p;") + "}\n";
        }
        return text;
    }

private:
    int below(int count) { return static_cast<int>(m_random() % count); }
    QString oneOf(const QStringList& words) { return words[below(static_cast<int>(words.size()))]; }
    QString place() { return oneOf({"a", "g", "p", "q", "b[2]", "list[3]", "npc_attitude"}); }
    QString text() { return oneOf({"\"one\"", "\"a is @{a}.\"", "\"@{g} \\\"x\\\"\\n\"", "\"@{p}, @@{\"", "\"\""}); }

    QString value(int depth) {
        switch (below(depth == 0 ? 2 : 8)) {
        case 0:
            return QString::number(below(9) - 2);
        case 1:
            return place();
        case 2:
            return oneOf({"-", "!", ""}) + '(' + value(depth - 1) + ')';
        case 3:
            return "quest[" + QString::number(below(4)) + ']';
        case 4:
            return m_function == 2 ? "same_text(" + text() + ", \"one\")"
                                   : QString("f%1(%2, %3)").arg(m_function + 1).arg(value(depth - 1), place());
        default:
            return value(depth - 1) +
                   oneOf(QString(" + , - , * , / , % , < , <= , > , >= , == , != , && , || ").split(',')) +
                   value(depth - 1);
        }
    }

    QString block(int depth) { return " { " + statements(depth - 1) + "} "; }

    QString statement(int depth) {
        switch (below(depth == 0 ? 5 : 12)) {
        case 0:
            return place() + " = " + value(2) + ';';
        case 1:
            return oneOf({"say ", "respond "}) + text() + ';';
        case 2:
            return QString("quest[%1] = %2;").arg(below(4)).arg(value(1));
        case 3:
            return "print(" + text() + ");";
        case 4:
            return oneOf(
                {"goto end;", "return;", m_function == 0 ? "exit;" : "return a;", "g = g + 1;", "a = 0;", "b[1] = 2;"});
        case 5:
            return "if (" + value(2) + ')' + block(depth);
        case 6:
            return "if (" + value(1) + ')' + block(depth) + oneOf({"else", "else if (g)"}) + block(depth);
        case 7:
            return "while (list[1] < 5) { list[1] = list[1] + 1; " + statements(depth - 1) + '}';
        case 8:
            return "menu { \"yes\"" + block(depth) + "\"no\"; \"well\"" + block(depth) + '}';
        case 9:
            return "menu { \"yes\" if (" + value(1) + ')' + block(depth) + "\"no\"" + block(depth) + '}';
        case 10:
            return "switch (" + value(1) + ") { case 1" + block(depth) + "case -1" + block(depth) + '}';
        default: {
            const QString label = QString("skip%1").arg(m_labels++);
            return "if (a) { goto " + label + "; } if (g) { " + statements(depth - 1) + label + ": " + statements(0) +
                   '}';
        }
        }
    }

    QString statements(int depth) {
        QString all;
        for (int left = below(4); left > 0; --left) {
            all += statement(depth) + '\n';
        }
        return all;
    }

    std::mt19937 m_random;
    int m_function = 0;
    int m_labels = 0;
};

Program arbitraryProgram(unsigned seed) {
    std::mt19937 random(seed);
    const auto word = [&] { return static_cast<Word>(random() % 8 == 0 ? random() : random() % 0x2C); };
    const QStringList names{"say", "print", "print", "main", "if", "", "a bä", "label3", "global2"};
    const QStringList texts{"", "a", "a", "@{a} \"\\m\n\x01", "@GS2 @SI1", "%1"};
    Program program{.signature = static_cast<std::uint32_t>(random()),
                    .unusedWord = word(),
                    .stringBlock = word(),
                    .variableCount = word()};
    for (auto left = random() % 5; left > 0; --left) {
        program.imports.push_back(
            {names[random() % names.size()], word(), word(), random() % 2 ? Import::functionKind : word(), word()});
    }
    for (auto left = random() % 80; left > 0; --left) {
        const std::vector<std::vector<Word>> pieces{
            {0x1A, 0x1C, 0x16, 0, 0x1E}, {0x1D, 0x1B, 0x15}, {0x16, word(), 0x27}};
        const std::vector<Word> piece = random() % 4 == 0 ? pieces[random() % 3] : std::vector{word()};
        program.code.insert(program.code.end(), piece.begin(), piece.end());
    }
    for (auto left = random() % 30; left > 0; --left) {
        program.strings += texts[random() % texts.size()];
    }
    program.trailer.resize(random() % 3, 7);
    return program;
}

std::string mistakeIn(const QString& source) {
    return errorOf([&] { compiled(source); });
}

TEST(ConversationLanguage, AssemblyAndSourceGiveBackAnyProgram) {
    EXPECT_TRUE(rc::check([](unsigned seed) {
        const Program program = arbitraryProgram(seed);
        RC_ASSERT(readProgram(writeProgram(program)).code == program.code);
        RC_ASSERT((compiled(disassemble(program)) == program));
        RC_ASSERT((compiled(decompile(program, Edition::Uw1, TalkSlot{1})) == program));
        RC_ASSERT(
            (compile(disassemble(program, Numbering::Kept), {.formerStrings = program.strings}).program == program));
    }));
}

TEST(ConversationLanguage, AssemblyGivesBackAnyBytes) {
    EXPECT_TRUE(rc::check(
        [](const Bytes& bytes) { RC_ASSERT(writeProgram(compiled(disassemble(readProgram(bytes)))) == bytes); }));
}

TEST(ConversationLanguage, AGeneratedProgramDecompilesWholeAndBehavesTheSame) {
    EXPECT_TRUE(rc::check([](unsigned seed, bool isUw2) {
        const Edition edition = isUw2 ? Edition::Uw2 : Edition::Uw1;
        const Program first = compiled(SourceMaker(seed).source(), edition);
        const QString source = decompile(first, edition, TalkSlot{1});
        RC_LOG() << source.toStdString();
        RC_ASSERT_FALSE(source.contains("asm "));
        const Program second = compiled(source, edition);
        const std::vector<int> choices{int(seed % 3), int(seed % 5), 0, 1, 2, 1, 0};
        const Talk before = played(first, choices);
        const Talk after = played(second, choices);
        RC_ASSERT(linesOf(before) == linesOf(after));
        RC_ASSERT(before.worldLeft().globals == after.worldLeft().globals);
        RC_ASSERT(before.worldLeft().quests == after.worldLeft().quests);
        RC_ASSERT(first.code == second.code);
    }));
}

TEST(ConversationLanguage, AssemblyShowsLabelsAndStrings) {
    const QString text = disassemble(compiled("function main() { while (play_hp) { menu { \"Hi\"; } } }")).simplified();
    EXPECT_THAT(text.toStdString(), HasSubstr("label6: PUSHI play_hp FETCHM BEQ label"));
    EXPECT_THAT(text.toStdString(), HasSubstr("OFFSET PUSHI \"Hi\" STO"));
    EXPECT_THAT(text.toStdString(), HasSubstr("CALLI babl_menu"));
}

TEST(ConversationLanguage, StringsKeepTheirNumbersWhenALineIsAddedOrChanged) {
    const Target target{.formerStrings = {"", "a", "b", "c"}};
    const Program program =
        compile("function main() { say \"c\"; say \"B\"; say \"new\"; say \"a\"; }", target).program;
    EXPECT_THAT(program.strings, ElementsAre("", "a", "B", "c", "new"));
}

TEST(ConversationLanguage, TextFollowsALocalThatMoves) {
    QString source = decompile(compiled("function main() { var a; a = 5; say \"@SI1\"; }"), Edition::Uw1, TalkSlot{1});
    EXPECT_EQ(linesOf(played(compiled(source.replace("var ", "var added, ")))), "5");
}

TEST(ConversationLanguage, MistakesNameTheirLineAndCause) {
    EXPECT_THAT(mistakeIn("function main() {\nsay \"a\"\nexit;\n}"), HasSubstr(":2: “;” is missing"));
    EXPECT_THAT(mistakeIn("function main() {\n\nx = 1; }"), HasSubstr(":3: There is no variable x"));
    EXPECT_THAT(mistakeIn("function main() {\ngoto away; }"), HasSubstr(":2: There is no label away"));
    EXPECT_THAT(mistakeIn("function main() { gronk_door(1); }"), HasSubstr("gronk_door(x, y, action)"));
    EXPECT_THAT(mistakeIn("function main() { x_exp(1); }"), HasSubstr("Only Ultima Underworld II"));
    EXPECT_THAT(mistakeIn("function main() { say \"€\"; }"), HasSubstr("cannot hold the character €"));
    EXPECT_THAT(mistakeIn("function main() { say \"a\"#1; say \"b\"#1; }"), HasSubstr("String 1 has another text"));
    EXPECT_THAT(mistakeIn("function main() { menu { \"a\" if (1); \"a\"; } }"), HasSubstr("same words"));
    EXPECT_THAT(mistakeIn("asm main {\nPUSHI\nPOP }"), HasSubstr(":2: PUSHI needs an operand"));
    EXPECT_THAT(mistakeIn("function main() { say " + QString(5000, '(')), HasSubstr("too long"));
    EXPECT_THAT(mistakeIn("function main() { if (1) {}" + QString(" else if (1) {}").repeated(5000)),
                HasSubstr("too deeply"));
}

TEST(ConversationLanguage, EveryTemplateFitsBothGamesAndSpeaks) {
    for (const ConversationTemplate& each : conversationTemplates()) {
        for (const Edition edition : {Edition::Uw1, Edition::Uw2}) {
            const Program program = compiled(each.source, edition);
            EXPECT_EQ(brokenLimit(program, edition), std::nullopt);
            EXPECT_EQ(played(program, {0}).transcript().at(0).kind, TalkLine::Kind::Talker);
        }
    }
}

} // namespace
} // namespace stygian::test
