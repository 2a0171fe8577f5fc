#include "editor-core/games/underworld/project/TileFields.h"

#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

CellField tileField(UwLevel& level, BitField bits, FieldInfo info) {
    if (info.maximum == 0) {
        info.maximum = bits.maximum();
    }
    return {std::move(info), [&level, bits](Cell cell) { return level.tiles().get(cell, bits); },
            [&level, bits](Cell cell, const FieldValue& value) { level.tiles().set(cell, bits, value.number()); }};
}

/// A field that moves the floor, and so the objects on it.
CellField shapeField(UwLevel& level, BitField bits, FieldInfo info) {
    CellField field = tileField(level, bits, std::move(info));
    field.store = field.set;
    field.set = [&level, bits](Cell cell, const FieldValue& value) {
        level.placement().reshape(cell, bits, value.number());
    };
    return field;
}

CellField tileTextureField(UwLevel& level, BitField bits, TextureRole role, QStringView id, const QString& label) {
    return tileField(level, bits,
                     {.id = id.toString(),
                      .label = label,
                      .kind = FieldKind::Texture,
                      .maximum = level.mapping().entryCount(role) - 1,
                      .choices = [&level, role] { return mappedTextureChoices(level, role); }});
}

} // namespace

std::vector<Choice> tileTypeChoices() {
    return {{0, Tr::tr("solid"), "solid"},
            {1, Tr::tr("open"), "open"},
            {2, Tr::tr("diagonal, open south-east"), "diagonalSE"},
            {3, Tr::tr("diagonal, open south-west"), "diagonalSW"},
            {4, Tr::tr("diagonal, open north-east"), "diagonalNE"},
            {5, Tr::tr("diagonal, open north-west"), "diagonalNW"},
            {6, Tr::tr("slope up to the north"), "slopeN"},
            {7, Tr::tr("slope up to the south"), "slopeS"},
            {8, Tr::tr("slope up to the east"), "slopeE"},
            {9, Tr::tr("slope up to the west"), "slopeW"}};
}

std::vector<Choice> mappedTextureChoices(const UwLevel& level, TextureRole role) {
    std::vector<Choice> choices;
    choices.reserve(level.mapping().entryCount(role));
    for (int entry = 0; entry < level.mapping().entryCount(role); ++entry) {
        choices.push_back({entry,
                           level.art().textureName(role, level.mapping().texture(role, entry)),
                           {},
                           [&art = level.art(), role, number = level.mapping().texture(role, entry)] {
                               return &art.texture(role, number);
                           }});
    }
    return choices;
}

std::vector<Choice> bridgeChoices(const UwLevel& level) {
    constexpr int firstBridgePicture = 30;
    std::vector<Choice> choices = numberedChoices({Tr::tr("wood"), Tr::tr("stone")});
    for (Choice& choice : choices) {
        choice.picture = [&art = level.art(), index = firstBridgePicture + choice.value] {
            return &art.fixturePicture(index);
        };
    }
    for (Choice floor : mappedTextureChoices(level, TextureRole::Floor)) {
        floor.value += 2;
        if (floor.value <= objectBits::flags.maximum()) {
            choices.push_back(floor);
        }
    }
    return choices;
}

std::vector<CellField> tileFields(UwLevel& level) {
    return {
        shapeField(level, tileBits::type,
                   {.id = cellField::type.toString(),
                    .label = Tr::tr("Type"),
                    .kind = FieldKind::Choice,
                    .maximum = raw(CellShape::RisesWest),
                    .choices = tileTypeChoices}),
        shapeField(level, tileBits::height,
                   {.id = cellField::height.toString(),
                    .label = Tr::tr("Height"),
                    .help = Tr::tr("In steps of a quarter tile. The player can walk on 0 to 13.")}),
        tileTextureField(level, tileBits::floor, TextureRole::Floor, cellField::floorTexture, Tr::tr("Floor")),
        tileTextureField(level, tileBits::wall, TextureRole::Wall, cellField::wallTexture, Tr::tr("Wall")),
        tileField(level, tileBits::noMagic, {.id = "noMagic", .label = Tr::tr("No magic"), .kind = FieldKind::Flag}),
        tileField(level, tileBits::light,
                  {.id = "light",
                   .label = Tr::tr("Light"),
                   .kind = FieldKind::Flag,
                   .help = Tr::tr("Switches the level's ambient light over for this tile. Only UW2 reads it."),
                   .isRaw = level.edition() == Edition::Uw1}),
        tileField(level, tileBits::door,
                  {.id = "holdsDoorOpen",
                   .label = Tr::tr("Door bit"),
                   .kind = FieldKind::Flag,
                   .help = Tr::tr("An open door on this tile never shuts by itself."),
                   .isRaw = true}),
        tileField(level, tileBits::spare,
                  {.id = "spare", .label = Tr::tr("Unused bit"), .kind = FieldKind::Flag, .isRaw = true}),
    };
}

} // namespace stygian::uw
