#pragma once

#include "editor-core/document/Project.h"

#include <QDateTime>
#include <QThreadPool>
#include <QTimer>

class QLockFile;

namespace stygian {

/// The unsaved state of a project: every buffer that has been edited, whole.
struct Snapshot {
    QString projectPath;
    QDateTime time;
    /// Of the files that the edits were made to.
    QStringList fingerprints;
    std::map<QString, Bytes> buffers;
    /// The fingerprints of the edited side files, by path.
    std::map<QString, QString> sideFiles;

    static Snapshot of(Project& project);
    /// Whether the project's files are still those that the edits were made to.
    bool fits(const Project& project) const;
    /// As one undo step. Throws Error if the project lacks one of the buffers.
    void restore(Project& project) const;

    Bytes toBytes() const;
    /// Throws FormatError.
    static Snapshot fromBytes(ByteView bytes);
};

/// Keeps a project's unsaved edits in a file, so that they outlive a crash. The file goes when the edits are saved,
/// or when this is destroyed. Only the copying of bytes happens on the calling thread.
class RecoveryKeeper : public QObject {
    Q_OBJECT
public:
    explicit RecoveryKeeper(Project& project);
    ~RecoveryKeeper() override;

    /// Brings the file up to date, and waits for that. Returns whether it worked.
    bool flush();

signals:
    /// The edits are not being kept. It is sent once.
    void failed(const QString& message);

private:
    void keep();

    Project& m_project;
    QString m_path;
    std::unique_ptr<QLockFile> m_lock;
    QTimer m_timer;
    QThreadPool m_writer;
    std::atomic<bool> m_hasFailed = false;
};

/// The recovery files of programs that are no longer running, newest first.
QStringList abandonedRecoveryFiles();

} // namespace stygian
