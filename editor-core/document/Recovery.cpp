#include "editor-core/document/Recovery.h"

#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/TextLimits.h"
#include "editor-core/io/Tr.h"

#include <QDir>
#include <QLockFile>
#include <QUuid>

namespace stygian {
namespace {

constexpr int recoveryVersion = 2;
/// Of a path, or of all fingerprints together.
constexpr int longestTextMegabytes = 1;
constexpr auto recoveryMagic = "stygian-recovery";
/// Short enough that a slow disk still keeps the loss under five seconds.
constexpr int keepingDelayMs = 1500;

QDir recoveryFolder() {
    return {dataHome() + "/recovery"};
}

void writeSized(ByteWriter& writer, ByteView bytes) {
    writer.u32(bytes.size());
    writer.bytes(bytes);
}

void writeSized(ByteWriter& writer, const QString& text) {
    const QByteArray utf8 = text.toUtf8();
    writeSized(writer, Bytes(utf8.begin(), utf8.end()));
}

QString readSizedText(ByteReader& reader) {
    const ByteView utf8 = reader.take(reader.u32());
    requireSizeWithin(utf8.size(), longestTextMegabytes);
    return QString::fromUtf8(reinterpret_cast<const char*>(utf8.data()), std::ssize(utf8));
}

std::uint32_t readFileCount(ByteReader& reader) {
    const std::uint32_t count = reader.u32();
    requireListedFilesWithinLimit(count);
    return count;
}

std::map<QString, Buffer*> buffersWith(Project& project, const std::map<QString, QString>& sideFiles) {
    std::map<QString, Buffer*> buffers = project.buffers();
    for (const auto& [path, fingerprint] : sideFiles) {
        for (const auto& [part, buffer] : project.sideFile(path).buffers()) {
            buffers[path + '|' + part] = buffer;
        }
    }
    return buffers;
}

} // namespace

Snapshot Snapshot::of(Project& project) {
    Snapshot snapshot{project.openPath(), QDateTime::currentDateTimeUtc(), project.fingerprints()};
    for (const SideFile* file : project.editedSideFiles()) {
        snapshot.sideFiles[file->path()] = file->fingerprint();
    }
    for (const auto& [name, buffer] : buffersWith(project, snapshot.sideFiles)) {
        // Not only those that differ from what was opened: an edit may have been saved and then undone.
        if (buffer->wasEverWritten()) {
            snapshot.buffers[name] = stygian::toBytes(buffer->bytes());
        }
    }
    return snapshot;
}

bool Snapshot::fits(const Project& project) const {
    const auto isUnchanged = [](const auto& file) { return fingerprintOfFile(file.first) == file.second; };
    // A file that does not exist has none.
    return fingerprints.join(QString()) == project.fingerprints().join(QString()) &&
           std::ranges::all_of(sideFiles, isUnchanged);
}

void Snapshot::restore(Project& project) const {
    if (!sideFiles.empty()) {
        // The models behind the sheets give their files the parts that were edited.
        project.sheets();
    }
    const std::map<QString, Buffer*> own = buffersWith(project, sideFiles);
    Transaction transaction(project.history());
    for (const auto& [name, bytes] : buffers) {
        const auto buffer = own.find(name);
        if (buffer == own.end()) {
            throw FileError(project.path(), Tr::tr("it no longer has the part “%1” that was edited").arg(name));
        }
        buffer->second->assign(bytes);
    }
    transaction.commit(Tr::tr("Recover unsaved edits"));
}

Bytes Snapshot::toBytes() const {
    ByteWriter writer;
    writeSized(writer, recoveryMagic);
    writer.u16(recoveryVersion);
    writeSized(writer, projectPath);
    writeSized(writer, time.toString(Qt::ISODate));
    writeSized(writer, fingerprints.join(','));
    writer.u32(buffers.size());
    for (const auto& [name, bytes] : buffers) {
        writeSized(writer, name);
        writeSized(writer, bytes);
    }
    writer.u32(sideFiles.size());
    for (const auto& [path, fingerprint] : sideFiles) {
        writeSized(writer, path);
        writeSized(writer, fingerprint);
    }
    Bytes body = writer.finish();
    ByteWriter file;
    file.bytes(body);
    writeSized(file, fingerprintOf(body));
    return file.finish();
}

Snapshot Snapshot::fromBytes(ByteView bytes) {
    ByteReader reader(bytes);
    if (readSizedText(reader) != recoveryMagic) {
        throw FormatError(Tr::tr("it is not a recovery file"));
    }
    const int version = reader.u16();
    if (version > recoveryVersion) {
        throw FormatError(Tr::tr("it was written by a newer version of Stygian"));
    }
    Snapshot snapshot{readSizedText(reader), QDateTime::fromString(readSizedText(reader), Qt::ISODate),
                      readSizedText(reader).split(',', Qt::SkipEmptyParts)};
    for (std::uint32_t count = readFileCount(reader); count > 0; --count) {
        const QString name = readSizedText(reader);
        snapshot.buffers[name] = stygian::toBytes(reader.take(reader.u32()));
    }
    // Version 1 has no side files.
    for (std::uint32_t count = version > 1 ? readFileCount(reader) : 0; count > 0; --count) {
        const QString path = readSizedText(reader);
        snapshot.sideFiles[path] = readSizedText(reader);
    }
    const QString checksum = fingerprintOf(bytes.first(reader.position()));
    if (readSizedText(reader) != checksum) {
        throw FormatError(Tr::tr("it is damaged: its checksum is wrong"));
    }
    return snapshot;
}

RecoveryKeeper::RecoveryKeeper(Project& project)
    : m_project(project), m_path(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".recovery")),
      m_lock(std::make_unique<QLockFile>(m_path + ".lock")) {
    m_writer.setMaxThreadCount(1);
    m_timer.setSingleShot(true);
    m_timer.setInterval(keepingDelayMs);
    const auto keepSoon = [this] {
        // Not restarted, so that steady editing is kept too.
        if (!m_timer.isActive()) {
            m_timer.start();
        }
    };
    connect(&m_timer, &QTimer::timeout, this, &RecoveryKeeper::keep);
    connect(&project.history(), &History::changed, this, keepSoon);
    connect(&project.history().stack(), &QUndoStack::cleanChanged, this, [this](bool isClean) {
        if (isClean) {
            keep();
        }
    });
}

RecoveryKeeper::~RecoveryKeeper() {
    m_writer.waitForDone();
    QFile::remove(m_path);
}

void RecoveryKeeper::keep() {
    if (!m_project.isModified() && !m_project.history().isEditing()) {
        m_writer.start([this] { QFile::remove(m_path); });
        return;
    }
    m_writer.start([this, snapshot = Snapshot::of(m_project)] {
        try {
            if (!m_lock->isLocked() && QDir().mkpath(recoveryFolder().path())) {
                m_lock->tryLock();
            }
            writeFileAtomically(m_path, snapshot.toBytes());
            m_hasFailed = false;
        } catch (const Error& error) {
            if (!m_hasFailed.exchange(true)) {
                emit failed(error.message());
            }
        }
    });
}

bool RecoveryKeeper::flush() {
    keep();
    m_writer.waitForDone();
    return !m_hasFailed;
}

QStringList abandonedRecoveryFiles() {
    QStringList paths;
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.recovery"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            paths += file.filePath();
        }
    }
    return paths;
}

} // namespace stygian
