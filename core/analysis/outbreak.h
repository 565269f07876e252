#pragma once

#include "core/solve/simulate.h"

namespace episiam {

struct Outbreak {
    double peak = 0; ///< The most that the infected compartments hold together.
    double peakTime = 0;
    double finalSize = 0;  ///< New infections up to the horizon, counted on their flows.
    double population = 0; ///< Everyone at the start.
    bool ended = false;    ///< By the horizon the infected have fallen below 1% of the peak.
};

/// Fails if no compartment is infected, or if the run does.
Result<Outbreak> summarizeOutbreak(const CompiledModel& model, const Values& values, double horizon,
                                   const SolverOptions& options = {}, const std::stop_token& stop = {});

} // namespace episiam
