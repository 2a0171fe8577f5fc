#pragma once

#include "tests/fuzz/Parsers.h"

namespace stygian::test {

/// The bytes as STRINGS.PAK and as each file of tables, read and edited through their sheets.
FuzzTarget gameDataTarget();
/// PO and CSV.
FuzzTarget translationTarget();

} // namespace stygian::test
