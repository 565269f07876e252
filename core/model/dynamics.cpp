#include "core/model/dynamics.h"

#include "core/expr/terms.h"

#include <algorithm>
#include <map>
#include <utility>

namespace episiam {

Dynamics::Dynamics(Graph graph, std::span<const Node> derivatives, std::span<const Node> triggers,
                   std::size_t parameterCount)
    : graph_(std::move(graph)) {
    std::map<Node, Node> switches;
    std::vector<Node> onTime;
    std::vector<Node> onState;
    const auto held = [&](Op comparison, Node a, Node b) {
        const Node condition = graph_.apply(comparison, a, b);
        if (!graph_[condition].varies())
            return condition;
        if (!switches.contains(condition)) {
            const std::size_t slot = parameterCount + switches.size();
            const bool readsState = graph_[condition].readsState;
            (readsState ? onState : onTime).push_back(condition);
            (readsState ? stateSwitches_ : timeSwitches_).push_back(slot);
            switches[condition] = graph_.input(Input::Fixed, slot);
        }
        return switches[condition];
    };

    nodes_.assign(derivatives.begin(), derivatives.end());
    nodes_.insert(nodes_.end(), triggers.begin(), triggers.end());
    nodes_ = graph_.rewrite(nodes_, [&](const Graph::Entry& entry) -> std::optional<Node> {
        const auto [a, b, c] = entry.operands;
        if (isComparison(entry.op) || entry.op == Op::Floor)
            return held(entry.op, a, b);
        // A kink in time can hide a whole pulse, as in max(0, 1 - abs(t - 100)). One in the state cannot
        // hide from the error control, so it needs no restart.
        if (graph_[a].readsState || graph_[b].readsState)
            return std::nullopt;
        switch (entry.op) {
        case Op::Abs:
            return graph_.apply(Op::If, held(Op::Less, a, Graph::zero), graph_.apply(Op::Negate, a), a);
        case Op::Min: return graph_.apply(Op::If, held(Op::Less, a, b), a, b);
        case Op::Max: return graph_.apply(Op::If, held(Op::Less, a, b), b, a);
        default: return std::nullopt;
        }
    });

    triggers_ = Tape(graph_, std::span(nodes_).subspan(derivatives.size()));
    nodes_.resize(derivatives.size());
    derivatives_ = Tape(graph_, nodes_);
    timeConditions_ = Tape(graph_, onTime);
    stateConditions_ = Tape(graph_, onState);
    onState.insert(onState.end(), nodes_.begin(), nodes_.end());
    forcing_ = Tape(graph_, forcingIn(graph_, onState));
    forced_ = !forcing_.outputs.empty();
}

const Dynamics::Jacobian& Dynamics::jacobian() const {
    std::call_once(jacobianMade_, [this] {
        Graph graph = graph_;
        std::vector<Node> variables;
        for (std::size_t i = 0; i < nodes_.size(); ++i)
            variables.push_back(graph.input(Input::State, i));
        variables.push_back(graph.input(Input::Time));
        SparseFormulas entries = differentiate(graph, nodes_, variables);
        jacobian_ = {std::move(entries.places), Tape(graph, entries.nodes)};
    });
    return jacobian_;
}

} // namespace episiam
