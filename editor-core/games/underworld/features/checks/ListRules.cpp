#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/checks/Rule.h"
#include "editor-core/games/underworld/project/NewItems.h"

#include <set>

// The free stacks, and the active, animation and timer lists. A list whose length is wrong is not judged further.

namespace stygian::uw {
namespace {

template <typename Visitor>
void forEachSoundlyCountedSlot(const LevelAnalysis& analysis, const Visitor& visit) {
    for (const Pool pool : {Pool::Mobile, Pool::Static}) {
        const int count = analysis.objects.lists().hasSoundCount(pool) ? capacityOf(pool) : 0;
        for (int i = 0; i < count; ++i) {
            visit(static_cast<Slot>(firstSlotOf(pool) + i));
        }
    }
}

struct ListLength final : LevelRule {
    ListLength() : LevelRule("list-length", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        if (!analysis.objects.lists().hasSoundCounts()) {
            report.add(Tr::tr("A list of free slots or of active objects states a length that it cannot have.")).fix =
                report.repair(Tr::tr("Rebuild the list"), &ObjectRepair::recountLists);
        }
    }
};

struct FreeListStranger final : LevelRule {
    FreeListStranger() : LevelRule("free-list-stranger", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Pool pool : {Pool::Mobile, Pool::Static}) {
            std::set<Slot> seen;
            for (const Slot slot : analysis.objects.lists().free(pool)) {
                if (!belongsTo(slot, pool) && analysis.objects.lists().hasSoundCount(pool) &&
                    seen.insert(slot).second) {
                    const QString message = pool == Pool::Mobile
                                                ? Tr::tr("The list of free critter slots names %1, which is none.")
                                                : Tr::tr("The list of free object slots names %1, which is none.");
                    report.about(slot, message.arg(raw(slot))).fix =
                        report.repair(Tr::tr("Take it off the list"), &ObjectRepair::pruneFree, pool, slot);
                }
            }
        }
    }
};

struct SlotFreeAndUsed final : LevelRule {
    SlotFreeAndUsed() : LevelRule("slot-free-and-used", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        forEachSoundlyCountedSlot(analysis, [&](Slot slot) {
            if (analysis.timesFree(slot) > 0 && analysis.objects.isHeld(slot)) {
                report
                    .about(slot, Tr::tr("The slot of the %1 is listed as free, so the game will overwrite it.")
                                     .arg(analysis.name(slot)))
                    .fix = report.repair(Tr::tr("Mark the slot as used"), &ObjectRepair::pruneFree, poolOf(slot), slot);
            }
        });
    }
};

struct SlotFreeTwice final : LevelRule {
    SlotFreeTwice() : LevelRule("slot-free-twice", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        forEachSoundlyCountedSlot(analysis, [&](Slot slot) {
            if (analysis.timesFree(slot) > 1 && !analysis.objects.isHeld(slot)) {
                report
                    .about(slot,
                           Tr::tr("Slot %1 is listed as free twice, so two objects will share it.").arg(raw(slot)))
                    .fix = report.repair(Tr::tr("List it once"), &ObjectRepair::pruneFree, poolOf(slot), slot);
            }
        });
    }
};

struct SlotLost final : LevelRule {
    SlotLost() : LevelRule("slot-lost", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        forEachSoundlyCountedSlot(analysis, [&](Slot slot) {
            if (analysis.isLost(slot) && !analysis.recoverable.contains(slot)) {
                Problem& problem =
                    report.about(slot, Tr::tr("Slot %1 is neither free nor in use. Its last object was: %2.")
                                           .arg(raw(slot))
                                           .arg(analysis.name(slot)));
                problem.fix = report.repair(Tr::tr("Free the slot"), &ObjectRepair::release, slot);
                report.offer(problem,
                             {"putOnTile", Tr::tr("Put it on a tile"),
                              [&level = analysis.level, slot](Cell cell) { putOnTile(level, slot, cell); }, true});
            }
        });
    }

