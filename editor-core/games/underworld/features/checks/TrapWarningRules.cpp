#include "editor-core/games/underworld/features/checks/Rule.h"
#include "editor-core/games/underworld/model/NewObjects.h"

#include <set>

// Traps and triggers that do not do what they were put there for.

namespace stygian::uw {
namespace {

/// The game's code and schedules set off what lies on the tiles that they name.
bool isFiredFromOutside(const LevelAnalysis& analysis, Slot slot) {
    return analysis.liesOnTile(slot) && analysis.named.tiles.contains(analysis.objects.cellOf(slot));
}

struct TrapNeverFired final : LevelRule {
    TrapNeverFired() : LevelRule("trap-never-fired", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Slot trap : analysis.traps) {
            if (!analysis.isLedTo(trap) && !needsNoTrigger(analysis, trap)) {
                report.about(trap, Tr::tr("Nothing sets off the %1.").arg(analysis.name(trap)));
            }
        }
    }

    static bool needsNoTrigger(const LevelAnalysis& analysis, Slot trap) {
        const Holder holder = analysis.objects.holderOf(trap);
        const bool isTemplate = !holder.isTile() && analysis.descriptor(holder.owner).has(Role::Template);
        return analysis.descriptor(trap).needsNoTrigger || analysis.firesByItself(trap) || isTemplate ||
               analysis.level.tiles().isSolid(holder.cell) || isFiredFromOutside(analysis, trap);
    }
};

struct TriggerNeverFires final : LevelRule {
    TriggerNeverFires() : LevelRule("trigger-never-fires", Severity::Warning) {}

    struct Obstacle {
        /// "%1" is the trigger.
        QString reason;
        std::optional<Fix> fix;
    };

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Slot trigger : analysis.triggers) {
            if (auto obstacle = obstacleTo(analysis, report, trigger)) {
                report.about(trigger, obstacle->reason.arg(analysis.name(trigger))).fix = std::move(obstacle->fix);
            }
        }
    }

    static std::optional<Obstacle> obstacleTo(const LevelAnalysis& analysis, const Report& report, Slot trigger) {
        const ObjectRecord& record = analysis.record(trigger);
        const TriggerKind kind = triggerKind(analysis.edition, record.item());
        const Holder holder = analysis.objects.holderOf(trigger);
        if (record.link() == Slot::None) {
            return Obstacle{Tr::tr("The %1 has no trap to set off.")};
        }
        if (analysis.isLedTo(trigger) || isFiredFromOutside(analysis, trigger) ||
            (!holder.isTile() && analysis.descriptor(holder.owner).has(Role::Template))) {
            return std::nullopt;
        }
        if (kind == TriggerKind::Unknown || kind == TriggerKind::StepOn) {
            return Obstacle{Tr::tr("The game never fires a %1.")};
        }
        if (liesOnTile(kind) != holder.isTile() && kind != TriggerKind::Timer) {
            return Obstacle{holder.isTile() ? Tr::tr("The %1 fires only from inside an object, and lies on a tile.")
                                            : Tr::tr("The %1 fires only from a tile, and is inside an object.")};
        }
        if (const BitField flag = kind == TriggerKind::Scheduled ? triggerBits::byObjects : triggerBits::byPlayer;
            !record.has(flag) && !othersMayFire(analysis.edition, record, kind)) {
            return Obstacle{Tr::tr("Nobody is allowed to fire the %1."),
                            report.setting(Tr::tr("Allow it to fire"), trigger, flag, 1)};
        }
        if (kind == TriggerKind::Timer) {
            return std::ranges::count(analysis.objects.lists().timers(), trigger) > 0
                       ? std::optional<Obstacle>()
                       : Obstacle{Tr::tr("The %1 is not on the level's list of timers."),
                                  report.repair(Tr::tr("Add it to the list"), &ObjectRepair::addTimer, trigger)};
        }
        return holder.isTile() ? obstacleOnTile(analysis, trigger, kind) : obstacleInObject(analysis, trigger, kind);
    }

    static bool othersMayFire(Edition edition, const ObjectRecord& trigger, TriggerKind kind) {
        using enum TriggerKind;
        const bool hasOneCause =
            kind == PickUp || kind == Look || kind == Pressure || kind == Release || kind == Timer || kind == Scheduled;
        return !hasOneCause &&
               (edition == Edition::Uw1 || trigger.has(triggerBits::byObjects) || trigger.has(triggerBits::byCritters));
    }

    static std::optional<Obstacle> obstacleOnTile(const LevelAnalysis& analysis, Slot trigger, TriggerKind kind) {
        const Cell cell = analysis.objects.cellOf(trigger);
        if (kind != TriggerKind::Scheduled && analysis.level.tiles().isSolid(cell) && !analysis.isReshaped(cell)) {
            return Obstacle{Tr::tr("The %1 is in solid rock, where nothing can reach it.")};
        }
        if (kind != TriggerKind::Enter && kind != TriggerKind::Exit) {
            return std::nullopt;
        }
        const std::vector<Slot> list = analysis.objects.onTile(cell);
        const auto first = std::ranges::find_if(list, [&](Slot slot) { return isTrigger(analysis.item(slot)); });
        if (first == list.end() || *first == trigger) {
            return std::nullopt;
        }
        Obstacle obstacle{Tr::tr("The %1 works only as the first trigger of its tile, and another comes before it.")};
        const TriggerKind rival = triggerKind(analysis.edition, analysis.item(*first));
        if (rival != TriggerKind::Enter && rival != TriggerKind::Exit) {
            obstacle.fix = Fix{Tr::tr("Put it first"), [&level = analysis.level, trigger, cell] {
                                   level.objects().move(trigger, Holder::tile(cell), 0);
                               }};
        }
        return obstacle;
    }

    static std::optional<Obstacle> obstacleInObject(const LevelAnalysis& analysis, Slot trigger, TriggerKind kind) {
        const ObjectIndex& index = analysis.objects.index();
        const ItemId carrier = analysis.item(index[trigger].holder.owner);
        if (isTrap(carrier)) {
            return Obstacle{Tr::tr("The %1 is inside a trap that does not go on to it.")};
        }
        if ((kind == TriggerKind::Open || kind == TriggerKind::Close) && categoryOf(carrier) != Category::Door &&
            !isWallPicture(carrier)) {
            return Obstacle{Tr::tr("The %1 fires only from inside a door.")};
        }
        for (Slot before = index[trigger].previous; before != Slot::None; before = index[before].previous) {
            const bool hides = analysis.edition == Edition::Uw1 && !isSwitch(carrier)
                                   ? isTrapOrTrigger(analysis.item(before))
                                   : isTrap(analysis.item(before));
            if (hides) {
                return Obstacle{
                    Tr::tr("The game stops at another trap or trigger in the same object before it finds the %1.")};
            }
        }
        return std::nullopt;
    }
};

