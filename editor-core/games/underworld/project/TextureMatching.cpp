#include "editor-core/games/underworld/project/TextureMatching.h"

#include "editor-core/games/underworld/traps/TextureUses.h"

namespace stygian::uw {
namespace {

constexpr std::pair<TextureRole, BitField> tileTextures[]{{TextureRole::Floor, tileBits::floor},
                                                          {TextureRole::Wall, tileBits::wall}};

/// Entries of one list of the clip's mapping that go to the level together, and stay in a row.
struct Need {
    TextureRole list{};
    int first = 0;
    int count = 1;
    /// All users of an entry get the same one, since traps compare them. So the narrowest of them decides.
    int highest = 0;
};

/// Rock shows no texture, so it is worth an entry only where a trap may open it.
bool showsTextures(const TileRecord& tile, bool mayOpen) {
    return tile.get(tileBits::type) != raw(CellShape::Solid) || mayOpen;
}

CellSet cellsThatTrapsOpen(Edition edition, const ObjectClip& objects) {
    CellSet cells;
    for (const CopiedObject& object : objects) {
        const TrapDescriptor& trap = descriptorOf(edition, object.record);
        if (trap.reshaping && trap.reshaping(object.record) == Reshaping::Shape) {
            cells = cells.united(CellSet(trap.area->of(object.record, object.holder.cell)));
        }
    }
    return cells;
}

std::vector<Need> needsOf(const UwLevel& level, const CellSet& cells, const RegionContent& content) {
    const Edition edition = level.edition();
    std::vector<Need> parts;
    const auto add = [&](TextureRole role, int first, int count, int highest) {
        parts.push_back({listOf(edition, role), first, count, std::min(highest, level.mapping().entryCount(role) - 1)});
    };
    const CellSet opened = cellsThatTrapsOpen(edition, content.objects);
    std::map<Cell, int> floors;
    auto tile = content.tiles.begin();
    for (const Cell cell : cells) {
        floors[cell] = tile->get(tileBits::floor);
        for (const auto& [role, field] : tileTextures) {
            if (showsTextures(*tile, opened.contains(cell))) {
                add(role, tile->get(field), 1, field.maximum());
            }
        }
        ++tile;
    }
    for (const CopiedObject& object : content.objects) {
        for (const Reference& reference : textureReferencesOf(edition, object.record, floors[object.holder.cell])) {
            add(*textureRoleOf(reference.resource), reference.number, reference.count, reference.highest);
        }
    }

    std::ranges::sort(parts, {}, [](const Need& need) { return std::tuple(need.list, need.first, -need.count); });
    std::vector<Need> needs;
    // Until a need is whole, `highest` is that of its first entry.
    for (const Need& part : parts) {
        if (needs.empty() || needs.back().list != part.list || part.first >= needs.back().first + needs.back().count) {
            needs.push_back({part.list, part.first, 0, part.highest});
        }
        Need& need = needs.back();
        const int end = part.first + part.count - need.first;
        need.count = std::max(need.count, end);
        need.highest = std::min(need.highest, part.highest - (end - 1));
    }
    for (Need& need : needs) {
        need.highest += need.count - 1;
    }
    // The hardest to place come first.
    std::ranges::stable_sort(needs, {}, [](const Need& need) { return std::pair(-need.count, need.highest); });
    return needs;
}

} // namespace

QStringList matchTextures(UwLevel& level, const CellSet& cells, RegionContent& content) {
    const Edition edition = level.edition();
    const auto textureOf = [&](TextureRole list, int entry) {
        const std::vector<TextureNumber>& textures = content.textures.at(list);
        return textures[std::min<std::size_t>(entry, textures.size() - 1)];
    };
    const std::vector<Need> needs = needsOf(level, cells, content);
    TextureMatcher matcher(level.tiles(), level.objects(), level.mapping());
    std::map<std::pair<TextureRole, int>, int> entries;
    QStringList notes;
    std::vector<Need> singles;
    for (const Need& need : needs) {
        std::vector<TextureNumber> textures(need.count);
        for (int i = 0; i < need.count; ++i) {
            textures[i] = textureOf(need.list, need.first + i);
        }
        const auto first =
            need.count > 1 ? matcher.runFor(need.list, textures, need.highest, need.first) : std::nullopt;
        if (need.count > 1 && !first) {
            notes += Tr::tr("A trap steps through %1 textures, and the level has not as many free entries in a row. It "
                            "steps through others here.")
                         .arg(need.count);
        }
        for (int i = 0; i < need.count; ++i) {
            if (first) {
                entries[{need.list, need.first + i}] = *first + i;
            } else {
                singles.push_back({need.list, need.first + i, 1, need.highest});
                matcher.reserve(need.list, textures[i], need.highest);
            }
        }
    }
    std::set<QString> missing;
    for (const Need& need : singles) {
        const TextureNumber texture = textureOf(need.list, need.first);
        const auto entry = matcher.entryFor(need.list, texture, need.highest, need.first);
        if (!entry) {
            missing.insert(Tr::tr("“%1”").arg(level.art().textureName(need.list, texture)));
        }
        entries[{need.list, need.first}] = entry.value_or(0);
    }
    if (!missing.empty()) {
        notes += Tr::tr("The level has no free texture entry for %1, so its first one stands in.")
                     .arg(QStringList(missing.begin(), missing.end()).join(", "));
    }

    const auto entryOf = [&](TextureRole role, int entry, int highest) {
        const auto found = entries.find({listOf(edition, role), entry});
        return std::min(
            {found != entries.end() ? found->second : entry, highest, level.mapping().entryCount(role) - 1});
    };
    for (TileRecord& tile : content.tiles) {
        for (const auto& [role, field] : tileTextures) {
            tile.set(field, entryOf(role, tile.get(field), field.maximum()));
        }
    }
    for (CopiedObject& object : content.objects) {
        remap(edition, object.record, [&](const Reference& reference) {
            const std::optional<TextureRole> role = textureRoleOf(reference.resource);
            return role ? entryOf(*role, reference.number, reference.highest - reference.count + 1) : reference.number;
        });
    }
    return notes;
}

} // namespace stygian::uw
