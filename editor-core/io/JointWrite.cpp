#include "editor-core/io/JointWrite.h"

#include "editor-core/io/JsonNode.h"
#include "editor-core/io/JsonText.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

#include <QDir>
#include <QLockFile>
#include <QUuid>

#include <filesystem>

namespace stygian {
namespace {

constexpr int journalVersion = 1;

/// How far a write has come, and so what is to be done about it.
enum class Phase : std::uint8_t { Staging, Installing, Restoring };

struct JournalEntry {
    QString target;
    /// Fingerprints. That of a file which does not exist is empty.
    QString before;
    QString after;
};

QDir journalFolder() {
    return {dataHome() + "/journal"};
}

class Journal {
public:
    explicit Journal(const QString& id) : m_id(id), m_lock(journalFolder().filePath(id + ".lock")) {
        m_lock.setStaleLockTime(0);
    }

    /// Fails while the program that began the write is running.
    bool claim() { return QDir().mkpath(journalFolder().path()) && m_lock.tryLock(); }
    QString stagedPath(const JournalEntry& entry, Phase phase) const {
        const QFileInfo target(entry.target);
        return target.dir().filePath('.' + target.fileName() + '.' + m_id.left(8) +
                                     (phase == Phase::Restoring ? ".old" : ".new"));
    }

    void enter(Phase phase) {
        QStringList list;
        for (const JournalEntry& entry : entries) {
            list += JsonMembers()
                        .addText("target", entry.target)
                        .addText("before", entry.before)
                        .addText("after", entry.after)
                        .onOneLine();
        }
        const JsonMembers json =
            JsonMembers().add("version", journalVersion).add("phase", raw(phase)).add("files", jsonList(list));
        writeFileAtomically(path(), utf8Of(json.asBlock() + '\n'));
        m_phase = phase;
    }

    bool load() {
        const JsonNode json = JsonNode::read(path());
        m_phase = static_cast<Phase>(json[u"phase"].number(0, raw(Phase::Restoring)));
        for (const JsonNode& entry : json.itemsOf(u"files")) {
            entries.push_back({entry[u"target"].text(), entry[u"before"].text(), entry[u"after"].text()});
        }
        return json[u"version"].number(1, INT_MAX) == journalVersion;
    }

    /// Brings every target to the state that the phase calls for, and removes all traces.
    void complete(const WriteStepHook& onStep) {
        // If another program has written one of the files since, its work must stand.
        const auto isOurs = [](const JournalEntry& entry) {
            return QStringList{entry.before, entry.after}.contains(fingerprintOfFile(entry.target));
        };
        if (m_phase != Phase::Staging && std::ranges::all_of(entries, isOurs)) {
            for (const JournalEntry& entry : entries) {
                install(entry);
                onStep();
            }
        } else if (m_phase == Phase::Installing && isOwnWrite) {
            throw FileError(std::ranges::find_if_not(entries, isOurs)->target,
                            Tr::tr("another program changed it while it was being saved"));
        }
        for (const JournalEntry& entry : entries) {
            QFile::remove(stagedPath(entry, Phase::Installing));
            QFile::remove(stagedPath(entry, Phase::Restoring));
        }
        QFile::remove(path());
    }

    /// After a failure: puts back whatever has been replaced. If even that fails, the journal stays for a later try.
    void turnBack() {
        isOwnWrite = false;
        if (m_phase == Phase::Installing) {
            try {
                enter(Phase::Restoring);
            } catch (const Error&) {
                m_phase = Phase::Restoring; // A full disk must not keep the old files from coming back.
            }
        }
        complete([] {});
    }

    std::vector<JournalEntry> entries;
    bool isOwnWrite = false;

private:
    QString path() const { return journalFolder().filePath(m_id + ".json"); }

    void install(const JournalEntry& entry) const {
        const QString& wanted = m_phase == Phase::Installing ? entry.after : entry.before;
        if (fingerprintOfFile(entry.target) == wanted) {
            return;
        }
        std::error_code error;
        const auto target = QFileInfo(entry.target).filesystemFilePath();
        if (wanted.isEmpty()) {
            std::filesystem::remove(target, error);
        } else {
            std::filesystem::rename(QFileInfo(stagedPath(entry, m_phase)).filesystemFilePath(), target, error);
        }
        if (error) {
            throw unwritableFile(entry.target, QString::fromLocal8Bit(error.message()));
        }
    }

    QString m_id;
    QLockFile m_lock;
    Phase m_phase = Phase::Staging;
};

void stageBeside(const QString& target, const QString& staged, ByteView bytes, const WriteStepHook& onStep) {
    try {
        writeFileAtomically(staged, bytes);
    } catch (const FileError& error) {
        throw FileError(target, error.cause());
    }
    onStep();
    if (!std::ranges::equal(readFile(staged), bytes)) {
        throw FileError(target, Tr::tr("what was written reads back differently. The disk may be failing"));
    }
    if (QFileInfo::exists(target)) {
        QFile::setPermissions(staged, QFile::permissions(target));
    }
}

} // namespace

void writeJointly(const std::vector<FileContent>& files, const WriteStepHook& onStep) {
    const WriteStepHook step = onStep ? onStep : [] {};
    Journal journal(QUuid::createUuid().toString(QUuid::Id128));
    journal.isOwnWrite = true;
    for (const FileContent& file : files) {
        const QFileInfo target(resolvedPath(file.path));
        if (target.exists() && !(target.isFile() && target.isWritable())) {
            throw FileError(file.path, Tr::tr("it cannot be replaced, since it is read-only or not an ordinary file"));
        }
        journal.entries.push_back({target.filePath(), fingerprintOfFile(target.filePath()), fingerprintOf(file.bytes)});
    }
    if (!journal.claim()) {
        throw FileError(journalFolder().path(),
                        Tr::tr("the editor cannot write to its own folder, which a safe save needs"));
    }
    try {
        journal.enter(Phase::Staging);
        step();
        for (std::size_t i = 0; i < files.size(); ++i) {
            const JournalEntry& entry = journal.entries[i];
            stageBeside(entry.target, journal.stagedPath(entry, Phase::Installing), files[i].bytes, step);
            // Going back must need no room on the disk, so the old content is staged too.
            if (!entry.before.isEmpty()) {
                stageBeside(entry.target, journal.stagedPath(entry, Phase::Restoring), readFile(entry.target), step);
            }
        }
        journal.enter(Phase::Installing);
        step();
        journal.complete(step);
    } catch (const Error&) {
        journal.turnBack();
        throw;
    }
}

void finishInterruptedWrites() {
    for (const QFileInfo& file : journalFolder().entryInfoList({"*.json"}, QDir::Files)) {
        try {
            if (Journal journal(file.completeBaseName()); journal.claim() && journal.load()) {
                journal.complete([] {});
            }
        } catch (const Error&) {
            continue; // Its drive may be away. The journal stays for the next time.
        }
    }
}

} // namespace stygian
