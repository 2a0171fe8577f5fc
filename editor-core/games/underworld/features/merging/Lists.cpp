#include "editor-core/games/underworld/features/merging/UwMergeRules.h"
#include "editor-core/games/underworld/features/savegame/schedules/ScheduleFile.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

class ListAudit {
public:
    explicit ListAudit(const ObjectTable& objects) : m_objects(objects), m_lists(objects.lists()) {}

    std::set<QString> run() {
        if (!m_lists.hasSoundCounts()) {
            return {Tr::tr("a list states a length that it cannot have")};
        }
        auditFreeStack(Pool::Mobile);
        auditFreeStack(Pool::Static);
        auditMembers();
        for (const ObjectIndex::BadLink& link : m_objects.index().badLinks()) {
            note(Tr::tr("a link leads to slot %1, which is taken"), link.target);
        }
        return m_faults;
    }

private:
    void note(const QString& fault, Slot slot) { m_faults.insert(fault.arg(raw(slot))); }

    void auditFreeStack(Pool pool) {
        std::set<Slot> free;
        for (const Slot slot : m_lists.free(pool)) {
            if (!free.insert(slot).second || !belongsTo(slot, pool) || m_objects.isHeld(slot)) {
                note(Tr::tr("slot %1 is wrongly listed as free"), slot);
            }
        }
        for (int index = 0; index < capacityOf(pool); ++index) {
            if (const auto slot = static_cast<Slot>(firstSlotOf(pool) + index);
                !free.contains(slot) && !m_objects.isHeld(slot)) {
                note(Tr::tr("slot %1 is neither free nor in use"), slot);
            }
        }
    }

    void auditMembers() {
        std::vector<Slot> active;
        std::vector<Slot> timers;
        for (const Slot slot : m_objects.index().held()) {
            if (layout::isMobile(slot) && m_objects.holderOf(slot).isTile()) {
                active.push_back(slot);
            }
            if (m_objects.triggerKindOf(slot) == TriggerKind::Timer) {
                timers.push_back(slot);
            }
        }
        compare(m_lists.active(), active, Tr::tr("the list of active objects is wrong about slot %1"));
        compare(m_lists.timers(), timers, Tr::tr("the list of timers is wrong about slot %1"));
        for (const AnimationEntry& entry : m_lists.animations()) {
            if (!m_objects.isHeld(entry.slot)) {
                note(Tr::tr("the list of animations is wrong about slot %1"), entry.slot);
            }
        }
    }

    void compare(std::vector<Slot> listed, std::vector<Slot> due, const QString& fault) {
        std::ranges::sort(listed);
        std::ranges::sort(due);
        std::vector<Slot> wrong;
        std::ranges::set_symmetric_difference(listed, due, std::back_inserter(wrong));
        for (const Slot slot : wrong) {
            note(fault, slot);
        }
    }

    const ObjectTable& m_objects;
    const SlotLists& m_lists;
    std::set<QString> m_faults;
};

} // namespace

std::optional<RowId> UwMergeRules::startOfList(const Sheet& sheet, RowId row) const {
    if (sheet.id == "schedules") {
        return ScheduleFile::rowAt(ScheduleFile::clockOf(row), 0);
    }
    return sheet.id == "mapNotes" ? std::optional(RowId{}) : std::nullopt;
}

std::set<QString> UwMergeRules::listFaults(LevelId level) const {
    return ListAudit(m_project.level(level)->objects()).run();
}

} // namespace stygian::uw
