#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/exchange/delta/Edit.h"

#include <set>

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

/// Which things of the project the edits have met or made.
struct AppliedThings {
    /// By level, whether it is new, and its id in the edits.
    std::map<std::tuple<LevelId, bool, ThingId>, ThingId> ids;
    /// Their ids may have been those of removed things.
    std::set<std::pair<LevelId, ThingId>> added;

    std::optional<ThingId> find(LevelId level, const ThingRef& ref) const;
};

/// Does all that can be done, and returns what clashed or could not. What is so already is no conflict.
/// Needs an open Transaction.
std::vector<Conflict> applyEdits(Project& project, const std::vector<Edit>& edits, OnClash onClash,
                                 AppliedThings* applied = nullptr);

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
std::map<LevelId, NumberedThingEdits> thingEditsByLevel(const std::vector<Edit>& edits);
/// The levels of the project whose things the edits change, without adding or removing the level.
std::set<LevelId> levelsEditedInPlace(Project& project, const std::vector<Edit>& edits);
void applyThingEdits(Level& level, const NumberedThingEdits& edits, ConflictLog& log, AppliedThings& applied);

} // namespace stygian
