#include "editor-core/games/underworld/sample/LevelBuilder.h"

#include "editor-core/games/underworld/project/NewItems.h"

namespace stygian::uw {

LevelBuilder::LevelBuilder(UwLevel& level, const GameArt& art, SampleTexts& texts)
    : m_level(level), m_art(art), m_texts(texts) {
    level.assign(LevelBlocks::blank(edition()));
    // The entries that the level leaves unused still offer the user a choice.
    for (const TextureRole role : {TextureRole::Wall, TextureRole::Floor, TextureRole::Door}) {
        for (int entry = 0; entry < level.mapping().entryCount(role); ++entry) {
            level.mapping().setTexture(role, entry, static_cast<TextureNumber>(entry));
        }
    }
}

void LevelBuilder::setCeiling(SampleSurface surface) {
    TextureMapping& mapping = m_level.mapping();
    mapping.setTexture(TextureRole::Floor, mapping.ceilingEntry(), sampleTexture(edition(), surface));
}

int LevelBuilder::entryOf(TextureRole role, SampleSurface surface) {
    TextureMapping& mapping = m_level.mapping();
    std::map<SampleSurface, int>& entries = m_entries[role];
    const bool followsFloors = role == TextureRole::Wall && edition() == Edition::Uw2;
    const int first = followsFloors ? mapping.entryCount(TextureRole::Floor) : 0;
    const auto [entry, isNew] = entries.try_emplace(surface, first + static_cast<int>(entries.size()));
    if (isNew) {
        mapping.setTexture(role, entry->second, sampleTexture(edition(), surface));
    }
    return entry->second;
}

void LevelBuilder::carve(const QString& drawing, const PlanLegend& legend) {
    TileMap& tiles = m_level.tiles();
    for (const auto& [cell, tile] : readFloorPlan(drawing, legend)) {
        tiles.set(cell, tileBits::type, raw(tile.shape));
        tiles.set(cell, tileBits::height, tile.ground.height);
        tiles.set(cell, tileBits::floor, entryOf(TextureRole::Floor, tile.ground.floor));
        tiles.set(cell, tileBits::wall, entryOf(TextureRole::Wall, tile.ground.wall));
    }
}

ObjectRecord LevelBuilder::make(Prop prop) const {
    return newObject(edition(), prop.in(edition()), m_art);
}

ObjectRecord LevelBuilder::stack(Prop prop, int count) const {
    return make(prop).set(objectBits::isQuantity, 1).set(objectBits::link, count);
}

ObjectRecord LevelBuilder::readable(Prop prop, const QString& text) {
    return make(prop).setProperty(m_texts.addBook(text));
}

ObjectRecord LevelBuilder::key(const QString& description) {
    return make(items::key).set(objectBits::owner, m_texts.addKey(description));
}

Slot LevelBuilder::put(const ObjectRecord& record, Stand stand) {
    constexpr double offCentre = 0.3;
    const QPointF offset = stand.side ? stepTowards(*stand.side).corner() * offCentre : QPointF();
    return m_level.placement().add(record, {stand.cell().centre() + offset});
}

void LevelBuilder::scatter(Prop prop, std::initializer_list<Stand> stands) {
    for (const Stand& stand : stands) {
        put(prop, stand);
    }
}

Slot LevelBuilder::container(Prop prop, Stand stand, std::initializer_list<ObjectRecord> contents) {
    const Slot slot = put(prop, stand);
    for (const ObjectRecord& record : contents) {
        m_level.objects().add(record, Holder::inside(slot));
    }
    return slot;
}

Slot LevelBuilder::critter(Prop prop, Cell cell, Heading facing, Attitude mood) {
    constexpr int directionsPerHeading = 32;
    return put(make(prop)
                   .set(objectBits::heading, raw(facing))
                   .set(mobileBits::travelDirection, raw(facing) * directionsPerHeading)
                   .set(mobileBits::attitude, raw(mood)),
               {cell.x, cell.y});
}

Slot LevelBuilder::person(SamplePerson who, Prop prop, Cell cell, Heading facing, Attitude mood) {
    const Slot slot = critter(prop, cell, facing, mood);
    m_level.objects().set(slot, mobileBits::conversation, raw(who));
    return slot;
}

void LevelBuilder::fountain(Cell cell) {
    constexpr int basinHeight = 6;
    ObjectTable& objects = m_level.objects();
    const Slot basin = put(props::fountain, {cell.x, cell.y});
    objects.set(put(props::spray, {cell.x, cell.y}), objectBits::z, objects.get(basin, objectBits::z) + basinHeight);
}

void LevelBuilder::gravestone(Cell cell, const QString& text) {
    put(make(items::gravestone).setProperty(m_texts.addWriting(text)), {cell.x, cell.y});
}

void LevelBuilder::bridge(Area area, std::optional<SampleSurface> floor) {
    constexpr int firstFloorLook = 2;
    const int look = floor ? firstFloorLook + entryOf(TextureRole::Floor, *floor) : 0;
    for (const Cell cell : CellSet(area)) {
        put(make(items::bridge).set(objectBits::flags, look), {cell.x, cell.y});
    }
}

Slot LevelBuilder::door(Prop prop, Cell cell) {
    return put(prop, {cell.x, cell.y});
}

void LevelBuilder::lock(Slot doorOrChest, const ObjectRecord& key) {
    m_level.objects().add(newLock(key.get(objectBits::owner)), Holder::inside(doorOrChest), 0);
}

Slot LevelBuilder::hang(const ObjectRecord& record, WallFace face) {
    return m_level.placement().add(record, {face.cell().centre(), face.side});
}

void LevelBuilder::writing(WallFace face, const QString& text) {
    hang(make(items::writing).setProperty(m_texts.addWriting(text)), face);
}

void LevelBuilder::pictures(SampleSurface surface, std::initializer_list<WallFace> faces, int raisedSteps) {
    ObjectTable& objects = m_level.objects();
    for (const WallFace& face : faces) {
        const Slot slot =
            hang(make(items::wallPicture).set(objectBits::owner, entryOf(TextureRole::Wall, surface)), face);
        objects.set(slot, objectBits::z, objects.get(slot, objectBits::z) + raisedSteps * layout::zPerStep);
    }
}

} // namespace stygian::uw
