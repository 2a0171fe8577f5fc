#pragma once

#include "editor-core/underworld/formats/Ids.h"
#include "editor-core/underworld/formats/StringsFile.h"

// What the game can hold and show. Each `require` throws Refusal.

namespace stygian::uw {

/// The game reads no further.
constexpr int longestString = 511;
constexpr int reachableStrings = 512;

/// Such as "“é” (U+00E9)" or "a tab (U+0009)".
QString nameOfCharacter(char32_t code);

/// What a typewriter has for a curly quote, a dash, an ellipsis or a special space.
std::optional<QString> plainPunctuationFor(char32_t code);

/// The file must have a code for each character.
void requireStorable(const QString& text);
/// New text must also keep to what the game's fonts draw, and to what `oldText` had in its place.
void requireShowable(const QString& text, const QString& oldText);
void requireReachable(StringId id);
/// For a block that changes the file's symbols from `before` to `after`.
void requireRoom(int block, const QStringList& strings, const SymbolCounts& after, const SymbolCounts& before);

} // namespace stygian::uw
