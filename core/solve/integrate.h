#pragma once

#include "core/model/compiled_model.h"
#include "core/numeric/matrix.h"
#include "core/solve/solver_options.h"
#include "core/solve/step_control.h"

#include <functional>
#include <optional>
#include <span>
#include <stop_token>
#include <vector>

namespace episiam {

/// How a run went.
struct RunReport {
    std::optional<Message> failure; ///< Why it ended early. The rows up to there are still good.
    Messages warnings;
    SolverStatistics statistics;
};

struct Solution {
    /// The parameters in force from some time on.
    struct Epoch {
        double from;
        std::vector<double> parameters;
    };

    Matrix states; ///< A row for each time reached: the compartments, then the flow counters.
    std::vector<Epoch> epochs;
    RunReport report;

    /// At the time of a change: the new values, or with `justBefore` the old ones.
    [[nodiscard]] const std::vector<double>& parametersAt(double time, bool justBefore = false) const;
};

/// Solves the model from t = 0 and gives its state at `times`, which must not fall. At the time of a
/// change the state is the one just after. The steps taken depend on the last time alone, so the answer
/// does not depend on the grid. Fails only on bad options or times: see RunReport for the rest.
Result<Solution> integrate(const CompiledModel& model, const Values& values, std::span<const double> times,
                           const SolverOptions& options = {}, const std::stop_token& stop = {});

/// For a caller that has no use for part of a run: a Solution or Trajectory that ended early becomes an
/// error.
template <class Run>
Result<Run> requireComplete(Result<Run> run) {
    if (run && run->report.failure)
        return *run->report.failure;
    return run;
}

using StateWithinStep = std::function<void(double time, std::span<double> state)>;
using StepVisitor = std::function<void(double from, double to, const StateWithinStep& stateAt)>;

/// The same, showing `visit` each step of an ordinary run in turn. A step from t = 0 begins the run again.
Result<Solution> integrateVisiting(const CompiledModel& model, const Values& values,
                                   std::span<const double> times, const StepVisitor& visit,
                                   const SolverOptions& options = {}, const std::stop_token& stop = {});

/// Changes at one time keep the order in which they were written.
std::vector<std::size_t> changesByTime(const Values& values);
/// Fills in the default.
SolverOptions withAbsoluteTolerance(SolverOptions options, std::span<const double> initial);

/// The values after any change at or before t = 0.
Values afterOpeningChanges(const CompiledModel& model, Values values);

/// What every analysis reports when its stop token is set.
Message cancelled();

} // namespace episiam
