#include "tests/app/cli/Cli.h"
#include "tests/games/underworld/features/checks/CheckRig.h"
#include "tests/support/Release.h"

#include <QRegularExpression>

namespace stygian::test {
namespace {

/// Each key with the way to it and the type of its value. The first entry of a list stands for all.
QStringList jsonKeysOf(const QJsonValue& value, const QString& path = {}) {
    if (value.isArray() && !value.toArray().isEmpty()) {
        return jsonKeysOf(value[0], path + "[]");
    }
    QStringList keys{QString("%1 of type %2").arg(path).arg(int(value.type()))};
    for (const QString& key : value.toObject().keys()) {
        keys += jsonKeysOf(value[key], path + '.' + key);
    }
    return keys;
}

} // namespace

TEST_F(CliTest, EveryReleasedCommandKeepsItsFlags) {
    const QStringList lines = releasedText("flags.txt").split('\n', Qt::SkipEmptyParts);
    EXPECT_EQ(lines.size(), 12);
    for (const QString& line : lines) {
        const QString command = line.section(": ", 0, 0);
        const QString help = QString::fromStdString(run(command.split(' ') << "--help").out);
        EXPECT_TRUE(help.contains(' ' + command + " [OPTIONS]")) << command.toStdString();
        for (const QString& flag : line.section(": ", 1).split(' ')) {
            EXPECT_TRUE(help.contains(QRegularExpression("\n  (-\\w, ?)?" + flag + "\\s")))
                << command.toStdString() << ' ' << flag.toStdString();
        }
    }
    EXPECT_THAT(run({"--version"}).out, testing::StartsWith("stygian-cli "));
}

TEST_F(CliTest, InfoKeepsEveryReleasedKey) {
    releasedFiles().folder("games.zip").copyTo(Folder(work.path()));
    // A map that starts beyond the end of its file is unreadable.
    Bytes head = file("wolf3d/MAPHEAD.WL6");
    head.at(22) = head.at(23) = head.at(24) = 0xFF;
    writeFileAtomically(work.filePath("wolf3d/MAPHEAD.WL6"), head);
    for (const QString path : {"uw2/SAVE1", "wolf3d", "ultima7"}) {
        const QString released = releasedText("info-" + path.section('/', 0, 0) + ".json");
        const QStringList keys = jsonKeysOf(QJsonDocument::fromJson(released.toUtf8()).object());
        EXPECT_GT(keys.size(), 10);
        EXPECT_THAT(jsonKeysOf(run({"info", path, "--json"}).json().object()), testing::IsSupersetOf(keys));
    }
}

TEST_F(CliTest, CheckKeepsEveryReleasedKey) {
    CheckRig rig;
    rig.setBits(rig.place(CheckRig::sword, CheckRig::there), uw::objectBits::z, 0);
    const uw::Slot looped = rig.place(CheckRig::sack, {12, 13});
    rig.corrupt(looped, uw::objectBits::next, raw(looped));
    rig.reopen();
    const QJsonDocument report = run({"check", rig.folder.path(), "--fix", "--json"}).json();
    for (const char* list : {"problems", "fixes"}) {
        EXPECT_THAT(report[list][0].toObject().keys(),
                    testing::IsSupersetOf({"rule", "severity", "level", "x", "y", "slot", "message", "fix"}));
    }
}

} // namespace stygian::test
