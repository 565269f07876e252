#pragma once

#include "core/control/linear_mpc.h"

namespace episiam {

/// Linear MPC laid open: the model that it believes in, and its closed loop on that model and on the full
/// one.
struct LinearControl {
    /// Of x' = A (x - rest) + B (u - restLevels), where x holds the compartments and u the plan's inputs.
    Matrix a;
    Matrix b;
    DiscreteSystem discrete; ///< The same over the time between moves.
    /// The endemic equilibrium. A compartment that only fills has its value at the plan's start instead.
    std::vector<double> rest;
    std::vector<double> restLevels;
    std::vector<double> start; ///< The compartments when the plan starts.
    /// The controller steers the linear model. The outcome is that of its moves on the full model, which gets
    /// no feedback.
    Plan onLinear;
    Plan withFeedback; ///< It is given the full model's state before each move.
};

/// By linear MPC, whatever the options' method. Fails as makePlan() does, and if a flow reads the total of
/// another, since the compartments are then not the whole state.
Result<LinearControl> controlLinearly(const CompiledModel& model, PlanOptions options,
                                      const SolverOptions& solver = {}, const Execution& execution = {});

/// The linear model in the model language, under the moves that were found on it. Its t = 0 is the plan's
/// start, whose date is `start`.
std::string linearModelText(const Model& model, const LinearControl& control, std::optional<Date> start);

} // namespace episiam
