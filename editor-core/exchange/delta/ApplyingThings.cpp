#include "editor-core/document/Refusal.h"
#include "editor-core/exchange/delta/ThingFinder.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

class ThingApplier {
public:
    ThingApplier(Level& level, const NumberedThingEdits& edits, ConflictLog& log)
        : m_level(level), m_store(level.thingStore()), m_finder(level, edits), m_log(log) {
        for (const auto& [index, edit] : edits) {
            plan(index, *edit);
        }
    }

    void run() {
        std::erase_if(m_removals, [this](const Step& step) { return isStillNeeded(step) && !m_log.clash(step.index); });
        // Each pass clears the way for the next: a removal takes along whatever still depends on the thing.
        inEach(m_steps, &ThingApplier::cutLoose);
        inEach(m_removals, &ThingApplier::remove);
        m_finder.forgetRemoved(m_level);
        inEach(m_steps, &ThingApplier::storePlainValues);
        std::ranges::stable_sort(m_steps, {}, [](const Step& step) { return step.goesTo ? step.goesTo->turn : -1; });
        inEach(m_steps, &ThingApplier::place);
        inEach(m_steps, &ThingApplier::storeAllValues);
    }

    void report(const NumberedThingEdits& edits, AppliedThings& applied) const {
        for (const auto& [index, edit] : edits) {
            if (const std::optional<ThingId> id = m_finder.find(edit->thing)) {
                applied.ids[{m_level.id(), edit->thing.isNew, edit->thing.id}] = *id;
            }
        }
        for (const ThingId id : m_added) {
            applied.added.emplace(m_level.id(), id);
        }
    }

private:
    /// What is left to do of an edit, once its clashes are settled.
    struct Step {
        std::size_t index;
        const ThingEdit* edit;
        std::vector<ValueEdit> values;
        std::optional<Destination> goesTo;
    };

    void plan(std::size_t index, const ThingEdit& edit) {
        const std::optional<ThingId> id = m_finder.find(edit.thing);
        const ThingState* state = id ? m_finder.stateOf(*id) : nullptr;
        if (!m_log.attempt(index, [&] { requireValid(edit); })) {
            return;
        }
        if (edit.action == Action::Add) {
            if (state == nullptr) {
                m_steps.push_back({index, &edit, edit.values, edit.destination});
            }
        } else if (edit.action == Action::Remove) {
            if (state != nullptr && (edit.before == checksumOf(state->values) || m_log.clash(index))) {
                m_removals.push_back({index, &edit});
            }
        } else if (state == nullptr) {
            m_log.obstruct(index, Tr::tr("That object is not there."));
        } else {
            planChange(index, edit, *state);
        }
    }

    void requireValid(const ThingEdit& edit) const {
        const FieldValues values = plainValuesOf(edit.values);
        for (const auto& [id, value] : values) {
            const auto field = std::ranges::find(m_store->fields(), id, &FieldInfo::id);
            if (field == m_store->fields().end()) {
                throw Refusal(Tr::tr("There is no field “%1”.").arg(id));
            }
            field->validate(value);
        }
        if (edit.action == Action::Add && !(edit.destination && values.contains("item"))) {
            throw Refusal(Tr::tr("A new object needs an item and a place."));
        }
    }

    void planChange(std::size_t index, const ThingEdit& edit, const ThingState& state) {
        Step& step = m_steps.emplace_back(Step{index, &edit});
        for (ValueEdit value : edit.values) {
            const auto current = state.values.find(value.field);
            if (value.target) {
                value.after = std::optional(m_finder.find(*value.target).value_or(ThingId{}));
            }
            if (current == state.values.end()) {
                m_log.obstruct(index, Tr::tr("There is no field “%1”.").arg(value.field));
            } else if (m_log.allows(index, value, current->second)) {
                step.values.push_back(value);
            }
        }
        if (edit.destination && (edit.before == checksumOf(state.list) ||
                                 m_finder.find(*edit.destination) == state.list || m_log.clash(index))) {
            step.goesTo = edit.destination;
        }
    }

    const Step* stepFor(const std::vector<Step>& steps, ThingId id) const {
        const auto found =
            std::ranges::find_if(steps, [&](const Step& step) { return m_finder.find(step.edit->thing) == id; });
        return found == steps.end() ? nullptr : &*found;
    }

