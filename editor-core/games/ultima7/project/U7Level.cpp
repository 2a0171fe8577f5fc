#include "editor-core/games/ultima7/project/U7Level.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/ultima7/project/Eggs.h"
#include "editor-core/games/ultima7/project/Fields.h"
#include "editor-core/games/ultima7/project/GroundSheets.h"
#include "editor-core/games/ultima7/project/U7Project.h"
#include "editor-core/io/Tr.h"

#include <QVector2D>

namespace stygian::u7 {
namespace {

void requireFixed(ThingId id) {
    if (sourceOf(id) == Source::Movable) {
        throw Refusal(Tr::tr("Movable objects and eggs can be looked at, but not edited."));
    }
    if (sourceOf(id) == Source::Ground) {
        throw Refusal(Tr::tr(
            "This is part of its chunk's ground. Paint over it or delete it, and place a fixed object instead."));
    }
}

} // namespace

U7Level::U7Level(U7Project& project, LevelId id, WorldMap& map)
    : m_project(project), m_id(id), m_map(map), m_scenery(project.world(), map, project.art()), m_painter(m_scenery),
      m_sheet(chunkMapSheetOf(map, id)), m_cellFields(tileFieldsOf(*this)) {}

Space U7Level::space() const {
    return {.stepHeight = liftHeight, .ceilingHeight = UINT8_MAX * liftHeight, .eyeHeight = 3.5F * liftHeight};
}

Area U7Level::areaAround(Cell cell) const {
    constexpr int chunksAround = 3;
    return TilePlace::of(worldBounds.nearestTo(cell))
        .chunk()
        .area()
        .grown(chunksAround * chunkSide)
        .intersected(worldBounds);
}

CellLook U7Level::look(Cell cell) const {
    const TilePlace tile = TilePlace::of(worldBounds.nearestTo(cell));
    const Picture* floor =
        &m_project.looks().floorOf(m_scenery.ground(m_map.chunkAt(tile.chunk())).flats.at(tile.indexInChunk()));
    return {worldBounds.contains(cell) ? CellShape::Open : CellShape::Solid, 0, floor, floor};
}

std::uint64_t U7Level::revision() const {
    return m_scenery.revision();
}

Thing U7Level::thingOf(const PlacedShape& standing) const {
    constexpr float thinnest = 0.06F;
    const WorldObject& object = standing.object;
    const ShapeInfo info = m_scenery.art().info(object.look);
    const Cell cell = object.place.cell();
    const QPointF middle = cell.centre() + QPointF(1 - info.width, info.depth - 1) / 2;
    return {.id = standing.id,
            .holder = standing.holder,
            .kind = static_cast<KindId>(object.look.shape),
            .category = m_scenery.categoryOf(standing.id, object.look.shape),
            .cell = cell,
            .position = QVector3D(QVector2D(middle), static_cast<float>(object.lift) * liftHeight),
            .form = ThingForm::Box,
            .size = QSizeF(info.width, std::max(static_cast<float>(info.height) * liftHeight, thinnest)),
            .icon = &m_scenery.art().picture(object.look),
            .surface = &m_project.looks().boxOf(object.look),
            .depth = static_cast<float>(info.depth),
            .tier = object.lift,
            .isReadOnly = sourceOf(standing.id) != Source::Fixed};
}

const Thing& U7Level::kept(const PlacedShape& standing) const {
    if (std::exchange(m_keptRevision, revision()) != revision()) {
        m_keptThings.clear();
    }
    const auto found = m_keptThings.find(standing.id);
    return found != m_keptThings.end() ? found->second
                                       : m_keptThings.emplace(standing.id, thingOf(standing)).first->second;
}

const std::vector<Thing>& U7Level::things() const {
    return m_allThings.get(m_map.fixed().revision() + m_scenery.art().revision(), [this] {
        std::vector<Thing> all;
        forEachChunkIn(worldBounds, [&](ChunkPlace place) {
            for (const PlacedShape& each : m_scenery.objectsIn(place, false)) {
                all.push_back(thingOf(each));
            }
        });
        return all;
    });
}

const Thing* U7Level::thing(ThingId id) const {
    const auto found = m_scenery.find(id);
    return found ? &kept(*found) : nullptr;
}

std::vector<const Thing*> U7Level::thingsWithin(Area area) const {
    std::vector<const Thing*> found;
    forEachChunkIn(area, [&](ChunkPlace place) {
        for (const PlacedShape& each : m_scenery.objectsIn(place)) {
            if (area.contains(each.object.place.cell())) {
                found.push_back(&kept(each));
            }
        }
    });
    return found;
}

PlacedShape U7Level::standing(ThingId id) const {
    const auto found = m_scenery.find(id);
    return found ? *found : throw Refusal(Tr::tr("That object is gone."));
}

QString U7Level::nameOf(ThingId id) const {
    const ShapeId shape = standing(id).object.look.shape;
    const Movable* movable = m_scenery.movable(id);
    if (movable != nullptr && movable->egg) {
        return nameOfEgg(*movable->egg);
    }
    const bool isHeap =
        movable != nullptr && movable->quality > 1 && m_scenery.art().info(shape).shapeClass == ShapeClass::Quantity;
    return isHeap ? Tr::tr("%1 × %2").arg(movable->quality).arg(m_project.looks().nameOf(shape))
                  : m_project.looks().nameOf(shape);
}

QString U7Level::describe(ThingId id) const {
    const WorldObject object = standing(id).object;
    if (const Movable* movable = m_scenery.movable(id)) {
        return movable->egg ? describeEgg(*movable->egg, m_project.looks())
                            : Tr::tr("A movable object, which is shown and not edited.");
    }
    if (sourceOf(id) == Source::Ground) {
        const ChunkId chunk = m_map.chunkAt(object.place.chunk());
        return Tr::tr("Part of the ground of chunk %1, which lies in %n place(s).", nullptr,
                      m_project.world().useOf(chunk).count)
            .arg(raw(chunk));
    }
    return m_scenery.art().has(object.look) ? QString() : Tr::tr("The game has no picture for it.");
}

std::vector<Relation> U7Level::relations(ThingId id) const {
    const Movable* movable = m_scenery.movable(id);
    const auto destination = movable != nullptr && movable->egg ? destinationOf(*movable->egg, m_id) : std::nullopt;
    if (!destination) {
        return {};
    }
    const Cell cell = destination->second.cell();
    return {{Tr::tr("Leads to"), Tr::tr("tile %1").arg(cell.text()), destination->first, Selection::of(Area::of(cell)),
             true}};
}

const std::vector<ThingField>& U7Level::thingFields(ThingId id) {
    const Movable* movable = m_scenery.movable(id);
    const bool isEgg = movable != nullptr && movable->egg.has_value();
    std::vector<ThingField>& fields = m_thingFields[{sourceOf(id), isEgg}];
    if (fields.empty()) {
        fields = objectFieldsOf(*this, sourceOf(id), isEgg);
    }
    return fields;
}

ThingId U7Level::add(const WorldObject& object, std::optional<ThingId> wanted) {
    m_map.requireEditable(object.place);
    return m_map.fixed().add(object, wanted);
}

void U7Level::change(ThingId id, const std::function<void(WorldObject&)>& edit) {
    WorldObject object = standing(id).object;
    requireFixed(id);
    edit(object);
    m_map.requireEditable(object.place);
    m_map.fixed().set(id, object);
}

ThingId U7Level::addThing(KindId kind, const Spot& spot) {
    const TilePlace tile = TilePlace::of(Cell::containing(spot.position));
    if (raw(kind) < 0 || raw(kind) > UINT16_MAX) {
        throw Refusal(Tr::tr("There is no shape %1.").arg(raw(kind)));
    }
    m_map.requireEditable(tile);
    return add({tile, static_cast<std::uint8_t>(m_scenery.restingLift(tile, spot.tier)), {static_cast<ShapeId>(kind)}});
}

void U7Level::moveThing(ThingId id, const Spot& spot) {
    // The spot is for the middle of its footprint.
    const Thing before = thingOf(standing(id));
    const Cell cell = Cell::containing(before.cell.centre() + spot.position - before.spot());
    if (cell != before.cell) {
        change(id, [cell](WorldObject& object) { object.place = TilePlace::of(cell); });
    }
}

void U7Level::turnThing(ThingId id, int steps) {
    change(id, [&](WorldObject& object) {
        if (m_scenery.art().frameCount(object.look.shape) > ShapeFrame::reflection) {
            throw Refusal(Tr::tr("A shape with more than 32 frames cannot be reflected."));
        }
        object.look.frame ^= steps % 2 != 0 ? ShapeFrame::reflection : 0;
    });
}

Duplicates U7Level::duplicateThings(const std::vector<ThingId>& ids, Cell offset) {
    std::vector<ThingId> copies;
    for (const ThingId id : ids) {
        WorldObject object = standing(id).object;
        // What is part of the ground makes a good fixed object, but what can be picked up does not.
        if (sourceOf(id) == Source::Movable) {
            requireFixed(id);
        }
        object.place = TilePlace::of(object.place.cell() + offset);
        copies.push_back(add(object));
    }
    return {copies};
}

void U7Level::removeThing(ThingId id) {
    const TilePlace tile = standing(id).object.place;
    if (sourceOf(id) == Source::Ground) {
        const ShapeFrame beneath = m_scenery.ground(m_map.chunkAt(tile.chunk())).flats.at(tile.indexInChunk());
        m_project.world().setGround(m_map, tile, beneath, m_project.sharing());
        return;
    }
    requireFixed(id);
    m_map.fixed().remove(id);
}

std::vector<Tally> U7Level::tallies(int /*tier*/) const {
    return {{"chunks", Tr::tr("Chunks"), m_project.world().chunks().count()},
            {"fixed", Tr::tr("Fixed"), static_cast<int>(m_map.fixed().all().size())},
            {"movable", Tr::tr("Movable"), static_cast<int>(m_map.movables().size())}};
}

std::unique_ptr<ThingStore> U7Level::thingStore() {
    return fixedObjectStoreOf(*this);
}

std::unique_ptr<Project> U7Level::scratch() const {
    return std::make_unique<U7Project>(m_project, m_id);
}

} // namespace stygian::u7
