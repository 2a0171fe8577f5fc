#include "editor-core/games/underworld/sample/FloorPlan.h"

#include <QStringList>

namespace stygian::uw {
namespace {

class PlanReader {
public:
    PlanReader(const QString& drawing, const PlanLegend& legend) : m_legend(legend) {
        constexpr int margin = 3;
        const QStringList lines = drawing.split('\n', Qt::SkipEmptyParts);
        const int firstX = 10 * lines[0][margin].digitValue() + lines[1][margin].digitValue();
        for (const QString& row : lines.mid(2)) {
            const int y = row.left(margin).toInt();
            for (int column = margin; column < row.size(); ++column) {
                if (row[column] != '.') {
                    m_marks[{firstX + column - margin, y}] = row[column].toLatin1();
                }
            }
        }
    }

    std::map<Cell, PlannedTile> tiles() const {
        std::map<Cell, PlannedTile> tiles;
        for (const auto& [cell, mark] : m_marks) {
            tiles[cell] = tileAt(cell);
        }
        return tiles;
    }

private:
    PlannedTile tileAt(Cell cell) const {
        switch (const char mark = m_marks.at(cell)) {
        case '/':
            return diagonal(cell, Heading::NorthWest);
        case '\\':
            return diagonal(cell, Heading::NorthEast);
        case '^':
            return ramp(cell, Heading::North);
        case '>':
            return ramp(cell, Heading::East);
        case 'v':
            return ramp(cell, Heading::South);
        case '<':
            return ramp(cell, Heading::West);
        default:
            return {CellShape::Open, m_legend.at(mark)};
        }
    }

    PlannedTile ramp(Cell cell, Heading up) const {
        PlannedTile foot = tileAt(cell - stepTowards(up));
        foot.ground.height += uphill(foot.shape) ? 1 : 0;
        return {shapeFacing(up), foot.ground};
    }

    /// It opens towards `corner` or the opposite one, whichever has more floor beside it.
    PlannedTile diagonal(Cell cell, Heading corner) const {
        const auto sides = [cell](Heading towards) {
            const Cell step = stepTowards(towards);
            return std::pair(cell + Cell{0, step.y}, cell + Cell{step.x, 0});
        };
        const auto merit = [&](Heading towards) {
            return openness(sides(towards).first) + openness(sides(towards).second);
        };
        const Heading open = merit(corner) > merit(opposite(corner)) ? corner : opposite(corner);
        const auto [alongY, alongX] = sides(open);
        const Cell room = openness(alongY) >= openness(alongX) ? alongY : alongX;
        return {shapeFacing(open), m_legend.at(m_marks.at(room))};
    }

    /// Rock counts least, and a flat floor most.
    int openness(Cell cell) const {
        const auto mark = m_marks.find(cell);
        return mark == m_marks.end() ? 0 : m_legend.contains(mark->second) ? 2 : 1;
    }

    const PlanLegend& m_legend;
    std::map<Cell, char> m_marks;
};

} // namespace

std::map<Cell, PlannedTile> readFloorPlan(const QString& drawing, const PlanLegend& legend) {
    return PlanReader(drawing, legend).tiles();
}

} // namespace stygian::uw