struct DeleteTrapRepeats final : LevelRule {
    DeleteTrapRepeats() : LevelRule("delete-trap-repeats", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        const std::function<bool(Slot)> survivesFiring = [&](Slot step) {
            return isTrap(analysis.item(step)) || analysis.record(step).has(triggerBits::repeats);
        };
        std::set<Slot> reported;
        for (const Slot trigger : analysis.triggers) {
            if (analysis.isLedTo(trigger) || !survivesFiring(trigger)) {
                continue;
            }
            const std::vector<Slot> chain = analysis.chainFrom(trigger, survivesFiring);
            for (const Slot step : chain) {
                const Slot victim = victimOf(analysis, step);
                if (victim != Slot::None && !deletesItself(analysis, chain) && reported.insert(step).second) {
                    report.fixOrOffer(
                        report.about(step,
                                     Tr::tr("The trap that deletes the %1 can run twice, and then frees a slot that is "
                                            "no longer its victim's.")
                                         .arg(analysis.name(victim))),
                        onlyDeletes(analysis, trigger), "fireOnce",
                        report.setting(Tr::tr("Make its trigger fire once"), trigger, triggerBits::repeats, 0));
                }
            }
        }
    }

    static Slot victimOf(const LevelAnalysis& analysis, Slot step) {
        const Slot victim =
            analysis.descriptor(step).has(Role::Victim) ? analysis.record(step).reference() : Slot::None;
        return analysis.objects.isHeld(victim) ? victim : Slot::None;
    }

    /// Any other trap of the chain is there to run again.
    static bool onlyDeletes(const LevelAnalysis& analysis, Slot trigger) {
        return std::ranges::all_of(analysis.chainFrom(trigger, [](Slot) { return true; }), [&](Slot step) {
            return isTrigger(analysis.item(step)) || analysis.descriptor(step).has(Role::Victim);
        });
    }

    /// As a secret door does, whose picture holds the trigger.
    static bool deletesItself(const LevelAnalysis& analysis, const std::vector<Slot>& chain) {
        return std::ranges::any_of(chain, [&](Slot step) {
            const Slot victim = victimOf(analysis, step);
            return victim != Slot::None && std::ranges::any_of(chain, [&](Slot part) {
                       return analysis.objects.index().isWithin(part, victim);
                   });
        });
    }
};

struct DeleteTrapMisses final : LevelRule {
    DeleteTrapMisses() : LevelRule("delete-trap-misses", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Slot trap : analysis.traps) {
            const Slot victim = DeleteTrapRepeats::victimOf(analysis, trap);
            if (victim == Slot::None ||
                (analysis.liesOnTile(victim) && analysis.objects.cellOf(victim) == analysis.record(trap).namedTile())) {
                continue;
            }
            Problem& problem =
                report.about(trap, Tr::tr("The trap that deletes the %1 looks for it at %2, where it does not lie.")
                                       .arg(analysis.name(victim), analysis.record(trap).namedTile().text()));
            if (analysis.liesOnTile(victim)) {
                problem.fix = Fix{Tr::tr("Aim it at the right tile"),
                                  [&level = analysis.level, trap, victim] { level.objects().link(trap, victim); }};
            }
        }
    }
};

} // namespace

void addTrapWarningRules(RuleBook& book) {
    book.add<TrapNeverFired, TriggerNeverFires, DeleteTrapRepeats, DeleteTrapMisses>();
}

} // namespace stygian::uw
