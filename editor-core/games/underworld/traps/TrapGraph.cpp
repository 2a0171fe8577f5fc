#include "editor-core/games/underworld/traps/TrapGraph.h"

#include "editor-core/games/underworld/traps/TrapDescriptor.h"

#include <algorithm>
#include <bitset>

namespace stygian::uw {

bool TrapGraph::continues(Slot trap) const {
    const auto& endsChain = descriptorOf(m_objects, trap).endsChain;
    return isTrap(m_objects.item(trap)) && !(endsChain && endsChain(m_objects.record(trap)));
}

bool TrapGraph::hasOutcome(Slot trap, Outcome outcome) const {
    if (!isCondition(m_objects.trapKindOf(trap))) {
        return outcome == Outcome::Always && (isTrigger(m_objects.item(trap)) || continues(trap));
    }
    return outcome == Outcome::First ||
           (outcome == Outcome::Second && !descriptorOf(m_objects, trap).outcomes.second.isEmpty());
}

std::vector<Step> TrapGraph::stepsAfter(Slot slot) const {
    const ObjectRecord record = m_objects.record(slot);
    std::vector<Step> steps;
    const auto follow = [&](Slot next, Outcome outcome) {
        if (hasOutcome(slot, outcome) && m_objects.isHeld(next) && isTrapOrTrigger(m_objects.item(next))) {
            steps.push_back({next, outcome});
        }
    };
    follow(record.link(), Outcome::Always);
    follow(record.link(), Outcome::First);
    if (m_objects.isHeld(record.link())) {
        follow(m_objects.record(record.link()).next(), Outcome::Second);
    }
    return steps;
}

std::vector<Slot> TrapGraph::stepsBefore(Slot slot) const {
    std::vector<Slot> before = m_objects.referrers(slot);
    if (const Holder holder = m_objects.holderOf(slot); !holder.isTile()) {
        before.push_back(holder.owner);
    }
    std::erase_if(before, [&](Slot other) {
        const std::vector<Step> steps = stepsAfter(other);
        return std::ranges::find(steps, slot, &Step::slot) == steps.end();
    });
    return before;
}

std::vector<Slot> TrapGraph::starts() const {
    std::vector<Slot> found;
    std::bitset<layout::slotCount> isLedTo;
    for (const Slot slot : m_objects.index().held()) {
        if (isTrapOrTrigger(m_objects.item(slot))) {
            found.push_back(slot);
            for (const Step step : stepsAfter(slot)) {
                isLedTo.set(raw(step.slot));
            }
        }
    }
    std::erase_if(found, [&](Slot slot) { return isLedTo[raw(slot)]; });
    return found;
}

std::vector<Slot> TrapGraph::chainFrom(Slot slot) const {
    std::vector<Slot> chain{slot};
    for (std::size_t i = 0; i < chain.size(); ++i) {
        for (const Step step : stepsAfter(chain[i])) {
            if (std::ranges::find(chain, step.slot) == chain.end()) {
                chain.push_back(step.slot);
            }
        }
    }
    return chain;
}

bool TrapGraph::reaches(Slot from, Slot to) const {
    return std::ranges::count(chainFrom(from), to) > 0;
}

Cell TrapGraph::targetOf(Slot slot) const {
    // Climbing by ownership always ends, which following the steps backwards might not.
    for (Slot step = slot; step != Slot::None && isTrapOrTrigger(m_objects.item(step));
         step = m_objects.holderOf(step).owner) {
        if (isTrigger(m_objects.item(step))) {
            return m_objects.record(step).namedTile();
        }
        for (const Slot referrer : m_objects.referrers(step)) {
            if (isTrigger(m_objects.item(referrer))) {
                return m_objects.record(referrer).namedTile();
            }
        }
    }
    return m_objects.cellOf(slot);
}

Slot TrapGraph::carrierOf(Slot trigger) const {
    const Slot owner = m_objects.holderOf(trigger).owner;
    return owner == Slot::None || isTrap(m_objects.item(owner)) ? Slot::None : owner;
}

std::vector<Slot> TrapGraph::firedBy(Slot object) const {
    std::vector<Slot> fired;
    if (isTrapOrTrigger(m_objects.item(object))) {
        return fired;
    }
    for (const Slot held : m_objects.contents(object)) {
        if (isTrigger(m_objects.item(held))) {
            fired.push_back(held);
        } else if (isTrap(m_objects.item(held))) {
            return fired.empty() && m_objects.get(held, objectBits::flags) == 0 ? std::vector{held} : fired;
        }
    }
    return fired;
}

Slot TrapGraph::doorOn(Cell cell) const {
    for (const Slot slot : m_objects.onTile(cell)) {
        if (categoryOf(m_objects.item(slot)) == Category::Door) {
            return slot;
        }
    }
    return Slot::None;
}

Slot TrapGraph::doorOf(Slot trap) const {
    return descriptorOf(m_objects, trap).has(Role::DoorTile) ? doorOn(targetOf(trap)) : Slot::None;
}

} // namespace stygian::uw
