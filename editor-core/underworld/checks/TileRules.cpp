#include "editor-core/underworld/checks/Rule.h"

// The tiles themselves, and the textures that tiles and objects take from the level's mapping.

namespace stygian::uw {
namespace {

struct UnknownTileType final : LevelRule {
    UnknownTileType() : LevelRule("unknown-tile-type", Severity::Error) {}

    void check(const Survey& survey, Report& report) const override {
        const auto isUnknown = [&](Cell cell) { return survey.tile(cell, tileBits::type) > raw(CellShape::RisesWest); };
        for (const CellSet& patch : survey.patches(isUnknown)) {
            report.at(patch, Tr::tr("The tile has a shape that the game does not know.")).fix =
                report.setting(Tr::tr("Make it solid"), patch, tileBits::type, raw(CellShape::Solid));
        }
    }
};

struct TextureOutsideMapping final : LevelRule {
    TextureOutsideMapping() : LevelRule("texture-outside-mapping", Severity::Error) {}

    void check(const Survey& survey, Report& report) const override {
        const int floors = survey.level.mapping().entryCount(TextureRole::Floor);
        const int walls = survey.level.mapping().entryCount(TextureRole::Wall);
        const QString label = Tr::tr("Use the first texture");
        for (const CellSet& patch :
             survey.patches([&](Cell cell) { return survey.tile(cell, tileBits::floor) >= floors; })) {
            report.at(patch, Tr::tr("The tile's floor texture is not one of the level's %1.").arg(floors)).fix =
                report.setting(label, patch, tileBits::floor, 0);
        }
        for (const CellSet& patch :
             survey.patches([&](Cell cell) { return survey.tile(cell, tileBits::wall) >= walls; })) {
            Problem& problem =
                report.at(patch, Tr::tr("The tile's wall texture is not one of the level's %1.").arg(walls));
            problem.detail = -problem.detail; // Not to be taken for the floor's.
            problem.fix = report.setting(label, patch, tileBits::wall, 0);
        }

        // A bridge's first two looks are not from the mapping, and UW1's terrain trap keeps the floor only from 11 up.
        constexpr int firstBridgeFloor = 2;
        constexpr BitField terrainFloor{objectBits::quality.offset, 1, 5};
        for (const Slot slot : survey.held) {
            const ObjectRecord& record = survey.record(slot);
            const auto reportField = [&](BitField field, int first) {
                report.about(slot, Tr::tr("The texture of the %1 is not one of the level's.").arg(survey.name(slot)))
                    .fix = report.setting(label, slot, field, first);
            };
            if (isWallPicture(survey.item(slot)) && record.get(objectBits::owner) >= walls) {
                reportField(objectBits::owner, 0);
            } else if (survey.item(slot) == items::bridge &&
                       record.get(objectBits::flags) - firstBridgeFloor >= floors) {
                reportField(objectBits::flags, firstBridgeFloor);
            } else if (survey.edition == Edition::Uw1 && survey.trapKindOf(slot) == TrapKind::ChangeTerrain &&
                       record.get(terrainFloor) == floors) {
                reportField(terrainFloor, 0);
            }
        }
    }
};

struct OpenBorder final : LevelRule {
    OpenBorder() : LevelRule("open-border", Severity::Warning) {}

    void check(const Survey& survey, Report& report) const override {
        const auto isOpenBorder = [&, inner = TileMap::bounds.grown(-1)](Cell cell) {
            return !inner.contains(cell) && survey.tile(cell, tileBits::type) != raw(CellShape::Solid);
        };
        for (const CellSet& patch : survey.patches(isOpenBorder)) {
            report.at(patch, Tr::tr("The tile is open at the edge of the map, so things can leave it.")).fix =
                report.setting(Tr::tr("Make it solid"), patch, tileBits::type, raw(CellShape::Solid));
        }
    }
};

struct FloorTooHigh final : LevelRule {
    FloorTooHigh() : LevelRule("floor-too-high", Severity::Warning) {}

    static constexpr int highestWalkable = 13;

    void check(const Survey& survey, Report& report) const override {
        const auto isTooHigh = [&](Cell cell) {
            return survey.tile(cell, tileBits::height) > highestWalkable &&
                   survey.tile(cell, tileBits::type) != raw(CellShape::Solid) && !survey.isReshaped(cell);
        };
        for (const CellSet& patch : survey.patches(isTooHigh)) {
            report.at(patch, Tr::tr("The floor is too high to walk on.")).fix =
                Fix{Tr::tr("Lower it to height %1").arg(highestWalkable), [&level = survey.level, patch] {
                        for (const Cell cell : patch) {
                            level.placement().reshape(cell, tileBits::height, highestWalkable);
                        }
                    }};
        }
    }
};

} // namespace

void addTileRules(RuleBook& book) {
    book.add<UnknownTileType, TextureOutsideMapping, OpenBorder, FloorTooHigh>();
}

} // namespace stygian::uw
