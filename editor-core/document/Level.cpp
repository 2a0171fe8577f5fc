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

std::vector<const Thing*> Level::thingsIn(Area area) const {
    if (const auto* large = ability<LargeMap>()) {
        return large->thingsWithin(area);
    }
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
    if (isLarge()) {
        return bounds();
    }
    Area used;
    for (const Cell cell : CellSet(bounds())) {
        if (look(cell).shape != CellShape::Solid) {
            used = used.united(Area::of(cell));
        }
    }
    return used.isEmpty() ? bounds() : used;
}

int Level::openCellCount() const {
    if (isLarge()) {
        return bounds().width * bounds().height;
    }
    const CellSet cells(bounds());
    return static_cast<int>(
        std::count_if(cells.begin(), cells.end(), [this](Cell cell) { return look(cell).shape != CellShape::Solid; }));
}

Links& requireLinks(Level& level) {
    auto* links = level.ability<Links>();
    return links != nullptr ? *links : throw Refusal(Tr::tr("Objects of this game cannot be linked."));
}

void putInside(Level& level, ThingId id, ThingId holder) {
    auto* containers = level.ability<Containers>();
    if (containers == nullptr) {
        throw Refusal(Tr::tr("Objects of this game cannot be put into others."));
    }
    containers->putInside(id, holder);
}

const Lighting* lightingOf(const Level& level) {
    const auto* light = level.ability<PaletteLight>();
    return light != nullptr ? light->lighting() : nullptr;
}

std::optional<Pose> entryOf(const Level& level) {
    const auto* start = level.ability<OwnStart>();
    return start != nullptr ? start->entry() : std::nullopt;
}

std::vector<Capacity> capacitiesOf(const Level& level) {
    const auto* limits = level.ability<Capacities>();
    return limits != nullptr ? limits->capacities() : std::vector<Capacity>();
}

std::vector<Tally> talliesOf(const Level& level, int tier) {
    const auto* totals = level.ability<Tallies>();
    return totals != nullptr ? totals->tallies(tier) : std::vector<Tally>();
}

TextureId textureOf(const Level& level, const CellField& field, int value) {
    const auto* list = level.ability<TextureList>();
    return list != nullptr ? list->textureOf(field, value) : static_cast<TextureId>(value);
}

std::vector<int> mapTextures(Level& level, const CellField& field, const std::vector<TextureId>& textures) {
    if (auto* list = level.ability<TextureList>()) {
        return list->mapTextures(field, textures);
    }
    std::vector<int> values(textures.size());
    std::ranges::transform(textures, values.begin(), [](TextureId texture) { return raw(texture); });
    return values;
}

} // namespace stygian
