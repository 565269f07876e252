#pragma once

#include "core/solve/integrate.h"
#include "core/solve/lanes.h"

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

/// The failure of a run that its lane cannot do. It has no words, since the run is then solved alone.
inline Message solveAlone() { return {.code = "solve-alone"}; }

/// Solves ordinary runs side by side, each with its own steps and error control. The model must have no
/// switches. `next` gives a free lane its next run, or nothing when there are no more, and `done` is told
/// when that has ended. Its states are then in `curves`, and not in its solution. A run that is stiff or
/// fails gets solveAlone().
void integrateLanes(const LaneJob& job, const SolverOptions& options, LaneCurves& curves,
                    const std::function<std::optional<LaneRun>(std::size_t lane)>& next,
                    const std::function<void(std::size_t lane)>& done);

} // namespace episiam
