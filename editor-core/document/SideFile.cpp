#include "editor-core/document/SideFile.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/Folder.h"

#include <QFileInfo>

namespace stygian {

namespace {

bool isFileThere(const QString& path) {
    const QFileInfo file(path);
    return Folder(file.path()).hasFile(file.fileName());
}

} // namespace

SideFile::SideFile(History& history, QString path, const std::optional<Bytes>& whenMissing)
    : m_history(history), m_path(std::move(path)),
      m_buffer(history, whenMissing && !isFileThere(m_path) ? *whenMissing : readFile(m_path), describer()),
      m_fingerprint(whenMissing && !isFileThere(m_path) ? QString() : fingerprintOf(m_buffer.bytes())),
      m_buffers{{QString(), &m_buffer}} {}

Buffer::Describer SideFile::describer() {
    return [this](ByteRange, Change& change) { change.files.insert(name()); };
}

QString SideFile::name() const {
    return QFileInfo(m_path).fileName().toUpper();
}

Buffer& SideFile::addPart(const QString& name, Bytes bytes) {
    Buffer& part = *m_ownParts.emplace_back(std::make_unique<Buffer>(m_history, std::move(bytes), describer()));
    adoptPart(name, part);
    return part;
}

void SideFile::adoptPart(const QString& name, Buffer& part) {
    part.lock(m_lockReason);
    m_buffers[name] = &part;
}

Bytes SideFile::content() const {
    const auto differs = [](const auto& buffer) { return buffer.second->differsFromOpened(); };
    return m_compose && std::ranges::any_of(m_buffers, differs) ? m_compose() : toBytes(m_buffer.bytes());
}

bool SideFile::wasEverEdited() const {
    return std::ranges::any_of(m_buffers, [this](const auto& buffer) {
        return m_fingerprint.isEmpty() ? buffer.second->differsFromOpened() : buffer.second->wasEverWritten();
    });
}

std::uint64_t SideFile::revision() const {
    std::uint64_t sum = 0;
    for (const auto& [name, buffer] : m_buffers) {
        sum += buffer->revision();
    }
    return sum;
}

void SideFile::accept(const QString& path) {
    m_path = path;
    m_fingerprint = fingerprintOfFile(path);
}

void SideFile::lock(const QString& reason) {
    m_lockReason = reason;
    for (const auto& [name, buffer] : m_buffers) {
        buffer->lock(reason);
    }
}

} // namespace stygian
