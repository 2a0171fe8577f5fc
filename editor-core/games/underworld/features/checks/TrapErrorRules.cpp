#include "editor-core/games/underworld/features/checks/Rule.h"

#include <set>

// Traps and triggers that damage the level or hang the game when they run.

namespace stygian::uw {
namespace {

struct DanglingReference final : LevelRule {
    DanglingReference() : LevelRule("dangling-reference", Severity::Error) {}

    void check(const Survey& survey, Report& report) const override {
        for (const Slot slot : survey.held) {
            if (!isTrapOrTrigger(survey.item(slot)) || !dangles(survey, slot)) {
                continue;
            }
            report.about(slot, Tr::tr("The %1 points at an object that no longer exists.").arg(survey.name(slot))).fix =
                survey.descriptor(slot).pointsAtObject()
                    ? report.repair(Tr::tr("Make the trap do nothing"), &ObjectRepair::disarm, slot)
                    : report.repair(Tr::tr("Clear the link"), &ObjectRepair::clearReference, slot);
        }
    }

    static bool dangles(const Survey& survey, Slot slot) {
        const ObjectRecord& record = survey.record(slot);
        const TrapDescriptor& descriptor = survey.descriptor(slot);
        // Other traps may name the player's slot.
        const bool needsObject = isTrigger(record.item()) || descriptor.has(Role::Victim);
        const Slot target = needsObject && record.has(objectBits::isQuantity) ? record.link() : record.reference();
        return target != Slot::None && !descriptor.needsNoTrigger && !survey.objects.isHeld(target) &&
               !survey.recoverable.contains(target);
    }
};

struct TriggerWithoutTrap final : LevelRule {
    TriggerWithoutTrap() : LevelRule("trigger-target-not-trap", Severity::Error) {}

    void check(const Survey& survey, Report& report) const override {
        for (const Slot trigger : survey.triggers) {
            const Slot target = survey.record(trigger).reference();
            if (survey.objects.isHeld(target) && !isTrap(survey.item(target))) {
                report
                    .about(trigger, Tr::tr("The %1 points at the %2, which is no trap.")
                                        .arg(survey.name(trigger), survey.name(target)))
                    .fix = report.repair(Tr::tr("Clear the link"), &ObjectRepair::clearReference, trigger);
            }
        }
    }
};

struct TriggerCount final : LevelRule {
    TriggerCount() : LevelRule("trigger-count", Severity::Error) {}

    void check(const Survey& survey, Report& report) const override {
        for (const Slot trap : survey.traps) {
            const int counted = survey.record(trap).get(objectBits::flags);
            if (counted >= survey.triggerCount(trap)) {
                continue;
            }
            Problem& problem = report.about(
                trap,
                Tr::tr(
                    "The %1 has %n trigger(s) but counts %2, so the game leaves some behind when it removes the trap.",
                    nullptr, survey.triggerCount(trap))
                    .arg(survey.name(trap), QString::number(counted)));
            if (counted < ObjectTable::mostTriggersPerTrap) {
                report.fixOrOffer(problem, !survey.firesByItself(trap), "recount",
                                  report.repair(Tr::tr("Count them again"), &ObjectRepair::recountTriggers, trap));
            }
        }
    }
};

/// A loop through a condition may well end, so only those without one count.
struct TrapLoop final : LevelRule {
    TrapLoop() : LevelRule("trap-loop", Severity::Error) {}

    void check(const Survey& survey, Report& report) const override {
        const auto next = [&](Slot slot) {
            const std::vector<Step>& steps = survey.stepsAfter(slot);
            return !steps.empty() && steps.front().outcome == Outcome::Always ? steps.front().slot : Slot::None;
        };
        std::array<Slot, layout::slotCount> reachedFrom{};
        for (const Slot start : survey.traps) {
            Slot slot = start;
            for (; slot != Slot::None && reachedFrom[raw(slot)] == Slot::None; slot = next(slot)) {
                reachedFrom[raw(slot)] = start;
            }
            if (reachedFrom[raw(slot)] == start) {
                report.about(
                    slot,
                    Tr::tr("The %1 sets itself off again without end, so the game hangs.").arg(survey.name(slot)));
            }
        }
    }
};

struct AreaLeavesMap final : LevelRule {
    AreaLeavesMap() : LevelRule("area-leaves-map", Severity::Error) {}

    void check(const Survey& survey, Report& report) const override {
        std::set<Slot> reported;
        for (const auto& [trap, target] : survey.firings) {
            const std::optional<TrapArea>& extent = survey.descriptor(trap).area;
            const Area area = extent && extent->mustFitMap ? extent->of(survey.record(trap), target) : TileMap::bounds;
            if (TileMap::bounds.contains(area) || !reported.insert(trap).second) {
                continue;
            }
            // From another tile the whole area may fit.
            const bool hasOneTarget = std::ranges::all_of(survey.firings, [own = Firing{trap, target}](Firing other) {
                return other.trap != own.trap || other.target == own.target;
            });
            report.fixOrOffer(
                report.about(trap,
                             Tr::tr("The area of the %1 reaches beyond the edge of the map, where the game overwrites "
                                    "its own memory.")
                                 .arg(survey.name(trap))),
                hasOneTarget, "shrink",
                Fix{Tr::tr("Shrink it to the map"),
                    [&level = survey.level, &extent, slot = trap, inside = area.intersected(TileMap::bounds)] {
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
