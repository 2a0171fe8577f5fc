#include "editor-core/games/underworld/features/textures/TextureEdits.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/textures/Swatches.h"
#include "editor-core/games/underworld/traps/TextureUses.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

Selection wholeOf(const UwLevel& level) {
    return Selection::of(level.bounds());
}

/// Stores what `visit` returns in each place that holds an entry of the role's list.
void renumber(UwLevel& level, TextureRole role, const Selection& within, const EntryVisitor& visit) {
    const EntryVisitor visitOwn = [&](TextureRole usedAs, int entry, int highest) {
        return sharesEntries(level.edition(), role, usedAs)
                   ? visit(usedAs, entry, std::min(highest, level.mapping().entryCount(usedAs) - 1))
                   : entry;
    };
    for (const Cell cell : within.cells) {
        for (const auto& [usedAs, bits] :
             {std::pair(TextureRole::Floor, tileBits::floor), std::pair(TextureRole::Wall, tileBits::wall)}) {
            level.tiles().set(cell, bits, visitOwn(usedAs, level.tiles().get(cell, bits), bits.maximum()));
        }
    }
    ObjectTable& objects = level.objects();
    std::vector<std::pair<Slot, ObjectRecord>> changed;
    for (const Slot slot : objects.index().held()) {
        if (within.contains(thingOf(slot)) || within.cells.contains(objects.cellOf(slot))) {
            ObjectRecord record = objects.record(slot);
            visitTextureEntries(level.edition(), record, visitOwn);
            if (record.bytes != objects.record(slot).bytes) {
                changed.emplace_back(slot, record);
            }
        }
    }
    for (const auto& [slot, record] : changed) {
        objects.update(slot, record);
    }
}

/// An entry that can take over the users of the ceiling's: one that looks alike, an unused one, or else one that
/// holds the new ceiling and can trade places with it.
std::optional<int> heirOfCeiling(const std::vector<Swatch>& floors, TextureNumber newCeiling) {
    const std::function<bool(const Swatch&)> preferences[]{
        [&](const Swatch& swatch) { return swatch.texture == floors.back().texture; },
        [](const Swatch& swatch) { return swatch.isFree; },
        [&](const Swatch& swatch) { return swatch.texture == newCeiling; }};
    for (const auto& suits : preferences) {
        if (const auto found = std::find_if(floors.rbegin() + 1, floors.rend(), suits); found != floors.rend()) {
            return found->entry;
        }
    }
    return std::nullopt;
}

} // namespace

void setCeiling(UwLevel& level, TextureNumber texture) {
    const std::vector<Swatch> floors = levelSwatches(level, TextureRole::Floor);
    const int ceiling = level.mapping().ceilingEntry();
    if (floors[ceiling].uses > 0 && floors[ceiling].texture != texture) {
        const std::optional<int> heir = heirOfCeiling(floors, texture);
        if (!heir) {
            throw Refusal(Tr::tr("Tiles use the ceiling's entry too, and no floor entry is free to keep their look. "
                                 "Choose Change This Entry on the ceiling to change them with it."));
        }
        const bool trades = floors[*heir].texture == texture;
        renumber(level, TextureRole::Floor, wholeOf(level), [&](TextureRole, int entry, int highest) {
            const int moved = entry == ceiling ? *heir : trades && entry == *heir ? ceiling : entry;
            if (moved != entry && moved > highest) {
                throw Refusal(noFreeEntryMessage(TextureRole::Floor));
            }
            return moved;
        });
        level.mapping().setTexture(TextureRole::Floor, *heir, floors[ceiling].texture);
    }
    level.mapping().setTexture(TextureRole::Floor, ceiling, texture);
}

void replaceTexture(UwLevel& level, TextureRole role, TextureNumber from, TextureNumber to) {
    if (from == to) {
        return;
    }
    const TextureRole list = sharesEntries(level.edition(), role, TextureRole::Wall) ? TextureRole::Wall : role;
    const std::vector<Swatch> before = levelSwatches(level, list);
    const auto target = std::ranges::find(before, to, &Swatch::texture);
    if (target != before.end()) {
        const auto uses = textureUses(level.tiles(), level.objects(), level.mapping()).at(list);
        renumber(level, list, wholeOf(level), [&](TextureRole, int entry, int highest) {
            const bool moves = entry < std::ssize(before) && before[entry].texture == from &&
                               !uses[entry].isSteppedThrough && *target->entry <= highest;
            return moves ? *target->entry : entry;
        });
    }
    for (const Swatch& swatch : levelSwatches(level, list)) {
        if (swatch.texture == from && !swatch.isFree) {
            level.mapping().setTexture(list, *swatch.entry, to);
        }
    }
}

void replaceTexture(UwLevel& level, TextureRole role, TextureNumber from, TextureNumber to, const Selection& within) {
    TextureMatcher matcher(level.tiles(), level.objects(), level.mapping());
    renumber(level, role, within, [&](TextureRole usedAs, int entry, int highest) {
        if (level.mapping().texture(usedAs, entry) != from) {
            return entry;
        }
        const std::optional<int> found = matcher.entryFor(usedAs, to, highest, entry);
        return found ? *found : throw Refusal(noFreeEntryMessage(usedAs));
    });
}

} // namespace stygian::uw
