#include "editor-core/editing/Brush.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <QHashFunctions>

namespace stygian {

Brush Brush::carving(Level& level, Cell model) {
    Brush brush;
    brush.pickUp(level, model);
    if (findField(level.cellFields(), cellField::type) == nullptr) {
        brush[level.cellFields().front().id].isTicked = true;
        return brush;
    }
    for (const QStringView id : {cellField::type, cellField::height, cellField::floorTexture, cellField::wallTexture}) {
        brush[id].isTicked = true;
    }
    brush[cellField::type].values = {raw(CellShape::Open)};
    return brush;
}

bool Brush::isTicked(QStringView id) const {
    const auto property = properties.find(id.toString());
    return property != properties.end() && property->second.isTicked;
}

void Brush::pickUp(Level& level, Cell cell, Face face) {
    if (findField(level.cellFields(), cellField::wallTexture) == nullptr) {
        face = Face::None;
    }
    const QStringView texture = face == Face::Wall ? cellField::wallTexture : cellField::floorTexture;
    const bool isOfFace = face == Face::Wall || face == Face::Floor;
    for (const CellField& field : level.cellFields()) {
        if (field.set && (face == Face::None || (isOfFace && field.id == texture))) {
            properties[field.id] = {isOfFace || isTicked(field.id),
                                    {std::min(field.get(cell).number(), field.maximum)}};
        }
    }
}

Brush::Look Brush::lookIn(Level& level) const {
    Look look;
    for (const CellField& field : level.cellFields()) {
        const auto property = properties.find(field.id);
        if (field.kind != FieldKind::Texture || property == properties.end()) {
            continue;
        }
        std::vector<TextureId>& textures = look[field.id] = property->second.textures;
        if (textures.empty()) {
            for (const int value : property->second.values) {
                textures.push_back(textureOf(level, field, value));
            }
        }
    }
    return look;
}

void Brush::keepLook(Level& level, const Look& look) {
    for (const auto& [id, textures] : lookIn(level)) {
        if (const auto wanted = look.find(id); wanted != look.end() && wanted->second != textures) {
            properties[id].textures = wanted->second;
        }
    }
}

Brush Brush::forFace(Face face) const {
    if (!properties.contains(cellField::wallTexture.toString())) {
        return face != Face::Ceiling ? *this : throw Refusal(Tr::tr("The game itself decides on the ceiling."));
    }
    if (face == Face::Ceiling) {
        throw Refusal(Tr::tr("A level has one ceiling. Change it in the Textures panel."));
    }
    if (face == Face::Wall && !isTicked(cellField::wallTexture)) {
        throw Refusal(Tr::tr("That is a wall. Tick Wall in the brush bar to paint it."));
    }
    Brush narrowed = *this;
    const QStringView texture = face == Face::Wall ? cellField::wallTexture : cellField::floorTexture;
    for (auto& [id, property] : narrowed.properties) {
        if (face != Face::None && (isTicked(texture) ? id != texture : id == cellField::wallTexture)) {
            property.isTicked = false;
        }
    }
    return narrowed;
}

void Brush::paint(Level& level, const CellSet& cells, std::uint32_t seed) const {
    const CellSet painted = cells.within(level.bounds());
    // Taking an entry for one field may take the unused one that another field was about to paint.
    const Look look = lookIn(level);
    bool hasTick = false;
    for (const CellField& field : level.cellFields()) {
        const auto property = properties.find(field.id);
        if (property == properties.end() || !property->second.isTicked) {
            continue;
        }
        hasTick = true;
        std::vector<int> values = property->second.values;
        if (field.kind == FieldKind::Texture && !painted.isEmpty()) {
            const std::vector<TextureId>& textures = look.at(field.id);
            const auto textureOf = [&](int value) { return stygian::textureOf(level, field, value); };
            if (!std::ranges::equal(values, textures, {}, textureOf)) {
                values = mapTextures(level, field, textures);
            }
        }
        for (const Cell cell : painted) {
            field.assign(cell, values[qHash(qHashMulti(seed, cell.x, cell.y, field.id)) % values.size()]);
        }
    }
    if (!hasTick) {
        throw Refusal(Tr::tr("The brush paints nothing. Tick a property in the brush bar."));
    }
}

} // namespace stygian
