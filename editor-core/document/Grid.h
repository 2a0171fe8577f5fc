#pragma once

#include <QPointF>
#include <QString>

#include <compare>
#include <cstdint>
#include <optional>
#include <vector>

namespace stygian {

/// A tile's place: x runs east and y north. Cell (x, y) covers the map from (x, y) up to (x + 1, y + 1).
///
/// A game that counts its rows from the north has its levels below the x axis: row 0 is y = -1. So all geometry is the
/// same for every game, and only what people read and type goes through `row` and `Area::fromNumbers`.
struct Cell {
    int x = 0;
    int y = 0;

    static Cell containing(QPointF position);
    /// Reads the numbers "12,40", however they are spaced, bracketed or separated.
    static std::optional<Cell> fromText(const QString& text);

    QPointF corner() const { return QPointF(x, y); }
    QPointF centre() const { return {x + 0.5, y + 0.5}; }
    /// As its game counts.
    int row() const { return y < 0 ? -1 - y : y; }
    QString text() const;

    Cell operator+(Cell other) const { return {x + other.x, y + other.y}; }
    Cell operator-(Cell other) const { return {x - other.x, y - other.y}; }
    bool operator==(const Cell&) const = default;
    /// Row by row.
    std::strong_ordering operator<=>(const Cell& other) const { return y != other.y ? y <=> other.y : x <=> other.x; }
};

enum class Heading : std::uint8_t { North, NorthEast, East, SouthEast, South, SouthWest, West, NorthWest };

inline constexpr Heading compassPoints[] = {Heading::North, Heading::East, Heading::South, Heading::West};

/// Clockwise, in eighths of a turn.
constexpr Heading turned(Heading heading, int eighths) {
    return static_cast<Heading>((static_cast<int>(heading) + eighths) & 7);
}
constexpr Heading opposite(Heading heading) {
    return turned(heading, 4);
}
/// From a cell to its neighbour.
Cell stepTowards(Heading heading);
QString headingName(Heading heading);

/// A rectangle of cells, given by its lowest corner.
struct Area {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;

    static Area of(Cell cell) { return {cell.x, cell.y, 1, 1}; }
    static Area spanning(Cell a, Cell b) { return of(a).united(of(b)); }

    bool isEmpty() const { return width <= 0 || height <= 0; }
    Cell first() const { return {x, y}; }
    Cell last() const { return {x + width - 1, y + height - 1}; }
    QPointF centre() const { return {x + width / 2.0, y + height / 2.0}; }
    bool contains(Cell cell) const { return cell.x >= x && cell.y >= y && cell.x - x < width && cell.y - y < height; }
    bool contains(Area other) const { return contains(other.first()) && contains(other.last()); }
    Cell nearestTo(Cell cell) const;
    /// Row by row, for a cell within.
    std::size_t indexOf(Cell cell) const { return static_cast<std::size_t>(cell.y - y) * width + cell.x - x; }

    /// As its game counts: from the lowest x and row.
    Area numbers() const { return {x, y < 0 ? last().row() : y, width, height}; }
    /// For a level's bounds: what a user means by these numbers. It need not lie within.
    Area fromNumbers(Area given) const {
        return {given.x, y < 0 ? -given.y - given.height : given.y, given.width, given.height};
    }
    Cell fromNumbers(Cell given) const { return fromNumbers(of(given)).first(); }

    Area united(Area other) const;
    Area intersected(Area other) const;
    Area grown(int margin) const {
        return isEmpty() ? *this : Area{x - margin, y - margin, width + 2 * margin, height + 2 * margin};
    }

    bool operator==(const Area&) const = default;
};

/// Any set of cells. It iterates row by row.
class CellSet {
public:
    CellSet() = default;
    explicit CellSet(Area area);
    explicit CellSet(std::vector<Cell> cells);

    bool isEmpty() const { return m_cells.empty(); }
    int count() const { return static_cast<int>(m_cells.size()); }
    bool contains(Cell cell) const;
    Area bounds() const;

    CellSet united(const CellSet& other) const;
    CellSet subtracted(const CellSet& other) const;
    CellSet within(Area area) const {
        return where([area](Cell cell) { return area.contains(cell); });
    }
    template <typename Predicate>
    CellSet where(const Predicate& holds) const {
        CellSet result = *this;
        std::erase_if(result.m_cells, [&](Cell cell) { return !holds(cell); });
        return result;
    }
    CellSet translated(Cell offset) const;
    /// From the lowest row as its game counts.
    std::vector<Cell> byNumbers() const;

    auto begin() const { return m_cells.begin(); }
    auto end() const { return m_cells.end(); }
    bool operator==(const CellSet&) const = default;

private:
    std::vector<Cell> m_cells;
};

} // namespace stygian
