#pragma once

#include "core/expr/evaluator.h"
#include "core/expr/interval.h"

#include <optional>

namespace episiam::detail {

/// Looks between the ends of a step for a pulse that the step might not see.
/// Interval arithmetic shows where one could be, so its width does not matter.
class PulseSearch {
public:
    /// The tape holds formulas of time alone (see forcingIn), and must outlive this.
    explicit PulseSearch(const Tape& forcing);

    [[nodiscard]] bool isIdle() const { return values_.size() == 0; }
    void setFixed(std::span<const double> fixed);

    /// How far a step may go: to `to`, or else to a time within the first pulse on the way.
    double reach(double from, double to);

    /// The same for a method that holds the rates still over a step, and so needs them to change by little.
    double steadyReach(double from, double to, double shortest);

private:
    std::optional<double> hiddenPulse(double from, double to);
    std::optional<double> pulseOf(std::size_t formula, Interval times, Interval band);

    Evaluator<> values_;
    Evaluator<Interval> bounds_;
    std::vector<Interval> seen_;
    std::vector<double> largest_;
};

} // namespace episiam::detail
