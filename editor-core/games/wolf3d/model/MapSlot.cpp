#include "editor-core/games/wolf3d/model/MapSlot.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::wolf {
namespace {

BitField wordOf(Cell cell, Layer layer) {
    return {raw(layer) * planeSize + offsetOf(cell), 0, 16};
}

Bytes labelOf(const std::optional<WantedMap>& map) {
    ByteWriter writer;
    if (map) {
        writer.u8(raw(map->origin.value_or(LevelId{})));
        writer.bytes(map->content.name);
        writer.bytes(map->content.thirdPlane);
    }
    return writer.finish();
}

Bytes idsFor(const std::optional<WantedMap>& map, Family family) {
    if (!map) {
        return {};
    }
    Bytes ids(2 * planeSize);
    const Plan plan(map->content.planes, family);
    int last = 0;
    for (const Cell cell : mapCells()) {
        if (isDoor(plan.wall(cell))) {
            writeBits(ids, wordOf(cell, Layer::Door), ++last);
        }
        if (plan.code(cell) != things::nothing) {
            writeBits(ids, wordOf(cell, Layer::Object), ++last);
        }
    }
    return ids;
}

Buffer::Describer describingWhole(LevelId id) {
    return [id](ByteRange, Change& change) { change.levels[id].whole = true; };
}

Buffer::Describer describingCells(LevelId id) {
    return [id](ByteRange range, Change& change) {
        LevelChange& own = change.levels[id];
        if (range.size > planeSize) {
            own.whole = true;
            return;
        }
        for (std::size_t offset = range.offset; offset < range.end(); ++offset) {
            own.place = own.place.united(Area::of(mapCells()[offset % planeSize / 2]));
        }
        own.cells = own.place;
        // Doors and patrol routes follow the walls.
        own.things = true;
    };
}

} // namespace

MapSlot::MapSlot(History& history, LevelId id, Family family, const std::optional<WantedMap>& map)
    : m_family(family), m_label(history, labelOf(map), describingWhole(id)),
      m_planes(history, map ? map->content.planes : Bytes(), describingCells(id)),
      m_ids(history, idsFor(map, family), describingCells(id)) {}

WantedMap MapSlot::solidMap() {
    WantedMap map{.content = {.planes = Bytes(2 * planeSize)}};
    for (const Cell cell : mapCells()) {
        writeBits(map.content.planes, wordOf(cell, Layer::Door), raw(walls::greyStone));
    }
    return map;
}

std::optional<WantedMap> MapSlot::content() const {
    if (!exists()) {
        return std::nullopt;
    }
    ByteReader label(m_label.bytes());
    const int origin = label.u8();
    WantedMap map{origin != 0 ? std::optional(static_cast<LevelId>(origin)) : std::nullopt,
                  {.planes = toBytes(m_planes.bytes())}};
    std::ranges::copy(label.take(map.content.name.size()), map.content.name.begin());
    map.content.thirdPlane = toBytes(label.take(label.remaining()));
    return map;
}

QString MapSlot::name() const {
    const ByteView name = exists() ? ByteReader(m_label.bytes(), 1).take(MapName().size()) : ByteView();
    return QString::fromLatin1(reinterpret_cast<const char*>(name.data()), std::ranges::find(name, 0) - name.begin());
}

std::optional<ThingId> MapSlot::idAt(Cell cell, Layer layer) const {
    const int id = exists() && mapBounds.contains(cell) ? m_ids.get(wordOf(cell, layer)) : 0;
    return id != 0 ? std::optional(static_cast<ThingId>(id)) : std::nullopt;
}

void MapSlot::assign(const std::optional<WantedMap>& map) {
    m_label.assign(labelOf(map));
    m_planes.assign(map ? ByteView(map->content.planes) : ByteView());
    m_ids.assign(idsFor(map, m_family));
}

void MapSlot::rename(const QString& name) {
    MapName bytes{};
    const QByteArray latin = name.toLatin1();
    if (QString::fromLatin1(latin) != name || name.contains(QChar::Null)) {
        throw Refusal(Tr::tr("A map's name can hold only Western letters, digits and signs."));
    }
    if (latin.size() > std::ssize(bytes)) {
        throw Refusal(
            Tr::tr("A map's name can have %n character(s) at most.", nullptr, static_cast<int>(bytes.size())));
    }
    std::ranges::copy(latin, bytes.begin());
    m_label.write(1, bytes);
}

void MapSlot::setWall(Cell cell, WallCode code, std::optional<ThingId> id) {
    m_planes.set(wordOf(cell, Layer::Door), raw(code));
    keepId(cell, Layer::Door, isDoor(code), id);
}

void MapSlot::setThing(Cell cell, ThingCode code, std::optional<ThingId> id) {
    m_planes.set(wordOf(cell, Layer::Object), raw(code));
    keepId(cell, Layer::Object, code != things::nothing, id);
}

void MapSlot::keepId(Cell cell, Layer layer, bool isThere, std::optional<ThingId> wanted) {
    if (!isThere) {
        m_ids.set(wordOf(cell, layer), 0);
    } else if (wanted || !idAt(cell, layer)) {
        m_ids.set(wordOf(cell, layer), raw(wanted ? *wanted : freshId()));
    }
}

ThingId MapSlot::freshId() const {
    std::vector<bool> isUsed(UINT16_MAX + 1);
    int highest = 0;
    for (ByteReader reader(m_ids.bytes()); !reader.atEnd();) {
        const int id = reader.u16();
        isUsed[id] = true;
        highest = std::max(highest, id);
    }
    return static_cast<ThingId>(
        highest < UINT16_MAX ? highest + 1 : std::find(isUsed.begin() + 1, isUsed.end(), false) - isUsed.begin());
}

} // namespace stygian::wolf
