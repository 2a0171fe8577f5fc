#include "tests/support/Release.h"

namespace stygian::test {

Folder releasedFiles() {
    return Folder(STYGIAN_SOURCE_DIR "/tests/releases/8086e55");
}

} // namespace stygian::test
