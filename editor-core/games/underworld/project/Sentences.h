#pragma once

#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/games/underworld/traps/TrapDescriptor.h"

namespace stygian::uw {

/// Says in words what traps and triggers do. The parts start in lower case and have no full stop.
class Sentences final : public TrapNames {
public:
    explicit Sentences(const UwLevel& level) : m_level(level), m_objects(level.objects()), m_graph(level.objects()) {}

    /// "When used, toggle the door at 33,8". For a trap, what happens from it on.
    QString sentence(Slot slot) const;

    /// "when used"
    QString cause(Slot trigger) const;
    /// What this one trap does when it acts on `target`: "toggle the door at 33,8", or "if variable 3 is 1".
    QString effect(Slot trap, Cell target) const;
    /// One of the two, for a step on its own.
    QString step(Slot slot) const;
    /// For a branch of a condition: "yes", "no", "fails", "passes". Empty for Outcome::Always.
    QString outcome(Slot trap, Outcome outcome) const;

    QString name(Role role, int number) const override;
    QString nameOf(Slot slot) const override { return m_level.nameOf(thingOf(slot)); }
    QString object(Slot slot) const override;

private:
    QString chain(Slot slot, Cell target, std::vector<Slot> path) const;

    const UwLevel& m_level;
    const ObjectTable& m_objects;
    TrapGraph m_graph;
};

} // namespace stygian::uw
