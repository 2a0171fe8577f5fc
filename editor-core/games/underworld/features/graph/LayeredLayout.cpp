#include "editor-core/games/underworld/features/graph/LayeredLayout.h"

#include <algorithm>
#include <map>
#include <utility>

namespace stygian::uw {
namespace {

using Nodes = std::vector<std::size_t>;

/// Gives each node a column and a row of its own.
class GridPlaces {
public:
    GridPlaces(std::size_t count, const std::vector<LayoutEdge>& edges)
        : m_after(count), m_before(count), m_marks(count), m_places(count) {
        for (const LayoutEdge& edge : edges) {
            m_after.at(edge.from).push_back(edge.to);
            m_before.at(edge.to).push_back(edge.from);
        }
        for (std::size_t node = 0; node < count; ++node) {
            if (m_marks[node] == Mark::None) {
                placePart(gatherPart(node));
            }
        }
    }

    QPoint of(std::size_t node) const { return m_places[node]; }

private:
    enum class Mark : std::uint8_t { None, Gathered, Entered, Sorted, Placed };

    /// The nodes that are connected to `first`, beginning with those that nothing leads to.
    Nodes gatherPart(std::size_t first) {
        Nodes part{first};
        m_marks[first] = Mark::Gathered;
        for (std::size_t i = 0; i < part.size(); ++i) {
            for (const Nodes* neighbours : {&m_after[part[i]], &m_before[part[i]]}) {
                for (const std::size_t node : *neighbours) {
                    if (std::exchange(m_marks[node], Mark::Gathered) == Mark::None) {
                        part.push_back(node);
                    }
                }
            }
        }
        std::ranges::sort(part, {}, [this](std::size_t node) { return std::pair(!m_before[node].empty(), node); });
        return part;
    }

    /// Appends nodes after all that they lead to, and drops the edges that close a loop.
    void sortFrom(std::size_t node, Nodes& sorted) {
        if (m_marks[node] != Mark::Gathered) {
            return;
        }
        m_marks[node] = Mark::Entered;
        std::erase_if(m_after[node], [this](std::size_t next) { return m_marks[next] == Mark::Entered; });
        for (const std::size_t next : m_after[node]) {
            sortFrom(next, sorted);
        }
        m_marks[node] = Mark::Sorted;
        sorted.push_back(node);
    }

    void placeRows(std::size_t node, int leastRow) {
        if (std::exchange(m_marks[node], Mark::Placed) == Mark::Placed) {
            return;
        }
        int& freeRow = m_freeRowByColumn[m_places[node].x()];
        const int row = std::max(leastRow, freeRow);
        m_places[node].setY(row);
        freeRow = row + 1;
        m_rowCount = std::max(m_rowCount, freeRow);
        for (const std::size_t next : m_after[node]) {
            placeRows(next, row);
        }
    }

    void placePart(const Nodes& part) {
        Nodes sorted;
        for (const std::size_t node : part) {
            sortFrom(node, sorted);
        }
        std::ranges::reverse(sorted);
        for (const std::size_t node : sorted) {
            for (const std::size_t next : m_after[node]) {
                m_places[next].setX(std::max(m_places[next].x(), m_places[node].x() + 1));
            }
        }
        const int top = m_rowCount;
        for (const std::size_t node : part) {
            placeRows(node, top);
        }
    }

    std::vector<Nodes> m_after;
    std::vector<Nodes> m_before;
    std::vector<Mark> m_marks;
    std::vector<QPoint> m_places;
    std::map<int, int> m_freeRowByColumn;
    int m_rowCount = 0;
};

} // namespace

LayeredLayout layOutInLayers(std::size_t nodeCount, const std::vector<LayoutEdge>& edges, QSizeF nodeSize, QSizeF gap) {
    const GridPlaces places(nodeCount, edges);
    const QSizeF pitch = nodeSize + gap;
    LayeredLayout result;
    for (std::size_t node = 0; node < nodeCount; ++node) {
        const QPoint place = places.of(node);
        result.nodes.emplace_back(QPointF(place.x() * pitch.width(), place.y() * pitch.height()), nodeSize);
    }
    for (const LayoutEdge& edge : edges) {
        const QRectF from = result.nodes[edge.from];
        const QRectF to = result.nodes[edge.to];
        QPolygonF route;
        route << QPointF(from.right(), from.top() + edge.exit * from.height());
        // An edge that does not end in the next column travels in the gap between two rows.
        if (const int span = places.of(edge.to).x() - places.of(edge.from).x(); span != 1) {
            const double lane = from.bottom() + gap.height() / 2;
            const double inset = span > 1 ? gap.width() : 0;
            route << QPointF(from.right() + inset, lane) << QPointF(to.left() - inset, lane);
        }
        result.routes.push_back(route << QPointF(to.left(), to.center().y()));
    }
    return result;
}

} // namespace stygian::uw
