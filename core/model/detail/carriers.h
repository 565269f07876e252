#pragma once

#include "core/model/detail/probes.h"
#include "core/model/structure.h"

namespace episiam::detail {

/// For each transition, the compartments other than its source whose growth makes it faster.
using Drivers = std::vector<std::vector<std::size_t>>;
Drivers findDrivers(const std::vector<Structure::Transition>& transitions, std::size_t compartments,
                    Graph& graph, Probes& probes);

struct Carriers {
    std::vector<bool> infected;
    Messages warnings;
    Messages remarks;
};

/// The compartments that carry infection: the marked ones, and any other on a cycle by which those beget
/// more of themselves. With no marks, every such cycle that passes through a contact.
Carriers findCarriers(const Model& model, const std::vector<Structure::Transition>& transitions,
                      const Drivers& drivers, const Graph& graph);

} // namespace episiam::detail
