#include "core/expr/derivative.h"

#include <algorithm>

namespace episiam {
namespace {

/// The chain rule for one node, given the derivatives of its operands.
Node chainRule(Graph& graph, Node node, Node da, Node db, Node dc) {
    const Op op = graph[node].op;
    const auto [a, b, c] = graph[node].operands;
    const auto times = [&](Node x, Node y) { return graph.apply(Op::Multiply, x, y); };
    const auto over = [&](Node x, Node y) { return graph.apply(Op::Divide, x, y); };
    switch (op) {
    case Op::Add:
    case Op::Subtract:
    case Op::Negate: return graph.apply(op, da, db);
    case Op::Multiply: return graph.apply(Op::Add, times(da, b), times(a, db));
    case Op::Divide: return over(graph.apply(Op::Subtract, da, times(node, db)), b);
    case Op::Power: {
        const Node byBase =
            times(da, times(b, graph.apply(Op::Power, a, graph.apply(Op::Subtract, b, Graph::one))));
        // 0^b does not change with b, though log(0) is infinite.
        const Node logTerm = graph.apply(Op::If, node, times(node, graph.apply(Op::Log, a)), Graph::zero);
        return graph.apply(Op::Add, byBase, times(db, logTerm));
    }
    case Op::If: return graph.apply(Op::If, a, db, dc);
    case Op::Exp: return times(da, node);
    case Op::Log: return over(da, a);
    case Op::Sqrt: return over(da, times(graph.constant(2), node));
    case Op::Sin: return times(da, graph.apply(Op::Cos, a));
    case Op::Cos: return graph.apply(Op::Negate, times(da, graph.apply(Op::Sin, a)));
    case Op::Atan: return over(da, graph.apply(Op::Add, Graph::one, times(a, a)));
    case Op::Tanh: return times(da, graph.apply(Op::Subtract, Graph::one, times(node, node)));
    case Op::Abs:
        return graph.apply(Op::If, graph.apply(Op::Less, a, Graph::zero), graph.apply(Op::Negate, da), da);
    case Op::Min: return graph.apply(Op::If, graph.apply(Op::LessEqual, a, b), da, db);
    case Op::Max: return graph.apply(Op::If, graph.apply(Op::Less, a, b), db, da);
    default: return Graph::zero;
    }
}

} // namespace

std::vector<Node> tangents(Graph& graph, std::span<const Node> functions, const std::map<Node, Node>& seeds) {
    std::vector<Node> slope(graph.size(), Graph::zero);
    for (const Node node : graph.reachable(functions)) {
        const auto [a, b, c] = graph[node].operands;
        if (const auto seed = seeds.find(node); seed != seeds.end())
            slope[node] = seed->second;
        else if (slope[a] != Graph::zero || slope[b] != Graph::zero || slope[c] != Graph::zero)
            slope[node] = chainRule(graph, node, slope[a], slope[b], slope[c]);
    }
    std::vector<Node> result(functions.size());
    std::ranges::transform(functions, result.begin(), [&](Node node) { return slope[node]; });
    return result;
}

// Forward mode keeps each derivative inside its `if`, so a guarded 0/0 stays guarded.
SparseFormulas differentiate(Graph& graph, std::span<const Node> functions, std::span<const Node> variables,
                             Divisors divisors) {
    const std::vector<Node> nodes = graph.reachable(functions);
    std::vector<Node> slope(graph.size(), Graph::zero);
    SparseFormulas result;
    for (std::size_t column = 0; column < variables.size(); ++column) {
        for (const Node node : nodes) {
            const auto [a, b, c] = graph[node].operands;
            if (node == variables[column])
                slope[node] = Graph::one;
            else if (slope[a] == Graph::zero && slope[b] == Graph::zero && slope[c] == Graph::zero)
                slope[node] = Graph::zero;
            else if (divisors == Divisors::Held && graph[node].op == Op::Divide)
                slope[node] = graph.apply(Op::Divide, slope[a], b);
            else
                slope[node] = chainRule(graph, node, slope[a], slope[b], slope[c]);
        }
        for (std::size_t row = 0; row < functions.size(); ++row) {
            if (slope[functions[row]] != Graph::zero) {
                result.places.push_back({row, column});
                result.nodes.push_back(slope[functions[row]]);
            }
        }
    }
    return result;
}

} // namespace episiam
