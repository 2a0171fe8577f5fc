#include "editor-core/games/underworld/features/checks/Rule.h"
#include "editor-core/games/underworld/traps/DoorLocks.h"

#include <set>

// Doors, and the traps that work them.

namespace stygian::uw {
namespace {

struct DoorTrapWithoutDoor final : LevelRule {
    DoorTrapWithoutDoor() : LevelRule("door-trap-without-door", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        const TrapGraph graph = analysis.level.traps();
        std::set<Slot> reported;
        for (const auto& [trap, target] : analysis.firings) {
            const bool misses = analysis.descriptor(trap).has(Role::DoorTile) && analysis.isLedTo(trap) &&
                                graph.doorOn(target) == Slot::None && !getsDoor(analysis, target);
            if (!misses || !reported.insert(trap).second) {
                continue;
            }
            Problem& problem =
                report.about(trap, Tr::tr("The door trap aims at %1, where there is no door.").arg(target.text()));
            const Cell own = analysis.objects.cellOf(trap);
            if (graph.doorOn(own) != Slot::None && analysis.triggerCount(trap) > 0) {
                problem.fix = Fix{Tr::tr("Aim it at the door at %1").arg(own.text()),
                                  [&level = analysis.level, slot = trap, own] { aimStrayTriggers(level, slot, own); }};
            }
        }
    }

    /// From a trap that creates one there.
    static bool getsDoor(const LevelAnalysis& analysis, Cell cell) {
        return std::ranges::any_of(analysis.firings, [&](const Firing& firing) {
            return firing.target == cell && analysis.descriptor(firing.trap).has(Role::Template) &&
                   isDoor(analysis.item(analysis.record(firing.trap).firstOwned()));
        });
    }

    /// One that works another door stays as it is.
    static void aimStrayTriggers(UwLevel& level, Slot trap, Cell door) {
        ObjectTable& objects = level.objects();
        for (const Slot trigger : objects.referrers(trap)) {
            ObjectRecord record = objects.record(trigger);
            if (isTrigger(record.item()) && level.traps().doorOn(record.namedTile()) == Slot::None) {
                objects.update(trigger, record.setNamedTile(door));
            }
        }
    }
};

struct PortcullisUnlocked final : LevelRule {
    PortcullisUnlocked() : LevelRule("portcullis-unlocked", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        std::map<Slot, std::vector<Slot>> trapsByPortcullis;
        for (const auto& [trap, target] : analysis.firings) {
            const bool worksDoor = analysis.descriptor(trap).has(Role::DoorTile) && analysis.isLedTo(trap);
            const Slot door = worksDoor ? analysis.level.traps().doorOn(target) : Slot::None;
            if (door != Slot::None && isPortcullis(analysis.item(door))) {
                trapsByPortcullis[door].push_back(trap);
            }
        }
        // If no trap opens it, the player is meant to.
        const auto opens = [&](Slot trap) {
            const DoorAction action = doorActionOf(analysis.record(trap));
            return action == DoorAction::Open || action == DoorAction::Toggle;
        };
        for (const auto& [door, traps] : trapsByPortcullis) {
            if (std::ranges::any_of(traps, opens) && opensByHand(analysis.objects, door, traps)) {
                report
                    .about(door, holdsLockedLock(analysis.objects, door)
                                     ? Tr::tr("A trap takes the lock off the portcullis as it closes it, and then the "
                                              "player can open it by hand.")
                                     : Tr::tr("A trap works the portcullis, but it is not locked, so the player can "
                                              "open it by hand."))
                    .fix = Fix{Tr::tr("Lock it"), [&level = analysis.level, portcullis = door, all = traps] {
                                   lockPortcullis(level.objects(), portcullis, all);
                               }};
            }
        }
    }
};

} // namespace

void addDoorRules(RuleBook& book) {
    book.add<DoorTrapWithoutDoor, PortcullisUnlocked>();
}

} // namespace stygian::uw
