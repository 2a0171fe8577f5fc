#include "editor-core/games/underworld/project/CrossReferences.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

template <typename Visitor>
void forEachObject(UwProject& project, const Visitor& visit) {
    for (const Level* each : project.levels()) {
        UwLevel* level = project.level(each->id());
        for (const Slot slot : level->objects().index().held()) {
            visit(ObjectRef{level, slot}, level->objects().record(slot));
        }
    }
}

class RelationList {
public:
    RelationList(const UwLevel& level, Slot slot)
        : m_level(level), m_objects(level.objects()), m_slot(slot), m_record(m_objects.record(slot)) {}

    std::vector<Relation> collect() {
        addDestinations();
        addContents();
        addKeysOrLocks();
        addUsers();
        addVariableUsers();
        return m_relations;
    }

private:
    void add(const QString& heading, const UwLevel& level, Slot slot, bool withPlace = true) {
        // The user knows a trigger by the lever that holds it.
        const Slot carrier =
            isTrigger(level.objects().item(slot)) && withPlace ? level.traps().carrierOf(slot) : Slot::None;
        const Slot shown = carrier != Slot::None ? carrier : slot;
        const QString name = level.nameOf(thingOf(shown));
        const QString tile = level.objects().cellOf(slot).text();
        const QString text = !withPlace ? name
                             : &level == &m_level
                                 ? Tr::tr("%1 at %2").arg(name, tile)
                                 : Tr::tr("%1 on level %2 at %3").arg(name).arg(raw(level.id())).arg(tile);
        const Relation relation{heading, text, level.id(), Selection::of(thingOf(shown))};
        if (std::ranges::count(m_relations, relation) == 0 && (&level != &m_level || shown != m_slot)) {
            m_relations.push_back(relation);
        }
    }

    void addDestinations() {
        const TrapGraph graph = m_level.traps();
        std::vector<Slot> starts = isTrapOrTrigger(m_record.item()) ? std::vector{m_slot} : m_objects.contents(m_slot);
        std::erase_if(starts, [this](Slot start) { return start != m_slot && !isTrigger(m_objects.item(start)); });
        for (const Slot start : starts) {
            for (const Slot step : graph.chainFrom(start)) {
                if (const auto to = destinationOf(m_level.edition(), m_objects.record(step), m_level.id())) {
                    m_relations.push_back({Tr::tr("Leads to"),
                                           Tr::tr("level %1 at %2").arg(raw(to->level)).arg(to->tile.text()), to->level,
                                           Selection::of(Area::of(to->tile)), true});
                } else if (const Slot door = graph.doorOf(step); door != Slot::None) {
                    add(Tr::tr("Works"), m_level, door);
                }
            }
        }
    }

    void addContents() {
        for (const Slot content : m_objects.contents(m_slot)) {
            add(isCritter(m_record.item()) ? Tr::tr("Inventory") : Tr::tr("Holds"), m_level, content, false);
        }
        if (const Slot owner = m_objects.holderOf(m_slot).owner; owner != Slot::None) {
            add(Tr::tr("Inside"), m_level, owner, false);
        }
    }

    void addKeysOrLocks() {
        const Slot lock = m_record.item() == items::lock ? m_slot : m_objects.findInside(m_slot, items::lock);
        const int number = isKey(m_record.item()) ? m_record.get(objectBits::owner)
                           : lock == Slot::None   ? 0
                                                  : m_objects.record(lock).property().value_or(0);
        if (number != 0) {
            const KeyGroup group = keysAndLocks(m_level.project())[number];
            for (const ObjectRef other : isKey(m_record.item()) ? group.locked : group.keys) {
                if (!isTrap(other.level->objects().item(other.slot))) {
                    add(isKey(m_record.item()) ? Tr::tr("Opens") : Tr::tr("Opened by"), *other.level, other.slot);
                }
            }
        }
    }

    void addUsers() {
        const TrapGraph graph = m_level.traps();
        const QString heading = Tr::tr("Used by");
        for (const Slot other : m_objects.index().held()) {
            const bool isHuntedBy = layout::isMobile(other) && isCritter(m_objects.item(other)) &&
                                    m_objects.get(other, mobileBits::goalTarget) == raw(m_slot);
            if (m_objects.record(other).reference() == m_slot || isHuntedBy) {
                add(heading, m_level, other);
            } else if (isDoor(m_record.item()) && graph.doorOf(other) == m_slot) {
                for (const Slot trigger : m_objects.referrers(other)) {
                    add(heading, m_level, trigger);
                }
                add(heading, m_level, other);
            }
        }
    }

    void addVariableUsers() {
        for (const Variable variable : variablesUsedBy(m_level.edition(), m_record)) {
            auto uses = variableUses(m_level.project());
            for (const ObjectRef other : uses[variable]) {
                add(Tr::tr("Also uses %1").arg(variable.name()), *other.level, other.slot);
            }
        }
    }

    const UwLevel& m_level;
    const ObjectTable& m_objects;
    Slot m_slot;
    ObjectRecord m_record;
    std::vector<Relation> m_relations;
};

} // namespace

std::map<int, KeyGroup> keysAndLocks(UwProject& project) {
    std::map<int, KeyGroup> groups;
    forEachObject(project, [&](ObjectRef object, const ObjectRecord& record) {
        if (isKey(record.item())) {
            groups[record.get(objectBits::owner)].keys.push_back(object);
        } else if (record.item() == items::lock) {
            const Slot owner = object.level->objects().holderOf(object.slot).owner;
            groups[record.property().value_or(0)].locked.push_back(
                {object.level, owner != Slot::None ? owner : object.slot});
        }
    });
    return groups;
}

std::map<Variable, std::vector<ObjectRef>> variableUses(UwProject& project) {
    std::map<Variable, std::vector<ObjectRef>> uses;
    forEachObject(project, [&](ObjectRef object, const ObjectRecord& record) {
        for (const Variable variable : variablesUsedBy(project.edition(), record)) {
            uses[variable].push_back(object);
        }
    });
    return uses;
}

std::vector<Relation> relationsOf(const UwLevel& level, Slot slot) {
    return RelationList(level, slot).collect();
}

} // namespace stygian::uw
