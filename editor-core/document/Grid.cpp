#include "editor-core/document/Grid.h"

#include "editor-core/io/Tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>

namespace stygian {

Cell Cell::containing(QPointF position) {
    return {static_cast<int>(std::floor(position.x())), static_cast<int>(std::floor(position.y()))};
}

std::optional<Cell> Cell::fromText(const QString& text) {
    static const QRegularExpression pattern(R"(^[(\[]?\s*([0-9]{1,6})\s*[,;\s]\s*([0-9]{1,6})\s*[)\]]?$)");
    // The compatibility form folds full-width digits and no-break spaces into ASCII.
    const auto match = pattern.match(text.normalized(QString::NormalizationForm_KC).trimmed());
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return Cell{match.captured(1).toInt(), match.captured(2).toInt()};
}

QString Cell::text() const {
    return QString::number(x) + ',' + QString::number(row());
}

Cell stepTowards(Heading heading) {
    constexpr std::array<Cell, 8> steps{{{0, 1}, {1, 1}, {1, 0}, {1, -1}, {0, -1}, {-1, -1}, {-1, 0}, {-1, 1}}};
    return steps.at(static_cast<std::size_t>(heading));
}

QString headingName(Heading heading) {
    constexpr std::array names{QT_TRANSLATE_NOOP("Stygian", "north"), QT_TRANSLATE_NOOP("Stygian", "north-east"),
                               QT_TRANSLATE_NOOP("Stygian", "east"),  QT_TRANSLATE_NOOP("Stygian", "south-east"),
                               QT_TRANSLATE_NOOP("Stygian", "south"), QT_TRANSLATE_NOOP("Stygian", "south-west"),
                               QT_TRANSLATE_NOOP("Stygian", "west"),  QT_TRANSLATE_NOOP("Stygian", "north-west")};
    return Tr::tr(names.at(static_cast<std::size_t>(heading)));
}

Cell Area::nearestTo(Cell cell) const {
    return {std::clamp(cell.x, x, last().x), std::clamp(cell.y, y, last().y)};
}

Area Area::united(Area other) const {
    if (isEmpty() || other.isEmpty()) {
        return isEmpty() ? other : *this;
    }
    const Cell low{std::min(x, other.x), std::min(y, other.y)};
    return {low.x, low.y, std::max(x + width, other.x + other.width) - low.x,
            std::max(y + height, other.y + other.height) - low.y};
}

Area Area::intersected(Area other) const {
    const Cell low{std::max(x, other.x), std::max(y, other.y)};
    const Area common{low.x, low.y, std::min(x + width, other.x + other.width) - low.x,
                      std::min(y + height, other.y + other.height) - low.y};
    return common.isEmpty() ? Area{} : common;
}

CellSet::CellSet(Area area) {
    for (int y = area.y; y < area.y + area.height; ++y) {
        for (int x = area.x; x < area.x + area.width; ++x) {
            m_cells.push_back({x, y});
        }
    }
}

CellSet::CellSet(std::vector<Cell> cells) : m_cells(std::move(cells)) {
    if (!std::is_sorted(m_cells.begin(), m_cells.end())) {
        std::sort(m_cells.begin(), m_cells.end());
    }
    m_cells.erase(std::unique(m_cells.begin(), m_cells.end()), m_cells.end());
}

bool CellSet::contains(Cell cell) const {
    return std::binary_search(begin(), end(), cell);
}

Area CellSet::bounds() const {
    Area area;
    for (const Cell cell : m_cells) {
        area = area.united(Area::of(cell));
    }
    return area;
}

CellSet CellSet::united(const CellSet& other) const {
    CellSet result;
    std::set_union(begin(), end(), other.begin(), other.end(), std::back_inserter(result.m_cells));
    return result;
}

CellSet CellSet::subtracted(const CellSet& other) const {
    CellSet result;
    std::set_difference(begin(), end(), other.begin(), other.end(), std::back_inserter(result.m_cells));
    return result;
}

std::vector<Cell> CellSet::byNumbers() const {
    std::vector<Cell> cells = m_cells;
    std::ranges::stable_sort(cells, {}, &Cell::row);
    return cells;
}

CellSet CellSet::translated(Cell offset) const {
    CellSet result = *this;
    for (Cell& cell : result.m_cells) {
        cell = cell + offset;
    }
    return result;
}

} // namespace stygian
