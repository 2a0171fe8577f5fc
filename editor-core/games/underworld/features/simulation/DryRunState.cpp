#include "editor-core/games/underworld/features/simulation/DryRunState.h"

#include "editor-core/games/underworld/project/Sentences.h"
#include "editor-core/games/underworld/traps/References.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

template <typename Element>
void setMembership(std::set<Element>& set, Element element, bool belongs) {
    if (belongs) {
        set.insert(element);
    } else {
        set.erase(element);
    }
}

DryRunInput variableInput(Edition edition, Variable variable) {
    const bool isFlag = variable.kind() == Variable::Kind::QuestFlag;
    return {{QString("variable%1").arg(variable.code), capitalised(variable.name()),
             isFlag ? FieldKind::Flag : FieldKind::Number, 0, isFlag ? 1 : variableMask(edition)},
            [variable](DryRunState& given) { return given.valueOf(variable); },
            [variable](DryRunState& given, const FieldValue& value) { given.variables[variable] = value.number(); }};
}

DryRunInput inventoryInput(const UwLevel& level, ItemId item, bool mustBeWorn) {
    const QString name = level.art().itemName(item);
    if (mustBeWorn) {
        return {{QString("worn%1").arg(raw(item)), Tr::tr("Wears: %1").arg(name), FieldKind::Flag, 0, 1},
                [item](DryRunState& given) { return int(given.worn.contains(item)); },
                [item](DryRunState& given, const FieldValue& value) {
                    setMembership(given.worn, item, value.number() != 0);
                }};
    }
    return {{QString("carried%1").arg(raw(item)), Tr::tr("Carries: %1").arg(name), FieldKind::Number, 0,
             objectBits::firstProperty - 1},
            [item](DryRunState& given) { return given.carriedCountOf(item); },
            [item](DryRunState& given, const FieldValue& value) { given.carried[item] = value.number(); }};
}

/// Empty for a step that leaves nothing to luck or to the player.
QString successLabel(const UwLevel& level, Slot step) {
    const ObjectTable& objects = level.objects();
    if (const auto& chance = descriptorOf(objects, step).chance) {
        return chance({objects, step, level.traps().targetOf(step)}, Sentences(level));
    }
    const bool needsSearch = objects.triggerKindOf(step) == TriggerKind::Look && objects.get(step, objectBits::z) != 0;
    return needsSearch ? Tr::tr("The search succeeds") : QString();
}

DryRunInput successInput(Slot step, const QString& label) {
    return {{QString("succeeds%1").arg(raw(step)), label, FieldKind::Flag, 0, 1},
            [step](DryRunState& given) { return int(given.succeeds(step)); },
            [step](DryRunState& given, const FieldValue& value) {
                setMembership(given.failing, step, value.number() == 0);
            }};
}

/// Unlike a chain, this goes on through objects: a door that a trap works fires its own triggers.
std::vector<Slot> reachableFrom(const TrapGraph& graph, Slot start) {
    const ObjectTable& objects = graph.objects();
    std::vector<Slot> found{start};
    for (std::size_t i = 0; i < found.size(); ++i) {
        const Slot slot = found[i];
        std::vector<Slot> next = graph.firedBy(slot);
        next.push_back(graph.doorOf(slot));
        for (const Step step : graph.stepsAfter(slot)) {
            next.push_back(step.slot);
        }
        for (const Slot other : next) {
            if (objects.isHeld(other) && std::ranges::count(found, other) == 0) {
                found.push_back(other);
            }
        }
    }
    return found;
}

} // namespace

DryRunState DryRunState::of(const UwProject& project) {
    DryRunState given;
    for (const Variable variable : variablesOf(project.edition())) {
        given.variables[variable] = project.savedValueOf(variable);
    }
    return given;
}

int DryRunState::valueOf(Variable variable) const {
    const auto found = variables.find(variable);
    return found == variables.end() ? 0 : found->second;
}

int DryRunState::carriedCountOf(ItemId item) const {
    const auto found = carried.find(item);
    return std::max(found == carried.end() ? 0 : found->second, int(worn.contains(item)));
}

std::vector<DryRunInput> inputsOf(const UwLevel& level, Slot start) {
    std::vector<DryRunInput> inputs;
    const auto add = [&inputs](DryRunInput input) {
        if (findField(inputs, input.id) == nullptr) {
            inputs.push_back(std::move(input));
        }
    };
    for (const Slot step : reachableFrom(level.traps(), start)) {
        const ObjectRecord record = level.objects().record(step);
        for (const Variable variable : variablesUsedBy(level.edition(), record)) {
            if (variable.code < Variable::codeCount) {
                add(variableInput(level.edition(), variable));
            }
        }
        const TrapDescriptor& descriptor = descriptorOf(level.edition(), record);
        if (const auto item = descriptor.valueOf(Role::CarriedItem, record)) {
            add(inventoryInput(level, static_cast<ItemId>(*item), descriptor.valueOf(Role::MustBeWorn, record) > 0));
        }
        if (const QString label = successLabel(level, step); !label.isEmpty()) {
            add(successInput(step, label));
        }
    }
    return inputs;
}

} // namespace stygian::uw
