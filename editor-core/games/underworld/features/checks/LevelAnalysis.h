#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/games/underworld/features/checks/NamedPlaces.h"
#include "editor-core/games/underworld/project/UwLevel.h"

#include <bitset>

namespace stygian::uw {

/// A trap with a tile that it acts on.
struct Firing {
    Slot trap;
    Cell target;
};

/// What the rules need to know of a level, gathered in one pass. It copes with any bytes, and is valid until the
/// level is edited.
class LevelAnalysis {
public:
    LevelAnalysis(UwLevel& analysed, const std::vector<ScheduleRow>& schedules);

    const ObjectRecord& record(Slot slot) const { return m_records[raw(slot)]; }
    ItemId item(Slot slot) const { return m_items[raw(slot)]; }
    const TrapDescriptor& descriptor(Slot slot) const { return descriptorOf(edition, record(slot)); }
    QString name(Slot slot) const { return level.nameOf(thingOf(slot)); }
    bool liesOnTile(Slot slot) const { return objects.isHeld(slot) && objects.holderOf(slot).isTile(); }

    int timesFree(Slot slot) const { return m_timesFree[raw(slot)]; }
    /// Neither free nor held.
    bool isLost(Slot slot) const { return slot > Slot::Player && timesFree(slot) == 0 && !objects.isHeld(slot); }
    int triggerCount(Slot trap) const { return m_triggerCounts[raw(trap)]; }
    const std::vector<Step>& stepsAfter(Slot slot) const { return m_steps[raw(slot)]; }
    /// Whether a trap or a trigger sets it off.
    bool isLedTo(Slot slot) const { return m_isLedTo[raw(slot)]; }
    /// Whether the trap breeds monsters or fires when its holder is used, which it does only while it counts no
    /// trigger.
    bool firesByItself(Slot trap) const;
    /// `start` and the steps that follow it, each once, going on only from those for which `goesOn` holds.
    std::vector<Slot> chainFrom(Slot start, const std::function<bool(Slot)>& goesOn) const;

    int tile(Cell cell, BitField field) const { return field.extract(m_tiles[indexOf(cell)] >> 8 * field.offset); }
    /// Whether a trap changes the tile's shape or height in play.
    bool isReshaped(Cell cell) const { return m_isReshaped[indexOf(cell)]; }
    /// Whether it is rock that no trap can open.
    bool staysRock(Cell cell) const { return level.tiles().isSolid(cell) && !m_canOpen[indexOf(cell)]; }
    /// The tiles that pass the test, in patches of neighbours, so that one stroke of a brush is one finding.
    template <typename Test>
    std::vector<CellSet> patches(const Test& passes) const {
        TileSet chosen;
        for (int y = 0; y < layout::mapSide; ++y) {
            for (int x = 0; x < layout::mapSide; ++x) {
                chosen[indexOf({x, y})] = passes(Cell{x, y});
            }
        }
        return patchesOf(chosen);
    }

    UwLevel& level;
    const ObjectTable& objects;
    const Edition edition;
    const NamedPlaces named;
    /// These list what is held, tile by tile.
    std::vector<Slot> held;
    std::vector<Slot> traps;
    std::vector<Slot> triggers;
    std::vector<Slot> teleports;
    std::vector<Slot> locks;
    std::bitset<64> keyNumbers;
    /// A trap that no trigger leads to acts where it lies.
    std::vector<Firing> firings;
    /// The lost objects that something still names, with the tile that it names for them.
    std::map<Slot, Cell> recoverable;

private:
    using TileSet = std::bitset<layout::mapSide * layout::mapSide>;
    template <typename Value>
    using BySlot = std::array<Value, layout::slotCount>;

    static std::size_t indexOf(Cell cell) { return cell.x + layout::mapSide * cell.y; }
    static std::vector<CellSet> patchesOf(TileSet chosen);
    void sortObjects();
    void findFirings();
    void findRecoverable();

    std::array<int, layout::mapSide * layout::mapSide> m_tiles{};
    BySlot<ObjectRecord> m_records;
    BySlot<ItemId> m_items{};
    BySlot<int> m_timesFree{};
    BySlot<int> m_triggerCounts{};
    BySlot<std::vector<Step>> m_steps;
    std::bitset<layout::slotCount> m_isLedTo;
    TileSet m_isReshaped;
    TileSet m_canOpen;
};

/// What lies beyond one level.
struct GameAnalysis {
    /// Null for a level that is there but cannot be read.
    std::map<LevelId, const LevelAnalysis*> levels;
    /// Of the keys on all levels and in the player's pack.
    std::bitset<64> keyNumbers;
    std::optional<PlayerPlace> savedPlayer;
    int carriedObjects = 0;
    /// The demo is one level of a game that is not there.
    bool isDemo = false;
};

} // namespace stygian::uw
