#pragma once

#include "core/solve/integrate.h"

namespace episiam {

/// What the runs of an ensemble share.
struct LaneJob {
    /// With `wanted` empty, every state is kept. Otherwise only those are, and counters that nothing reads
    /// are not solved at all.
    LaneJob(const CompiledModel& source, std::span<const double> outputTimes,
            std::vector<std::size_t> wanted = {});

    const CompiledModel& model;
    std::span<const double> times;
    std::vector<std::size_t> kept; ///< The columns of each solution.
    Tape derivatives;              ///< With their conditions in place, and no switches.
    Tape triggers;
};

/// One lane. Its solution's table is used again from one batch to the next.
struct LaneRun {
    const Values* values;
    Solution* solution;
};

/// Solves up to laneCount ordinary runs together, each with its own steps and error control. The model must
/// have no switches. A run that is stiff or fails gets a failure, and should be solved alone.
void integrateLanes(const LaneJob& job, std::span<const LaneRun> runs, const SolverOptions& options);

} // namespace episiam
