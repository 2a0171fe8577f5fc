#pragma once

#include "editor-core/exchange/delta/Applying.h"
#include "editor-core/exchange/json/FieldText.h"
#include "editor-core/io/JsonNode.h"

namespace stygian {

/// Edits that come from a text, each with the place that asks for it.
class TextEdits {
public:
    void add(Edit edit, const JsonNode& source);
    /// Throws LineError for the first that cannot be done.
    void applyTo(Project& project) const;

private:
    std::vector<Edit> m_edits;
    std::vector<const JsonNode*> m_sources;
};

/// Runs `step`. If that throws Error, blames the line.
void blaming(const JsonNode& json, const std::function<void()>& step);

/// Where a level's tiles and things stand in its file.
struct LevelSources {
    std::map<Cell, int> tileLines;
    std::map<ThingId, int> thingLines;
};

// Each makes a part of the project agree with its text. They need an open Transaction, and throw LineError.

void packTiles(Project& project, Level& level, const JsonNode& tiles, LevelSources& sources);
void packThings(Project& project, Level& level, const JsonNode& things, LevelSources& sources, QStringList& notes);
/// What would make the sheet agree with its text. Throws LineError.
TextEdits rowEdits(const Sheet& sheet, const JsonNode& rows);

} // namespace stygian
