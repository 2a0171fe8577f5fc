#pragma once

#include "editor-core/io/Bytes.h"

#include <QStringList>

#include <functional>

namespace stygian {

/// It may lie inside a disc image or a zip file, or be one.
/// A folder whose names match in any letter case, as they do under DOS. A name may have parts: "DATA/LEV.ARK".
class Folder {
public:
    explicit Folder(const QString& path);

    const QString& path() const { return m_path; }
    QString name() const;
    Folder parent() const;
    Folder folder(const QString& name) const { return Folder(pathOf(name)); }

    /// Parts that exist take the spelling on disk, so that writing there never makes a twin in another case.
    QString pathOf(const QString& name) const;

    bool exists() const;
    bool hasFile(const QString& name) const;
    QStringList fileNames() const;
    QStringList folderNames() const;

    /// Throws FileError.
    Bytes read(const QString& name) const;
    /// With all below it. `isWanted` chooses among its own entries. Throws FileError.
    void copyTo(const Folder& destination, const std::function<bool(const QString&)>& isWanted = {}) const;

private:
    QString m_path;
};

} // namespace stygian
