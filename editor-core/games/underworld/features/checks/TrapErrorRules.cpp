#include "editor-core/games/underworld/features/checks/Rule.h"

#include <set>

// Traps and triggers that damage the level or hang the game when they run.

namespace stygian::uw {
namespace {

struct DanglingReference final : LevelRule {
    DanglingReference() : LevelRule("dangling-reference", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Slot slot : analysis.held) {
            if (!isTrapOrTrigger(analysis.item(slot)) || !dangles(analysis, slot)) {
                continue;
            }
            report.about(slot, Tr::tr("The %1 points at an object that no longer exists.").arg(analysis.name(slot)))
                .fix = analysis.descriptor(slot).pointsAtObject()
                           ? report.repair(Tr::tr("Make the trap do nothing"), &ObjectRepair::disarm, slot)
                           : report.repair(Tr::tr("Clear the link"), &ObjectRepair::clearReference, slot);
        }
    }

    static bool dangles(const LevelAnalysis& analysis, Slot slot) {
        const ObjectRecord& record = analysis.record(slot);
        const TrapDescriptor& descriptor = analysis.descriptor(slot);
        // Other traps may name the player's slot.
        const bool needsObject = isTrigger(record.item()) || descriptor.has(Role::Victim);
        const Slot target = needsObject && record.has(objectBits::isQuantity) ? record.link() : record.reference();
        return target != Slot::None && !descriptor.needsNoTrigger && !analysis.objects.isHeld(target) &&
               !analysis.recoverable.contains(target);
    }
};

struct TriggerWithoutTrap final : LevelRule {
    TriggerWithoutTrap() : LevelRule("trigger-target-not-trap", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Slot trigger : analysis.triggers) {
            const Slot target = analysis.record(trigger).reference();
            if (analysis.objects.isHeld(target) && !isTrap(analysis.item(target))) {
                report
                    .about(trigger, Tr::tr("The %1 points at the %2, which is no trap.")
                                        .arg(analysis.name(trigger), analysis.name(target)))
                    .fix = report.repair(Tr::tr("Clear the link"), &ObjectRepair::clearReference, trigger);
            }
        }
    }
};

struct TriggerCount final : LevelRule {
    TriggerCount() : LevelRule("trigger-count", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Slot trap : analysis.traps) {
            const int counted = analysis.record(trap).get(objectBits::flags);
            if (counted >= analysis.triggerCount(trap)) {
                continue;
            }
            Problem& problem = report.about(
                trap,
                Tr::tr(
                    "The %1 has %n trigger(s) but counts %2, so the game leaves some behind when it removes the trap.",
                    nullptr, analysis.triggerCount(trap))
                    .arg(analysis.name(trap), QString::number(counted)));
            if (counted < ObjectTable::mostTriggersPerTrap) {
                report.fixOrOffer(problem, !analysis.firesByItself(trap), "recount",
                                  report.repair(Tr::tr("Count them again"), &ObjectRepair::recountTriggers, trap));
            }
        }
    }
};

/// A loop through a condition may well end, so only those without one count.
struct TrapLoop final : LevelRule {
    TrapLoop() : LevelRule("trap-loop", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        const auto next = [&](Slot slot) {
            const std::vector<Step>& steps = analysis.stepsAfter(slot);
            return !steps.empty() && steps.front().outcome == Outcome::Always ? steps.front().slot : Slot::None;
        };
        std::array<Slot, layout::slotCount> reachedFrom{};
        for (const Slot start : analysis.traps) {
            Slot slot = start;
            for (; slot != Slot::None && reachedFrom[raw(slot)] == Slot::None; slot = next(slot)) {
                reachedFrom[raw(slot)] = start;
            }
            if (reachedFrom[raw(slot)] == start) {
                report.about(
                    slot,
                    Tr::tr("The %1 sets itself off again without end, so the game hangs.").arg(analysis.name(slot)));
            }
        }
    }
};

struct AreaLeavesMap final : LevelRule {
    AreaLeavesMap() : LevelRule("area-leaves-map", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        std::set<Slot> reported;
        for (const auto& [trap, target] : analysis.firings) {
            const std::optional<TrapArea>& extent = analysis.descriptor(trap).area;
            const Area area =
                extent && extent->mustFitMap ? extent->of(analysis.record(trap), target) : TileMap::bounds;
            if (TileMap::bounds.contains(area) || !reported.insert(trap).second) {
                continue;
            }
            // From another tile the whole area may fit.
            const bool hasOneTarget = std::ranges::all_of(analysis.firings, [own = Firing{trap, target}](Firing other) {
                return other.trap != own.trap || other.target == own.target;
            });
            report.fixOrOffer(
                report.about(trap,
                             Tr::tr("The area of the %1 reaches beyond the edge of the map, where the game overwrites "
                                    "its own memory.")
                                 .arg(analysis.name(trap))),
                hasOneTarget, "shrink",
                Fix{Tr::tr("Shrink it to the map"),
                    [&level = analysis.level, &extent, slot = trap, inside = area.intersected(TileMap::bounds)] {
                        ObjectRecord record = level.objects().record(slot);
                        extent->resize(record, inside.width, inside.height);
                        level.objects().update(slot, record);
                    }});
        }
    }
};

} // namespace

void addTrapErrorRules(RuleBook& book) {
    book.add<DanglingReference, TriggerWithoutTrap, TriggerCount, TrapLoop, AreaLeavesMap>();
}

} // namespace stygian::uw
