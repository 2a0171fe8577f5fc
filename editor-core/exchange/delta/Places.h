#pragma once

#include "editor-core/document/Project.h"

// Where an edit is made, in words.

namespace stygian {

/// "level 3", or the inventory.
QString levelInWords(LevelId level);
/// "tile 14,40"
QString tileInWords(Cell cell);
/// "14,40", or "the chest at 14,40".
QString listInWords(Project& project, const Level& level, const ThingList& list);
/// "sword at 14,40", or "sword in the chest at 14,40".
QString thingInWords(Project& project, const Level& level, ThingId id);
QString rowInWords(const Sheet& sheet, RowId row);
/// A label as it reads inside a sentence.
QString inSentence(const QString& label);

} // namespace stygian
