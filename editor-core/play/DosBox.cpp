#include "editor-core/play/DosBox.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

namespace stygian {
namespace {

bool isProgram(const QString& path) {
    const QFileInfo file(path);
    return file.isFile() && file.isExecutable();
}

/// It names no path of the user's: DOSBox starts in the session's folder, and mounts by a fixed, relative name. So no
/// space, quote or script in a path can be taken for a command.
QByteArray configurationFor(const QString& program) {
    return QString("[sdl]\nautolock=false\n[cpu]\ncycles=fixed 25000\n[dos]\nems=true\n"
                   "[autoexec]\nmount c game\nc:\n%1\nexit\n")
        .arg(program)
        .toLatin1();
}

} // namespace

std::optional<QString> findDosBox(const QString& chosen, const std::vector<Folder>& gameFolders) {
    QStringList candidates{chosen};
    for (const char* name : {"dosbox", "dosbox-staging", "dosbox-x"}) {
        candidates += QStandardPaths::findExecutable(name);
    }
    for (const Folder& game : gameFolders) {
        for (const Folder& folder : {game, game.parent()}) {
            for (const char* name : {"DOSBOX/DOSBox.exe", "dosbox/dosbox_x86_64", "dosbox/dosbox",
                                     "dosbox/dosbox.app/Contents/MacOS/DOSBox"}) {
                candidates += folder.pathOf(name);
            }
        }
    }
    for (const char* app : {"DOSBox.app/Contents/MacOS/DOSBox", "DOSBox Staging.app/Contents/MacOS/dosbox",
                            "dosbox-x.app/Contents/MacOS/dosbox-x"}) {
        candidates += QString("/Applications/") + app;
    }
    const auto found = std::ranges::find_if(candidates, isProgram);
    return found == candidates.end() ? std::nullopt : std::optional(QFileInfo(*found).absoluteFilePath());
}

DosSession::DosSession() : m_folder(QDir::temp().filePath("stygian-play-XXXXXX")) {
    if (!m_folder.isValid()) {
        throw FileError(QDir::tempPath(), m_folder.errorString());
    }
    m_process.setWorkingDirectory(m_folder.path());
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    connect(&m_process, &QProcess::finished, this, [this](int code, QProcess::ExitStatus status) {
        constexpr int lastWords = 400;
        const bool isOrdinary = status == QProcess::NormalExit && code == 0;
        emit ended(isOrdinary ? QString()
                              : Tr::tr("DOSBox failed. %1")
                                    .arg(QString::fromLocal8Bit(m_process.readAll().right(lastWords)).trimmed()));
    });
}

DosSession::~DosSession() {
    m_process.disconnect(this);
    m_process.kill();
    m_process.waitForFinished();
}

Folder DosSession::drive() const {
    return Folder(m_folder.filePath("game"));
}

void DosSession::start(const QString& dosBox, const QString& program) {
    static const QRegularExpression dosName(R"(\A\w{1,8}\.\w{3}\z)");
    if (!dosName.match(program).hasMatch()) {
        throw Error(Tr::tr("“%1” is not the name of a DOS program.").arg(program));
    }
    const QByteArray configuration = configurationFor(program);
    writeFileAtomically(m_folder.filePath("play.conf"), Bytes(configuration.begin(), configuration.end()));
    m_process.start(dosBox, {"-conf", "play.conf"});
    if (!m_process.waitForStarted()) {
        throw FileError(dosBox, Tr::tr("it cannot be started (%1)").arg(m_process.errorString()));
    }
}

} // namespace stygian
