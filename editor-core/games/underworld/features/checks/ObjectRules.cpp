#include "editor-core/games/underworld/features/checks/Rule.h"

// Objects that the player cannot see or get at. Doors, fixtures and traps are often hidden on purpose, so only items
// and critters count as buried.

namespace stygian::uw {
namespace {

bool isLoose(const LevelAnalysis& analysis, Slot slot) {
    return (isPortable(analysis.item(slot)) || isCritter(analysis.item(slot))) && analysis.liesOnTile(slot);
}

struct BuriedInRock final : LevelRule {
    BuriedInRock() : LevelRule("buried-in-rock", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Slot slot : analysis.held) {
            const Cell cell = analysis.objects.cellOf(slot);
            if (analysis.tile(cell, tileBits::type) == raw(CellShape::Solid) && isLoose(analysis, slot) &&
                !analysis.isReshaped(cell)) {
                report.about(slot, Tr::tr("The %1 is buried in solid rock.").arg(analysis.name(slot)));
            }
        }
    }
};

struct UnderFloor final : LevelRule {
    UnderFloor() : LevelRule("under-floor", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        // What has sunk in no deeper than this can still be seen and taken.
        constexpr int harmlessDepth = layout::zPerStep / 2;
        for (const Slot slot : analysis.held) {
            const Cell cell = analysis.objects.cellOf(slot);
            const ObjectRecord& record = analysis.record(slot);
            const int depth = analysis.tile(cell, tileBits::height) * layout::zPerStep - record.get(objectBits::z);
            if (depth > harmlessDepth && isLoose(analysis, slot) && !analysis.level.tiles().isSolid(cell) &&
                !analysis.isReshaped(cell)) {
                const int floor =
                    analysis.level.tiles().floorZ(cell, record.get(objectBits::x), record.get(objectBits::y));
                report.about(slot, Tr::tr("The %1 is under the floor.").arg(analysis.name(slot))).fix =
                    report.setting(Tr::tr("Lift it onto the floor"), slot, objectBits::z, floor);
            }
        }
    }
};

struct CrowdedTile final : LevelRule {
    CrowdedTile() : LevelRule("crowded-tile", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        constexpr int mostDrawn = 60;
        int count = 0;
        for (const Slot slot : analysis.held) {
            const ObjectIndex::Entry& entry = analysis.objects.index()[slot];
            if (!entry.holder.isTile()) {
                continue;
            }
            count = entry.previous == Slot::None ? 1 : count + 1;
            if (count == mostDrawn + 1) {
                report.at(entry.holder.cell,
                          Tr::tr("More than %1 objects lie on the tile, and the game draws only the first %1.")
                              .arg(mostDrawn));
            }
        }
    }
};

} // namespace

void addObjectRules(RuleBook& book) {
    book.add<BuriedInRock, UnderFloor, CrowdedTile>();
}

} // namespace stygian::uw
