#include "editor-core/underworld/regions/TextureUses.h"

#include "editor-core/underworld/traps/TrapSettings.h"

namespace stygian::uw {
namespace {

constexpr TextureRole allRoles[]{TextureRole::Wall, TextureRole::Floor, TextureRole::Door};
/// A bridge's first two surfaces are pictures of its own.
constexpr int firstMappedBridge = 2;

void visitTileChange(Edition edition, ObjectRecord& trap, const EntryVisitor& visit) {
    TileChange change = tileChangeOf(edition, trap);
    const TileChange limits = tileChangeLimits(edition);
    if (change.floor) {
        change.floor = visit(TextureRole::Floor, *change.floor, *limits.floor);
    }
    if (change.wall) {
        change.wall = visit(TextureRole::Wall, *change.wall, *limits.wall);
    }
    setTileChange(edition, trap, change);
}

/// The entries that a trap steps through, if it does.
std::optional<std::pair<int, int>> steppedEntries(Edition edition, const ObjectRecord& trap) {
    constexpr int cycleTextures = 14;
    const TrapKind kind = trapKind(edition, trap.item());
    if (kind == TrapKind::Oscillator && trap.get(objectBits::x) >> 1 != 0) {
        return std::pair(trap.get(objectBits::quality), trap.get(objectBits::owner));
    }
    const bool cycles =
        edition == Edition::Uw2 && kind == TrapKind::Action && trap.get(objectBits::quality) == cycleTextures;
    return cycles ? std::optional(std::pair(trap.get(objectBits::owner), trap.get(objectBits::z))) : std::nullopt;
}

} // namespace

void visitTextureEntries(Edition edition, ObjectRecord& record, const EntryVisitor& visit) {
    const auto visitField = [&](TextureRole role, BitField field, int first = 0) {
        if (record.get(field) >= first) {
            record.set(field, first + visit(role, record.get(field) - first, field.maximum() - first));
        }
    };
    const ItemId item = record.item();
    const TrapKind kind = trapKind(edition, item);
    if (isDoor(item) && closedForm(item) < items::portcullis) {
        visitField(TextureRole::Door, {0, 0, 3});
    } else if (isWallPicture(item)) {
        visitField(TextureRole::Wall, objectBits::owner);
    } else if (item == items::bridge || kind == TrapKind::Bridge) {
        visitField(TextureRole::Floor, item == items::bridge ? objectBits::flags : BitField{6, 0, 4},
                   firstMappedBridge);
    } else if (kind == TrapKind::Pit) {
        visitField(TextureRole::Floor, objectBits::quality);
        visitField(TextureRole::Floor, objectBits::owner);
    } else if (kind == TrapKind::ChangeTerrain || kind == TrapKind::ChangeFrom || kind == TrapKind::ChangeTo) {
        visitTileChange(edition, record, visit);
    }
}

TextureUses textureUses(const TileMap& tiles, const ObjectTable& objects, const TextureMapping& mapping) {
    TextureUses uses;
    for (const TextureRole role : allRoles) {
        uses[role].resize(mapping.entryCount(role));
    }
    const auto useOf = [&](TextureRole role, int entry) -> TextureUse& {
        return uses[role][std::min(entry, mapping.entryCount(role) - 1)];
    };
    useOf(TextureRole::Floor, mapping.ceilingEntry()).isCeiling = true;

    CellSet openedByTraps;
    for (const Slot slot : objects.index().held()) {
        ObjectRecord record = objects.record(slot);
        visitTextureEntries(objects.edition(), record, [&](TextureRole role, int entry, int /*highest*/) {
            useOf(role, entry).objects.push_back(slot);
            return entry;
        });
        if (objects.trapKindOf(slot) == TrapKind::ChangeTerrain) {
            openedByTraps =
                openedByTraps.united(CellSet(*areaOf(objects.edition(), record, TrapGraph(objects).targetOf(slot))));
        }
        const auto [first, last] = steppedEntries(objects.edition(), record).value_or(std::pair(0, -1));
        for (int entry = first; entry <= last; ++entry) {
            useOf(TextureRole::Wall, entry).isSteppedThrough = true;
        }
    }
    for (const Cell cell : CellSet(TileMap::bounds)) {
        if (!tiles.isSolid(cell) || openedByTraps.contains(cell)) {
            useOf(TextureRole::Floor, tiles.get(cell, tileBits::floor)).tiles.push_back(cell);
            useOf(TextureRole::Wall, tiles.get(cell, tileBits::wall)).tiles.push_back(cell);
        }
    }
    return uses;
}

TextureMatcher::TextureMatcher(const TileMap& tiles, const ObjectTable& objects, TextureMapping& mapping)
    : m_edition(objects.edition()), m_mapping(mapping) {
    for (const auto& [role, uses] : textureUses(tiles, objects, mapping)) {
        std::vector<bool>& isTaken = takenIn(role);
        isTaken.resize(std::max(isTaken.size(), uses.size()));
        for (std::size_t entry = 0; entry < uses.size(); ++entry) {
            isTaken[entry] = isTaken[entry] || !uses[entry].isFree();
        }
    }
}

std::vector<bool>& TextureMatcher::takenIn(TextureRole role) {
    return m_isTaken[m_edition == Edition::Uw2 && role == TextureRole::Floor ? TextureRole::Wall : role];
}

std::optional<int> TextureMatcher::mappedEntry(TextureRole role, TextureNumber texture, int highest,
                                               int preferred) const {
    std::optional<int> found;
    for (int entry = std::min(highest, m_mapping.entryCount(role) - 1); entry >= 0; --entry) {
        if (m_mapping.texture(role, entry) == texture && found != preferred) {
            found = entry;
        }
    }
    return found;
}

bool TextureMatcher::reserve(TextureRole role, TextureNumber texture, int highest) {
    const auto entry = mappedEntry(role, texture, highest, 0);
    if (entry) {
        takenIn(role)[*entry] = true;
    }
    return entry.has_value();
}

std::optional<int> TextureMatcher::entryFor(TextureRole role, TextureNumber texture, int highest, int preferred) {
    std::vector<bool>& isTaken = takenIn(role);
    std::optional<int> found = mappedEntry(role, texture, highest, preferred);
    // From the top, which in UW2 spares the few entries that floors can use.
    for (int entry = std::min(highest, m_mapping.entryCount(role) - 1); entry >= 0 && !found; --entry) {
        if (!isTaken[entry]) {
            m_mapping.setTexture(role, entry, texture);
            found = entry;
        }
    }
    if (found) {
        isTaken[*found] = true;
    }
    return found;
}

} // namespace stygian::uw
