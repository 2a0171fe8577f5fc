#include "editor-core/games/underworld/features/checks/Rule.h"

// Who holds what. These come first, since everything else is judged by it.

namespace stygian::uw {
namespace {

void reportBadLink(Report& report, const ObjectIndex::BadLink& link, const QString& message, const QString& fix) {
    Problem& problem = report.about(link.target, message);
    problem.cell = link.holder.cell;
    problem.fix = report.repair(fix, &ObjectRepair::untangle, link.target);
}

struct MarkerMissing final : LevelRule {
    MarkerMissing() : LevelRule("marker-missing", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        if (readBits(analysis.level.bytes(), layout::marker) != layout::markerValue) {
            report.add(Tr::tr("The marker at the end of the level is wrong, so the game stops with error A003.")).fix =
                report.repair(Tr::tr("Restore the marker"), &ObjectRepair::restoreMarker);
        }
    }
};

struct TriggerOwnsLink final : LevelRule {
    TriggerOwnsLink() : LevelRule("trigger-owns-link", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Slot trigger : analysis.triggers) {
            if (!analysis.record(trigger).has(objectBits::isQuantity)) {
                report
                    .about(trigger,
                           Tr::tr("The %1 contains its trap instead of pointing at it.").arg(analysis.name(trigger)))
                    .fix = report.repair(Tr::tr("Make it point at the trap"), &ObjectRepair::disownLink, trigger);
            }
        }
    }
};

struct PlayerSlotListed final : LevelRule {
    PlayerSlotListed() : LevelRule("player-slot-listed", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const ObjectIndex::BadLink& link : analysis.objects.index().badLinks()) {
            if (link.target == Slot::Player) {
                reportBadLink(report, link, Tr::tr("A list of objects holds the slot that is kept for the player."),
                              Tr::tr("Take it off the list"));
            }
        }
    }
};

struct ChainLoop final : LevelRule {
    ChainLoop() : LevelRule("chain-loop", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const ObjectIndex::BadLink& link : analysis.objects.index().badLinks()) {
            if (link.isLoop) {
                reportBadLink(report, link,
                              Tr::tr("A list of objects leads back to the %1, so the game hangs.")
                                  .arg(analysis.name(link.target)),
                              Tr::tr("Cut the loop"));
            }
        }
    }
};

struct SlotHeldTwice final : LevelRule {
    SlotHeldTwice() : LevelRule("slot-held-twice", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const ObjectIndex::BadLink& link : analysis.objects.index().badLinks()) {
            if (!link.isLoop && link.target != Slot::Player) {
                reportBadLink(report, link,
                              Tr::tr("The %1 is in two lists of objects: here and at %2.")
                                  .arg(analysis.name(link.target), analysis.objects.cellOf(link.target).text()),
                              Tr::tr("Keep it in one list"));
            }
        }
    }
};

struct ObjectLost final : LevelRule {
    ObjectLost() : LevelRule("object-lost", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const auto& [slot, cell] : analysis.recoverable) {
            Problem& problem =
                report.about(slot, Tr::tr("The %1 is still in use, but lies on no tile.").arg(analysis.name(slot)));
            problem.cell = cell;
            problem.fix = report.repair(Tr::tr("Put it back"), &ObjectRepair::recover, slot, cell);
        }
    }
};

} // namespace

void addChainRules(RuleBook& book) {
    book.add<MarkerMissing, TriggerOwnsLink, PlayerSlotListed, ChainLoop, SlotHeldTwice, ObjectLost>();
}

} // namespace stygian::uw
