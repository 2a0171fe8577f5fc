#pragma once

#include "editor-core/io/Bytes.h"

#include <QStringList>

namespace stygian {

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

    bool hasFile(const QString& name) const;
    QStringList fileNames() const;

    /// Throws FileError.
    Bytes read(const QString& name) const;

private:
    QString m_path;
};

} // namespace stygian
