#pragma once

#include "core/control/detail/replay.h"
#include "core/control/plant.h"

// A plant's prediction against the replay, and what the planner does about a difference.

namespace episiam::detail {

/// The largest difference at any check that is judged, as a share of the output or its level.
double predictionError(const Plant& plant, const Plant::Course& predicted, const Replay& replay);

/// Tightens the plant's tolerance, and has it stop wherever the full solver did.
void refineSteps(const PlanOptions& options, const Replay& replay, const SolverOptions& solver,
                 PlanResolution& resolution, const std::stop_token& stop);

/// Adds checks where the replay passes a limit by more than the plant saw. Returns whether there were any.
bool refineChecks(const Plant& plant, const Plant::Course& predicted, const Replay& replay,
                  PlanResolution& resolution);

} // namespace episiam::detail
