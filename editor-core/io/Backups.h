#pragma once

#include <QDateTime>
#include <QStringList>

#include <map>
#include <vector>

// Backups lie under `dataHome()`, since the games empty their save folders. These functions throw FileError.

namespace stygian {

constexpr int keptSaveCount = 20;

QString originalBackupPath(const QString& path);

/// Copies of files, as they were before they were replaced.
struct Backup {
    /// When they were replaced.
    QDateTime time;
    bool isOriginal = false;
    /// From each file's own path to that of its copy.
    std::map<QString, QString> copies;
};

/// Says when it is from.
QString titleOf(const Backup& backup);

/// Copies the files that exist, and keeps the first copy of each for ever. Unless the backup is confirmed, it is
/// dropped again, so failed saves push no good backup out.
class PendingBackup {
public:
    explicit PendingBackup(const QStringList& paths);
    ~PendingBackup();
    Q_DISABLE_COPY_MOVE(PendingBackup)

    /// Also forgets all but the last saves of these files.
    void confirm();

private:
    QStringList m_copies;
    QStringList m_paths;
};

/// The newest first, and the originals last.
std::vector<Backup> backupsOf(const QStringList& paths);

} // namespace stygian
