#include "tests/scripting/ScriptRig.h"
#include "tests/support/OtherGames.h"

#include <QRegularExpression>

namespace stygian::test {

using testing::HasSubstr;

TEST(ScriptEngine, AStackOverflowNamesTheLineOfTheCall) {
    const TestLevel game;
    const std::map<QString, std::string> cases{
        {"\n\nfunction f(n) {\n  return 1 + f(n + 1);\n}\nf(1);", "test.js:4: RangeError"},
        {"\nconst o = { get a() {\n return [this.a]; } };\n\no.a", "test.js:3: RangeError"},
        {"function f() {\n\n  [1].forEach(f);\n}\nf();", "test.js:3: RangeError"}};
    for (const auto& each : cases) {
        EXPECT_THAT(errorOf([&] { scriptOn(game.project(), each.first); }), HasSubstr(each.second));
    }
}

TEST(ScriptEngine, AScriptIsStoppedAtItsLimitOfMemoryAndRolledBack) {
    const TestLevel game;
    const Bytes original = game.bytes();
    for (const QString hog : {"const all = []; for (;;) { try { all.push(new ArrayBuffer(1 << 20)); } catch (e) {} }",
                              "let s = 'x'; for (;;) { s += s; s.charAt(1); }", "new Array(4e9).fill(0)",
                              "try { 'ab'.repeat(5e8); } catch (e) {}", "Array.from({ length: 2e9 })"}) {
        const QString script = "project.level(1).tile(12, 12).height = 9;" + hog;
        EXPECT_THAT(errorOf([&] { scriptOn(game.project(), script, {.memoryMegabytes = 40}); }),
                    HasSubstr("test.js: the script was stopped at its limit of 40 MB of memory"));
        EXPECT_EQ(game.bytes(), original);
    }
}

TEST(ScriptEngine, TheFunctionsThatAskForMemoryWorkAsEver) {
    const TestLevel game;
    EXPECT_EQ(scriptOn(game.project(),
                       "[new Array(3).fill(7, 1).join('-'), Array.from('ab', c => c.repeat(2)).join(),"
                       "'1'.padStart(3, '0').padEnd(4, '.'), Object.keys(Array.prototype).length].join(' ')"),
              "-7-7 aa,bb 001. 0");
}

TEST(ScriptEngine, SupportsWhatTheManualSays) {
    const TestLevel game;
    const QString row = sourceText("docs/scripts.md").section("\n| Supported | ", 1).section('\n', 0, 0);
    int tried = 0;
    for (const QRegularExpressionMatch& code : QRegularExpression("`([^`]+)`").globalMatch(row)) {
        EXPECT_EQ(scriptOn(game.project(), "const list = [1], object = { x: 1 };\n" + code.captured(1) + ";\n'ran'"),
                  "ran");
        ++tried;
    }
    EXPECT_GE(tried, 10);
}

TEST(ScriptEngine, InAVastLevelARemovedObjectStaysRemovedWhenItsIdIsUsedAgain) {
    const GameRig rig("ultima7");
    const QString start = "const level = project.level(1), area = { x: 1548, y: 1562, width: 1, height: 1 };"
                          "const add = () => level.addObject({ item: 154, x: 1548, y: 1562 }); const first = add();";
    for (const QString removal : {"first.remove();", "level.paste(level.copy(area), 1548, 1562);"}) {
        EXPECT_THAT(errorOf([&] { scriptOn(rig.project(), start + removal + "add().x; first.x"); }),
                    HasSubstr("has been removed"));
    }
    EXPECT_EQ(scriptOn(rig.project(), start +
                                          "first.item = 155; const second = add(); first.remove(); second.item = 155;"
                                          "level.move(area, 1549, 1562); [second.item, second.x]"),
              "[155, 1549]");
}

} // namespace stygian::test
