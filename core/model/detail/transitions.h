#pragma once

#include "core/model/detail/probes.h"
#include "core/model/structure.h"

namespace episiam::detail {

/// Splits the flows that sum gains and losses, and pairs losses with the gains that they become. Adds to
/// `doubts` where it cannot tell.
std::vector<Structure::Transition> findTransitions(const CompiledModel& model, Graph& graph, Probes& probes,
                                                   Messages& doubts);

/// Whether any of these formulas reads each compartment.
std::vector<bool> compartmentsRead(const Graph& graph, std::span<const Node> formulas,
                                   std::size_t compartments);

} // namespace episiam::detail
