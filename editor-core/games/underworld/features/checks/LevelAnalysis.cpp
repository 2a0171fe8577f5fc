#include "editor-core/games/underworld/features/checks/LevelAnalysis.h"

#include "editor-core/games/underworld/traps/TrapDescriptor.h"

namespace stygian::uw {

LevelAnalysis::LevelAnalysis(UwLevel& analysed, const std::vector<ScheduleRow>& schedules)
    : level(analysed), objects(analysed.objects()), edition(analysed.edition()),
      named(edition, analysed.id(), schedules), held(objects.index().held()) {
    ByteReader reader(level.bytes());
    for (int& tile : m_tiles) {
        tile = static_cast<int>(reader.u32());
    }
    for (int number = 0; number < layout::slotCount; ++number) {
        m_records[number] = objects.record(static_cast<Slot>(number));
        m_items[number] = m_records[number].item();
    }
    for (const Pool pool : {Pool::Mobile, Pool::Static}) {
        for (const Slot slot : objects.lists().free(pool)) {
            if (belongsTo(slot, pool)) {
                ++m_timesFree[raw(slot)];
            }
        }
    }
    sortObjects();
    findFirings();
    findRecoverable();
}

void LevelAnalysis::sortObjects() {
    const TrapGraph graph(objects);
    for (const Slot slot : held) {
        if (isTrapOrTrigger(item(slot))) {
            (isTrap(item(slot)) ? traps : triggers).push_back(slot);
            m_steps[raw(slot)] = graph.stepsAfter(slot);
            for (const Step step : stepsAfter(slot)) {
                m_isLedTo.set(raw(step.slot));
            }
        }
        if (isTrigger(item(slot))) {
            ++m_triggerCounts[raw(record(slot).link())];
        } else if (descriptor(slot).has(Role::Destination)) {
            teleports.push_back(slot);
        } else if (item(slot) == items::lock) {
            locks.push_back(slot);
        } else if (isKey(item(slot))) {
            keyNumbers.set(record(slot).get(objectBits::owner));
        }
    }
}

bool LevelAnalysis::firesByItself(Slot trap) const {
    const Holder holder = objects.holderOf(trap);
    const bool breedsMonsters =
        descriptor(trap).has(Role::Template) && belongsTo(record(trap).firstOwned(), Pool::Mobile);
    const bool firesOnUse = !holder.isTile() && !isTrap(item(holder.owner)) &&
                            (!descriptor(trap).has(Role::DoorTile) || edition == Edition::Uw1);
    return record(trap).get(objectBits::flags) == 0 && (breedsMonsters || firesOnUse);
}

std::vector<Slot> LevelAnalysis::chainFrom(Slot start, const std::function<bool(Slot)>& goesOn) const {
    std::vector<Slot> chain{start};
    std::bitset<layout::slotCount> isInChain;
    isInChain.set(raw(start));
    for (std::size_t i = 0; i < chain.size(); ++i) {
        if (i > 0 && !goesOn(chain[i])) {
            continue;
        }
        for (const Step step : stepsAfter(chain[i])) {
            if (!isInChain[raw(step.slot)]) {
                isInChain.set(raw(step.slot));
                chain.push_back(step.slot);
            }
        }
    }
    return chain;
}

void LevelAnalysis::findFirings() {
    const std::function<bool(Slot)> keepsTarget = [this](Slot step) { return isTrap(item(step)); };
    const auto addChain = [&](Slot start, Cell target) {
        for (const Slot step : chainFrom(start, keepsTarget)) {
            if (isTrap(item(step))) {
                firings.push_back({step, target});
            }
        }
    };
    for (const Slot trigger : triggers) {
        addChain(trigger, record(trigger).namedTile());
    }
    for (const Slot trap : traps) {
        if (!isLedTo(trap)) {
            addChain(trap, objects.cellOf(trap));
        }
    }
    for (const auto& [trap, target] : firings) {
        const TrapDescriptor& described = descriptor(trap);
        const Reshaping reshaping = described.reshaping ? described.reshaping(record(trap)) : Reshaping::None;
        if (reshaping != Reshaping::None) {
            for (const Cell cell : CellSet(described.area->of(record(trap), target).intersected(TileMap::bounds))) {
                m_isReshaped.set(indexOf(cell));
                m_canOpen[indexOf(cell)] = m_canOpen[indexOf(cell)] || reshaping == Reshaping::Shape;
            }
        }
    }
}

void LevelAnalysis::findRecoverable() {
    if (!objects.lists().hasSoundCounts()) {
        return;
    }
    for (const Slot slot : held) {
        const Slot target = isTrapOrTrigger(item(slot)) ? record(slot).reference() : Slot::None;
        if (isLost(target) && (isTrigger(item(slot)) ? isTrap(item(target)) : descriptor(slot).has(Role::Victim))) {
            recoverable.emplace(target, record(slot).namedTile());
        }
    }
    for (const Slot slot : objects.lists().active()) {
        if (isLost(slot) && isCritter(item(slot))) {
            recoverable.emplace(slot, record(slot).mobileTile());
        }
    }
}

std::vector<CellSet> LevelAnalysis::patchesOf(TileSet chosen) {
    std::vector<CellSet> found;
    if (chosen.none()) {
        return found;
    }
    for (std::size_t index = 0; index < chosen.size(); ++index) {
        if (!chosen[index]) {
            continue;
        }
        chosen.reset(index);
        std::vector<Cell> patch{TileMap::cellAtOffset(index * layout::tileSize)};
        for (std::size_t i = 0; i < patch.size(); ++i) {
            for (const Heading side : compassPoints) {
                if (const Cell next = patch[i] + stepTowards(side);
                    TileMap::bounds.contains(next) && chosen[indexOf(next)]) {
                    chosen.reset(indexOf(next));
                    patch.push_back(next);
                }
            }
        }
        found.emplace_back(std::move(patch));
    }
    return found;
}

} // namespace stygian::uw
