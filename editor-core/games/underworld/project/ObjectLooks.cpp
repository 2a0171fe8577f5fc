#include "editor-core/games/underworld/project/ObjectLooks.h"

#include "editor-core/games/underworld/graphics/WorldArt.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/games/underworld/traps/References.h"

#include <QVector2D>

namespace stygian::uw {
namespace {

constexpr float zUnit = 1.0F / layout::zPerTile;

/// A trap's place in its tile is a setting, so traps are shown in the corners, where they hide nothing.
Cell cornerForTrap(const ObjectTable& objects, Slot trap) {
    int earlier = 0;
    for (Slot slot = objects.index()[trap].previous; slot != Slot::None; slot = objects.index()[slot].previous) {
        earlier += isTrap(objects.item(slot)) ? 1 : 0;
    }
    constexpr std::array<Cell, 8> places{{{6, 6}, {1, 6}, {6, 1}, {1, 1}, {4, 6}, {3, 1}, {1, 4}, {6, 3}}};
    return places[earlier % places.size()];
}

QVector3D positionOf(const UwLevel& level, Slot slot, const ObjectRecord& record, Cell cell) {
    const auto [x, y] = hasPlaceInTile(level.edition(), record.item())
                            ? Cell{record.get(objectBits::x), record.get(objectBits::y)}
                        : isTrap(record.item()) ? cornerForTrap(level.objects(), slot)
                                                : Cell{3, 3};
    const int z =
        hasHeight(level.edition(), record.item()) ? record.get(objectBits::z) : level.tiles().floorZ(cell, x, y);
    return {cell.x + (x + 0.5F) / layout::placesPerTile, cell.y + (y + 0.5F) / layout::placesPerTile, z * zUnit};
}

void centreAcrossHeading(Thing& thing) {
    const Cell ahead = stepTowards(thing.heading);
    if (ahead.y != 0) {
        thing.position.setX(thing.cell.x + 0.5F);
    }
    if (ahead.x != 0) {
        thing.position.setY(thing.cell.y + 0.5F);
    }
}

float headroomOf(const Thing& thing) {
    return (layout::highestZ + 1) * zUnit - thing.position.z();
}

void dressDoor(Thing& thing, const UwLevel& level, const ObjectRecord& record) {
    const bool isMoving = record.item() == items::movingDoor;
    const ItemId closed = closedForm(
        isMoving ? static_cast<ItemId>(raw(items::door) + (record.get(objectBits::owner) & 15)) : record.item());
    const int openness = record.get(objectBits::flags) & 7;
    thing.form = ThingForm::Door;
    thing.size = {0.5, 26 * zUnit};
    centreAcrossHeading(thing);
    if (closed == items::portcullis) {
        thing.surface = &level.art().doorLeaf(level.art().portcullis());
        thing.lift = 6 * zUnit * openness;
        thing.position.setZ(thing.position.z() - thing.lift);
    } else {
        thing.surface =
            closed == items::secretDoor
                ? level.look(thing.cell).wall
                : &level.art().doorLeaf(level.mappedPicture(TextureRole::Door, raw(closed) - raw(items::door)));
        thing.swing = 22.5F * openness * (record.has(objectBits::doorDirection) ? -1 : 1);
        thing.position.setZ(thing.position.z() - (openness != 0 ? openDoorRise * zUnit : 0));
    }
    thing.figure = &level.art().world().models().figure({.item = closed,
                                                         .flags = openness,
                                                         .headroom = headroomOf(thing),
                                                         .swingsClockwise = record.has(objectBits::doorDirection)});
}

void dressDecal(Thing& thing, const UwLevel& level, const ObjectRecord& record) {
    const ItemId item = record.item();
    const int flags = record.get(objectBits::flags);
    const GameArt& art = level.art();
    thing.form = ThingForm::Decal;
    thing.size = {0.25, 0.25};
    if (isWallPicture(item)) {
        thing.surface = &level.mappedPicture(TextureRole::Wall, record.get(objectBits::owner));
        thing.size = {1, 1};
        centreAcrossHeading(thing);
    } else if (isSwitch(item)) {
        thing.surface = &art.switchPicture(item);
    } else if (item == items::painting) {
        thing.surface = &art.fixturePicture(42 + flags % 6);
        thing.size = {0.5, 0.5};
    } else {
        const int firstPicture = item == items::dialLever ? 4 : item == items::dialSwitch ? 12 : 20;
        thing.surface = &art.fixturePicture(firstPicture + flags % 8);
    }
    // The outermost place in a tile means "on the wall", and the middle of a diagonal tile means on the diagonal.
    const QPointF ahead = stepTowards(thing.heading).corner();
    const QPointF fromCentre = thing.position.toPointF() - thing.cell.centre();
    const double depth = QPointF::dotProduct(ahead, fromCentre);
    if (raw(thing.heading) % 2 == 0 && depth > 0.4) {
        thing.position += QVector3D(ahead * (0.5 - depth));
    } else if (openCorner(level.tiles().shape(thing.cell)) == opposite(thing.heading) && depth > -0.3) {
        thing.position -= QVector3D(ahead * depth / 2);
    }
}

void dressBridge(Thing& thing, const UwLevel& level, int flags) {
    thing.form = ThingForm::Slab;
    thing.size = {1, 2 * zUnit};
    thing.position = QVector3D(thing.cell.x + 0.5F, thing.cell.y + 0.5F, thing.position.z());
    thing.surface =
        flags < 2 ? &level.art().fixturePicture(30 + flags) : &level.mappedPicture(TextureRole::Floor, flags - 2);
    thing.figure = &level.art().world().models().figure({items::bridge});
}

ModelChoice furnitureChoiceOf(const ObjectRecord& record) {
    const ItemId item = record.item();
    return {.item = item,
            .flags = record.get(objectBits::flags) % 4,
            .colour = item == moongateItem ? record.get(objectBits::link) % objectBits::firstProperty
                      : item == bedItem    ? record.get(objectBits::owner)
                                           : 0};
}

CritterPose critterPoseOf(Edition edition, const ObjectRecord& record) {
    constexpr BitField animationStep{0x0B, 12, 4};
    constexpr int petrifiedGoal = 15;
    return {.item = record.item(),
            .sequence = static_cast<CritterSequence>(record.get(mobileBits::animation)),
            .step = record.get(animationStep),
            .isPetrified = edition == Edition::Uw2 && record.get(mobileBits::goal) == petrifiedGoal};
}

QSizeF spriteSize(ItemId item) {
    const double side = isCritter(item) ? 0.75 : isWithin(item, 0x150, 0x16F) || isAnimation(item) ? 0.5 : 0.28;
    return {side, side};
}

} // namespace

Thing lookOfObject(const UwLevel& level, Slot slot) {
    const ObjectRecord record = level.objects().record(slot);
    const Holder holder = level.objects().holderOf(slot);
    const ItemId item = record.item();
    Thing thing{.id = thingOf(slot),
                .holder = holder.isTile() ? std::nullopt : std::optional(thingOf(holder.owner)),
                .kind = static_cast<KindId>(item),
                .category = categoryOf(item),
                .cell = holder.cell,
                .position = positionOf(level, slot, record, holder.cell),
                .heading = record.heading(),
                .size = spriteSize(item),
                .icon = &level.art().itemPicture(item)};
    const int flags = record.get(objectBits::flags);
    WorldArt& world = level.art().world();
    if (thing.category == Category::Door) {
        dressDoor(thing, level, record);
    } else if (isTrapOrTrigger(item) || record.has(objectBits::invisible)) {
        thing.form = ThingForm::Marker;
        thing.size = {0.22, 0.22};
    } else if (hangsOnWall(item)) {
        dressDecal(thing, level, record);
    } else if (item == items::bridge) {
        dressBridge(thing, level, flags);
    } else if (item == items::pillar) {
        thing.form = ThingForm::Column;
        thing.size = {0.125, 0.125};
        thing.surface = &level.art().fixturePicture(flags % 4);
        thing.figure = &world.models().figure({.item = item, .flags = flags % 4, .headroom = headroomOf(thing)});
    } else if (isFurniture(level.edition(), item)) {
        thing.figure = &world.models().figure(furnitureChoiceOf(record));
    } else if (isCritter(item)) {
        thing.figure = &world.sprites().critter(critterPoseOf(level.edition(), record));
    } else if (isAnimation(item)) {
        thing.figure = &world.sprites().animation(item, record.get(objectBits::owner));
    }
    return thing;
}

std::vector<Arrow> arrowsOf(const UwLevel& level) {
    const ObjectTable& objects = level.objects();
    const auto positionAt = [&](Cell cell) {
        return QVector3D(QVector2D(cell.centre()), level.floorHeightAt(cell.centre()));
    };
    std::vector<Arrow> arrows;
    for (const Thing& thing : level.things()) {
        if (thing.category != Category::Trap && thing.category != Category::Trigger) {
            continue;
        }
        const Slot slot = slotOf(thing.id);
        const ObjectRecord record = objects.record(slot);
        const ThingId source = level.rootOf(thing).id;
        if (const Thing* target = level.thing(thingOf(record.reference()))) {
            // What the user cares about is the door, not the trap that lies under it.
            const bool worksDoor = descriptorOf(objects, slotOf(target->id)).has(Role::DoorTile);
            const Thing* door = worksDoor ? level.thing(thingOf(level.traps().doorOn(record.namedTile()))) : nullptr;
            const Thing& end = door != nullptr ? *door : level.rootOf(*target);
            arrows.push_back({thing.position, end.position, {thing.id, source, target->id, end.id}});
        }
        if (const auto to = destinationOf(level.edition(), record, level.id()); to && to->level == level.id()) {
            arrows.push_back({thing.position, positionAt(record.namedTile()), {thing.id, source}});
        }
    }
    return arrows;
}

std::vector<Zone> zonesOf(const UwLevel& level) {
    const TrapGraph graph = level.traps();
    std::vector<Zone> zones;
    for (const Thing& thing : level.things()) {
        const ObjectRecord record = level.objects().record(slotOf(thing.id));
        if (thing.category != Category::Trap || !areaOf(level.edition(), record, {})) {
            continue;
        }
        const Area area = *areaOf(level.edition(), record, graph.targetOf(slotOf(thing.id)));
        Zone zone{area.intersected(level.bounds()), {thing.id, level.rootOf(thing).id}};
        for (const Slot trigger : level.objects().referrers(slotOf(level.rootOf(thing).id))) {
            zone.parts.insert(zone.parts.end(), {thingOf(trigger), level.rootOf(*level.thing(thingOf(trigger))).id});
        }
        zones.push_back(zone);
    }
    return zones;
}

} // namespace stygian::uw
