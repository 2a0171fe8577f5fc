#include "editor-core/document/Refusal.h"
#include "editor-core/exchange/compare/Comparison.h"
#include "editor-core/exchange/delta/MergeRules.h"
#include "editor-core/exchange/merge/Mentions.h"
#include "editor-core/exchange/merge/Merging.h"
#include "editor-core/io/Tr.h"

#include <set>

namespace stygian {
namespace {

const ThingEdit* thingEditOf(const Difference& difference) {
    return difference.edits.empty() ? nullptr : std::get_if<ThingEdit>(&difference.edits.front());
}

bool isNewThing(const std::optional<ThingRef>& ref, const ThingEdit& addition) {
    return ref && ref->isNew && addition.action == Action::Add && ref->id == addition.thing.id;
}

bool needsThing(const ThingEdit& edit, const ThingEdit& other) {
    const auto pointsAtOther = [&](const ValueEdit& value) { return isNewThing(value.target, other); };
    return edit.level == other.level && ((edit.destination && isNewThing(edit.destination->holder, other)) ||
                                         (other.destination && isNewThing(other.destination->holder, edit)) ||
                                         std::ranges::any_of(edit.values, pointsAtOther));
}

class Taker {
public:
    Taker(Project& project, const std::vector<Difference>& differences, const std::vector<std::size_t>& chosen)
        : m_project(project), m_differences(differences), m_taken(chosen.begin(), chosen.end()) {
        if (m_taken.size() < differences.size()) {
            readAssumptions();
            takeWhatIsNeeded();
            keepAssumptionsOfTaken();
        }
    }

    QStringList run() {
        std::vector<Edit> edits;
        std::vector<const Difference*> sources;
        for (const std::size_t index : m_taken) {
            const Difference& difference = m_differences.at(index);
            edits.insert(edits.end(), difference.edits.begin(), difference.edits.end());
            sources.resize(edits.size(), &difference);
        }
        MergeRemarks remarks;
        for (const Conflict& conflict : mergeEdits(m_project, edits, m_assumptions, OnClash::TakeEdit, remarks)) {
            if (!conflict.obstacle.isEmpty()) {
                const Difference* source = sources.at(std::min(conflict.edit, sources.size() - 1));
                throw Refusal(Tr::tr("This cannot be taken over: %1. %2").arg(source->sentence(), conflict.obstacle));
            }
        }
        return remarks.conflicts + remarks.notes;
    }

private:
    /// All the differences together give the other project, and so tell what its values mean.
    void readAssumptions() {
        const std::vector<Edit> all = editsOf(m_differences);
        m_assumptions = assumptionsOf(m_project, all);
        if (!m_assumptions) {
            return;
        }
        std::vector<std::size_t> sources;
        for (std::size_t index = 0; index < m_differences.size(); ++index) {
            sources.resize(sources.size() + m_differences[index].edits.size(), index);
        }
        auto* mergeRules = m_project.ability<MergeRules>();
        const Mentions mentions(m_project, *mergeRules, all);
        for (const Mentions::Mention& mention : mentions.all()) {
            for (int step = 0; step < mention.count; ++step) {
                m_mentioners[mention.number.withValue(mention.number.value + step)].insert(sources[mention.edit]);
            }
        }
    }

    bool needs(std::size_t index, std::size_t otherIndex) const {
        const ThingEdit* edit = thingEditOf(m_differences.at(index));
        const ThingEdit* other = thingEditOf(m_differences[otherIndex]);
        if (edit == nullptr || other == nullptr || !m_assumptions) {
            return edit != nullptr && other != nullptr && needsThing(*edit, *other);
        }
        const auto worksOther = [&](const LinkAssumption& assumption) {
            return assumption.level == other->level && isNewThing(assumption.subject, *other) &&
                   isAbout(*edit, assumption);
        };
        const auto isOwnOfBoth = [&](const NumberAssumption& assumption) {
            const auto found = assumption.number.level ? m_mentioners.end() : m_mentioners.find(assumption.number);
            return found != m_mentioners.end() && found->second.contains(index) && found->second.contains(otherIndex);
        };
        return needsThing(*edit, *other) || std::ranges::any_of(m_assumptions->aimedLinks, worksOther) ||
               (edit->action == Action::Add && std::ranges::any_of(m_assumptions->numbers, isOwnOfBoth));
    }

    static bool isAbout(const ThingEdit& edit, const LinkAssumption& assumption) {
        return edit.level == assumption.level && edit.thing.isNew == assumption.actor.isNew &&
               edit.thing.id == assumption.actor.id;
    }

    void takeWhatIsNeeded() {
        for (std::vector pending(m_taken.begin(), m_taken.end()); !pending.empty();) {
            const std::size_t index = pending.back();
            pending.pop_back();
            for (std::size_t other = 0; thingEditOf(m_differences.at(index)) != nullptr && other < m_differences.size();
                 ++other) {
                if (!m_taken.contains(other) && needs(index, other)) {
                    m_taken.insert(other);
                    pending.push_back(other);
                }
            }
        }
    }

    /// Whoever takes over a thing's number or a row by itself asks for just that value.
    void keepAssumptionsOfTaken() {
        if (!m_assumptions) {
            return;
        }
        std::erase_if(m_assumptions->aimedLinks, [this](const LinkAssumption& assumption) {
            return std::ranges::none_of(m_taken, [&](std::size_t index) {
                const ThingEdit* edit = thingEditOf(m_differences[index]);
                return edit != nullptr && isAbout(*edit, assumption);
            });
        });
        std::erase_if(m_assumptions->numbers, [this](const NumberAssumption& assumption) {
            return std::ranges::none_of(m_mentioners[assumption.number], [&](std::size_t index) {
                return m_taken.contains(index) &&
                       (assumption.number.level || m_differences[index].action == Action::Add);
            });
        });
    }

    Project& m_project;
    const std::vector<Difference>& m_differences;
    std::set<std::size_t> m_taken;
    std::optional<Assumptions> m_assumptions;
    /// The differences that bring each number.
    std::map<SharedNumber, std::set<std::size_t>> m_mentioners;
};

} // namespace

QStringList takeOver(Project& project, const std::vector<Difference>& differences,
                     const std::vector<std::size_t>& chosen) {
    return Taker(project, differences, chosen).run();
}

} // namespace stygian
