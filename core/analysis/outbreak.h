#pragma once

#include "core/solve/simulate.h"

namespace episiam {

/// An epidemic among the hosts. Vectors and reservoirs are not counted.
struct Outbreak {
    double peak = 0; ///< The most that the hosts' infected compartments hold together.
    double peakTime = 0;
    double finalSize = 0;  ///< Their new infections up to the horizon, reinfections included.
    double population = 0; ///< All the hosts at the start.
    /// By the horizon the infected have fallen below 1% of the peak, and each case infects fewer than one.
    bool ended = false;
    bool stillRising = false;          ///< The peak is at the horizon, and so is no peak.
    bool mayReturn = false;            ///< The infected have fallen so far, but would multiply again.
    std::vector<std::size_t> infected; ///< The compartments that the peak counts.
    std::vector<std::size_t> hosts;
};

/// Fails if no compartment is infected, or if the run does.
Result<Outbreak> summarizeOutbreak(const CompiledModel& model, const Values& values, double horizon,
                                   const SolverOptions& options = {}, const std::stop_token& stop = {});

} // namespace episiam
