#pragma once

#include "tests/fuzz/Parsers.h"

namespace stygian::test {

/// A block, the archive and the globals; and a source.
FuzzTarget conversationTarget();
FuzzTarget conversationSourceTarget();

} // namespace stygian::test
