#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/compare/Comparison.h"
#include "editor-core/scripting/delta/Applying.h"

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

bool needs(const Difference& difference, const Difference& other) {
    const ThingEdit* edit = thingEditOf(difference);
    const ThingEdit* otherEdit = thingEditOf(other);
    return edit != nullptr && otherEdit != nullptr && needsThing(*edit, *otherEdit);
}

} // namespace

void takeOver(Project& project, const std::vector<Difference>& differences, const std::vector<std::size_t>& chosen) {
    std::set<std::size_t> taken(chosen.begin(), chosen.end());
    for (std::vector<std::size_t> pending = chosen; !pending.empty() && taken.size() < differences.size();) {
        const Difference& difference = differences.at(pending.back());
        pending.pop_back();
        for (std::size_t other = 0; thingEditOf(difference) != nullptr && other < differences.size(); ++other) {
            if (needs(difference, differences[other]) && taken.insert(other).second) {
                pending.push_back(other);
            }
        }
    }
    std::vector<Edit> edits;
    std::vector<const Difference*> sources;
    for (const std::size_t index : taken) {
        const Difference& difference = differences.at(index);
        edits.insert(edits.end(), difference.edits.begin(), difference.edits.end());
        sources.resize(edits.size(), &difference);
    }
    for (const Conflict& conflict : applyEdits(project, edits, OnClash::TakeEdit)) {
        if (!conflict.obstacle.isEmpty()) {
            throw Refusal(Tr::tr("This cannot be taken over: %1. %2")
                              .arg(sources.at(conflict.edit)->sentence(), conflict.obstacle));
        }
    }
}

} // namespace stygian
