#pragma once

#include <QtGlobal>

#include <optional>

namespace stygian {

/// The bytes of physical memory that this process holds. 0 on a system that does not tell.
qint64 residentMemory();
/// How many more bytes it may ask for, where the system limits that.
std::optional<qint64> addressSpaceLeft();

} // namespace stygian
