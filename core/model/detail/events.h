#pragma once

#include "core/model/detail/probes.h"
#include "core/model/structure.h"

namespace episiam::detail {

/// Every transition is in one event. Those with one rate, on different compartments, share theirs.
std::vector<Structure::Event> findEvents(const Model& model,
                                         const std::vector<Structure::Transition>& transitions,
                                         const Graph& graph, Probes& probes);

/// How many a transition moves in one event.
double batchOf(const Model& model, const Structure::Transition& transition);

} // namespace episiam::detail
