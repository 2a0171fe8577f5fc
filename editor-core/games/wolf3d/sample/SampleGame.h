#pragma once

#include "editor-core/io/Folder.h"

namespace stygian::wolf {

/// Two maps, with art and sound of our own.
void writeSampleGame(const Folder& folder);

} // namespace stygian::wolf
