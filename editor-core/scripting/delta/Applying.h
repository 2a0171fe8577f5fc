#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/scripting/delta/Edit.h"

namespace stygian {

/// Who wins where a value is neither the one that an edit was made to nor the one that it sets.
enum class OnClash : std::uint8_t { KeepProject, TakeEdit };

struct Conflict {
    /// Its place among the edits.
    std::size_t edit = 0;
    /// Empty if it concerns the whole tile, thing or row.
    QString field;
    /// Why it cannot be done at all. Empty for a clash.
    QString obstacle;
};

/// Does all that can be done, and returns what clashed or could not. What is so already is no conflict.
/// Needs an open Transaction.
std::vector<Conflict> applyEdits(Project& project, const std::vector<Edit>& edits, OnClash onClash);

/// What the kinds of edit share while they are applied.
class ConflictLog {
public:
    ConflictLog(History& history, OnClash onClash) : m_history(history), m_onClash(onClash) {}

    /// Notes the clash, and returns whether the edit goes ahead all the same.
    bool clash(std::size_t edit, const QString& field = {});
    /// Whether a value that is `current` now is to be set.
    bool allows(std::size_t edit, const ValueEdit& value, const FieldValue& current);
    void obstruct(std::size_t edit, const QString& obstacle, const QString& field = {});
    /// Runs `step`. If that is refused, takes it back, notes why and returns false.
    bool attempt(std::size_t edit, const std::function<void()>& step, const QString& field = {});

    std::vector<Conflict> finish();

private:
    History& m_history;
    OnClash m_onClash;
    std::vector<Conflict> m_conflicts;
};

/// With their places among all the edits.
using NumberedThingEdits = std::vector<std::pair<std::size_t, const ThingEdit*>>;
void applyThingEdits(Level& level, const NumberedThingEdits& edits, ConflictLog& log);

} // namespace stygian
