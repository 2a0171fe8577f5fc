#include "editor-core/games/wolf3d/project/WolfLevel.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/wolf3d/model/MapTotals.h"
#include "editor-core/games/wolf3d/model/Placing.h"
#include "editor-core/games/wolf3d/model/Regions.h"
#include "editor-core/games/wolf3d/model/Walks.h"
#include "editor-core/games/wolf3d/project/Descriptions.h"
#include "editor-core/games/wolf3d/project/Fields.h"
#include "editor-core/games/wolf3d/project/WolfProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

QVector3D floorPointOf(Cell cell) {
    return QVector3D(cell.centre());
}

/// Patrols that share a stretch share its arrow.
std::vector<Arrow> routeArrows(const MapSlot& map) {
    const Plan plan = map.plan();
    std::map<std::pair<Cell, Cell>, Arrow> stretches;
    for (const Cell cell : plan.withRole(Role::Enemy)) {
        const Placed patrol = plan.thing(cell);
        const std::vector<Cell> route = patrol.patrols ? patrolRoute(plan, cell) : std::vector<Cell>();
        for (std::size_t end = 1; end < route.size(); ++end) {
            const Arrow fresh{floorPointOf(route[end - 1]), floorPointOf(route[end]), {}, true, raw(Difficulty::Hard)};
            Arrow& arrow = stretches.try_emplace({route[end - 1], route[end]}, fresh).first->second;
            arrow.tier = std::min(arrow.tier, raw(patrol.difficulty));
            for (const Cell part : {cell, route[end - 1]}) {
                if (const auto id = map.idAt(part, Layer::Object)) {
                    arrow.parts.push_back(*id);
                }
            }
        }
    }
    std::vector<Arrow> arrows;
    std::ranges::transform(stretches, std::back_inserter(arrows), [](const auto& stretch) { return stretch.second; });
    return arrows;
}

} // namespace

Difficulty difficultyOfTier(int tier) {
    return static_cast<Difficulty>(std::clamp(tier, 0, raw(Difficulty::Hard)));
}

WolfLevel::WolfLevel(WolfProject& project, LevelId id, const std::optional<WantedMap>& map)
    : m_project(project), m_id(id), m_map(project.history(), id, project.set().family(), map),
      m_sheet(mapSheetOf(m_map, id)) {}

Space WolfLevel::space() const {
    return m_project.looks().spaceOf(m_id);
}

std::optional<Pose> WolfLevel::entry() const {
    const auto start = plan().start();
    return start ? std::optional(Pose{floorPointOf(*start), 45.0F * static_cast<float>(plan().thing(*start).heading)})
                 : std::nullopt;
}

std::optional<CellSet> WolfLevel::reachable() const {
    return walkFromStart(plan()).cells;
}

CellLook WolfLevel::look(Cell cell) const {
    return m_project.looks().ofCell(plan().wall(cell));
}

const std::vector<CellField>& WolfLevel::cellFields() {
    if (m_cellFields.empty()) {
        m_cellFields = tileFieldsOf(*this);
    }
    return m_cellFields;
}

void WolfLevel::erase(Cell cell) {
    if (!isSolid(plan().wall(cell))) {
        m_map.setWall(cell, plan().wallAround(cell));
    }
}

void WolfLevel::carve(const CellSet& cells, const FieldValues& painted) {
    const auto wall = painted.find(wallField);
    wolf::carve(m_map, cells, wall != painted.end() ? static_cast<WallCode>(wall->second.number()) : WallCode{});
}

const WolfLevel::ThingIndex& WolfLevel::thingIndex() const {
    return m_things.get(m_map.revision() + m_project.artRevision(), [this] {
        const Plan now = plan();
        ThingIndex index;
        const auto add = [&](Thing thing, Cell cell, Layer layer) {
            thing.id = m_map.idAt(cell, layer).value_or(ThingId{});
            thing.cell = cell;
            thing.position = floorPointOf(cell);
            index.positions[thing.id] = index.things.size();
            index.things.push_back(thing);
        };
        for (const Cell cell : mapCells()) {
            if (isDoor(now.wall(cell))) {
                add(m_project.looks().ofDoor(now.wall(cell)), cell, Layer::Door);
            }
            if (now.code(cell) != things::nothing) {
                add(m_project.looks().ofObject(now.thing(cell)), cell, Layer::Object);
            }
        }
        return index;
    });
}

const Thing* WolfLevel::thing(ThingId id) const {
    const ThingIndex& index = thingIndex();
    const auto found = index.positions.find(id);
    return found != index.positions.end() ? &index.things[found->second] : nullptr;
}

