#pragma once

#include "core/expr/graph.h"
#include "core/numeric/matrix.h"

#include <map>
#include <span>
#include <vector>

namespace episiam {

/// The entries of a matrix of formulas that are not identically zero.
struct SparseFormulas {
    std::vector<MatrixPlace> places;
    std::vector<Node> nodes;
};

/// With its divisors held, beta*S*I/N has the slope beta*S/N by I, however many are infected.
enum class Divisors : std::uint8_t { Vary, Held };

/// Exact derivatives of `functions` (rows) by the inputs `variables` (columns). Comparisons and floor count
/// as constant; at a kink, min and max follow their first operand and abs its positive side.
SparseFormulas differentiate(Graph& graph, std::span<const Node> functions, std::span<const Node> variables,
                             Divisors divisors = Divisors::Vary);

/// How each function changes when the inputs change at the rates that `seeds` give them.
std::vector<Node> tangents(Graph& graph, std::span<const Node> functions, const std::map<Node, Node>& seeds);

} // namespace episiam
