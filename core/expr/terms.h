#pragma once

#include "core/expr/graph.h"

namespace episiam {

/// One term of a sum: a coefficient that reads only parameters, times the rest.
struct SumTerm {
    Node coefficient;
    Node shape;
    bool negative;
};

/// The formula multiplied out, with each sign as it was written. A factor for the room that is left, such as
/// N - I or 1 - x/K, stays whole, and so does a product of very many terms.
std::vector<SumTerm> termsOf(Graph& graph, Node formula);

/// Whether the form of a formula makes it zero whenever these states are zero.
bool vanishesWith(const Graph& graph, Node formula, const std::function<bool(std::size_t state)>& isZero);
bool vanishesWith(const Graph& graph, Node formula, std::size_t state);

/// The parts of these formulas that read time and no state: the largest such, and each that could hold a
/// pulse of its own.
std::vector<Node> forcingIn(const Graph& graph, std::span<const Node> formulas);

} // namespace episiam
