#pragma once

#include "core/expr/graph.h"
#include "core/model/model.h"

#include <optional>
#include <vector>

namespace episiam {

/// A model with its names resolved, as formulas in one graph.
///
/// Running formulas read the parameters as fixed inputs, and a state of: the compartments, a counter for
/// each of `countedFlows`, and (observables only) each counter's rise over the reporting interval.
///
/// Starting formulas read two fixed inputs for each parameter and then each compartment: whether it has
/// been set, and to what. Whatever is not set follows its formula.
struct Equations {
    /// Compartment indices; nothing stands for the outside.
    struct Ends {
        std::optional<std::size_t> from;
        std::optional<std::size_t> to;
    };

    struct Assignment {
        bool toCompartment;
        std::size_t index;
        Node value;
    };

    Graph graph;

    std::vector<Ends> ends;
    std::vector<Node> rates; ///< One for each flow.
    std::vector<std::size_t> countedFlows;
    std::vector<Node> derivatives; ///< Compartments, then counters.
    std::size_t passengers =
        0; ///< So many of the last states are sensitivities, which do not steer the steps.
    std::vector<Node> observables;
    std::vector<bool> observableIsCount; ///< It uses incidence(), so it belongs to an interval.
    std::vector<std::vector<Assignment>> changes;
    std::vector<std::size_t> triggeredChanges; ///< The `when` statements.
    std::vector<Node> triggers;

    std::vector<Node> startValues; ///< Parameters, then compartments.
    std::vector<Node> changeTimes; ///< Infinite for a `when` statement.
    Node order = Graph::one;
    std::vector<Node> orders; ///< Of each compartment, if any has its own.
    std::optional<Node> end;

    /// The compartments whose outflows are cut while they are empty: see withLimitedDrains().
    std::vector<std::size_t> limited;
};

/// Resolves every name. The equations are usable only if no error was added.
Equations deriveEquations(const Model& model, Messages& errors);

} // namespace episiam
