#include "core/model/detail/amplification.h"

#include "core/expr/terms.h"
#include "core/numeric/components.h"

namespace episiam::detail {

std::vector<std::size_t> selfAmplifyingCompartments(const Equations& equations, std::size_t compartments) {
    Graph graph = equations.graph;
    std::vector<Node> states(compartments);
    for (std::size_t i = 0; i < compartments; ++i)
        states[i] = graph.input(Input::State, i);

    // A compartment leads to the terms that add to it, and a formula to what it reads.
    std::vector<Edge> edges;
    std::vector<bool> feedsItself(compartments);
    for (std::size_t flow = 0; flow < equations.rates.size(); ++flow) {
        for (const SumTerm& term : termsOf(graph, equations.rates[flow])) {
            const auto gainer = term.negative ? equations.ends[flow].from : equations.ends[flow].to;
            if (!gainer)
                continue;
            edges.emplace_back(states[*gainer], term.shape);
            feedsItself[*gainer] = feedsItself[*gainer] || term.shape == states[*gainer];
        }
    }
    for (Node node = 0; node < graph.size(); ++node)
        for (const Node operand : graph[node].operands)
            if (graph[operand].readsState)
                edges.emplace_back(node, operand);

    const std::vector<std::size_t> component = strongComponents(graph.size(), edges);
    std::vector<std::size_t> sizes(graph.size());
    for (const std::size_t index : component)
        ++sizes[index];
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < compartments; ++i)
        if (feedsItself[i] || sizes[component[states[i]]] > 1)
            found.push_back(i);
    return found;
}

} // namespace episiam::detail
