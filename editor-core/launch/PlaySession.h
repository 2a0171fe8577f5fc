#pragma once

#include "editor-core/io/Folder.h"
#include "editor-core/launch/Launch.h"

#include <QProcess>
#include <QTemporaryDir>

namespace stygian {

/// One run of a game in a throw-away folder, which goes when this does.
class PlaySession : public QObject {
    Q_OBJECT

public:
    /// Throws Error if no temporary folder can be made.
    PlaySession();
    ~PlaySession() override;

    /// Put the game here before starting. In DOSBox it is drive C.
    Folder drive() const;
    /// `runnerPath` is the program that plays it. Throws Error.
    void start(Runner runner, const QString& runnerPath, const Launch& launch);
    bool isRunning() const { return m_process.state() != QProcess::NotRunning; }
    bool waitUntilEnded(int milliseconds) { return m_process.waitForFinished(milliseconds); }

signals:
    /// `failure` is the game's last words or the runner's, and empty after an ordinary end.
    void ended(const QString& failure);

private:
    QTemporaryDir m_folder;
    QProcess m_process;
    Runner m_runner = Runner::DosBox;
};

} // namespace stygian