std::pair<Cell, Layer> WolfLevel::placeOf(ThingId id) const {
    const Thing* found = thing(id);
    if (found == nullptr) {
        throw Refusal(Tr::tr("That object is gone."));
    }
    return {found->cell, found->category == Category::Door ? Layer::Door : Layer::Object};
}

QString WolfLevel::nameOf(ThingId id) const {
    const auto [cell, layer] = placeOf(id);
    return layer == Layer::Door ? wolf::nameOf(lockOf(plan().wall(cell))) : plan().thing(cell).name();
}

QString WolfLevel::describe(ThingId id) const {
    const auto [cell, layer] = placeOf(id);
    return layer == Layer::Door ? describeDoor(plan().wall(cell)) : describeObject(plan(), cell);
}

std::vector<Relation> WolfLevel::relations(ThingId id) const {
    const auto [cell, layer] = placeOf(id);
    return keyRelations(*this, cell, layer);
}

const std::vector<ThingField>& WolfLevel::thingFields(ThingId id) {
    const auto [cell, layer] = placeOf(id);
    const auto role = layer == Layer::Door ? std::nullopt : std::optional(plan().thing(cell).type.role);
    std::vector<ThingField>& fields = m_thingFields[role];
    if (fields.empty()) {
        fields = role ? objectFieldsOf(*this, *role) : doorFieldsOf(*this);
    }
    return fields;
}

ThingId WolfLevel::addThing(KindId kind, const Spot& spot) {
    return place(m_map, kind, spot);
}

void WolfLevel::moveThing(ThingId id, const Spot& spot) {
    const auto [cell, layer] = placeOf(id);
    move(m_map, cell, layer, spot);
}

void WolfLevel::turnThing(ThingId id, int steps) {
    const auto [cell, layer] = placeOf(id);
    if (const WallCode door = plan().wall(cell); layer == Layer::Door) {
        m_map.setWall(cell, doorCode(lockOf(door), leadsEastWest(door) == (steps % 2 == 0)));
        return;
    }
    Placed placed = plan().thing(cell);
    placed.heading = turned(placed.heading, placed.type.role == Role::TurnPoint ? steps : 2 * steps);
    m_map.setThing(cell, placed.code());
}

Duplicates WolfLevel::duplicateThings(const std::vector<ThingId>& ids, Cell offset) {
    std::vector<ThingId> copies;
    for (const ThingId id : ids) {
        const auto [cell, layer] = placeOf(id);
        if (layer == Layer::Object && plan().thing(cell).type.role == Role::Start) {
            throw Refusal(Tr::tr("A map has one start."));
        }
        copies.push_back(layer == Layer::Door ? place(m_map, thing(id)->kind, {(cell + offset).centre()})
                                              : placeObject(m_map, plan().code(cell), cell + offset));
    }
    return {copies};
}

void WolfLevel::removeThing(ThingId id) {
    const auto [cell, layer] = placeOf(id);
    remove(m_map, cell, layer);
}

std::vector<Capacity> WolfLevel::capacities() const {
    const MapTotals census = MapTotals::of(plan());
    const auto capacity = [](const QString& name, int used, int most) {
        return Capacity{name, std::max(most - used, 0), most};
    };
    return {capacity(Tr::tr("Actors"), census.actors, MapTotals::mostActors),
            capacity(Tr::tr("Objects"), census.statics, MapTotals::mostStatics),
            capacity(Tr::tr("Doors"), census.doors, MapTotals::mostDoors)};
}

std::vector<Tally> WolfLevel::tallies(int tier) const {
    const MapTotals census = MapTotals::of(plan(), difficultyOfTier(tier));
    return {{"kills", Tr::tr("Kills"), census.kills},
            {"treasure", Tr::tr("Treasure"), census.treasure},
            {"secrets", Tr::tr("Secrets"), census.secrets}};
}

std::unique_ptr<ThingStore> WolfLevel::thingStore() {
    return emptyThingStore(Tr::tr("In this game an object is the “thing” of its tile, and a door its “wall”."));
}

const std::vector<Arrow>& WolfLevel::arrows() const {
    return m_routes.get(m_map.revision(), [this] { return routeArrows(m_map); });
}

Clip WolfLevel::copy(const CellSet& cells) const {
    return wolf::copy(plan(), cells);
}

QStringList WolfLevel::paste(const Clip& clip, Cell corner) {
    return wolf::paste(m_map, clip, corner);
}

QStringList WolfLevel::rearrange(const CellSet& cells, const CellMap& map) {
    wolf::rearrange(m_map, cells, map);
    return {};
}

std::unique_ptr<Project> WolfLevel::scratch() const {
    return std::make_unique<WolfProject>(m_project, m_id);
}

} // namespace stygian::wolf
