#include "editor-core/games/underworld/features/checks/Rule.h"

// Changes, since the level was opened, to what the game's code or schedules rely on.

namespace stygian::uw {
namespace {

/// False also for a level that was made or removed since.
bool hasOpenedState(const LevelAnalysis& analysis) {
    return analysis.level.openedBytes().size() == analysis.level.bytes().size() && analysis.level.differsFromOpened();
}

struct NamedTileChanged final : LevelRule {
    NamedTileChanged() : LevelRule("named-tile-changed", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        if (analysis.named.tiles.empty() || !hasOpenedState(analysis)) {
            return;
        }
        const ByteView opened = analysis.level.openedBytes();
        std::set<Cell> changed;
        for (const auto& [cell, user] : analysis.named.tiles) {
            for (const BitField field : {tileBits::type, tileBits::height, tileBits::floor, tileBits::wall}) {
                if (readBits(opened, field.at(TileMap::offsetOf(cell))) != analysis.tile(cell, field)) {
                    changed.insert(cell);
                }
            }
        }
        const ObjectIndex before(opened);
        for (const Slot slot : before.held()) {
            const Cell cell = before[slot].holder.cell;
            if (!analysis.named.tiles.contains(cell)) {
                continue;
            }
            const ItemId item = readRecord(opened, slot).item();
            const bool isStillThere =
                analysis.objects.isHeld(slot) && analysis.objects.cellOf(slot) == cell && analysis.item(slot) == item;
            if (isTrapOrTrigger(item) && !isStillThere) {
                changed.insert(cell);
            }
        }
        for (const CellSet& patch : analysis.patches([&](Cell cell) { return changed.contains(cell); })) {
            report.at(patch, Tr::tr("The tile or its traps have changed, and %1 relies on it.")
                                 .arg(Tr::tr(analysis.named.tiles.at(*patch.begin()))));
        }
    }
};

struct NamedSlotChanged final : LevelRule {
    NamedSlotChanged() : LevelRule("named-slot-changed", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        if (analysis.named.critters.empty() || !hasOpenedState(analysis)) {
            return;
        }
        const ObjectIndex before(analysis.level.openedBytes());
        for (const Slot slot : analysis.named.critters) {
            const ObjectRecord old = readRecord(analysis.level.openedBytes(), slot);
            const bool isSame =
                old.item() == analysis.item(slot) &&
                old.get(mobileBits::conversation) == analysis.record(slot).get(mobileBits::conversation);
            if (analysis.objects.isHeld(slot) && !(before[slot].isHeld && isSame)) {
                report.about(
                    slot,
                    Tr::tr("The %1 has taken a slot that a schedule in SCD.ARK acts on.").arg(analysis.name(slot)));
            } else if (before[slot].isHeld && !analysis.objects.isHeld(slot)) {
                report
                    .about(slot, Tr::tr("The %1 is gone, and a schedule in SCD.ARK still acts on its slot.")
                                     .arg(analysis.level.art().itemName(old.item())))
                    .cell = before[slot].holder.cell;
            }
        }
    }
};

} // namespace

void addNamedPlaceRules(RuleBook& book) {
    book.add<NamedTileChanged, NamedSlotChanged>();
}

} // namespace stygian::uw
