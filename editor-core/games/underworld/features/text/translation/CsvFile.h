#pragma once

#include "editor-core/games/underworld/features/text/translation/TranslatedString.h"

// A table with the columns block, index, context, text and translation. An apostrophe goes before any text that a
// spreadsheet would take for a formula, a number or a date.

namespace stygian::uw {

QString writeCsv(const std::vector<SourceString>& strings);

/// Reads the filled cells of the column "translation" or, if there are none, the column "text". Throws LineError for
/// `path`.
std::vector<TranslatedString> readCsv(const QString& text, const QString& path);

} // namespace stygian::uw
