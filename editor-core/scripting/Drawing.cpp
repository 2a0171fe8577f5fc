#include "editor-core/document/Refusal.h"
#include "editor-core/editing/Shapes.h"
#include "editor-core/editing/Terrain.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Objects.h"
#include "editor-core/scripting/Session.h"
#include "editor-core/scripting/Values.h"

namespace stygian {
namespace {

const CellField& requireCellField(Level& level, const QString& id) {
    const CellField* field = findField(level.cellFields(), id);
    return field != nullptr ? *field : throw Refusal(Tr::tr("A tile has no property “%1”.").arg(id));
}

/// Ticks the fields that `values` names. A list gives each tile one of its values.
Brush withValues(Brush brush, LevelObject& self, const ScriptValue& values) {
    for (const QString& id : values.keys()) {
        const CellField& field = requireCellField(*self.level(), id);
        const QJSValue value = values[id].value();
        Brush::Property& property = brush[id] = {true, {}};
        for (const QJSValue& each : value.isArray() ? itemsOfList(value) : QJSValueList{value}) {
            property.values.push_back(
                ScriptValue(self.session(), Tr::tr("“%1”").arg(id), each).valueOf(field, nullptr).number());
        }
        if (property.values.empty()) {
            values[id].refuse(Tr::tr("at least one value"));
        }
    }
    return brush;
}

Brush carvingBrush(LevelObject& self, Cell model, const ScriptValue& values) {
    return withValues(Brush::carving(*self.level(), model), self, values);
}

void carveCells(LevelObject& self, const Call& arguments) {
    Level& level = *self.level();
    const CellSet cells = arguments[0].cellsIn(level);
    for (const Cell cell : cells) {
        if (!level.bounds().grown(-1).contains(cell)) {
            throw Refusal(Tr::tr("Tile %1 is on the map's border, which must stay rock.").arg(cell.text()));
        }
    }
    if (!cells.isEmpty()) {
        carve(level, cells, carvingBrush(self, *cells.begin(), arguments[1]), 0);
    }
}

Member inclineMember(Incline incline) {
    return method<LevelObject>(3, [incline](LevelObject& self, const Call& arguments) {
        Level& level = *self.level();
        const Cell from = arguments[0].cellIn(level);
        layIncline(level, from, arguments[1].cellIn(level), incline, carvingBrush(self, from, arguments[2]), 0);
    });
}

QJSValue floodedTiles(LevelObject& self, const Call& arguments) {
    Level& level = *self.level();
    Brush brush;
    if (!arguments[1].isMissing() && !arguments[1].value().isArray()) {
        arguments[1].refuse(Tr::tr("a list of names"));
    }
    for (const QJSValue& id : itemsOfList(arguments[1].value())) {
        brush[requireCellField(level, id.toString()).id].isTicked = true;
    }
    return tileList(self.session(), level, floodFrom(level, brush, arguments[0].cellIn(level)));
}

int entryForTexture(LevelObject& self, const Call& arguments) {
    const CellField& field = requireCellField(*self.level(), arguments[0].text());
    if (field.kind != FieldKind::Texture) {
        arguments[0].refuse(Tr::tr("the name of a texture property"));
    }
    const auto* list = self.level()->ability<TextureList>();
    const int texture = arguments[1].number(0, list != nullptr ? list->textureCount(field) - 1 : UINT16_MAX);
    return mapTextures(*self.level(), field, {static_cast<TextureId>(texture)}).front();
}

} // namespace

Members drawingMembers() {
    using Self = LevelObject;
    const auto tiles = [](Self& self, const CellSet& cells) { return tileList(self.session(), *self.level(), cells); };
    return {
        {"tiles", method<Self>(1,
                               [tiles](Self& self, const Call& arguments) {
                                   const Level& level = *self.level();
                                   return tiles(self, arguments[0].isMissing()
                                                          ? CellSet(requireInside(level, level.bounds().numbers()))
                                                          : arguments[0].cellsIn(level));
                               })},
        {"line", method<Self>(2,
                              [tiles](Self& self, const Call& arguments) {
                                  const Level& level = *self.level();
                                  return tiles(self, CellSet(cellsAlong(arguments[0].cellIn(level),
                                                                        arguments[1].cellIn(level))));
                              })},
        {"ellipse", method<Self>(1,
                                 [tiles](Self& self, const Call& arguments) {
                                     return tiles(self, ellipseIn(arguments[0].cellsIn(*self.level()).bounds()));
                                 })},
        {"flood", method<Self>(2, floodedTiles)},
        {"paint", method<Self>(2,
                               [](Self& self, const Call& arguments) {
                                   if (arguments[1].keys().isEmpty()) {
                                       arguments[1].refuse(Tr::tr("at least one value in braces"));
                                   }
                                   withValues({}, self, arguments[1])
                                       .paint(*self.level(), arguments[0].cellsIn(*self.level()), 0);
                               })},
        {"carve", method<Self>(2, carveCells)},
        {"smooth", method<Self>(1,
                                [](Self& self, const Call& arguments) {
                                    smoothCorners(*self.level(), arguments[0].cellsIn(*self.level()));
                                })},
        {"ramp", inclineMember(Incline::Ramp)},
        {"stairs", inclineMember(Incline::Stairs)},
        {"useTexture", method<Self>(2, entryForTexture)},
    };
}

} // namespace stygian
