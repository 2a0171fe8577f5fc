#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/RegionContent.h"
#include "editor-core/games/underworld/project/Reorienting.h"
#include "editor-core/games/underworld/project/TextureMatching.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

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
            const std::optional<TeleportTarget> to = destinationOf(level.edition(), trap, each->id());
            if (to && to->level == level.id() && cells.contains(to->tile)) {
                turnArrival(level.edition(), trap, map.orientation);
                objects.update(slot, trap.setNamedTile(map(to->tile)));
            }
        }
    }
}

/// A destination that was copied too moves with the copy. Any other stays the place that it was, if this game has it.
void redirectCopiedTeleports(const UwLevel& level, RegionContent& content, const Clip& clip, const CellMap& map,
                             QStringList& notes) {
    const Edition edition = level.edition();
    const UwLevel* source = content.level ? level.project().level(*content.level) : nullptr;
    const bool isFromThisGame = source != nullptr && source->instanceId() == content.origin;
    // An unknown level of origin goes by a number that no teleport can name.
    const LevelId origin = content.level.value_or(inventoryId);
    for (CopiedObject& object : content.objects) {
        const std::optional<TeleportTarget> to = destinationOf(edition, object.record, origin);
        if (!to || to->level != origin) {
            continue;
        }
        const QString place = map(object.holder.cell).text();
        if (clip.cells.contains(to->tile)) {
            turnArrival(edition, object.record, map.orientation);
            setDestination(edition, object.record, {level.id(), map(to->tile)}, level.id());
        } else if (!isFromThisGame) {
            notes += Tr::tr("The teleport at %1 came without its destination, and still leads to %2. Check that tile.")
                         .arg(place, to->tile.text());
        } else if (source != &level) {
            setDestination(edition, object.record, *to, level.id());
            notes += Tr::tr("The teleport at %1 came without its destination, so it leads to %2 on level %3.")
                         .arg(place, to->tile.text(), QString::number(raw(origin)));
        }
    }
}

/// On another level, a trigger that aims outside the copied tiles keeps its distance to that tile.
void carryAimsAlong(UwLevel& level, const RegionContent& content, const PastedObjects& pasted, const Clip& clip,
                    const CellMap& map, QStringList& notes) {
    for (const CopiedObject& object : content.objects) {
        const auto copy = pasted.copies.find(object.slot);
        if (copy != pasted.copies.end() && isTrigger(object.record.item()) && object.record.reference() != Slot::None &&
            !clip.cells.contains(object.record.namedTile())) {
            const Cell aim = level.bounds().nearestTo(map(object.record.namedTile()));
            level.objects().update(copy->second, level.objects().record(copy->second).setNamedTile(aim));
            notes += Tr::tr("The trigger at %1 aims outside the copied tiles, at %2. Check that tile.")
                         .arg(map(object.holder.cell).text(), aim.text());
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
    notes += matchTextures(*this, clip.cells, content);
    auto tile = content.tiles.begin();
    for (const Cell cell : clip.cells) {
        (tile++)->writeTo(m_tiles, map(cell), clip.orientation);
    }

    notes += giveOwnNumbers(m_project, content.objects, content.sharedNumbers);
    redirectCopiedTeleports(*this, content, clip, map, notes);
    for (CopiedObject& object : content.objects) {
        reorient(edition(), object.record, clip.orientation);
    }
    const bool isSameLevel = content.origin == instanceId();
    const auto movedTile = [&](Cell cell) {
        return clip.cells.contains(cell) ? std::optional(map(cell)) : std::nullopt;
    };
    const PastedObjects pasted = pasteObjects(
        m_objects, content.objects,
        {[&](const CopiedObject& object) { return Holder::tile(map(object.holder.cell)); }, movedTile, isSameLevel});
    if (!isSameLevel) {
        carryAimsAlong(*this, content, pasted, clip, map, notes);
    }
    std::set<Slot> copies;
    for (const auto& [original, copy] : pasted.copies) {
        copies.insert(copy);
    }
    const CellSet covered = map(clip.cells);
    notes += turnTraps(*this, clip.orientation, [&](Slot trap) {
        return copies.contains(trap) && (!isSameLevel || covered.contains(traps().targetOf(trap)));
    });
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
    std::map<Slot, Cell> aims;
    std::set<Slot> turning;
    for (const Slot slot : m_objects.index().held()) {
        if (isTrigger(m_objects.item(slot))) {
            aims[slot] = m_objects.record(slot).namedTile();
        } else if (isTrap(m_objects.item(slot)) && cells.contains(traps().targetOf(slot))) {
            turning.insert(slot);
        }
    }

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
    for (const auto& [trigger, aim] : aims) {
        m_objects.update(trigger, m_objects.record(trigger).setNamedTile(cells.contains(aim) ? map(aim) : aim));
    }
    notes += turnTraps(*this, map.orientation, [&](Slot trap) { return turning.contains(trap); });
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
            if (const auto to = destinationOf(edition(), m_objects.record(step), m_id)) {
                found.push_back({m_objects.cellOf(start), to->level, to->tile});
            }
        }
    }
    return found;
}

} // namespace stygian::uw
