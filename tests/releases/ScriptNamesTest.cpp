#include "tests/scripting/ScriptRig.h"
#include "tests/support/Release.h"
#include "tests/support/Samples.h"

#include <QRegularExpression>

namespace stygian::test {
namespace {

/// Such as "project", "Level" and "Level.tile".
QStringList namesDeclaredIn(const QString& declarations) {
    static const QRegularExpression outer(R"(^(?:declare const|interface|type) (\w+))");
    static const QRegularExpression member(R"(^    (?:readonly )?(\w+)\??[(:])");
    QStringList names;
    QString owner;
    for (const QString& line : declarations.split('\n')) {
        if (const auto declared = outer.match(line); declared.hasMatch()) {
            names += owner = declared.captured(1);
        } else if (const auto inner = member.match(line); inner.hasMatch()) {
            names += owner + '.' + inner.captured(1);
        }
    }
    return names;
}

} // namespace

TEST(ReleasedScriptNames, AreStillDeclared) {
    const QStringList released = namesDeclaredIn(releasedText("stygian.d.ts"));
    EXPECT_GT(released.size(), 280);
    const QStringList declared = namesDeclaredIn(scriptDeclarations());
    for (const QString& name : released) {
        EXPECT_TRUE(declared.contains(name)) << name.toStdString();
    }
}

TEST(ReleasedScriptNames, AreMembersAtRunTime) {
    const std::map<QString, QString> instances{
        {"ScriptConsole", "console"},
        {"Point", "project.start"},
        {"Rectangle", "project.levels.reduce((all, l) => all.concat(l.objects), []).find(o => 'area' in o).area"},
        {"Project", "project"},
        {"Problem", "(selection.level.addObject({ item: 0x1A0, x: 32, y: 2 }), project.problems()[0])"},
        {"Level", "selection.level"},
        {"Clip", "selection.level.copy([project.start])"},
        {"HasFields", "project.start"},
        {"Field", "project.start.fields[0]"},
        {"Tile", "project.start"},
        {"GameObject", "selection.level.objects[0]"},
        {"Sheet", "project.sheet('player')"},
        {"Row", "project.player"},
        {"Player", "project.player"},
        {"Inventory", "project.inventory"},
        {"Strings", "project.strings"},
        {"selection", "selection"},
        {"item", "project.items[0]"},
        {"capacity", "selection.level.capacities[0]"},
        {"recipe", "selection.level.recipes[0]"},
        {"choice", "project.start.fields[0].choices[0]"}};
    // The members of types without a name.
    const QStringList names =
        namesDeclaredIn(releasedText("stygian.d.ts")) +
        QString("selection.level selection.tiles selection.objects item.item item.name item.group "
                "capacity.name capacity.free capacity.total recipe.id recipe.description "
                "recipe.inputs choice.value choice.label")
            .split(' ');
    const SampleSave sample;
    for (const auto& [owner, instance] : instances) {
        const QStringList members = names.filter(QRegularExpression('^' + owner + "\\."));
        ASSERT_FALSE(members.isEmpty()) << owner.toStdString();
        const QString missing = "const it = %1; '%2'.split(' ').filter(name => !(name.split('.')[1] in it))";
        EXPECT_EQ(scriptOn(*sample.project, missing.arg(instance, members.join(' '))), "[]");
    }
}

TEST(ReleasedScriptNames, AreFieldsAtRunTime) {
    QStringList ofAllGames;
    for (const QString game : {"uw1", "uw2", "wolf3d", "ultima7"}) {
        const QTemporaryDir folder;
        copySample(game, folder.path());
        const auto project = openProject(folder.path(), {game.startsWith("uw") ? std::optional(1) : std::nullopt});
        const QStringList present = scriptOn(*project, sourceText("tests/releases/names.js")).split('\n');
        for (const QString& name : releasedText(game + ".names").split('\n', Qt::SkipEmptyParts)) {
            EXPECT_TRUE(present.contains(name)) << game.toStdString() << ": " << name.toStdString();
        }
        ofAllGames += present;
    }
    for (QString name : namesDeclaredIn(releasedText("stygian.d.ts")).filter("Values.")) {
        EXPECT_TRUE(ofAllGames.contains(name.replace("TileValues", "tile").replace("ObjectValues", "object")))
            << name.toStdString();
    }
}

} // namespace stygian::test
