#pragma once

#include "editor-core/io/Folder.h"

#include <QProcess>
#include <QTemporaryDir>

#include <optional>

namespace stygian {

/// The program that the user chose if that still runs, else one on the PATH, else one that came with the game.
std::optional<QString> findDosBox(const QString& chosen, const std::vector<Folder>& gameFolders);

/// One run of a DOS game in a throw-away folder, which goes when this does.
class DosSession : public QObject {
    Q_OBJECT

public:
    /// Throws Error if no temporary folder can be made.
    DosSession();
    ~DosSession() override;

    /// Drive C. Put the game here before starting.
    Folder drive() const;
    /// `program` is the name of a file on the drive. Throws Error.
    void start(const QString& dosBox, const QString& program);
    bool isRunning() const { return m_process.state() != QProcess::NotRunning; }
    bool waitUntilEnded(int milliseconds) { return m_process.waitForFinished(milliseconds); }

signals:
    /// `failure` is empty after an ordinary end.
    void ended(const QString& failure);

private:
    QTemporaryDir m_folder;
    QProcess m_process;
};

} // namespace stygian
