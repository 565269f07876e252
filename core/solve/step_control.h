#pragma once

#include "core/solve/detail/pulse_search.h"
#include "core/solve/detail/trough_guard.h"
#include "core/solve/solver_options.h"
#include "core/solve/stepper.h"

#include <memory>
#include <vector>

namespace episiam {

struct SolverStatistics {
    std::size_t steps = 0; ///< Accepted ones, including the stiff ones.
    std::size_t stiffSteps = 0;
    std::size_t rejectedSteps = 0;
    std::size_t restarts = 0;
};

/// Where time enters the rates, a run has at least so many steps. While nothing happens they would otherwise
/// grow without limit, and could stride in time with a season.
inline constexpr double stepsWhenForced = 250;

/// Chooses the size of each step, and the method that takes it.
class StepControl {
public:
    /// The options' absolute tolerance must be set. The last `passengers` states have no say, and the
    /// `guarded` ones keep their relative accuracy however small they become.
    StepControl(OdeSystem& system, const SolverOptions& options, double horizon, std::size_t passengers,
                std::vector<std::size_t> guarded = {});

    /// Takes one step that meets the tolerance and does not pass `limit`. Fails if none is small enough.
    bool advance(const SolutionPoint& from, SolutionPoint& to, double limit);

    /// The state at a time within that step.
    void interpolate(const SolutionPoint& from, const SolutionPoint& to, double time,
                     std::span<double> state) {
        stepper_->interpolate(from, to, time, state);
    }

    SolverStatistics& statistics() { return statistics_; }
    detail::TroughGuard& guard() { return guard_; }

private:
    [[nodiscard]] double firstStep(const SolutionPoint& from) const;
    double errorRatio(const SolutionPoint& from, const SolutionPoint& to);
    void judgeStiffness(const SolutionPoint& from, const SolutionPoint& to);
    void chooseStepper();
    [[nodiscard]] double endOfStep(double from, double limit);
    bool releaseGuarded();

    OdeSystem& system_;
    bool automatic_;
    bool stiff_;
    double relative_;
    double absolute_;
    double horizon_;
    double longestStep_;
    double step_ = 0;
    int evidence_ = 0; ///< For changing method.
    std::unique_ptr<Stepper> explicit_;
    std::unique_ptr<Stepper> implicit_;
    Stepper* stepper_ = nullptr;
    std::vector<double> error_;
    std::vector<double> scale_;
    SolverStatistics statistics_;
    detail::TroughGuard guard_;
    detail::PulseSearch pulses_;
    std::size_t worstState_ = 0;
};

} // namespace episiam
