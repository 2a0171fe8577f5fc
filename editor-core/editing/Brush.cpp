#include "editor-core/editing/Brush.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <QHashFunctions>

namespace stygian {

Brush Brush::carving(Level& level, Cell model) {
    Brush brush;
    brush.pickUp(level, model);
    for (const QStringView id : {cellField::type, cellField::height, cellField::floorTexture, cellField::wallTexture}) {
        brush[id].isTicked = true;
    }
    brush[cellField::type].values = {raw(CellShape::Open)};
    return brush;
}

void Brush::pickUp(Level& level, Cell cell) {
    for (const CellField& field : level.cellFields()) {
        properties[field.id].values = {std::min(field.get(cell).number(), field.maximum)};
    }
}

void Brush::paint(Level& level, const CellSet& cells, std::uint32_t seed) const {
    bool hasTick = false;
    for (const CellField& field : level.cellFields()) {
        const auto property = properties.find(field.id);
        if (property == properties.end() || !property->second.isTicked) {
            continue;
        }
        hasTick = true;
        const std::vector<int>& values = property->second.values;
        for (const Cell cell : cells.within(level.bounds())) {
            field.assign(cell, values[qHash(qHashMulti(seed, cell.x, cell.y, field.id)) % values.size()]);
        }
    }
    if (!hasTick) {
        throw Refusal(Tr::tr("The brush paints nothing. Tick a property in the brush bar."));
    }
}

} // namespace stygian
