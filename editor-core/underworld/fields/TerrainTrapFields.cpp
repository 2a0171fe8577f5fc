#include "editor-core/underworld/fields/TerrainTrapFields.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"
#include "editor-core/underworld/fields/CommonChoices.h"
#include "editor-core/underworld/fields/TileFields.h"
#include "editor-core/underworld/traps/TrapSettings.h"

namespace stygian::uw {
namespace {

namespace bits = objectBits;

/// `extent` holds the area's width and depth, less `offset`.
void addAreaField(ObjectForm& form, std::pair<BitField, BitField> extent, int offset) {
    UwLevel& level = form.level();
    const auto set = [&level, extent, offset](Slot trap, const FieldValue& value) {
        const Area area = value.area();
        const int longest = extent.first.maximum() + offset;
        const bool isWholeLevel = offset == 0 && area == TileMap::bounds;
        if (area.isEmpty() || (!isWholeLevel && (std::max(area.width, area.height) > longest))) {
            throw Refusal(Tr::tr("This trap reaches 1 to %1 tiles each way.").arg(longest));
        }
        TileMap::require(area.last());
        level.objects().update(trap, level.objects()
                                         .record(trap)
                                         .set(extent.first, isWholeLevel ? 0 : area.width - offset)
                                         .set(extent.second, isWholeLevel ? 0 : area.height - offset));
        if (!isWholeLevel) {
            level.wiring().aim(trap, area.first());
        }
    };
    form.custom(
        {.id = "area", .label = Tr::tr("Area"), .kind = FieldKind::Area},
        [&level](Slot trap) {
            return *areaOf(level.edition(), level.objects().record(trap), level.traps().targetOf(trap));
        },
        set);
}

void addTileChangeFields(ObjectForm& form, const QString& noValue) {
    const Edition edition = form.edition();
    const auto add = [&](const char* id, const QString& label, std::optional<int> TileChange::*property,
                         const ObjectForm::Choices& all) {
        const int limit = std::min(*(tileChangeLimits(edition).*property), all().back().value);
        const auto get = [=](const ObjectRecord& trap) { return (tileChangeOf(edition, trap).*property).value_or(-1); };
        const auto set = [=](ObjectRecord& trap, int value) {
            TileChange change = tileChangeOf(edition, trap);
            change.*property = value < 0 ? std::nullopt : std::optional(value);
            setTileChange(edition, trap, change);
        };
        form.choice(id, label, {get, set, limit},
                    [=] {
                        std::vector<Choice> choices = all();
                        choices.resize(limit + 1);
                        choices.insert(choices.begin(), {-1, noValue});
                        return choices;
                    })
            .minimum = -1;
    };
    const UwLevel& level = form.level();
    add("tileType", Tr::tr("Type"), &TileChange::type, tileTypeChoices);
    add("tileHeight", Tr::tr("Height"), &TileChange::height, [] {
        std::vector<Choice> heights(16);
        for (int height = 0; height < 16; ++height) {
            heights[height] = {height, QString::number(height)};
        }
        return heights;
    });
    add("tileFloor", Tr::tr("Floor"), &TileChange::floor,
        [&level] { return mappedTextureChoices(level, TextureRole::Floor); });
    add("tileWall", Tr::tr("Wall"), &TileChange::wall,
        [&level] { return mappedTextureChoices(level, TextureRole::Wall); });
}

} // namespace

void addTargetField(ObjectForm& form) {
    UwLevel& level = form.level();
    form.custom(
        {.id = "target", .label = Tr::tr("Acts on tile"), .kind = FieldKind::Tile},
        [&level](Slot trap) { return level.traps().targetOf(trap); },
        [&level](Slot trap, const FieldValue& value) { level.wiring().aim(trap, value.cell()); });
}

void addTerrainTrapFields(ObjectForm& form, TrapKind kind) {
    const auto floors = [&level = form.level()] { return mappedTextureChoices(level, TextureRole::Floor); };
    switch (kind) {
    case TrapKind::ChangeTerrain:
        addAreaField(form, {bits::x, bits::y}, 1);
        [[fallthrough]];
    case TrapKind::ChangeTo:
        addTileChangeFields(form, Tr::tr("keep"));
        break;
    case TrapKind::ChangeFrom:
        addAreaField(form, {bits::x, bits::y}, 0);
        addTileChangeFields(form, Tr::tr("any"));
        break;
    case TrapKind::Proximity:
        addAreaField(form, {bits::quality, bits::owner}, 1);
        form.number("dividingHeight", Tr::tr("Dividing height"), bits::z);
        form.flag("acceptsAbove", Tr::tr("Counts above it"), bits::x);
        form.flag("acceptsBelow", Tr::tr("Counts below it"), bits::y);
        break;
    case TrapKind::Oscillator:
        addTargetField(form);
        form.choice("steps", Tr::tr("Steps the"), BitField{2, 14, 2},
                    {Tr::tr("height"), Tr::tr("floor texture"), Tr::tr("wall texture")});
        form.number("lowerBound", Tr::tr("From"), bits::quality);
        form.number("upperBound", Tr::tr("To", "the upper end of a range"), bits::owner,
                    Tr::tr("A height of 16 closes the tile."));
        form.flag("isRising", Tr::tr("Rising now"), BitField{2, 13, 1});
        break;
    case TrapKind::Pit:
        addTargetField(form);
        form.number("topHeight", Tr::tr("Top height"), ObjectForm::Storage::joined({bits::x, bits::y}),
                    Tr::tr("Above 15 closes the tile."));
        form.choice("bottomFloor", Tr::tr("Floor at the bottom"), bits::quality, floors);
        form.choice("topFloor", Tr::tr("Floor at the top"), bits::owner, floors);
        break;
    case TrapKind::Bridge:
        addTargetField(form);
        form.choice("bridgeAction", Tr::tr("Action"), BitField{6, 4, 2},
                    {Tr::tr("nothing"), Tr::tr("lay"), Tr::tr("remove")});
        form.number("length", Tr::tr("Length"), bits::quality);
        form.choice("direction", Tr::tr("Towards"), BitField{2, 8, 2},
                    {headingName(Heading::North), headingName(Heading::East), headingName(Heading::South),
                     headingName(Heading::West)});
        form.number("bridgeHeight", Tr::tr("Height"), bits::z);
        form.choice("surface", Tr::tr("Surface"), BitField{6, 0, 4},
                    [&level = form.level()] { return bridgeChoices(level); });
        break;
    default:
        break;
    }
}

} // namespace stygian::uw
