#include "editor-core/games/underworld/model/Items.h"
#include "editor-core/io/TextFile.h"
#include "tests/scripting/ScriptRig.h"

#include <QStringEncoder>

namespace stygian::test {

using testing::HasSubstr;

class ScriptTest : public testing::Test, public TestLevel {
protected:
    QString run(const QString& source) const { return scriptOn(project(), "const level = project.level(1);" + source); }

    void expectRefused(const QString& source, const std::string& cause) const {
        const Bytes before = bytes();
        EXPECT_THAT(errorOf([&] { run(source); }), HasSubstr(cause)) << source.toStdString();
        EXPECT_EQ(bytes(), before) << source.toStdString();
    }
};

TEST_F(ScriptTest, EditsTilesAndObjectsAsOneUndoStep) {
    const Bytes original = bytes();
    const int steps = project().history().stack().count();
    EXPECT_EQ(run(R"(const lever = level.addObject({ item: 0x173, x: 10, y: 12 });
                     const door = level.addObject({ item: 0x140, x: 15, y: 15 });
                     const sword = level.addObject({ item: 3, x: 12, y: 12, quality: 9 });
                     level.tile(12, 12).height += 1;
                     const trigger = lever.linkTo(level.objects.find(o => o.item === 0x140));
                     lever.moveTo(10, 13);
                     [level.tile(12, 12).type, sword.zpos, sword.quality, lever.y, trigger.holder === lever, trigger.repeats])"),
              R"(["open", 40, 9, 13, true, true])");
    EXPECT_EQ(get({12, 12}, cellField::height), roomHeight + 1);
    expectSound(bytes());
    EXPECT_EQ(project().history().stack().count(), steps + 1);
    editor.undo();
    EXPECT_EQ(bytes(), original);
}

TEST_F(ScriptTest, ErrorsNameFileAndLineAndChangeNothing) {
    const QString edit = "level.tile(12, 12).height = 9;\n";
    expectRefused(edit + "\nlevel.tile(1, 1).height = 16;",
                  "test.js:3: “height” must be a whole number from 0 to 15, not 16");
    expectRefused(edit + "throw 'enough';", "test.js:2: enough");
    expectRefused(edit + "throw undefined;", "test.js:2:");
    expectRefused(edit + "function f() {\nnothing();\n}\nf();", "test.js:3: ReferenceError");
    expectRefused(edit + "\n\nlet = = 1;", "test.js:4: SyntaxError");
    expectRefused(edit + "[1].forEach(() => {\nlevel.tile(64, 0);\n});", "test.js:3: Tile 64,0 is outside the map");
    expectRefused(edit + "const f = () => [f()];\nf();", "RangeError");
}

TEST_F(ScriptTest, NothingIsCutRoundedOrIgnored) {
    for (const char* value : {"1.5", "-1", "'3'", "NaN", "null", "undefined", "true", "2 ** 32 + 1"}) {
        expectRefused(QString("level.tile(12, 12).height = ") + value, "must be a whole number");
    }
    expectRefused("level.tile(12, 12).type = 'lava'", "not one of the choices");
    expectRefused("level.tile(12, 12).hieght = 1", "has no property “hieght”");
    expectRefused("level.tile(12, 12).hieght", "has no property “hieght”");
    expectRefused("level.tile(12, 12).x = 1", "cannot be set");
    expectRefused("level.tile(12, 12, 1)", "2 arguments at most");
    expectRefused("project.level(10)", "There is no level 10");
    expectRefused("level.addObject({ item: 3, x: 12, y: 12, qality: 1 })", "has no property “qality”");
    expectRefused("level.addObject({ item: 0x203, x: 12, y: 12 })", "not something that can be placed");
    expectRefused("level.addObject({ item: 0x10003, x: 12, y: 12 })", "not something that can be placed");
    expectRefused("level.addObject({ item: 3, x: 12, y: 12 }).slot = 300", "cannot be set");
    expectRefused("level.addObject({ item: 3, x: 12, y: 12 }).tile.x = 13", "This is a copy");
    expectRefused("level.paste(level.copy({ x: 10, y: 10, width: 4, height: 4 }), 61, 10)", "outside the map");
    expectRefused("level.carve({ x: 0, y: 3, width: 4, height: 4 })", "border");
    expectRefused("level.addObject({ item: 0x173, x: 10, y: 12 }).linkTo(project.level(2).addObject({ item: 0x140, x: "
                  "12, y: 12 }))",
                  "A link to another level");
}

TEST_F(ScriptTest, ARemovedObjectStaysRemovedWhenItsSlotIsUsedAgain) {
    const QString sword = "const add = () => level.addObject({ item: 3, x: 12, y: 12 }); const sword = add();";
    const QString area = "{ x: 12, y: 12, width: 1, height: 1 }";
    expectRefused(sword + "sword.remove(); add(); sword.quality = 1;", "has been removed");
    expectRefused(sword + "const sack = level.addObject({ item: 0x80, x: 13, y: 13 }); sword.putInside(sack);"
                          "sack.remove(); add(); add(); sword.x",
                  "has been removed");
    expectRefused(sword + "level.paste(level.copy(" + area + "), 12, 12); sword.item", "has been removed");
    EXPECT_EQ(run(sword + "level.move(" + area + ", 14, 15); sword.item = 4; [sword.x, sword.y, sword.item]"),
              "[14, 15, 4]");
}

TEST_F(ScriptTest, ACaughtErrorLeavesNothingOfItsCall) {
    EXPECT_EQ(run("try { level.addObject({ item: 3, x: 12, y: 12, quality: 99 }); } catch (e) {} level.objects.length"),
              "0");
}

TEST_F(ScriptTest, ReachesNothingButTheProject) {
    EXPECT_EQ(run("[typeof Qt, typeof XMLHttpRequest, typeof require, typeof host, typeof setTimeout, typeof Promise]"
                  ".every(type => type === 'undefined')"),
              "true");
    expectRefused("project.deleteLater()", "has no property");
    expectRefused("project.constructor", "has no property");
    EXPECT_EQ(run("[project.player, project.strings, project.inventory]"), "[null, null, null]");
}

TEST_F(ScriptTest, AnEndlessScriptCanBeCancelled) {
    const Bytes original = bytes();
    for (const char* loop : {"for (;;) {}", "for (;;) { try { level.tile(12, 12).height ^= 1; } catch (e) {} }"}) {
        int turns = 0;
        EXPECT_THROW(scriptOn(project(),
                              QString("const level = project.level(1); level.tile(13, 13).height = 0;") + loop,
                              {.keepGoing = [&] { return ++turns < 2; }}),
                     ScriptCancelled);
        EXPECT_EQ(bytes(), original);
    }
}

TEST_F(ScriptTest, DrawsAsTheToolsDo) {
    run(R"(level.carve({ x: 30, y: 30, width: 5, height: 5 }, { height: 2 });
           level.carve({ x: 30, y: 40, width: 5, height: 2 }, { height: 5 });
           level.stairs({ x: 32, y: 34 }, { x: 32, y: 40 });
           level.smooth({ x: 29, y: 29, width: 3, height: 3 });
           level.paint(level.flood({ x: 31, y: 31 }), { noMagic: true, wallTexture: level.useTexture("wallTexture", 100) });
           project.level(2).paste(level.copy({ x: 30, y: 40, width: 5, height: 2 }), 40, 40, { turns: 1 });)");
    EXPECT_EQ(get({33, 41}, u"noMagic"), 1);
    EXPECT_EQ(get({12, 12}, u"noMagic"), 0);
    EXPECT_EQ(raw(level().mapping().texture(uw::TextureRole::Wall, get({33, 41}, cellField::wallTexture))), 100);
    EXPECT_GT(get({32, 38}, cellField::height), get({32, 35}, cellField::height));
    EXPECT_TRUE(openCorner(level().tiles().shape({30, 30})) || openCorner(level().tiles().shape({29, 29})));
    EXPECT_EQ(project().level(LevelId{2})->tiles().height({41, 44}), 5);
}

TEST_F(ScriptTest, ShowsAndListsItsObjects) {
    EXPECT_EQ(run("console.log(level.tile(12, 13), { a: [1, 'b'] }); `${level}`"),
              "tile 12,13 { a: [1, \"b\"] }\nlevel 1");
    EXPECT_EQ(run("JSON.parse(JSON.stringify(level.tile(12, 13))).height"), QString::number(roomHeight));
    EXPECT_EQ(
        run("const coin = level.addObject({ item: 0xA0, x: 12, y: 12 }); ['quantity' in coin, 'isLocked' in coin]"),
        "[true, false]");
    EXPECT_EQ(scriptOn(project(), "[selection.level.number, selection.tiles.length]",
                       {.level = LevelId{2}, .selection = Selection::of(Area{1, 1, 2, 3})}),
              "[2, 6]");
}

TEST(ScriptLevels, AreAddedAndRemovedInUw2) {
    const TestLevel game(uw::Edition::Uw2);
    EXPECT_EQ(scriptOn(game.project(),
                       "project.addLevel(12).copyFrom(project.level(1)); project.level(12).tile(12, 12).type"),
              "open");
    EXPECT_THAT(errorOf([&] {
                    scriptOn(game.project(),
                             "const t = project.level(12).tile(1, 1); project.removeLevel(12); t.height");
                }),
                HasSubstr("has been removed"));
    EXPECT_NE(game.project().level(LevelId{12}), nullptr);
}

TEST(TextFiles, ReadTheSameHoweverTheyWereSaved) {
    const QString text = "a = \"é€\";\nb\n";
    const QString windows = QString(text).replace("\n", "\r\n");
    for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
            const QByteArray saved = QStringEncoder(encoding, flag)(windows);
            EXPECT_EQ(decodeText(Bytes(saved.begin(), saved.end())), text);
        }
    }
    EXPECT_EQ(decodeText(Bytes{0xE9, 0x80, '\r', 'x'}), "é€\nx");
    // One stray byte does not spoil UTF-8, and one pair that happens to be UTF-8 does not spoil Windows-1252.
    EXPECT_EQ(decodeText(Bytes{0xC3, 0xA3, 0xC3, 0xA7, 0x92, 's'}), "ãç’s");
    EXPECT_EQ(decodeText(Bytes{0x84, 'F', 'u', 0xDF, 0x93}), "„Fuß“");
}

} // namespace stygian::test
