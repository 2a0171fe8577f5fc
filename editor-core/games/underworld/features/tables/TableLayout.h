#pragma once

#include "editor-core/document/Field.h"
#include "editor-core/games/underworld/formats/Ids.h"

namespace stygian::uw {

class GameArt;

/// Some bits of a record, and what they mean.
struct TableColumn {
    using Choices = std::function<std::vector<Choice>(const GameArt&)>;

    QString id;
    QString label;
    BitField bits;
    QString help;
    /// May be null.
    Choices choices;
    bool isSigned = false;
    /// Nobody knows what it means.
    bool isUnknown = false;

    FieldKind kind() const;
    int minimum() const { return isSigned ? -(bits.maximum() + 1) / 2 : 0; }
    int maximum() const { return minimum() + bits.maximum(); }
    /// Between the bits and the number that they stand for.
    int decoded(int stored) const { return stored > maximum() ? stored - bits.maximum() - 1 : stored; }
    int encoded(int value) const { return value & bits.maximum(); }
};

/// What the rows of a table stand for.
enum class TableRows : std::uint8_t { Items, Walls, Floors, Combinations };

/// A run of equal records in one of the game's files. Its columns cover every bit of a record.
struct TableLayout {
    /// That of its sheet.
    QString id;
    QString title;
    QString description;
    QString fileName;
    std::size_t offset = 0;
    std::size_t recordSize = 0;
    /// Rows count from this item id or texture number.
    int firstRow = 0;
    int rowCount = 0;
    TableRows rows = TableRows::Items;
    std::vector<TableColumn> columns;

    std::size_t offsetOf(int row) const { return offset + recordSize * (row - firstRow); }
    std::size_t end() const { return offsetOf(firstRow + rowCount); }
    /// How many whole records a file of this size has.
    int rowsWithin(std::size_t fileSize) const;
};

/// All tables of OBJECTS.DAT, COMOBJ.DAT, CMB.DAT and TERRAIN.DAT.
std::vector<TableLayout> tableLayouts(Edition edition);

/// Every byte of an unused rule of CMB.DAT.
constexpr std::uint8_t combinationPadding(Edition edition) {
    return edition == Edition::Uw1 ? 0 : 0xFF;
}

} // namespace stygian::uw
