#pragma once

#include "editor-core/document/Field.h"

#include <map>

namespace stygian {

class JsonNode;

/// The choices of fields, each list asked for once. It must not outlive the fields, or an edit that changes a list.
class ChoiceNames {
public:
    /// Null for a value that the field does not name.
    const Choice* of(const FieldInfo& field, int value);
    /// By its id or, in any letter case, by its label.
    std::optional<int> valueNamed(const FieldInfo& field, const QString& name);
    /// Why `valueNamed` found nothing.
    QString complaintAbout(const FieldInfo& field, const QString& name);

private:
    const std::vector<Choice>& choicesOf(const FieldInfo& field);

    std::map<const FieldInfo*, std::vector<Choice>> m_choices;
};

/// A value as people read it: a flag as true or false, a choice by its id where it has one, a long text by lines.
QString jsonOf(const FieldInfo& field, const FieldValue& value, ChoiceNames& names);
/// The way back. The range of a number is left to the field. Throws LineError.
FieldValue valueFrom(const JsonNode& json, const FieldInfo& field, ChoiceNames& names);

QString jsonOf(Cell cell);
QString jsonOf(Area area);
Cell cellFrom(const JsonNode& json);
/// The cell of a level that "x" and "y" number.
Cell cellWithin(const JsonNode& json, Area bounds);
Area areaFrom(const JsonNode& json);

} // namespace stygian
