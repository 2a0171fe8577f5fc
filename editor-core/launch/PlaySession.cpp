#include "editor-core/launch/PlaySession.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"
#include "editor-core/launch/DosBox.h"
#include "editor-core/launch/Runners.h"

#include <QDir>

namespace stygian {

PlaySession::PlaySession() : m_folder(QDir::temp().filePath("stygian-play-XXXXXX")) {
    if (!m_folder.isValid()) {
        throw FileError(QDir::tempPath(), m_folder.errorString());
    }
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    connect(&m_process, &QProcess::finished, this, [this](int code, QProcess::ExitStatus status) {
        constexpr int lastWords = 400;
        const bool isOrdinary = status == QProcess::NormalExit && code == 0;
        if (const auto message = m_runner == Runner::DosBox ? fatalMessageIn(drive()) : std::nullopt) {
            emit ended(*message);
            return;
        }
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
        m_process.setWorkingDirectory(m_folder.path());
        m_process.start(runnerPath, prepareDosBox(drive(), launch));
    } else {
        m_process.setWorkingDirectory(drive().path());
        m_process.start(runnerPath, launch.arguments);
    }
    if (!m_process.waitForStarted()) {
        throw FileError(runnerPath, Tr::tr("it cannot be started (%1)").arg(m_process.errorString()));
    }
}

} // namespace stygian
