#pragma once

#include "editor-core/exchange/delta/MergeRules.h"
#include "editor-core/exchange/delta/ThingFinder.h"

namespace stygian {

/// Sets in an edit's values whatever differs between `from` and `to`.
void carryChanges(std::vector<ValueEdit>& values, const FieldValues& from, const FieldValues& to);
/// A thing's or a cell's values once the edit is made.
FieldValues valuesAfter(FieldValues current, const std::vector<ValueEdit>& values);

/// The shared numbers that edits bring to a project, and the uses that they leave as they are. It looks at the project
/// once, so nothing may be applied meanwhile.
class Mentions {
public:
    struct Mention : NumberMention {
        std::size_t edit = 0;
        LevelId level{};
        Cell cell;
    };

    Mentions(Project& project, const MergeRules& mergeRules, const std::vector<Edit>& edits);

    const std::vector<Mention>& all() const { return m_mentions; }
    const std::vector<NumberUse>& usesOf(const SharedNumber& number);
    /// Those that the edits do not take away.
    std::vector<NumberUse> lastingUsesOf(const SharedNumber& number);
    /// Whether the edits add or remove the whole level.
    bool replaces(LevelId level) const { return m_replaced.contains(level); }
    /// Gives the mentions in `edits` the new numbers.
    void renumber(std::vector<Edit>& edits, const std::map<SharedNumber, int>& numbers) const;

private:
    struct Subject {
        std::size_t edit = 0;
        LevelId level{};
        Cell cell;
        bool isThing = false;
        FieldValues values;
        std::set<SharedNumber> brought;
    };
    using Place = std::tuple<LevelId, std::optional<Cell>, std::optional<ThingId>>;

    void visit(const Subject& subject, FieldValues& values, const NumberVisitor& visitor) const;
    /// Returns all the numbers that the subject has afterwards.
    std::set<SharedNumber> add(Subject subject, const std::vector<ValueEdit>& values, bool bringsAll);
    void addCell(Level& level, std::size_t index, const CellEdit& edit);
    void addThing(const ThingFinder* finder, std::size_t index, const ThingEdit& edit);

    const MergeRules& m_mergeRules;
    std::vector<Subject> m_subjects;
    std::vector<Mention> m_mentions;
    std::set<LevelId> m_replaced;
    /// The numbers that each edited cell and thing has afterwards.
    std::map<Place, std::set<SharedNumber>> m_kept;
    std::map<std::optional<LevelId>, NumberUses> m_uses;
};

} // namespace stygian
