#pragma once

#include "editor-core/io/Folder.h"

namespace stygian::test {

/// An Ultima VII world as full as a retail one: 3,072 different chunks, 100,000 fixed and 35,000 movable objects.
void writeBigWorld(const Folder& folder);

} // namespace stygian::test
