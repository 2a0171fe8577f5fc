#pragma once

#include "editor-core/document/Field.h"

namespace stygian {

class SideFile;

/// One row of a sheet. It stays the same while other rows come and go, as far as the file allows.
enum class RowId : std::uint32_t {};
using RowField = Field<RowId>;

enum class SheetForm : std::uint8_t {
    /// Any number of rows.
    Table,
    /// Always the one row 0, such as the player.
    Single,
    /// Rows of pictures or sounds, whose one Text field is Base64. The text form leaves these in their files.
    Opaque,
};

/// Editable data that is neither cell nor thing, as rows of fields. Scripts, the text form, comparison and mods know
/// such data through its sheet alone. So storing the fields of a row in their order must make it equal to the row that
/// they were read from.
struct Sheet {
    /// Stable, such as "player". With `level` it is unique in the project.
    QString id;
    QString title;
    /// For what each level has of its own.
    std::optional<LevelId> level;
    SheetForm form = SheetForm::Table;
    std::vector<RowField> fields;
    /// Ascending.
    std::function<std::vector<RowId>()> rows = [] { return std::vector{RowId{}}; };
    /// In words, such as "hand axe". May be null.
    std::function<QString(RowId)> rowName;
    /// How files and scripts name a row, and the way back. Where these are null they use its number.
    std::function<QString(RowId)> rowKey;
    std::function<std::optional<RowId>(const QString&)> rowFromKey;
    /// Null where the rows are fixed. Rows are added in ascending order and removed in descending order, so a list
    /// need only grow and shrink at its end. Both may throw Refusal.
    std::function<void(RowId)> addRow;
    std::function<void(RowId)> removeRow;
    /// What it is stored in, unless that is a level's file.
    std::vector<const SideFile*> files;

    bool hasRow(RowId row) const;
    QString keyOf(RowId row) const;
    /// The row need not exist.
    std::optional<RowId> rowOf(const QString& key) const;
};

/// Rows 0 up to `count`.
std::vector<RowId> numberedRows(int count);

} // namespace stygian
