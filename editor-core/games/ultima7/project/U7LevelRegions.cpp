#include "editor-core/document/Refusal.h"
#include "editor-core/games/ultima7/project/U7Project.h"
#include "editor-core/io/Tr.h"

#include <QJsonArray>

namespace stygian::u7 {
namespace {

std::vector<std::pair<ThingId, WorldObject>> fixedOn(const WorldMap& map, const CellSet& cells) {
    std::vector<std::pair<ThingId, WorldObject>> found;
    forEachChunkIn(cells.bounds(), [&](ChunkPlace place) {
        std::ranges::copy_if(map.fixed().in(place), std::back_inserter(found),
                             [&](const auto& each) { return cells.contains(each.second.place.cell()); });
    });
    return found;
}

void requireLanding(const CellMap& map) {
    if (map.orientation != Orientation()) {
        throw Refusal(
            Tr::tr("The pictures of this game are drawn from one side, so a region cannot be flipped or rotated."));
    }
    if (!worldBounds.contains(map(map.source))) {
        throw Refusal(Tr::tr("That would reach beyond the map."));
    }
}

ShapeFrame lookFrom(const QJsonArray& numbers, qsizetype at) {
    return {static_cast<ShapeId>(jsonNumber(numbers.at(at), 0, UINT16_MAX, "shape")),
            static_cast<std::uint8_t>(jsonNumber(numbers.at(at + 1), 0, UINT8_MAX, "frame"))};
}

} // namespace

Clip U7Level::copy(const CellSet& cells) const {
    QJsonArray ground;
    for (const Cell cell : cells) {
        const ShapeFrame look = m_project.world().groundAt(m_map, TilePlace::of(cell));
        ground << raw(look.shape) << look.frame;
    }
    QJsonArray objects;
    for (const auto& [id, object] : fixedOn(m_map, cells)) {
        objects.append(
            QJsonArray{raw(object.look.shape), object.look.frame, object.place.x, object.place.y, object.lift});
    }
    return {m_project.gameId(), cells, {{"ground", ground}, {"objects", objects}}};
}

QStringList U7Level::paste(const Clip& clip, Cell corner) {
    if (clip.gameId != m_project.gameId()) {
        throw Refusal(Tr::tr("It was copied from another game."));
    }
    const CellMap map = clip.mapTo(corner);
    requireLanding(map);
    const QJsonArray ground = clip.content["ground"].toArray();
    qsizetype next = 0;
    for (const Cell cell : clip.cells) {
        m_project.world().setGround(m_map, TilePlace::of(map(cell)), lookFrom(ground, next),
                                    SharedChunkMode::MakeUnique);
        next += 2;
    }
    for (const auto& [id, object] : fixedOn(m_map, map(clip.cells))) {
        m_map.fixed().remove(id);
    }
    for (const auto& entry : clip.content["objects"].toArray()) {
        const QJsonArray numbers = entry.toArray();
        const TilePlace from{jsonNumber(numbers.at(2), 0, worldSide - 1, "x"),
                             jsonNumber(numbers.at(3), 0, worldSide - 1, "y")};
        add({TilePlace::of(map(from.cell())),
             static_cast<std::uint8_t>(jsonNumber(numbers.at(4), 0, UINT8_MAX, "lift")), lookFrom(numbers, 0)});
    }
    return {};
}

QStringList U7Level::rearrange(const CellSet& cells, const CellMap& map) {
    requireLanding(map);
    World& world = m_project.world();
    std::vector<std::pair<TilePlace, ShapeFrame>> ground;
    for (const Cell cell : cells) {
        ground.emplace_back(TilePlace::of(map(cell)), world.groundAt(m_map, TilePlace::of(cell)));
    }
    for (const auto& [tile, look] : ground) {
        world.setGround(m_map, tile, look, SharedChunkMode::MakeUnique);
    }
    const auto moving = fixedOn(m_map, cells);
    for (const auto& [id, object] : fixedOn(m_map, map(cells).subtracted(cells))) {
        m_map.fixed().remove(id);
    }
    for (const auto& [id, former] : moving) {
        change(id, [&map](WorldObject& object) { object.place = TilePlace::of(map(object.place.cell())); });
    }
    return {};
}

} // namespace stygian::u7
