#include "editor-core/games/underworld/features/graph/ChainDiagram.h"

#include "editor-core/games/underworld/features/graph/LayeredLayout.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/Sentences.h"
#include "editor-core/io/Tr.h"

#include <set>

namespace stygian::uw {
namespace {

double exitOf(Outcome outcome) {
    return outcome == Outcome::Always ? 0.5 : outcome == Outcome::First ? 0.32 : 0.76;
}

/// For an object: every trigger in it, even one that the game would pass over.
std::vector<Step> wiresFrom(const TrapGraph& graph, Slot slot) {
    const ObjectTable& objects = graph.objects();
    if (isTrapOrTrigger(objects.item(slot))) {
        return graph.stepsAfter(slot);
    }
    std::vector<Step> steps;
    for (const Slot held : objects.contents(slot)) {
        if (isTrigger(objects.item(held)) || std::ranges::count(graph.firedBy(slot), held) > 0) {
            steps.push_back({held});
        }
    }
    return steps;
}

ChainDiagram::Node describeNode(const UwLevel& level, Slot slot) {
    using Role = ChainDiagram::Role;
    const ObjectRecord record = level.objects().record(slot);
    const QString name = capitalised(level.nameOf(thingOf(slot)));
    if (!isTrapOrTrigger(record.item())) {
        return {slot, Role::Carrier, name, Tr::tr("At %1").arg(level.objects().cellOf(slot).text()), {}, {{}}};
    }
    const Sentences sentences(level);
    ChainDiagram::Node node{slot, Role::Trap, name, capitalised(sentences.step(slot))};
    if (isTrigger(record.item())) {
        node.role = Role::Trigger;
        node.words = record.has(triggerBits::repeats) ? node.words : Tr::tr("%1 (once only)").arg(node.words);
    } else if (isCondition(level.objects().trapKindOf(slot))) {
        node.role = Role::Condition;
    }
    for (const Outcome outcome : {Outcome::Always, Outcome::First, Outcome::Second}) {
        if (level.traps().hasOutcome(slot, outcome)) {
            node.ports.push_back({outcome, sentences.outcome(slot, outcome)});
        }
    }
    return node;
}

} // namespace

ChainDiagram ChainDiagram::of(const UwLevel& level, double unit) {
    const TrapGraph graph = level.traps();
    ChainDiagram diagram;
    std::map<Slot, std::size_t> indexOf;
    for (const Slot slot : level.objects().index().held()) {
        if (isTrapOrTrigger(level.objects().item(slot)) || !wiresFrom(graph, slot).empty()) {
            indexOf[slot] = diagram.nodes.size();
            diagram.nodes.push_back(describeNode(level, slot));
        }
    }
    std::vector<LayoutEdge> edges;
    for (const Node& node : diagram.nodes) {
        for (const Step step : wiresFrom(graph, node.slot)) {
            edges.push_back({indexOf.at(node.slot), indexOf.at(step.slot), exitOf(step.outcome)});
            diagram.wires.push_back({node.slot, step.slot});
        }
    }

    const LayeredLayout places =
        layOutInLayers(diagram.nodes.size(), edges, QSizeF(12, 3.75) * unit, QSizeF(3.5, 1) * unit);
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
        const QRectF rect = diagram.nodes[i].rect = places.nodes[i];
        for (Port& port : diagram.nodes[i].ports) {
            port.position = {rect.right(), rect.top() + exitOf(port.outcome) * rect.height()};
        }
    }
    for (std::size_t i = 0; i < edges.size(); ++i) {
        diagram.wires[i].route = places.routes[i];
    }
    return diagram;
}

const ChainDiagram::Node* ChainDiagram::nodeOf(Slot slot) const {
    const auto found = std::ranges::find(nodes, slot, &Node::slot);
    return found == nodes.end() ? nullptr : &*found;
}

QRectF ChainDiagram::chainRect(Slot slot) const {
    std::set<Slot> chain{slot};
    for (std::size_t known = 0; std::exchange(known, chain.size()) != chain.size();) {
        for (const Wire& wire : wires) {
            if (chain.contains(wire.from) || chain.contains(wire.to)) {
                chain.insert({wire.from, wire.to});
            }
        }
    }
    QRectF rect;
    for (const Node& node : nodes) {
        rect |= chain.contains(node.slot) ? node.rect : QRectF();
    }
    return rect;
}

} // namespace stygian::uw
