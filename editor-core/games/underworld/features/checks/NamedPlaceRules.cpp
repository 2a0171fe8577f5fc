#include "editor-core/games/underworld/features/checks/Rule.h"

// Changes, since the level was opened, to what the game's code or schedules rely on.

namespace stygian::uw {
namespace {

/// False also for a level that was made or removed since.
bool hasOpenedState(const Survey& survey) {
    return survey.level.openedBytes().size() == survey.level.bytes().size() && survey.level.differsFromOpened();
}

struct NamedTileChanged final : LevelRule {
    NamedTileChanged() : LevelRule("named-tile-changed", Severity::Warning) {}

    void check(const Survey& survey, Report& report) const override {
        if (survey.named.tiles.empty() || !hasOpenedState(survey)) {
            return;
        }
        const ByteView opened = survey.level.openedBytes();
        std::set<Cell> changed;
        for (const auto& [cell, user] : survey.named.tiles) {
            for (const BitField field : {tileBits::type, tileBits::height, tileBits::floor, tileBits::wall}) {
                if (readBits(opened, field.at(TileMap::offsetOf(cell))) != survey.tile(cell, field)) {
                    changed.insert(cell);
                }
            }
        }
        const ObjectIndex before(opened);
        for (const Slot slot : before.held()) {
            const Cell cell = before[slot].holder.cell;
            if (!survey.named.tiles.contains(cell)) {
                continue;
            }
            const ItemId item = readRecord(opened, slot).item();
            const bool isStillThere =
                survey.objects.isHeld(slot) && survey.objects.cellOf(slot) == cell && survey.item(slot) == item;
            if (isTrapOrTrigger(item) && !isStillThere) {
                changed.insert(cell);
            }
        }
        for (const CellSet& patch : survey.patches([&](Cell cell) { return changed.contains(cell); })) {
            report.at(patch, Tr::tr("The tile or its traps have changed, and %1 relies on it.")
                                 .arg(Tr::tr(survey.named.tiles.at(*patch.begin()))));
        }
    }
};

struct NamedSlotChanged final : LevelRule {
    NamedSlotChanged() : LevelRule("named-slot-changed", Severity::Warning) {}

    void check(const Survey& survey, Report& report) const override {
        if (survey.named.critters.empty() || !hasOpenedState(survey)) {
            return;
        }
        const ObjectIndex before(survey.level.openedBytes());
        for (const Slot slot : survey.named.critters) {
            const ObjectRecord old = readRecord(survey.level.openedBytes(), slot);
            const bool isSame = old.item() == survey.item(slot) &&
                                old.get(mobileBits::conversation) == survey.record(slot).get(mobileBits::conversation);
            if (survey.objects.isHeld(slot) && !(before[slot].isHeld && isSame)) {
                report.about(
                    slot, Tr::tr("The %1 has taken a slot that a schedule in SCD.ARK acts on.").arg(survey.name(slot)));
            } else if (before[slot].isHeld && !survey.objects.isHeld(slot)) {
                report
                    .about(slot, Tr::tr("The %1 is gone, and a schedule in SCD.ARK still acts on its slot.")
                                     .arg(survey.level.art().itemName(old.item())))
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
