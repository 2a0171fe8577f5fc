#pragma once

#include "editor-core/io/Bytes.h"

namespace stygian::test {

/// Of a deciphered PLAYER.DAT, which for the inventory is the same as the file.
void fuzzBelongings(ByteView bytes);
void fuzzScheduleFile(ByteView bytes);

} // namespace stygian::test
