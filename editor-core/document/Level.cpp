#include "editor-core/document/Level.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian {

QString categoryName(Category category) {
    const QString names[]{Tr::tr("Items"),   Tr::tr("Critters"), Tr::tr("Doors"),   Tr::tr("Switches and fixtures"),
                          Tr::tr("Scenery"), Tr::tr("Traps"),    Tr::tr("Triggers")};
    return names[raw(category)];
}

void Level::erase(Cell cell) {
    findField(cellFields(), cellField::type)->assign(cell, raw(CellShape::Solid));
}

void Level::carve(const CellSet& /*cells*/, const FieldValues& /*painted*/) {
    throw Refusal(Tr::tr("This game has no rock to carve."));
}

std::vector<const Thing*> Level::thingsIn(Area area) const {
    std::vector<const Thing*> found;
    // A damaged file can put a thing off the map.
    const bool isEverywhere = area.contains(bounds());
    for (const Thing& each : things()) {
        if (isEverywhere || area.contains(each.cell)) {
            found.push_back(&each);
        }
    }
    return found;
}

TextureId Level::textureOf(const CellField& /*field*/, int value) const {
    return static_cast<TextureId>(value);
}

std::vector<int> Level::mapTextures(const CellField& /*field*/, const std::vector<TextureId>& textures) {
    std::vector<int> values(textures.size());
    std::ranges::transform(textures, values.begin(), [](TextureId texture) { return raw(texture); });
    return values;
}

Choice Level::textureChoice(const CellField& field, TextureId texture) const {
    return {raw(texture), field.format(raw(texture))};
}

float Level::floorHeightAt(QPointF position) const {
    const Cell cell = Cell::containing(position);
    return static_cast<float>(look(cell).heightAt(position - cell.corner())) * space().stepHeight;
}

const Thing& Level::rootOf(const Thing& thing) const {
    const Thing* root = &thing;
    while (root->holder) {
        root = this->thing(*root->holder);
    }
    return *root;
}

Area Level::usedArea() const {
    Area used;
    for (const Cell cell : CellSet(bounds())) {
        if (look(cell).shape != CellShape::Solid) {
            used = used.united(Area::of(cell));
        }
    }
    return used.isEmpty() ? bounds() : used;
}

int Level::openCellCount() const {
    const CellSet cells(bounds());
    return static_cast<int>(
        std::count_if(cells.begin(), cells.end(), [this](Cell cell) { return look(cell).shape != CellShape::Solid; }));
}

} // namespace stygian
