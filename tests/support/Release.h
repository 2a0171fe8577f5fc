#pragma once

#include "editor-core/io/Folder.h"
#include "editor-core/io/TextFile.h"

namespace stygian::test {

/// What release 8086e55 wrote. See tests/releases/README.md.
Folder releasedFiles();

inline QString releasedText(const QString& name) {
    return readTextFile(releasedFiles().pathOf(name));
}

} // namespace stygian::test
