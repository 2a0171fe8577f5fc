#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"
#include "editor-core/underworld/level/UwProject.h"
#include "editor-core/underworld/model/NewObjects.h"
#include "editor-core/underworld/regions/RegionContent.h"
#include "editor-core/underworld/regions/Reorienting.h"
#include "editor-core/underworld/regions/TextureUses.h"

#include <set>

namespace stygian::uw {
namespace {

void requireOnMap(const CellSet& cells) {
    if (!TileMap::bounds.contains(cells.bounds())) {
        throw Refusal(Tr::tr("That would reach past the edge of the map."));
    }
}

/// Makes way for a region. A trap stays, since it may serve another part of the level, and is often kept in rock.
void clearAway(UwLevel& level, const CellSet& cells, QStringList& notes) {
    ObjectTable& objects = level.objects();
    int count = 0;
    for (const Cell cell : cells) {
        for (const Slot slot : objects.onTile(cell)) {
            const std::vector<Slot> users = objects.referrers(slot);
            const bool servesElsewhere = isTrap(objects.item(slot)) && std::ranges::any_of(users, [&](Slot user) {
                                             return !cells.contains(objects.cellOf(user));
                                         });
            if (objects.isHeld(slot) && !servesElsewhere) {
                objects.remove(slot);
                ++count;
            }
        }
    }
    if (count > 0) {
        notes += Tr::tr("%n object(s) lay there, and gave way.", nullptr, count);
    }
}

/// Rewrites the content's entries as those of the level's own mapping.
void matchTextures(UwLevel& level, RegionContent& content, QStringList& notes) {
    const auto visitAll = [&](const EntryVisitor& visit) {
        for (TileRecord& tile : content.tiles) {
            for (const auto& [role, field] :
                 {std::pair(TextureRole::Floor, tileBits::floor), std::pair(TextureRole::Wall, tileBits::wall)}) {
                const int highest = level.mapping().entryCount(role) - 1;
                // Rock shows no texture, so it is not worth an entry.
                tile.set(field, tile.get(tileBits::type) != 0 ? visit(role, tile.get(field), highest)
                                                              : std::min(tile.get(field), highest));
            }
        }
        for (CopiedObject& object : content.objects) {
            visitTextureEntries(level.edition(), object.record, visit);
        }
    };
    const auto textureOf = [&](TextureRole role, int entry) {
        const std::vector<TextureNumber>& list = content.textures.at(role);
        return list[std::min<std::size_t>(entry, list.size() - 1)];
    };
    TextureMatcher matcher(level.tiles(), level.objects(), level.mapping());
    visitAll([&](TextureRole role, int entry, int highest) {
        matcher.reserve(role, textureOf(role, entry), highest);
        return entry;
    });
    std::set<QString> missing;
    visitAll([&](TextureRole role, int entry, int highest) {
        const auto matched = matcher.entryFor(role, textureOf(role, entry), highest, entry);
        if (!matched) {
            missing.insert(Tr::tr("“%1”").arg(level.art().textureName(role, textureOf(role, entry))));
        }
        return matched.value_or(0);
    });
    if (!missing.empty()) {
        notes += Tr::tr("The level has no free texture entry for %1, so its first one stands in.")
                     .arg(QStringList(missing.begin(), missing.end()).join(", "));
    }
}

/// The same ids and texture numbers mean other things in the other game.
void keepShapesAlone(const UwLevel& level, RegionContent& content, QStringList& notes) {
    content.objects.clear();
    for (auto& [role, numbers] : content.textures) {
        for (int entry = 0; entry < std::ssize(numbers); ++entry) {
            numbers[entry] = level.mapping().texture(role, entry);
        }
    }
    notes += Tr::tr("It comes from the other game, so only its shapes and heights fit.");
}

/// Teleports from anywhere in the game that arrive in the region go on arriving there.
void redirectTeleports(UwLevel& level, const CellSet& cells, const CellMap& map) {
    for (const Level* each : level.project().levels()) {
        ObjectTable& objects = level.project().level(each->id())->objects();
        for (const Slot slot : std::vector(objects.index().held())) {
            ObjectRecord trap = objects.record(slot);
            const int destination = trap.has(objectBits::z) ? trap.get(objectBits::z) : raw(each->id());
            if (objects.trapKindOf(slot) == TrapKind::Teleport && destination == raw(level.id()) &&
                cells.contains(trap.namedTile())) {
                const bool turns = level.edition() == Edition::Uw2 && trap.has(teleportBits::turnsPlayer);
                trap.set(objectBits::heading, raw(turns ? map.orientation.apply(trap.heading()) : trap.heading()));
                objects.update(slot, trap.setNamedTile(map(trap.namedTile())));
            }
        }
    }
}

} // namespace

Clip UwLevel::copy(const CellSet& cells) const {
    if (cells.isEmpty()) {
        throw Refusal(Tr::tr("There are no tiles to copy."));
    }
    requireOnMap(cells);
    return {m_project.gameId(), cells, RegionContent::of(*this, cells).toJson()};
}

QStringList UwLevel::paste(const Clip& clip, Cell corner) {
    const CellMap map = clip.mapTo(corner);
    requireOnMap(map(clip.cells));
    RegionContent content = RegionContent::fromClip(clip);
    QStringList notes;
    if (clip.gameId != m_project.gameId()) {
        keepShapesAlone(*this, content, notes);
    }
    clearAway(*this, map(clip.cells), notes);
    // What is about to be covered holds on to no texture entry.
    for (const Cell cell : clip.cells) {
        m_tiles.set(map(cell), tileBits::type, raw(CellShape::Solid));
    }
    matchTextures(*this, content, notes);
    auto tile = content.tiles.begin();
    for (const Cell cell : clip.cells) {
        (tile++)->writeTo(m_tiles, map(cell), clip.orientation);
    }

    std::map<Slot, ObjectRecord> unturned;
    for (CopiedObject& object : content.objects) {
        unturned[object.slot] = object.record;
        reorient(edition(), object.record, clip.orientation);
    }
    const auto movedTile = [&](Cell cell) {
        return clip.cells.contains(cell) ? std::optional(map(cell)) : std::nullopt;
    };
    const PastedObjects pasted =
        pasteObjects(m_objects, content.objects,
                     {[&](const CopiedObject& object) { return Holder::tile(map(object.holder.cell)); }, movedTile,
                      content.origin == instanceId()});
    std::vector<std::pair<Slot, Area>> areas;
    for (const CopiedObject& object : content.objects) {
        const auto copy = pasted.copies.find(object.slot);
        if (copy != pasted.copies.end() && !trapAreas(m_objects, {copy->second}).empty()) {
            areas.emplace_back(copy->second, map(*areaOf(edition(), unturned.at(object.slot), object.holder.cell)));
        }
    }
    for (const auto& [trap, area] : areas) {
        aimAtArea(*this, trap, area);
    }
    if (pasted.lostLinks > 0) {
        notes +=
            Tr::tr("%n link(s) led outside the copied tiles, and could not come along.", nullptr, pasted.lostLinks);
    }
    return notes;
}

QStringList UwLevel::rearrange(const CellSet& cells, const CellMap& map) {
    requireOnMap(cells.united(map(cells)));
    QStringList notes;
    clearAway(*this, map(cells).subtracted(cells), notes);
    const RegionContent content = RegionContent::of(*this, cells);
    std::vector<Slot> moving(content.objects.size());
    std::ranges::transform(content.objects, moving.begin(), &CopiedObject::slot);
    const std::map<Slot, Area> areas = trapAreas(m_objects, moving);

    for (const Cell cell : cells) {
        m_tiles.set(cell, tileBits::type, raw(CellShape::Solid));
    }
    auto tile = content.tiles.begin();
    for (const Cell cell : cells) {
        (tile++)->writeTo(m_tiles, map(cell), map.orientation);
    }
    for (const CopiedObject& object : content.objects) {
        if (object.holder.isTile() && map(object.holder.cell) != object.holder.cell) {
            m_objects.move(object.slot, Holder::tile(map(object.holder.cell)), SIZE_MAX);
        }
        ObjectRecord record = m_objects.record(object.slot);
        reorient(edition(), record, map.orientation);
        if (isCritter(record.item()) && cells.contains(record.namedTile())) {
            record.setNamedTile(map(record.namedTile()));
        }
        m_objects.update(object.slot, record);
    }
    for (const auto& [trap, area] : areas) {
        aimAtArea(*this, trap, map(area));
    }
    redirectTeleports(*this, cells, map);
    return notes;
}

std::unique_ptr<Project> UwLevel::scratch() const {
    LevelBlocks blank = LevelBlocks::blank(edition());
    blank.mapping = toBytes(m_mappingBytes.bytes());
    return m_project.scratchWith(m_id, blank);
}

std::vector<Passage> UwLevel::passages() const {
    const TrapGraph graph = traps();
    std::vector<Passage> found;
    for (const Slot start : graph.starts()) {
        for (const Slot step : isTrigger(m_objects.item(start)) ? graph.chainFrom(start) : std::vector<Slot>()) {
            if (const ObjectRecord trap = m_objects.record(step); m_objects.trapKindOf(step) == TrapKind::Teleport) {
                found.push_back({m_objects.cellOf(start),
                                 trap.has(objectBits::z) ? static_cast<LevelId>(trap.get(objectBits::z)) : m_id,
                                 trap.namedTile()});
            }
        }
    }
    return found;
}

} // namespace stygian::uw