    static bool setsTarget(const ValueEdit& value) { return value.target || value.after.isOfKind(FieldKind::Thing); }

    /// Whether something that the edits know nothing of lies in the thing or points at it.
    bool isStillNeeded(const Step& removal) const {
        const std::optional<ThingId> id = m_finder.find(removal.edit->thing);
        return std::ranges::any_of(m_finder.states(), [&](const ThingState& other) {
            const std::vector<ThingId> targets = targetsAmong(other.values);
            const bool liesInIt = other.list.holder == id;
            const bool pointsAtIt = std::ranges::find(targets, id) != targets.end();
            if ((!liesInIt && !pointsAtIt) || stepFor(m_removals, other.id) != nullptr) {
                return false;
            }
            const Step* step = stepFor(m_steps, other.id);
            return step == nullptr || (liesInIt ? !step->goesTo : std::ranges::none_of(step->values, setsTarget));
        });
    }

    void inEach(std::vector<Step>& steps, void (ThingApplier::*pass)(const Step&)) {
        std::erase_if(steps,
                      [&](const Step& step) { return !m_log.attempt(step.index, [&] { (this->*pass)(step); }); });
    }

    void cutLoose(const Step& step) {
        const std::optional<ThingId> id = m_finder.find(step.edit->thing);
        if (!id) {
            return;
        }
        for (const ValueEdit& value : step.values) {
            if (setsTarget(value)) {
                m_store->store(*id, {{value.field, std::optional<ThingId>()}});
            }
        }
        const ThingList& list = m_finder.stateOf(*id)->list;
        if (step.goesTo && list.holder && m_finder.find(*step.goesTo) != list) {
            m_store->place(*id, {list.cell}, {});
        }
    }

    void remove(const Step& step) {
        if (const auto id = m_finder.find(step.edit->thing); id && m_level.thing(*id) != nullptr) {
            m_store->remove(*id);
        }
    }

    void storePlainValues(const Step& step) {
        if (const auto id = m_finder.find(step.edit->thing)) {
            m_store->store(*id, plainValuesOf(step.values));
        }
    }

    std::optional<std::size_t> positionIn(const ThingList& list, const Step& step, const Destination& to) const {
        if (!to.after) {
            return 0;
        }
        std::vector<ThingId> others = m_store->thingsIn(list);
        std::erase(others, m_finder.find(step.edit->thing));
        const auto before = std::ranges::find(others, m_finder.find(*to.after));
        return before == others.end() ? std::nullopt : std::optional<std::size_t>(before - others.begin() + 1);
    }

    void place(const Step& step) {
        if (!step.goesTo) {
            return;
        }
        const std::optional<ThingList> list = m_finder.find(*step.goesTo);
        if (!list) {
            throw Refusal(Tr::tr("The object that should hold it is not there."));
        }
        const std::optional<std::size_t> position = positionIn(*list, step, *step.goesTo);
        if (step.edit->action == Action::Add) {
            m_added.push_back(m_store->insert(plainValuesOf(step.values), *list, position, step.edit->thing.id));
            m_finder.noteAdded(step.edit->thing, m_added.back());
        } else if (const auto id = m_finder.find(step.edit->thing)) {
            m_store->place(*id, *list, position);
        }
    }

    /// The plain ones again too, since moving one thing can change what another says of it.
    void storeAllValues(const Step& step) {
        FieldValues values = plainValuesOf(step.values);
        for (const ValueEdit& value : step.values) {
            if (value.target && !(values[value.field] = m_finder.find(*value.target)).thing()) {
                throw Refusal(Tr::tr("The object that it points at is not there."));
            }
        }
        if (const auto id = m_finder.find(step.edit->thing)) {
            m_store->store(*id, values);
        }
    }

    Level& m_level;
    std::unique_ptr<ThingStore> m_store;
    ThingFinder m_finder;
    ConflictLog& m_log;
    std::vector<Step> m_removals;
    std::vector<Step> m_steps;
    std::vector<ThingId> m_added;
};

} // namespace

void applyThingEdits(Level& level, const NumberedThingEdits& edits, ConflictLog& log, AppliedThings& applied) {
    ThingApplier applier(level, edits, log);
    applier.run();
    applier.report(edits, applied);
}

} // namespace stygian
