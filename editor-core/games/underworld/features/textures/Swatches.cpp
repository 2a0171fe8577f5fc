#include "editor-core/games/underworld/features/textures/Swatches.h"

#include "editor-core/games/underworld/traps/TextureUses.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

Swatch unmappedSwatch(const UwLevel& level, TextureRole role, TextureNumber texture) {
    const bool isGround = sharesEntries(level.edition(), role, TextureRole::Floor);
    return {.role = role,
            .texture = texture,
            .name = level.art().textureName(role, texture),
            .terrain = isGround ? level.art().floorTerrain(texture) : Terrain::Plain};
}

/// Visits the uses of each entry, in every list that shares entries with `role`.
void visitUses(const UwLevel& level, TextureRole role, const std::function<void(int, const TextureUse&)>& visit) {
    for (const auto& [usedAs, uses] : textureUses(level.tiles(), level.objects(), level.mapping())) {
        for (int entry = 0; entry < std::ssize(uses) && sharesEntries(level.edition(), role, usedAs); ++entry) {
            visit(entry, uses[entry]);
        }
    }
}

} // namespace

QString terrainName(Terrain terrain) {
    switch (terrain) {
    case Terrain::Water:
        return Tr::tr("water");
    case Terrain::Lava:
        return Tr::tr("lava");
    case Terrain::Ice:
        return Tr::tr("ice");
    case Terrain::Plain:
        break;
    }
    return {};
}

QString Swatch::description() const {
    QStringList parts{name};
    if (terrain != Terrain::Plain && terrainName(terrain) != name) {
        parts += terrainName(terrain);
    }
    if (isCeiling) {
        parts += Tr::tr("the ceiling");
    }
    if (!entry) {
        parts += Tr::tr("not in this level");
    } else if (uses > 0) {
        parts += Tr::tr("%n use(s)", nullptr, uses);
    } else if (!isCeiling) {
        parts += isFree ? Tr::tr("unused") : Tr::tr("a trap steps through it");
    }
    return parts.join(QStringLiteral(" · "));
}

bool sharesEntries(Edition edition, TextureRole a, TextureRole b) {
    return listOf(edition, a) == listOf(edition, b);
}

std::vector<Swatch> levelSwatches(const UwLevel& level, TextureRole role) {
    std::vector<Swatch> swatches;
    for (int entry = 0; entry < level.mapping().entryCount(role); ++entry) {
        swatches.emplace_back(unmappedSwatch(level, role, level.mapping().texture(role, entry))).entry = entry;
    }
    visitUses(level, role, [&](int entry, const TextureUse& use) {
        if (entry < std::ssize(swatches)) {
            Swatch& swatch = swatches[entry];
            swatch.uses += static_cast<int>(use.tiles.size() + use.objects.size());
            swatch.isCeiling |= use.isCeiling;
            swatch.isFree &= use.isFree();
        }
    });
    return swatches;
}

std::vector<Swatch> gameSwatches(const UwLevel& level, TextureRole role) {
    std::vector<Swatch> swatches(level.art().textureCount(role));
    for (std::size_t number = 0; number < swatches.size(); ++number) {
        swatches[number] = unmappedSwatch(level, role, static_cast<TextureNumber>(number));
    }
    for (const Swatch& mapped : levelSwatches(level, role)) {
        if (raw(mapped.texture) < std::ssize(swatches)) {
            Swatch& swatch = swatches[raw(mapped.texture)];
            swatch.entry = swatch.entry ? swatch.entry : mapped.entry;
            swatch.uses += mapped.uses;
            swatch.isCeiling |= mapped.isCeiling;
            swatch.isFree &= mapped.isFree;
        }
    }
    return swatches;
}

Selection placesOf(const UwLevel& level, TextureRole role, TextureNumber texture) {
    const TextureRole widest = sharesEntries(level.edition(), role, TextureRole::Wall) ? TextureRole::Wall : role;
    Selection places;
    visitUses(level, role, [&](int entry, const TextureUse& use) {
        if (level.mapping().texture(widest, entry) != texture) {
            return;
        }
        places.cells = places.cells.united(CellSet(use.tiles));
        for (const Slot slot : use.objects) {
            if (!places.contains(thingOf(slot))) {
                places.things.push_back(thingOf(slot));
            }
        }
    });
    return places;
}

std::optional<TextureNumber> firstMisfit(const UwLevel& level, TextureRole role,
                                         const std::vector<TextureId>& textures) {
    std::vector<TextureId> missing = textures;
    std::size_t free = 0;
    for (const Swatch& swatch : levelSwatches(level, role)) {
        const bool isWanted = std::erase(missing, static_cast<TextureId>(swatch.texture)) > 0;
        free += swatch.isFree && !isWanted ? 1 : 0;
    }
    return free < missing.size() ? std::optional(static_cast<TextureNumber>(missing[free])) : std::nullopt;
}

} // namespace stygian::uw
