#pragma once

#include "editor-core/games/underworld/features/simulation/Differences.h"
#include "editor-core/games/underworld/features/simulation/DryRunState.h"

namespace stygian::uw {

/// Runs chains as the game would, on a scratch copy of a level. What one firing changes, the next one finds.
/// The original must outlive it, and stay as it is.
class DryRun final : private TrapWorld {
public:
    struct Entry {
        enum class Kind : std::uint8_t { Start, Step, Warning };

        Kind kind = Kind::Step;
        Slot slot = Slot::None;
        QString sentence;
    };

    explicit DryRun(const UwLevel& original);

    /// A trigger, a trap, or an object that holds a trigger.
    static bool canStart(const UwLevel& level, Slot slot);
    /// Drops what is left of the last firing. Nothing happens before the first step.
    void start(Slot slot);
    bool isRunning() const { return !m_tasks.empty(); }
    void step();
    void finish();

    DryRunState& state() { return m_state; }
    const UwLevel& level() const { return m_level; }
    const std::vector<Entry>& log() const { return m_log; }
    /// From the original to now, with the places that the last firing shot from or teleported to.
    std::vector<ChangeMark> differences() const;

private:
    struct Task {
        /// `Fire` meets the trigger as the player does, and `Follow` along a chain. `Expire` ends a once-only trigger.
        enum class Kind : std::uint8_t { Use, Fire, Follow, Expire };

        Kind kind = Kind::Follow;
        Slot slot = Slot::None;
        Cell target;
        /// How many steps led to it.
        std::size_t depth = 0;
    };

    /// A step, and the state of the world as it began.
    struct Visit {
        Slot slot = Slot::None;
        Cell target;
        Bytes level;
        std::map<Variable, int> variables;

        bool operator==(const Visit&) const = default;
    };

    void perform(const Task& task);
    bool loopsAt(const Task& task);
    void schedule(Task::Kind kind, Slot slot, Cell target = {});
    void say(Slot slot, const QString& words, const QString& result = {});
    void warn(Slot slot, const QString& sentence);

    void use(Slot object);
    void fireOwned(Slot object, TriggerKind kind);
    void fire(Slot trigger, bool isByPlayer);
    void expire(Slot slot);
    void runTrap(Slot trap, Cell target);
    QString act(const TrapDescriptor& descriptor, const PlacedTrap& trap);
    QString changeLevel(const std::function<void()>& change);

    TileMap& tiles() override { return m_level.tiles(); }
    ObjectTable& objects() override { return m_objects; }
    int valueOf(Variable variable) const override { return m_state.valueOf(variable); }
    void setValue(Variable variable, int value) override { m_state.variables[variable] = value; }
    int carriedCountOf(ItemId item) const override { return m_state.carriedCountOf(item); }
    bool wears(ItemId item) const override { return m_state.worn.contains(item); }
    bool succeeds(Slot trap) const override { return m_state.succeeds(trap); }
    int dialPosition() const override;
    void doorMoved(Slot door) override;
    void teleportPlayer(const PlacedTrap& teleport) override;
    void shoot(Cell from, Heading direction) override;

    const UwLevel& m_original;
    std::unique_ptr<UwProject> m_scratch;
    UwLevel& m_level;
    ObjectTable& m_objects;
    DryRunState m_state;
    std::vector<Entry> m_log;

    // Of the current firing.
    /// The last is next.
    std::vector<Task> m_tasks;
    std::vector<Visit> m_path;
    LabelsByTile m_events;
    Slot m_carrier = Slot::None;
    int m_stepCount = 0;
};

} // namespace stygian::uw
