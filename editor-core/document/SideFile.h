#pragma once

#include "editor-core/document/Buffer.h"

#include <QString>

namespace stygian {

/// A file of the game other than its levels', opened on first use. Once it has been edited it joins the project's
/// saving, backups and recovery. Until then it costs nothing and is never written.
class SideFile {
public:
    /// Throws FileError. With `whenMissing` the file need not exist: it starts as that, and is written once it differs.
    SideFile(History& history, QString path, const std::optional<Bytes>& whenMissing = {});

    const QString& path() const { return m_path; }
    /// In upper case, as in Change::files.
    QString name() const;
    /// The bytes of the file.
    Buffer& buffer() { return m_buffer; }
    const Buffer& buffer() const { return m_buffer; }

    /// For a model that keeps some of the file in a handier form: adds a buffer, under a name that stays the same from
    /// one version of the editor to the next.
    Buffer& addPart(const QString& name, Bytes bytes);
    /// The same for a buffer that lives elsewhere, and as long as this does.
    void adoptPart(const QString& name, Buffer& part);
    /// How the parts go back into the file. It is asked only while some buffer differs from what was opened.
    void setComposer(std::function<Bytes()> compose) { m_compose = std::move(compose); }

    Bytes content() const;
    /// Not so for one that does not exist yet and whose edits have all been undone.
    bool wasEverEdited() const;
    /// Rises with every change to any of its buffers.
    std::uint64_t revision() const;
    const std::map<QString, Buffer*>& buffers() const { return m_buffers; }

    /// Of the file as it was last read or saved.
    const QString& fingerprint() const { return m_fingerprint; }
    /// Takes the file at `path`, as it is now, for the one that a save may replace.
    void accept(const QString& path);
    /// From now on every edit is refused for this reason.
    void lock(const QString& reason);

private:
    Buffer::Describer describer();

    History& m_history;
    QString m_path;
    Buffer m_buffer;
    QString m_fingerprint;
    QString m_lockReason;
    std::vector<std::unique_ptr<Buffer>> m_ownParts;
    std::map<QString, Buffer*> m_buffers;
    std::function<Bytes()> m_compose;
};

} // namespace stygian
