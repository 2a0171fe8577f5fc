#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <QString>

namespace stygian::uw {

class GameText;

/// Words to find as they are written. No character in them is special.
struct TextQuery {
    QString words;
    bool matchesCase = false;
    bool isWholeWords = false;

    /// Where the next match starts, or -1.
    qsizetype indexIn(const QString& text, qsizetype from = 0) const;
    QString replacedIn(const QString& text, const QString& replacement) const;
};

/// In the order of the file. An empty query finds every string that is not empty.
std::vector<StringId> findText(GameText& text, const TextQuery& query);
/// Needs an open Transaction. Throws Refusal, naming the string.
void replaceText(GameText& text, const std::vector<StringId>& strings, const TextQuery& query,
                 const QString& replacement);

} // namespace stygian::uw
