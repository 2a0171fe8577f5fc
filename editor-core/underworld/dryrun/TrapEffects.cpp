#include "editor-core/underworld/dryrun/TrapEffects.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"
#include "editor-core/underworld/model/NewObjects.h"
#include "editor-core/underworld/traps/TrapActions.h"
#include "editor-core/underworld/traps/TrapSettings.h"

namespace stygian::uw {
namespace {

constexpr int topHeight = 15;

constexpr std::pair<std::optional<int> TileChange::*, BitField> tileProperties[]{
    {&TileChange::type, tileBits::type},
    {&TileChange::height, tileBits::height},
    {&TileChange::floor, tileBits::floor},
    {&TileChange::wall, tileBits::wall}};

void changeTile(UwLevel& level, Cell cell, const TileChange& change) {
    for (const auto& [property, field] : tileProperties) {
        const std::optional<int> value = change.*property;
        if (value && *value >= 0 && *value <= field.maximum()) {
            level.tiles().set(cell, field, *value);
        }
    }
}

void changeMatchingTiles(UwLevel& level, const ObjectRecord& trap, Area area) {
    if (!level.objects().isHeld(trap.link())) {
        throw Refusal(Tr::tr("A change-from trap needs a change-to trap after it."));
    }
    const TileChange from = tileChangeOf(level.edition(), trap);
    const TileChange to = tileChangeOf(level.edition(), level.objects().record(trap.link()));
    // "The whole level" spares its border.
    for (const Cell cell : CellSet(area == TileMap::bounds ? area.grown(-1) : area)) {
        // Only what is to be altered is compared.
        const auto matches = [&](const auto& entry) {
            const auto& [property, field] = entry;
            return !(to.*property) || !(from.*property) || from.*property == level.tiles().get(cell, field);
        };
        if (std::ranges::all_of(tileProperties, matches)) {
            changeTile(level, cell, to);
        }
    }
}

void oscillate(UwLevel& level, Slot slot, Cell cell) {
    constexpr BitField isRising{2, 13, 1};
    const ObjectRecord trap = level.objects().record(slot);
    const int mode = std::min(trap.get(objectBits::x) >> 1, 2);
    const auto& [property, field] = tileProperties[1 + mode];
    const bool rises = trap.has(isRising);
    const int lowest = trap.get(objectBits::quality);
    const int highest = trap.get(objectBits::owner);
    const int value = level.tiles().get(cell, field) + (rises ? 1 : -1);

    TileChange change;
    change.*property = value;
    if (mode == 0 && !rises && level.tiles().isSolid(cell)) {
        change = {raw(CellShape::Open), topHeight};
    } else if (mode == 0 && value > topHeight && level.tiles().shape(cell) == CellShape::Open) {
        change.type = raw(CellShape::Solid);
    }
    if (value >= lowest && value <= highest) {
        changeTile(level, cell, change);
    }
    // With its other bound at this value or beyond, it goes one way only.
    const int oneWay = mode == 0 && highest != topHeight + 1 ? topHeight : 63;
    if (value == (rises ? highest : lowest) && (rises ? lowest : highest) < oneWay) {
        level.objects().set(slot, isRising, int(!rises));
    }
}

void togglePit(UwLevel& level, const ObjectRecord& trap, Cell cell) {
    const bool fills = level.tiles().height(cell) == 0;
    const int height = fills ? trap.get(objectBits::x) | trap.get(objectBits::y) << 3 : 0;
    const int floor = trap.get(fills ? objectBits::owner : objectBits::quality);
    changeTile(level, cell,
               {raw(height > topHeight ? CellShape::Solid : CellShape::Open), height,
                floor <= tileChangeLimits(level.edition()).floor ? std::optional(floor) : std::nullopt});
}

void workBridge(UwLevel& level, const ObjectRecord& trap, Cell cell) {
    constexpr int lays = 1;
    constexpr int removes = 2;
    ObjectTable& objects = level.objects();
    const int owner = trap.get(objectBits::owner);
    const ObjectRecord bridge = newObject(level.edition(), items::bridge, level.art())
                                    .set(objectBits::z, trap.get(objectBits::z))
                                    .set(objectBits::heading, trap.get(objectBits::heading) & 6)
                                    .set(objectBits::flags, owner & 15);
    const std::vector<Slot> onTile = objects.onTile(cell);
    const auto existing = std::ranges::find_if(onTile, [&](Slot slot) {
        const ObjectRecord other = objects.record(slot);
        return other.item() == items::bridge && other.heading() == bridge.heading() &&
               other.get(objectBits::z) == bridge.get(objectBits::z);
    });
    if (owner >> 4 == lays && existing == onTile.end()) {
        objects.add(bridge, Holder::tile(cell));
    } else if (owner >> 4 == lays) {
        objects.set(*existing, objectBits::flags, owner & 15);
    } else if (owner >> 4 == removes && existing != onTile.end()) {
        objects.remove(*existing);
    }
}

/// The codes of the actions that need nothing of the story.
enum class PlainAction : std::uint8_t {
    Camera = 2,
    FloorByDial = 3,
    ObjectByDial = 4,
    Trespass = 5,
    ToggleHeight = 22,
    SetOwner = 23,
    SetQuality = 27,
    SetOwnerAgain = 28,
    Hide = 39,
    Shake = 60,
    Bounce = 61,
    ShakeAndBounce = 62,
};

} // namespace

void runTerrainTrap(UwLevel& level, Slot trap, Cell target) {
    const ObjectRecord record = level.objects().record(trap);
    const Area area = areaOf(level.edition(), record, target).value_or(Area::of(target));
    if (!TileMap::bounds.contains(area)) {
        throw Refusal(Tr::tr("The trap's area leaves the map."));
    }
    switch (level.objects().trapKindOf(trap)) {
    case TrapKind::ChangeFrom:
        changeMatchingTiles(level, record, area);
        break;
    case TrapKind::Oscillator:
        oscillate(level, trap, target);
        break;
    case TrapKind::Pit:
        togglePit(level, record, target);
        break;
    case TrapKind::Bridge:
        for (const Cell cell : record.has(objectBits::quality) ? CellSet(area) : CellSet()) {
            workBridge(level, record, cell);
        }
        break;
    default:
        for (const Cell cell : CellSet(area)) {
            changeTile(level, cell, tileChangeOf(level.edition(), record));
        }
    }
}

void runDoorTrap(UwLevel& level, Slot trap, Slot door) {
    ObjectTable& objects = level.objects();
    if (level.edition() == Edition::Uw1 || objects.get(trap, objectBits::owner) != 0) {
        if (const Slot lock = objects.findInside(door, items::lock); lock != Slot::None) {
            objects.remove(lock);
        }
        if (const Slot lock = objects.findInside(trap, items::lock); lock != Slot::None) {
            objects.add(objects.record(lock), Holder::inside(door), 0);
        }
    }
    ObjectRecord record = objects.record(door);
    const auto action = static_cast<DoorAction>(objects.get(trap, objectBits::quality));
    if (isDoor(record.item()) && action >= DoorAction::Open && action <= DoorAction::Toggle) {
        setDoorOpen(record, action == DoorAction::Toggle ? !isOpenDoor(record.item()) : action == DoorAction::Open);
        objects.update(door, record);
    }
}

void runCreateTrap(UwLevel& level, Slot trap, Cell target) {
    ObjectTable& objects = level.objects();
    const Slot model = objects.record(trap).firstOwned();
    if (!objects.isHeld(model)) {
        return;
    }
    const Slot copy = objects.add(objects.record(model), Holder::tile(target));
    if (const Slot held = objects.record(model).firstOwned(); objects.isHeld(held)) {
        objects.add(objects.record(held), Holder::inside(copy));
    }
}

bool runActionTrap(UwLevel& level, Slot trap, Cell target, int dialPosition) {
    constexpr int highestByDial = 12;
    ObjectTable& objects = level.objects();
    const ObjectRecord record = objects.record(trap);
    const int code = record.get(objectBits::quality);
    const int z = record.get(objectBits::z);
    const int owner = record.get(objectBits::owner);
    const Slot subject = record.reference();
    const auto setOnSubject = [&](BitField field, int value) {
        if (objects.isHeld(subject)) {
            objects.set(subject, field, value & field.maximum());
        }
        return true;
    };
    if (findTrapAction(level.edition(), code) == nullptr) {
        return true;
    }
    switch (static_cast<PlainAction>(code)) {
    case PlainAction::FloorByDial:
        if (const int height = z / layout::zPerStep + dialPosition; height <= highestByDial) {
            changeTile(level, target, {.height = height});
        }
        return true;
    case PlainAction::ObjectByDial:
        return setOnSubject(objectBits::z, z + layout::zPerStep * dialPosition);
    case PlainAction::ToggleHeight:
        return setOnSubject(objectBits::z, objects.get(subject, objectBits::z) > z ? z : z + owner);
    case PlainAction::SetOwner:
    case PlainAction::SetOwnerAgain:
        return setOnSubject(objectBits::owner, owner);
    case PlainAction::SetQuality:
        return setOnSubject(objectBits::quality, owner);
    case PlainAction::Hide:
        return setOnSubject(objectBits::invisible, owner);
    case PlainAction::Camera:
    case PlainAction::Trespass:
        return true;
    case PlainAction::Shake:
    case PlainAction::Bounce:
    case PlainAction::ShakeAndBounce:
        return level.edition() == Edition::Uw1;
    }
    return false;
}

} // namespace stygian::uw
