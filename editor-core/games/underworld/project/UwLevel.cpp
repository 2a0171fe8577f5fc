#include "editor-core/games/underworld/project/UwLevel.h"

#include "editor-core/games/underworld/formats/StoredNames.h"
#include "editor-core/games/underworld/graphics/WorldArt.h"
#include "editor-core/games/underworld/project/CrossReferences.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/ObjectFields.h"
#include "editor-core/games/underworld/project/ObjectLooks.h"
#include "editor-core/games/underworld/project/SavedPlayer.h"
#include "editor-core/games/underworld/project/Sentences.h"
#include "editor-core/games/underworld/project/TileFields.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {

UwLevel::UwLevel(UwProject& project, LevelId id, LevelBlocks blocks)
    : m_project(project), m_id(id), m_level(project.history(), std::move(blocks.level),
                                            [this](ByteRange range, Change& change) {
                                                // No view draws the inventory, so to them it is a file that has
                                                // changed.
                                                if (isInventory()) {
                                                    change.files.insert(SavedPlayer::fileName.toString());
                                                } else {
                                                    describeLevelChange(range, change.levels[m_id]);
                                                }
                                            }),
      m_mappingBytes(project.history(), std::move(blocks.mapping),
                     [this](ByteRange, Change& change) { change.levels[m_id].whole = true; }),
      m_automap(project.history(), std::move(blocks.automap),
                [this](ByteRange, Change& change) { change.levels[m_id]; }),
      m_notes(project.history(), std::move(blocks.notes), [this](ByteRange, Change& change) { change.levels[m_id]; }),
      m_tiles(m_level), m_objects(project.edition(), m_level), m_mapping(project.edition(), m_mappingBytes) {}

void UwLevel::describeLevelChange(ByteRange range, LevelChange& change) const {
    if (!exists() || range.size == m_level.size()) {
        change.whole = true;
        change.things = true;
        return;
    }
    for (std::size_t offset = range.offset; offset < range.end(); ++offset) {
        if (offset < layout::mobileRecords) {
            const Area cell = Area::of(TileMap::cellAtOffset(offset));
            change.cells = change.cells.united(cell);
            change.place = change.place.united(cell);
            change.things |= offset % layout::tileSize >= tileBits::firstObject.offset;
            continue;
        }
        change.things = true;
        if (offset < layout::freeMobileStack && m_objects.isHeld(layout::slotAtOffset(offset))) {
            change.place = change.place.united(Area::of(m_objects.cellOf(layout::slotAtOffset(offset))));
        }
    }
}

const GameArt& UwLevel::art() const {
    return m_project.art();
}

bool UwLevel::differsFromOpened() const {
    return m_level.differsFromOpened() || m_mappingBytes.differsFromOpened() || m_automap.differsFromOpened() ||
           m_notes.differsFromOpened();
}

std::uint64_t UwLevel::revision() const {
    return m_level.revision() + m_mappingBytes.revision() + m_project.artRevision();
}

LevelBlocks UwLevel::blocks() const {
    return {toBytes(m_level.bytes()), toBytes(m_mappingBytes.bytes()), toBytes(m_automap.bytes()),
            toBytes(m_notes.bytes())};
}

void UwLevel::assign(const LevelBlocks& blocks) {
    m_level.assign(blocks.level);
    m_mappingBytes.assign(blocks.mapping);
    m_automap.assign(blocks.automap);
    m_notes.assign(blocks.notes);
}

const Picture& UwLevel::mappedPicture(TextureRole role, int entry) const {
    return art().texture(role, m_mapping.texture(role, entry));
}

Space UwLevel::space() const {
    // UW2 draws no ceiling over most of the Ethereal Void.
    const bool hasOpenSky = edition() == Edition::Uw2 && raw(m_id) >= 65 && raw(m_id) <= 72 && raw(m_id) != 68;
    return {.stepHeight = float(layout::zPerStep) / layout::zPerTile,
            .ceilingHeight = float(layout::highestZ + 1) / layout::zPerTile,
            .ceiling = hasOpenSky ? nullptr : &mappedPicture(TextureRole::Floor, m_mapping.ceilingEntry()),
            .eyeHeight = 0.64F};
}

const Lighting* UwLevel::lighting() const {
    return art().world().lighting();
}

