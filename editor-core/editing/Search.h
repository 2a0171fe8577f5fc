#pragma once

#include "editor-core/document/Project.h"

namespace stygian {

struct ThingQuery {
    enum class Test : std::uint8_t { Equal, Unequal, Less, Greater };

    /// Each must be in the thing's name, in any letter case.
    QString words;
    std::optional<Category> category;
    /// If set, the thing must have this field, and its value must pass the test.
    QString fieldId;
    Test test = Test::Equal;
    FieldValue value;

    bool isEmpty() const { return words.trimmed().isEmpty() && !category && fieldId.isEmpty(); }
};

struct SearchResult {
    Level* level;
    ThingId thing;
};

/// Over all levels, contents included.
std::vector<SearchResult> findThings(Project& project, const ThingQuery& query);

/// One of each field that any of the things has, and that can be typed or chosen.
std::vector<const ThingField*> fieldsAmong(const std::vector<SearchResult>& things);

/// Sets the field of every thing that has it, and returns how many had. A refusal names the thing.
int replaceIn(const std::vector<SearchResult>& things, const QString& fieldId, const FieldValue& value);

} // namespace stygian
