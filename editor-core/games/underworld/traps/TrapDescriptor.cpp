#include "editor-core/games/underworld/traps/TrapDescriptor.h"

#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/traps/TrapKinds.h"

#include <algorithm>

namespace stygian::uw {
namespace {

class DescriptorTable {
public:
    explicit DescriptorTable(Edition edition) : m_edition(edition) {
        for (const auto family : {playerTraps, objectTraps, terrainTraps, logicTraps, actionTraps}) {
            std::ranges::move(family(edition), std::back_inserter(all));
        }
        std::erase_if(all, [edition](const TrapDescriptor& trap) { return !hasTrapKind(edition, trap.kind); });
        m_byKind.fill(&m_unknown);
        for (const TrapDescriptor& trap : all) {
            (trap.action != 0 ? m_byAction.at(trap.action) : m_byKind.at(raw(trap.kind))) = &trap;
        }
    }

    static const DescriptorTable& of(Edition edition) {
        static const DescriptorTable uw1(Edition::Uw1);
        static const DescriptorTable uw2(Edition::Uw2);
        return edition == Edition::Uw1 ? uw1 : uw2;
    }

    const TrapDescriptor& find(const ObjectRecord& record) const {
        const TrapKind kind = trapKind(m_edition, record.item());
        const TrapDescriptor* action = kind == TrapKind::Action ? m_byAction[record.get(objectBits::quality)] : nullptr;
        return action != nullptr ? *action : *m_byKind[raw(kind)];
    }

    std::vector<TrapDescriptor> all;

private:
    Edition m_edition;
    TrapDescriptor m_unknown{.sentence = fixedWords(Phrase::tr("do nothing"))};
    std::array<const TrapDescriptor*, 32> m_byKind{};
    std::array<const TrapDescriptor*, 64> m_byAction{};
};

} // namespace

TrapValue choiceValue(const char* id, Phrase label, StoredNumber stored, std::vector<Phrase> labels, Phrase help) {
    stored.maximum = static_cast<int>(labels.size()) - 1;
    return {id, label, Role::Number, std::move(stored), help, [labels = std::move(labels)] {
                QStringList texts;
                std::ranges::transform(labels, std::back_inserter(texts), &Phrase::text);
                return numberedChoices(texts);
            }};
}

TrapValue targetValue(Role role) {
    return {"target", Phrase::tr("Acts on tile"), role};
}

const TrapValue* TrapDescriptor::find(Role role) const {
    const auto found = std::ranges::find(values, role, &TrapValue::role);
    return found == values.end() ? nullptr : &*found;
}

std::optional<int> TrapDescriptor::valueOf(Role role, const ObjectRecord& trap) const {
    const TrapValue* value = find(role);
    const int number = value != nullptr ? value->stored.get(trap) : -1;
    return number >= 0 ? std::optional(number) : std::nullopt;
}

const std::vector<TrapDescriptor>& trapDescriptors(Edition edition) {
    return DescriptorTable::of(edition).all;
}

const TrapDescriptor& descriptorOf(Edition edition, const ObjectRecord& record) {
    return DescriptorTable::of(edition).find(record);
}

ObjectRecord newTrap(Edition edition, ItemId item) {
    ObjectRecord trap = hiddenObject(item);
    if (const TrapDescriptor& descriptor = descriptorOf(edition, trap); descriptor.initialise) {
        descriptor.initialise(trap);
    }
    return trap;
}

ObjectRecord newTrap(Edition edition, TrapKind kind) {
    return newTrap(edition, itemOf(edition, kind));
}

std::optional<Area> areaOf(Edition edition, const ObjectRecord& trap, Cell target) {
    const std::optional<TrapArea>& area = descriptorOf(edition, trap).area;
    return area ? std::optional(area->of(trap, target)) : std::nullopt;
}

} // namespace stygian::uw
