#include "editor-core/play/PlaySession.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"
#include "editor-core/play/Runners.h"

#include <QDir>
#include <QRegularExpression>

namespace stygian {
namespace {

/// It names no path of the user's: DOSBox starts in the session's folder, and mounts by a fixed, relative name. So no
/// space, quote or script in a path can be taken for a command.
Bytes dosBoxConfiguration(const Launch& launch) {
    static const QRegularExpression dosCommand(R"(\A\w{1,8}\.\w{3}( -?\w+)*\z)");
    const QString command = (QStringList{launch.program} + launch.arguments).join(' ');
    if (launch.program.contains(' ') || !dosCommand.match(command).hasMatch()) {
        throw Error(Tr::tr("“%1” is not the name of a DOS program.").arg(command));
    }
    const QByteArray text = QString("[sdl]\nautolock=false\n[cpu]\ncycles=fixed 25000\n[dos]\nems=true\n"
                                    "[autoexec]\nmount c game\nc:\n%1\nexit\n")
                                .arg(command)
                                .toLatin1();
    return {text.begin(), text.end()};
}

} // namespace

PlaySession::PlaySession() : m_folder(QDir::temp().filePath("stygian-play-XXXXXX")) {
    if (!m_folder.isValid()) {
        throw FileError(QDir::tempPath(), m_folder.errorString());
    }
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    connect(&m_process, &QProcess::finished, this, [this](int code, QProcess::ExitStatus status) {
        constexpr int lastWords = 400;
        const bool isOrdinary = status == QProcess::NormalExit && code == 0;
        emit ended(isOrdinary ? QString()
                              : Tr::tr("%1 failed. %2")
                                    .arg(nameOf(m_runner),
                                         QString::fromLocal8Bit(m_process.readAll().right(lastWords)).trimmed()));
    });
}

PlaySession::~PlaySession() {
    m_process.disconnect(this);
    m_process.kill();
    m_process.waitForFinished();
}

Folder PlaySession::drive() const {
    return Folder(m_folder.filePath("game"));
}

void PlaySession::start(Runner runner, const QString& runnerPath, const Launch& launch) {
    m_runner = runner;
    if (runner == Runner::DosBox) {
        writeFileAtomically(m_folder.filePath("play.conf"), dosBoxConfiguration(launch));
        m_process.setWorkingDirectory(m_folder.path());
        m_process.start(runnerPath, {"-conf", "play.conf"});
    } else {
        m_process.setWorkingDirectory(drive().path());
        m_process.start(runnerPath, launch.arguments);
    }
    if (!m_process.waitForStarted()) {
        throw FileError(runnerPath, Tr::tr("it cannot be started (%1)").arg(m_process.errorString()));
    }
}

} // namespace stygian
