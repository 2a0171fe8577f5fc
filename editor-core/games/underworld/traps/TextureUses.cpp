#include "editor-core/games/underworld/traps/TextureUses.h"

#include "editor-core/games/underworld/model/NewObjects.h"

namespace stygian::uw {
namespace {

constexpr TextureRole allRoles[]{TextureRole::Wall, TextureRole::Floor, TextureRole::Door};

} // namespace

void visitTextureEntries(Edition edition, ObjectRecord& record, const EntryVisitor& visit) {
    remap(edition, record, [&](const Reference& reference) {
        const std::optional<TextureRole> role = textureRoleOf(reference.resource);
        return role && !reference.isStepped ? visit(*role, reference.number, reference.highest) : reference.number;
    });
}

std::vector<Reference> textureReferencesOf(Edition edition, const ObjectRecord& record, int floorUnderIt) {
    std::vector<Reference> references = referencesOf(edition, record);
    std::erase_if(references, [](const Reference& reference) { return !textureRoleOf(reference.resource); });
    const TriggerKind kind = triggerKind(edition, record.item());
    if ((kind == TriggerKind::Pressure || kind == TriggerKind::Release) && record.has(plateBits::stepsTexture)) {
        const int released = floorUnderIt - record.get(plateBits::isPressed);
        if (released >= 0 && released < tileBits::floor.maximum()) {
            references.push_back({Resource::FloorTexture, released, tileBits::floor.maximum(), 2, false, true});
        }
    }
    return references;
}

TextureRole listOf(Edition edition, TextureRole role) {
    return edition == Edition::Uw2 && role == TextureRole::Floor ? TextureRole::Wall : role;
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
        const ObjectRecord record = objects.record(slot);
        const int floor = tiles.get(objects.cellOf(slot), tileBits::floor);
        for (const Reference& reference : textureReferencesOf(objects.edition(), record, floor)) {
            const TextureRole role = *textureRoleOf(reference.resource);
            if (!reference.isStepped) {
                useOf(role, reference.number).objects.push_back(slot);
            }
            for (int entry = reference.number; reference.isStepped && entry <= reference.last(); ++entry) {
                useOf(listOf(objects.edition(), role), entry).isSteppedThrough = true;
            }
        }
        const TrapDescriptor& trap = descriptorOf(objects.edition(), record);
        if (trap.reshaping && trap.reshaping(record) == Reshaping::Shape) {
            openedByTraps = openedByTraps.united(CellSet(trap.area->of(record, TrapGraph(objects).targetOf(slot))));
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

QString noFreeEntryMessage(TextureRole role) {
    return role == TextureRole::Floor
               ? Tr::tr("This level has no floor entry free for another texture. Replace one in the Textures panel.")
           : role == TextureRole::Wall
               ? Tr::tr("This level has no wall entry free for another texture. Replace one in the Textures panel.")
               : Tr::tr("This level has no door entry free for another texture. Replace one in the Textures panel.");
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
    return m_isTaken[listOf(m_edition, role)];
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

std::optional<int> TextureMatcher::runFor(TextureRole role, const std::vector<TextureNumber>& textures, int highest,
                                          int preferred) {
    std::vector<bool>& isTaken = takenIn(role);
    const int count = static_cast<int>(textures.size());
    std::optional<int> best;
    std::pair<int, bool> bestMerit{-1, false};
    for (int first = std::min(highest, m_mapping.entryCount(role) - 1) - count + 1; first >= 0; --first) {
        int matches = 0;
        bool fits = true;
        for (int i = 0; i < count; ++i) {
            const bool isThere = m_mapping.texture(role, first + i) == textures[i];
            matches += int(isThere);
            fits = fits && (isThere || !isTaken[first + i]);
        }
        if (const std::pair merit(matches, first == preferred); fits && merit > bestMerit) {
            best = first;
            bestMerit = merit;
        }
    }
    for (int i = 0; best && i < count; ++i) {
        m_mapping.setTexture(role, *best + i, textures[i]);
        isTaken[*best + i] = true;
    }
    return best;
}

} // namespace stygian::uw
