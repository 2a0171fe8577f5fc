#pragma once

#include "editor-core/games/underworld/features/text/translation/TranslatedString.h"
#include "editor-core/io/Folder.h"

// The game's text out to translators, and back in.

namespace stygian::uw {

class UwProject;

enum class TextFormat : std::uint8_t { Po, Csv };

/// Every string that is not empty.
Bytes exportedText(UwProject& project, TextFormat format);
/// Writes strings.csv and strings.po, and returns their paths: none if the game has no text. Throws FileError.
QStringList extractText(UwProject& project, const Folder& folder);

/// Tells PO from CSV by the content. Throws LineError for `path`.
std::vector<TranslatedString> readTranslation(ByteView bytes, const QString& path);
/// Returns how many strings changed. Needs an open Transaction. Throws Error, naming the lines that the game cannot
/// take.
int importText(UwProject& project, const std::vector<TranslatedString>& strings, const QString& path);

} // namespace stygian::uw
