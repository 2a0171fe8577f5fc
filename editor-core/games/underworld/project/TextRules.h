#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/games/underworld/formats/StringsFile.h"

#include <functional>

// What the game can hold and show. Each `require` throws Refusal.

namespace stygian::uw {

/// The game reads no further.
constexpr int longestString = 511;
constexpr int reachableStrings = 512;

/// Such as "“é” (U+00E9)" or "a tab (U+0009)".
QString nameOfCharacter(char32_t code);

/// What a typewriter has for a curly quote, a dash, an ellipsis or a special space.
std::optional<QString> plainPunctuationFor(char32_t code);

/// The games draw a question mark for any other character.
bool isDrawn(QChar character);
/// The one rule for all text that enters a game: the first character that is not drawn, and that the text which it
/// replaces lacked too. That text is asked for only if there is such a character.
std::optional<char32_t> firstNewUndrawn(const QString& text, const std::function<QString()>& oldText);

/// For a string of STRINGS.PAK, which may also break its lines. The file must have a code for each character.
void requireShowable(const QString& text, const std::function<QString()>& oldText);
void requireReachable(StringId id);
/// For a block that changes the file's symbols from `before` to `after`.
void requireRoom(int block, const QStringList& strings, const SymbolCounts& after, const SymbolCounts& before);

} // namespace stygian::uw
