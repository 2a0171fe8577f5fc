#include "editor-core/exchange/text/TextEdits.h"

#include "editor-core/exchange/delta/States.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

template <typename Subject>
QStringList keysFor(const std::vector<Field<Subject>>& fields, QStringList keys) {
    for (const Field<Subject>& field : fields) {
        if (isWritten(field)) {
            keys += field.id;
        }
    }
    return keys;
}

} // namespace

void TextEdits::add(Edit edit, const JsonNode& source) {
    m_edits.push_back(std::move(edit));
    m_sources.push_back(&source);
}

void TextEdits::applyTo(Project& project) const {
    for (const Conflict& conflict : applyEdits(project, m_edits, OnClash::TakeEdit)) {
        const JsonNode& source = *m_sources.at(conflict.edit);
        const JsonNode* member = source.type() == JsonNode::Type::Object ? source.find(conflict.field) : nullptr;
        if (!conflict.obstacle.isEmpty()) {
            (member != nullptr ? *member : source).fail(conflict.obstacle);
        }
    }
}

void blaming(const JsonNode& json, const std::function<void()>& step) {
    try {
        step();
    } catch (const LineError&) {
        throw;
    } catch (const Error& error) {
        json.fail(error.message());
    }
}

void packTiles(Project& project, Level& level, const JsonNode& tiles, LevelSources& sources) {
    const std::vector<Cell> cells = storedCellsOf(level);
    const QStringList keys = keysFor(level.cellFields(), {"x", "y", "names"});
    std::map<Cell, const JsonNode*> lines;
    for (const JsonNode& json : tiles.items()) {
        json.requireKeysAmong(keys);
        const Cell cell = cellWithin(json, level.bounds());
        if (cells.empty()) {
            json.fail(Tr::tr("the ground of this game is told by its tables, not tile by tile"));
        }
        if (const auto [first, isNew] = lines.emplace(cell, &json); !isNew) {
            json.fail(Tr::tr("tile %1 is on line %2 already").arg(cell.text()).arg(first->second->line()));
        }
        sources.tileLines[cell] = json.line();
    }
    ChoiceNames names;
    TextEdits edits;
    for (const Cell cell : cells) {
        const JsonNode* json = lines.contains(cell) ? lines.at(cell) : nullptr;
        CellEdit edit{level.id(), cell};
        for (const CellField& field : level.cellFields()) {
            const JsonNode* given = json != nullptr ? json->find(field.id) : nullptr;
            const FieldValue value = given != nullptr ? valueFrom(*given, field, names) : FieldValue(0);
            if (isWritten(field) && value.isOfKind(field.kind) && value != field.get(cell)) {
                edit.values.push_back({field.id, {}, value});
            }
        }
        if (!edit.values.empty()) {
            edits.add(std::move(edit), json != nullptr ? *json : tiles);
        }
    }
    edits.applyTo(project);
}

TextEdits rowEdits(const Sheet& sheet, const JsonNode& rows) {
    const QStringList keys = keysFor(sheet.fields, {"row", "names"});
    std::map<RowId, const JsonNode*> lines;
    for (const JsonNode& json : rows.items()) {
        json.requireKeysAmong(keys);
        const JsonNode& key = json[u"row"];
        const QString text = key.type() == JsonNode::Type::Whole ? QString::number(key.number(0, INT_MAX)) : key.text();
        const std::optional<RowId> row = sheet.rowOf(text);
        if (!row) {
            key.fail(Tr::tr("“%1” does not name a row of this table").arg(text));
        }
        if (const auto [first, isNew] = lines.emplace(*row, &json); !isNew) {
            key.fail(Tr::tr("row %1 is on line %2 already").arg(text).arg(first->second->line()));
        }
    }
    const std::vector<RowId> present = sheet.rows();
    TextEdits edits;
    for (const RowId row : present) {
        if (!lines.contains(row) && !sheet.removeRow) {
            rows.fail(Tr::tr("row %1 is missing, and the rows of this table are fixed").arg(sheet.keyOf(row)));
        }
        if (!lines.contains(row)) {
            edits.add(RowEdit{sheet.id, sheet.level, sheet.keyOf(row), Action::Remove}, rows);
        }
    }
    ChoiceNames names;
    for (const auto& [row, json] : lines) {
        const bool isThere = std::ranges::binary_search(present, row);
        RowEdit edit{sheet.id, sheet.level, sheet.keyOf(row), isThere ? Action::Change : Action::Add};
        for (const RowField& field : sheet.fields) {
            if (const JsonNode* given = json->find(field.id)) {
                if (const FieldValue value = valueFrom(*given, field, names); !isThere || value != field.get(row)) {
                    edit.values.push_back({field.id, {}, value});
                }
            }
        }
        if (!isThere || !edit.values.empty()) {
            edits.add(std::move(edit), *json);
        }
    }
    return edits;
}

} // namespace stygian
