#pragma once

#include "core/solve/lane_job.h"

// The Adams-Bashforth-Moulton predictor-corrector for Caputo derivatives (Diethelm, Ford and Freed 2002). The
// history is a sum of exponentials, so the cost grows with N log N steps and not with their square.

namespace episiam {

/// A power of two that gives 1,400 to 2,800 steps, and is at most 1.
double usualFractionalStep(double horizon);

/// Refuses a step that is too short for the horizon.
std::optional<Message> checkFractionalStep(double horizon, double step);

/// Solves up to laneCount runs together, by one fixed step. A run for which that step is unstable gets a
/// failure.
void integrateFractionalLanes(const LaneJob& job, std::span<const LaneRun> runs, double step,
                              const std::stop_token& stop = {});

/// One run. Unless the options fix the step, it is halved until no curve moves by 5e-4 of its peak.
Result<Solution> integrateFractional(const CompiledModel& model, const Values& values,
                                     std::span<const double> times, const SolverOptions& options,
                                     const std::stop_token& stop);

} // namespace episiam
