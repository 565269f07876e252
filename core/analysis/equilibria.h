#pragma once

#include "core/analysis/flow_field.h"
#include "core/analysis/stability.h"

#include <stop_token>
#include <vector>

namespace episiam {

struct Equilibrium {
    /// Somebody is infected; or, in a model with no infected compartment, something is not zero.
    bool endemic = false;
    std::vector<double> state; ///< NaN for a compartment that only accumulates.
    Stability stability;
};

struct Equilibria {
    std::vector<Equilibrium> found; ///< Disease-free ones first, then from the fewest infected up.
    Messages notes;
};

/// Searches for non-negative equilibria from many starting points, with the rates in force at t = 0.
/// No numerical search can prove that it found them all, and the notes say so.
Equilibria findEquilibria(const FlowField& field, const Values& values, const std::stop_token& stop = {});

/// What a bifurcation diagram shows by default: the number infected, or everybody if none can be.
double prevalence(const Model& model, std::span<const double> state);

} // namespace episiam
