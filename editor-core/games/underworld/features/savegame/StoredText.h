#pragma once

#include "editor-core/io/Bytes.h"

#include <QString>

// Texts of a savegame, and bytes that a sheet shows as text. What makes bytes throws Refusal.

namespace stygian::uw {

/// Up to the first zero, a character to a byte.
QString textOfBytes(ByteView bytes);
/// It takes the characters that the game draws, and those of `oldText`, which it replaces. `label` names the field in a
/// refusal.
Bytes bytesOfText(const QString& label, const QString& text, std::size_t longest, const QString& oldText);
void requireLength(const QString& label, const QString& text, std::size_t longest);

QString hexOfBytes(ByteView bytes);
/// Ignores white space, and reads a dot as a zero.
Bytes bytesOfHex(const QString& label, const QString& hex, std::size_t count);

} // namespace stygian::uw
