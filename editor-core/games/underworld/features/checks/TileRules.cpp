#include "editor-core/games/underworld/features/checks/Rule.h"
#include "editor-core/games/underworld/traps/References.h"

// The tiles themselves, and the textures that tiles and objects take from the level's mapping.

namespace stygian::uw {
namespace {

bool holdsObjects(const LevelAnalysis& analysis, const CellSet& patch) {
    return std::ranges::any_of(patch, [&](Cell cell) { return !analysis.objects.onTile(cell).empty(); });
}

/// Whether nothing lies on the tiles, arrives there or reshapes them.
bool isUnused(const LevelAnalysis& analysis, const CellSet& patch) {
    return !holdsObjects(analysis, patch) &&
           std::ranges::none_of(patch, [&](Cell cell) { return analysis.isReshaped(cell); }) &&
           std::ranges::none_of(analysis.teleports,
                                [&](Slot trap) { return patch.contains(analysis.record(trap).namedTile()); });
}

/// Whether the open tiles beside the patch are not all joined without it.
bool mayBePassage(const LevelAnalysis& analysis, const CellSet& patch) {
    const auto isOpenBeside = [&](Cell cell) {
        return analysis.tile(cell, tileBits::type) != raw(CellShape::Solid) && !patch.contains(cell) &&
               std::ranges::any_of(compassPoints,
                                   [&](Heading side) { return patch.contains(cell + stepTowards(side)); });
    };
    return analysis.patches(isOpenBeside).size() > 1;
}

Fix fillingOf(const Report& report, const CellSet& patch) {
    return report.setting(Tr::tr("Make it solid"), patch, tileBits::type, raw(CellShape::Solid));
}

struct UnknownTileType final : LevelRule {
    UnknownTileType() : LevelRule("unknown-tile-type", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        const auto isUnknown = [&](Cell cell) {
            return analysis.tile(cell, tileBits::type) > raw(CellShape::RisesWest);
        };
        for (const CellSet& patch : analysis.patches(isUnknown)) {
            Problem& problem = report.at(patch, Tr::tr("The tile has a shape that the game does not know."));
            const bool isFloor = !isUnused(analysis, patch);
            report.fixOrOffer(problem, !isFloor, "makeSolid", fillingOf(report, patch));
            report.fixOrOffer(problem, isFloor, "open",
                              report.setting(Tr::tr("Open the tile"), patch, tileBits::type, raw(CellShape::Open)));
        }
    }
};

/// Water or lava would change how the tile plays.
int firstPlainFloor(const UwLevel& level) {
    for (int entry = 0; entry < level.mapping().entryCount(TextureRole::Floor); ++entry) {
        if (level.art().floorTerrain(level.mapping().texture(TextureRole::Floor, entry)) == Terrain::Plain) {
            return entry;
        }
    }
    return 0;
}

struct TextureOutsideMapping final : LevelRule {
    TextureOutsideMapping() : LevelRule("texture-outside-mapping", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        const int floors = analysis.level.mapping().entryCount(TextureRole::Floor);
        const int walls = analysis.level.mapping().entryCount(TextureRole::Wall);
        const QString label = Tr::tr("Use the first texture");
        const int plainFloor = firstPlainFloor(analysis.level);
        for (const CellSet& patch :
             analysis.patches([&](Cell cell) { return analysis.tile(cell, tileBits::floor) >= floors; })) {
            report.at(patch, Tr::tr("The tile's floor texture is not one of the level's %1.").arg(floors)).fix =
                report.setting(label, patch, tileBits::floor, plainFloor);
        }
        for (const CellSet& patch :
             analysis.patches([&](Cell cell) { return analysis.tile(cell, tileBits::wall) >= walls; })) {
            Problem& problem =
                report.at(patch, Tr::tr("The tile's wall texture is not one of the level's %1.").arg(walls));
            problem.detail = -problem.detail; // Not to be taken for the floor's.
            problem.fix = report.setting(label, patch, tileBits::wall, 0);
        }

        const auto isOutside = [&mapping = analysis.level.mapping()](const Reference& reference) {
            const std::optional<TextureRole> list = textureRoleOf(reference.resource);
            return list && !reference.isStepped && reference.number >= mapping.entryCount(*list);
        };
        for (const Slot slot : analysis.held) {
            if (std::ranges::any_of(referencesOf(analysis.edition, analysis.record(slot)), isOutside)) {
                report.about(slot, Tr::tr("The texture of the %1 is not one of the level's.").arg(analysis.name(slot)))
                    .fix = Fix{label, [&objects = analysis.level.objects(), slot, isOutside, plainFloor] {
                                   ObjectRecord record = objects.record(slot);
                                   remap(objects.edition(), record, [&](const Reference& reference) {
                                       const int plain = reference.resource == Resource::FloorTexture ? plainFloor : 0;
                                       return isOutside(reference) ? plain : reference.number;
                                   });
                                   objects.update(slot, record);
                               }};
            }
        }
    }
};

struct OpenBorder final : LevelRule {
    OpenBorder() : LevelRule("open-border", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        const auto isOpenBorder = [&, inner = TileMap::bounds.grown(-1)](Cell cell) {
            return !inner.contains(cell) && analysis.tile(cell, tileBits::type) != raw(CellShape::Solid);
        };
        for (const CellSet& patch : analysis.patches(isOpenBorder)) {
            report.fixOrOffer(
                report.at(patch, Tr::tr("The tile is open at the edge of the map, so things can leave it.")),
                isUnused(analysis, patch) && !mayBePassage(analysis, patch), "makeSolid", fillingOf(report, patch));
        }
    }
};

struct FloorTooHigh final : LevelRule {
    FloorTooHigh() : LevelRule("floor-too-high", Severity::Warning) {}

    static constexpr int highestWalkable = 13;

    void check(const LevelAnalysis& analysis, Report& report) const override {
        const auto isTooHigh = [&](Cell cell) {
            return analysis.tile(cell, tileBits::height) > highestWalkable &&
                   analysis.tile(cell, tileBits::type) != raw(CellShape::Solid) && !analysis.isReshaped(cell);
        };
        for (const CellSet& patch : analysis.patches(isTooHigh)) {
            // Such a floor is a wall to the player, and lowering it opens a way.
            report.fixOrOffer(
                report.at(patch, Tr::tr("The floor is too high to walk on.")), false, "lower",
                Fix{Tr::tr("Lower it to height %1").arg(highestWalkable), [&level = analysis.level, patch] {
                        for (const Cell cell : patch) {
                            level.placement().reshape(cell, tileBits::height, highestWalkable);
                        }
                    }});
        }
    }
};

} // namespace

void addTileRules(RuleBook& book) {
    book.add<UnknownTileType, TextureOutsideMapping, OpenBorder, FloorTooHigh>();
}

} // namespace stygian::uw
