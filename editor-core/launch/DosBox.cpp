#include "editor-core/launch/DosBox.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

#include <QRegularExpression>

namespace stygian {
namespace {

constexpr auto screenFile = "STYGIAN.SCR";
constexpr int screenColumns = 80;

/// A DOS program that copies the text screen to `screenFile`. Redirecting the game's output would miss what it writes
/// to standard error, or straight to the screen.
Bytes screenCopier() {
    Bytes code{0xBA, 0x1F, 0x01, 0x31, 0xC9, 0xB4, 0x3C, 0xCD, 0x21, // Create the file, whose name follows the code.
               0x89, 0xC3, 0xB8, 0x00, 0xB8, 0x8E, 0xD8, 0x31, 0xD2, // From B800:0000,
               0xB9, 0xA0, 0x0F, 0xB4, 0x40, 0xCD, 0x21,             // write 80 x 25 letters with their colours.
               0xB8, 0x00, 0x4C, 0xCD, 0x21, 0x90};                  // End.
    std::ranges::copy(utf8Of(QString("C:\\") + screenFile), std::back_inserter(code));
    code.push_back(0);
    return code;
}

/// It names no path of the user's: DOSBox mounts by a fixed, relative name. So no space, quote or script in a path can
/// be taken for a command. DOSBox Staging runs the user's own autoexec first, which may have mounted the real game.
QString dosBoxConfiguration(const QString& driveName, const Launch& launch) {
    static const QRegularExpression dosCommand(R"(\A\w{1,8}\.\w{3}( -?\w+)*\z)");
    const QString command = (QStringList{launch.program} + launch.arguments).join(' ');
    if (launch.program.contains(' ') || !dosCommand.match(command).hasMatch()) {
        throw Error(Tr::tr("“%1” is not the name of a DOS program.").arg(command));
    }
    return QString(R"([sdl]
autolock=false
[dosbox]
autoexec_section=overwrite
[cpu]
cycles=fixed 25000
[dos]
ems=true
[autoexec]
@echo off
z:
mount -u c
mount c %1
c:
cls
%2
if errorlevel 1 mkdir c:\stygian.err
c:\stygian.com
exit
)")
        .arg(driveName, command);
}

QString textOfScreen(ByteView screen) {
    QStringList lines;
    QString line;
    for (std::size_t at = 0; at < screen.size(); at += 2) {
        // All else is the drawing of boxes.
        line += QLatin1Char(screen[at] > ' ' && screen[at] <= '~' ? static_cast<char>(screen[at]) : ' ');
        if (line.size() == screenColumns) {
            lines += std::exchange(line, {}).simplified();
        }
    }
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace

QStringList prepareDosBox(const Folder& drive, const Launch& launch) {
    writeFileAtomically(drive.parent().pathOf("play.conf"), utf8Of(dosBoxConfiguration(drive.name(), launch)));
    writeFileAtomically(drive.pathOf("STYGIAN.COM"), screenCopier());
    return {"-conf", "play.conf"};
}

std::optional<QString> fatalMessageIn(const Folder& drive) {
    try {
        const QString text = textOfScreen(drive.read(screenFile));
        // Not every game that gives up says so in its exit code.
        const bool hasFailed = drive.folder("STYGIAN.ERR").exists() || text.contains("error", Qt::CaseInsensitive);
        return hasFailed && !text.isEmpty() ? std::optional(text) : std::nullopt;
    } catch (const FileError&) {
        return std::nullopt; // DOSBox was closed while the game ran.
    }
}

} // namespace stygian
