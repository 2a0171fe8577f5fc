#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/traps/TrapKinds.h"

// Traps that change tiles, or lay bridges over them.

namespace stygian::uw {
namespace {

namespace bits = objectBits;

constexpr int topHeight = 15;

Area areaOnMap(const PlacedTrap& trap) {
    const Area area = *areaOf(trap.edition(), trap, trap.target);
    return TileMap::bounds.contains(area) ? area : throw Refusal(Tr::tr("The trap's area leaves the map."));
}

QString wordsForArea(const PlacedTrap& trap) {
    return areaWords(*areaOf(trap.edition(), trap, trap.target));
}

TrapArea oneTile() {
    return {[](const ObjectRecord&, Cell target) { return Area::of(target); }};
}

std::vector<TrapValue> withTileChange(Edition edition, Phrase none, std::vector<TrapValue> values) {
    const auto add = [&](const char* id, Phrase label, Role role, std::optional<int> TileChange::*property) {
        const auto get = [=](const ObjectRecord& trap) { return (tileChangeOf(edition, trap).*property).value_or(-1); };
        const auto set = [=](ObjectRecord& trap, int value) {
            TileChange change = tileChangeOf(edition, trap);
            change.*property = value < 0 ? std::nullopt : std::optional(value);
            setTileChange(edition, trap, change);
        };
        values.push_back({id, label, role, {get, set, *(tileChangeLimits(edition).*property), -1}, {}, {}, none});
    };
    add("tileType", Phrase::tr("Type"), Role::Shape, &TileChange::type);
    add("tileHeight", Phrase::tr("Height"), Role::Number, &TileChange::height);
    values.back().choices = [] {
        QStringList heights;
        for (int height = 0; height <= topHeight; ++height) {
            heights += QString::number(height);
        }
        return numberedChoices(heights);
    };
    add("tileFloor", Phrase::tr("Floor"), Role::FloorTexture, &TileChange::floor);
    add("tileWall", Phrase::tr("Wall"), Role::WallTexture, &TileChange::wall);
    return values;
}

QString propertyWords(const PlacedTrap& trap, const TrapNames& names) {
    const TileChange change = tileChangeOf(trap.edition(), trap);
    QStringList parts;
    if (change.type) {
        parts += names.name(Role::Shape, *change.type);
    }
    if (change.height) {
        parts += Tr::tr("height %1").arg(*change.height);
    }
    if (change.floor) {
        parts += Tr::tr("floor “%1”").arg(names.name(Role::FloorTexture, *change.floor));
    }
    if (change.wall) {
        parts += Tr::tr("wall “%1”").arg(names.name(Role::WallTexture, *change.wall));
    }
    return parts.join(", ");
}

QString changeWords(const QString& subject, const QString& properties) {
    return properties.isEmpty() ? Tr::tr("leave %1 unchanged").arg(subject)
                                : Tr::tr("change %1 to %2").arg(subject, properties);
}

TrapDescriptor changeTerrainTrap(Edition edition) {
    return {
        .kind = TrapKind::ChangeTerrain,
        .values = withTileChange(edition, Phrase::tr("keep"), {areaValue()}),
        .initialise =
            [edition](ObjectRecord& trap) { setTileChange(edition, trap.set(bits::x, 0).set(bits::y, 0), {}); },
        .sentence = [](const PlacedTrap& trap,
                       const TrapNames& names) { return changeWords(wordsForArea(trap), propertyWords(trap, names)); },
        .effect =
            [edition](const PlacedTrap& trap, TrapWorld& world) {
                for (const Cell cell : CellSet(areaOnMap(trap))) {
                    changeTile(world.tiles(), cell, tileChangeOf(edition, trap));
                }
                return QString();
            },
        .area = areaSizedBy(bits::x, bits::y),
        .reshaping =
            [edition](const ObjectRecord& trap) {
                const TileChange change = tileChangeOf(edition, trap);
                return change.type ? Reshaping::Shape : change.height ? Reshaping::Height : Reshaping::None;
            },
        .changesLevel = true};
}

QString changeMatchingTiles(const PlacedTrap& trap, TrapWorld& world) {
    const Area area = areaOnMap(trap);
    if (!trap.objects.isHeld(trap.link())) {
        throw Refusal(Tr::tr("A change-from trap needs a change-to trap after it."));
    }
    const TileChange from = tileChangeOf(trap.edition(), trap);
    const TileChange to = tileChangeOf(trap.edition(), trap.objects.record(trap.link()));
    // "The whole level" spares its border.
    for (const Cell cell : CellSet(area == TileMap::bounds ? area.grown(-1) : area)) {
        // Only what is to be altered is compared.
        const auto matches = [&](const auto& entry) {
            const auto& [property, field] = entry;
            return !(to.*property) || !(from.*property) || from.*property == world.tiles().get(cell, field);
        };
        if (std::ranges::all_of(tileProperties, matches)) {
            changeTile(world.tiles(), cell, to);
        }
    }
    return {};
}

void initialiseFromOrTo(ObjectRecord& trap) {
    setTileChange(Edition::Uw2, trap.set(bits::x, 1).set(bits::y, 0), {});
}

TrapDescriptor changeFromTrap() {
    // A width of zero is the whole level, and a depth of zero makes a square.
    const TrapArea area{[](const ObjectRecord& trap, Cell target) {
                            const int width = trap.get(bits::x);
                            return width == 0
                                       ? TileMap::bounds
                                       : Area{target.x, target.y, width, trap.has(bits::y) ? trap.get(bits::y) : width};
                        },
                        [](ObjectRecord& trap, int width, int depth) {
                            const bool isWholeLevel = width > bits::x.maximum();
                            trap.set(bits::x, isWholeLevel ? 0 : width).set(bits::y, isWholeLevel ? 0 : depth);
                        },
                        bits::x.maximum(), true};
    return {.kind = TrapKind::ChangeFrom,
            .values = withTileChange(Edition::Uw2, Phrase::tr("any"), {areaValue()}),
            .initialise = initialiseFromOrTo,
            .sentence =
                [](const PlacedTrap& trap, const TrapNames& names) {
                    const QString properties = propertyWords(trap, names);
                    return properties.isEmpty() ? Tr::tr("take %1").arg(wordsForArea(trap))
                                                : Tr::tr("find in %1 what has %2").arg(wordsForArea(trap), properties);
                },
            .effect = changeMatchingTiles,
            .area = area,
            .changesLevel = true};
}

TrapDescriptor changeToTrap() {
    return {.kind = TrapKind::ChangeTo,
            .values = withTileChange(Edition::Uw2, Phrase::tr("keep"), {}),
            .initialise = initialiseFromOrTo,
            .sentence = [](const PlacedTrap& trap, const TrapNames& names) {
                return changeWords(Tr::tr("those tiles"), propertyWords(trap, names));
            }};
}

enum class Stepped : std::uint8_t { Height, Floor, Wall };
constexpr BitField steppedBits{2, 14, 2};
constexpr BitField isRising{2, 13, 1};

Stepped steppedBy(const ObjectRecord& trap) {
    return static_cast<Stepped>(std::min(trap.get(steppedBits), raw(Stepped::Wall)));
}

QString oscillate(const PlacedTrap& trap, TrapWorld& world) {
    TileMap& tiles = world.tiles();
    const Cell cell = trap.target;
    const bool stepsHeight = steppedBy(trap) == Stepped::Height;
    const auto& [property, field] = tileProperties[1 + raw(steppedBy(trap))];
    const bool rises = trap.has(isRising);
    const int lowest = trap.get(bits::quality);
    const int highest = trap.get(bits::owner);
    const int value = tiles.get(cell, field) + (rises ? 1 : -1);

    TileChange change;
    change.*property = value;
    if (stepsHeight && !rises && tiles.isSolid(cell)) {
        change = {raw(CellShape::Open), topHeight};
    } else if (stepsHeight && value > topHeight && tiles.shape(cell) == CellShape::Open) {
        change.type = raw(CellShape::Solid);
    }
    if (value >= lowest && value <= highest) {
        changeTile(tiles, cell, change);
    }
    // With its other bound at this value or beyond, it goes one way only.
    const int oneWay = stepsHeight && highest != topHeight + 1 ? topHeight : 63;
    if (value == (rises ? highest : lowest) && (rises ? lowest : highest) < oneWay) {
        world.objects().set(trap.slot, isRising, int(!rises));
    }
    return {};
}

TrapDescriptor oscillatorTrap() {
    return {.kind = TrapKind::Oscillator,
            .values = {targetValue(),
                       choiceValue("steps", Phrase::tr("Steps the"), steppedBits,
                                   {Phrase::tr("height"), Phrase::tr("floor texture"), Phrase::tr("wall texture")}),
                       {"lowerBound", Phrase::tr("From"), Role::FirstEntry, bits::quality},
                       {"upperBound", Phrase::tr("To", "the upper end of a range"), Role::LastEntry, bits::owner,
                        Phrase::tr("A height of 16 closes the tile.")},
                       {"isRising", Phrase::tr("Rising now"), Role::Flag, isRising}},
            .initialise = [](ObjectRecord& trap) { trap.set(bits::x, 0).set(bits::y, 0); },
            .sentence =
                [](const PlacedTrap& trap, const TrapNames&) {
                    const QString phrases[]{Tr::tr("step the height of %1 between %2 and %3"),
                                            Tr::tr("step the floor of %1 between entries %2 and %3"),
                                            Tr::tr("step the wall of %1 between entries %2 and %3")};
                    return phrases[raw(steppedBy(trap))]
                        .arg(wordsForArea(trap))
                        .arg(trap.get(bits::quality))
                        .arg(trap.get(bits::owner));
                },
            .effect = oscillate,
            .area = oneTile(),
            .reshaping =
                [](const ObjectRecord& trap) {
                    return steppedBy(trap) == Stepped::Height ? Reshaping::Shape : Reshaping::None;
                },
            .steppedList = [](const ObjectRecord& trap) -> std::optional<TextureRole> {
                if (steppedBy(trap) == Stepped::Height) {
                    return std::nullopt;
                }
                return steppedBy(trap) == Stepped::Floor ? TextureRole::Floor : TextureRole::Wall;
            },
            .changesLevel = true};
}

int pitTopOf(const ObjectRecord& trap) {
    return trap.get(bits::x) | trap.get(bits::y) << 3;
}

QString togglePit(const PlacedTrap& trap, TrapWorld& world) {
    const bool fills = world.tiles().height(trap.target) == 0;
    const int height = fills ? pitTopOf(trap) : 0;
    const int floor = trap.get(fills ? bits::owner : bits::quality);
    changeTile(world.tiles(), trap.target,
               {raw(height > topHeight ? CellShape::Solid : CellShape::Open), height,
                floor <= tileChangeLimits(trap.edition()).floor ? std::optional(floor) : std::nullopt});
    return {};
}

TrapDescriptor pitTrap() {
    return {.kind = TrapKind::Pit,
            .values = {targetValue(),
                       {"topHeight", Phrase::tr("Top height"), Role::Number, StoredNumber::joined({bits::x, bits::y}),
                        Phrase::tr("Above 15 closes the tile.")},
                       {"bottomFloor", Phrase::tr("Floor at the bottom"), Role::FloorTexture, bits::quality},
                       {"topFloor", Phrase::tr("Floor at the top"), Role::FloorTexture, bits::owner}},
            .initialise = [](ObjectRecord& trap) { trap.set(bits::x, 0).set(bits::y, 0); },
            .sentence =
                [](const PlacedTrap& trap, const TrapNames&) {
                    return Tr::tr("open or close a pit at %1, between the bottom and height %2")
                        .arg(wordsForArea(trap))
                        .arg(pitTopOf(trap));
                },
            .effect = togglePit,
            .area = oneTile(),
            .reshaping = [](const ObjectRecord&) { return Reshaping::Shape; },
            .changesLevel = true};
}

enum class BridgeAction : std::uint8_t { Nothing, Lay, Remove };
constexpr BitField bridgeActionBits{6, 4, 2};
constexpr BitField bridgeSurface{6, 0, 4};
constexpr BitField bridgeDirection{2, 8, 2};

QString workBridges(const PlacedTrap& trap, TrapWorld& world) {
    ObjectTable& objects = world.objects();
    const auto action = static_cast<BridgeAction>(trap.get(bridgeActionBits));
    const ObjectRecord bridge = plainObject(items::bridge)
                                    .set(bits::z, trap.get(bits::z))
                                    .set(bits::heading, 2 * trap.get(bridgeDirection))
                                    .set(bits::flags, trap.get(bridgeSurface));
    for (const Cell cell : trap.has(bits::quality) ? CellSet(areaOnMap(trap)) : CellSet()) {
        const std::vector<Slot> onTile = objects.onTile(cell);
        const auto existing = std::ranges::find_if(onTile, [&](Slot slot) {
            const ObjectRecord other = objects.record(slot);
            return other.item() == items::bridge && other.heading() == bridge.heading() &&
                   other.get(bits::z) == bridge.get(bits::z);
        });
        if (action == BridgeAction::Lay && existing == onTile.end()) {
            objects.add(bridge, Holder::tile(cell));
        } else if (action == BridgeAction::Lay) {
            objects.set(*existing, bits::flags, trap.get(bridgeSurface));
        } else if (action == BridgeAction::Remove && existing != onTile.end()) {
            objects.remove(*existing);
        }
    }
    return {};
}

TrapDescriptor bridgeTrap() {
    const auto directions = [] {
        QStringList names;
        std::ranges::transform(compassPoints, std::back_inserter(names), headingName);
        return numberedChoices(names);
    };
    const TrapArea area{
        .of =
            [](const ObjectRecord& trap, Cell target) {
                const Cell step = stepTowards(compassPoints[trap.get(bridgeDirection)]);
                const int reach = std::max(trap.get(bits::quality), 1) - 1;
                return Area::spanning(target, target + Cell{step.x * reach, step.y * reach});
            },
        .resize = [](ObjectRecord& trap, int width, int depth) { trap.set(bits::quality, std::max(width, depth)); },
        .longestSide = bits::quality.maximum(),
        .runsNorthEast = false};
    return {.kind = TrapKind::Bridge,
            .values = {targetValue(),
                       choiceValue("bridgeAction", Phrase::tr("Action"), bridgeActionBits,
                                   {Phrase::tr("nothing"), Phrase::tr("lay"), Phrase::tr("remove")}),
                       {"length", Phrase::tr("Length"), Role::Number, bits::quality},
                       {"direction", Phrase::tr("Towards"), Role::Direction, bridgeDirection, {}, directions},
                       {"bridgeHeight", Phrase::tr("Height"), Role::Number, bits::z},
                       {"surface", Phrase::tr("Surface"), Role::BridgeSurface, bridgeSurface}},
            .sentence =
                [](const PlacedTrap& trap, const TrapNames&) {
                    const auto action = static_cast<BridgeAction>(trap.get(bridgeActionBits));
                    return (action == BridgeAction::Lay      ? Tr::tr("lay a bridge over %1")
                            : action == BridgeAction::Remove ? Tr::tr("remove the bridge over %1")
                                                             : Tr::tr("leave the bridge over %1 as it is"))
                        .arg(wordsForArea(trap));
                },
            .effect = workBridges,
            .area = area,
            .changesLevel = true};
}

} // namespace

std::vector<TrapDescriptor> terrainTraps(Edition edition) {
    return {changeTerrainTrap(edition), changeFromTrap(), changeToTrap(), oscillatorTrap(), pitTrap(), bridgeTrap()};
}

} // namespace stygian::uw
