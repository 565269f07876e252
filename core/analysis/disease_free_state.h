#pragma once

#include "core/analysis/flow_field.h"

#include <vector>

namespace episiam {

struct DiseaseFreeState {
    std::vector<double> state; ///< Every compartment; those that only accumulate keep their initial value.
    std::vector<bool> settled; ///< Which were brought to equilibrium, rather than left at their start.
    Messages notes;            ///< Which rule gave the state, and anything that weakens it.
};

/// Empties the infected compartments. A population with births is then followed to its equilibrium; a
/// closed one, or one that has no equilibrium, stays as it starts. Parameters are those in force at t = 0.
DiseaseFreeState diseaseFreeState(const FlowField& field, const Values& values);

/// Where the uninfected compartments come to rest from that state. It is the same state unless a closed
/// population still moves, as under vaccination. Nothing if they never rest, or if infection is imported.
std::optional<std::vector<double>> diseaseFreeEquilibrium(const FlowField& field, const Values& values);

} // namespace episiam