    static void putOnTile(UwLevel& level, Slot slot, Cell cell) {
        TileMap::require(cell);
        if (level.tiles().isSolid(cell)) {
            throw Refusal(Tr::tr("Tile %1 is solid rock. Choose an open one.").arg(cell.text()));
        }
        ObjectTable& objects = level.objects();
        ObjectRepair(objects).revive(slot, cell);
        if (hasHeight(level.edition(), objects.item(slot))) {
            objects.set(slot, objectBits::z, std::min(level.tiles().floorZ(cell, 3, 3), int{layout::highestZ}));
            level.placement().moveAlone(slot, {cell.centre()});
        }
    }
};

struct ActiveList final : LevelRule {
    ActiveList() : LevelRule("active-list", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        if (!analysis.objects.lists().hasSoundActiveCount()) {
            return;
        }
        std::array<int, layout::firstStaticSlot> timesListed{};
        for (const Slot slot : analysis.objects.lists().active()) {
            const int times = ++timesListed[raw(slot)];
            if (times == (analysis.liesOnTile(slot) ? 2 : 1) && !analysis.recoverable.contains(slot)) {
                const QString message =
                    times == 2
                        ? Tr::tr("The list of active objects names the %1 twice.").arg(analysis.name(slot))
                        : Tr::tr("The list of active objects names slot %1, which is on no tile.").arg(raw(slot));
                report.about(slot, message).fix =
                    report.repair(Tr::tr("Remove the entry"), &ObjectRepair::mendActive, slot);
            }
        }
        for (const Slot slot : analysis.held) {
            if (layout::isMobile(slot) && timesListed[raw(slot)] == 0 && analysis.liesOnTile(slot)) {
                report
                    .about(slot, Tr::tr("The %1 is not on the list of active objects, so it never moves.")
                                     .arg(analysis.name(slot)))
                    .fix = report.repair(Tr::tr("Make it active"), &ObjectRepair::mendActive, slot);
            }
        }
    }
};

struct AnimationList final : LevelRule {
    AnimationList() : LevelRule("animation-list", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const AnimationEntry& entry : analysis.objects.lists().animations()) {
            if (!analysis.objects.isHeld(entry.slot)) {
                report
                    .about(entry.slot,
                           Tr::tr("The list of animations names slot %1, which holds no object.").arg(raw(entry.slot)))
                    .fix = report.repair(Tr::tr("Remove the entry"), &ObjectRepair::dropAnimation, entry.slot);
            }
        }
    }
};

struct TimerList final : LevelRule {
    TimerList() : LevelRule("timer-list", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Slot slot : analysis.objects.lists().timers()) {
            if (!analysis.objects.isHeld(slot)) {
                report.about(slot, Tr::tr("The list of timers names slot %1, which holds no object.").arg(raw(slot)))
                    .fix = report.repair(Tr::tr("Remove the entry"), &ObjectRepair::dropTimer, slot);
            }
        }
    }
};

struct MobileTile final : LevelRule {
    MobileTile() : LevelRule("mobile-tile", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Slot slot : analysis.held) {
            if (!layout::isMobile(slot) || !analysis.liesOnTile(slot)) {
                continue;
            }
            if (const Cell believed = analysis.record(slot).mobileTile(); believed != analysis.objects.cellOf(slot)) {
                report
                    .about(slot, Tr::tr("The %1 is here, but its own record places it at %2.")
                                     .arg(analysis.name(slot), believed.text()))
                    .fix = report.repair(Tr::tr("Correct its record"), &ObjectRepair::mendMobileTile, slot);
            }
        }
    }
};

struct CritterInStaticSlot final : LevelRule {
    CritterInStaticSlot() : LevelRule("critter-in-static-slot", Severity::Error) {}

    void check(const LevelAnalysis& analysis, Report& report) const override {
        for (const Slot slot : analysis.held) {
            if (isCritter(analysis.item(slot)) && !layout::isMobile(slot)) {
                report
                    .about(slot, Tr::tr("The %1 is in an object slot, which has no room for a critter's state.")
                                     .arg(analysis.name(slot)))
                    .fix = report.repair(Tr::tr("Move it to a critter slot"), &ObjectRepair::moveToMobileSlot, slot,
                                         newObject(analysis.edition, analysis.item(slot), analysis.level.art()));
            }
        }
    }
};

} // namespace

void addListRules(RuleBook& book) {
    book.add<ListLength, FreeListStranger, SlotFreeAndUsed, SlotFreeTwice, SlotLost, ActiveList, AnimationList,
             TimerList, MobileTile, CritterInStaticSlot>();
}

} // namespace stygian::uw