CellLook UwLevel::look(Cell cell) const {
    const TilePictures& pictures = m_tilePictures.get(m_mappingBytes.revision() + m_project.artRevision(), [this] {
        TilePictures mapped{};
        for (int entry = 0; entry < std::ssize(mapped.walls); ++entry) {
            mapped.walls[entry] = &mappedPicture(TextureRole::Wall, entry);
        }
        for (int entry = 0; entry < std::ssize(mapped.floors); ++entry) {
            mapped.floors[entry] = &mappedPicture(TextureRole::Floor, entry);
        }
        return mapped;
    });
    if (!bounds().contains(cell)) {
        return {.floor = pictures.floors[0], .wall = pictures.walls[0]};
    }
    return {.shape = m_tiles.shape(cell),
            .height = m_tiles.height(cell),
            .floor = pictures.floors[m_tiles.get(cell, tileBits::floor)],
            .wall = pictures.walls[m_tiles.get(cell, tileBits::wall)],
            .togglesLight = m_tiles.get(cell, tileBits::light) != 0};
}

const std::vector<CellField>& UwLevel::cellFields() {
    if (m_cellFields.empty()) {
        m_cellFields = tileFields(*this);
    }
    return m_cellFields;
}

const UwLevel::ThingIndex& UwLevel::thingIndex() const {
    return m_things.get(revision(), [this] {
        ThingIndex list{{}, std::vector<int>(layout::slotCount, -1)};
        list.things.reserve(m_objects.index().held().size());
        for (const Slot slot : m_objects.index().held()) {
            Thing thing = lookOfObject(*this, slot);
            if (thing.holder) {
                thing.position = list.things[list.indexBySlot[raw(*thing.holder)]].position;
            }
            list.indexBySlot[raw(slot)] = static_cast<int>(list.things.size());
            list.things.push_back(thing);
        }
        return list;
    });
}

const std::vector<Thing>& UwLevel::things() const {
    return thingIndex().things;
}

const Thing* UwLevel::thing(ThingId id) const {
    const ThingIndex& list = thingIndex();
    const auto slot = static_cast<std::size_t>(id);
    return slot < list.indexBySlot.size() && list.indexBySlot[slot] >= 0 ? &list.things[list.indexBySlot[slot]]
                                                                         : nullptr;
}

QString UwLevel::nameOf(ThingId id) const {
    const ObjectRecord record = m_objects.record(slotOf(id));
    const QString name = art().itemName(record.item());
    if (isCritter(record.item()) && record.has(mobileBits::conversation)) {
        const QString person = bareName(art().text({7, record.get(mobileBits::conversation) + 16}).value_or(QString()));
        return person.isEmpty() ? name : Tr::tr("%1 (%2)").arg(person, name);
    }
    const int count = record.get(objectBits::link);
    const bool isStack =
        isPortable(record.item()) && record.has(objectBits::isQuantity) && count > 1 && !record.property();
    return isStack ? Tr::tr("%1 × %2").arg(count).arg(name) : name;
}

const std::vector<ThingField>& UwLevel::thingFields(ThingId id) {
    // The text can turn up later, with the art, and brings fields along.
    const std::uint32_t hasText = m_project.part<GameText>().isAvailable() ? 1U << 31 : 0;
    std::vector<ThingField>& fields = m_fieldsByForm[objectFormKey(m_objects, slotOf(id)) | hasText];
    if (fields.empty()) {
        fields = objectFields(*this, slotOf(id));
    }
    return fields;
}

QString UwLevel::describe(ThingId id) const {
    const Slot slot = slotOf(id);
    const Sentences sentences(*this);
    if (isTrapOrTrigger(m_objects.item(slot))) {
        return sentences.sentence(slot);
    }
    QStringList lines;
    for (const Slot content : m_objects.contents(slot)) {
        if (isTrigger(m_objects.item(content))) {
            lines += sentences.sentence(content);
        }
    }
    return lines.join('\n');
}

std::vector<Relation> UwLevel::relations(ThingId id) const {
    return relationsOf(*this, slotOf(id));
}

std::vector<Capacity> UwLevel::capacities() const {
    const auto capacity = [this](const QString& name, Pool pool) {
        return Capacity{name, static_cast<int>(m_objects.lists().free(pool).size()), capacityOf(pool)};
    };
    return {capacity(Tr::tr("Object slots"), Pool::Static), capacity(Tr::tr("Critter slots"), Pool::Mobile)};
}

const std::vector<Zone>& UwLevel::zones() const {
    return m_zones.get(revision(), [this] { return zonesOf(*this); });
}

const std::vector<Arrow>& UwLevel::arrows() const {
    return m_arrows.get(revision(), [this] { return arrowsOf(*this); });
}

} // namespace stygian::uw
