#pragma once

#include "editor-core/games/underworld/features/text/translation/TranslatedString.h"

// The catalogues of gettext. An entry's msgctxt is its block and index, such as "3/17".

namespace stygian::uw {

QString writePo(const std::vector<SourceString>& strings, const QString& gameName);

bool looksLikePo(const QString& text);
/// Leaves out entries that are untranslated, fuzzy or obsolete. Throws LineError for `path`.
std::vector<TranslatedString> readPo(const QString& text, const QString& path);

} // namespace stygian::uw
