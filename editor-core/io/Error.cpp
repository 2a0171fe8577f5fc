#include "editor-core/io/Error.h"

#include "editor-core/io/Tr.h"

#include <QDir>

namespace stygian {

FileError::FileError(const QString& path, const QString& cause)
    : Error(Tr::tr("%1: %2").arg(QDir::toNativeSeparators(path), cause)), m_cause(cause) {}

} // namespace stygian
