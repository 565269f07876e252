#pragma once

#include "core/expr/evaluator.h"
#include "core/expr/interval.h"
#include "core/model/dynamics.h"

#include <optional>
#include <span>
#include <vector>

namespace episiam {

/// The parameters and switches of one run, and the search for the moment at which a switch flips.
class Switches {
public:
    Switches(const Dynamics& dynamics, std::span<const double> parameters);

    /// The fixed inputs of the dynamics.
    [[nodiscard]] std::span<const double> fixed() const { return fixed_; }
    /// Call settle() after changing them.
    std::span<double> parameters() {
        return std::span(fixed_).first(fixed_.size() - dynamics_.switchCount());
    }

    /// Sets every switch to the truth of its condition.
    void settle(double time, std::span<const double> state);

    /// The first time in (from, to] at which a condition on time alone differs from its switch.
    std::optional<double> nextFlipInTime(double from, double to);

    [[nodiscard]] bool watchesState() const { return !dynamics_.stateSwitches().empty(); }
    bool flippedByState(double time, std::span<const double> state);

private:
    std::optional<double> search(double from, double to);
    bool flippedByTime(double time);
    [[nodiscard]] bool differs(const Evaluator<>& conditions, const std::vector<std::size_t>& slots) const;

    const Dynamics& dynamics_;
    std::vector<double> fixed_;
    Evaluator<> onTime_;
    Evaluator<> onState_;
    Evaluator<Interval> overTime_;
    int searchBudget_ = 0;
    double coarseWidth_ = 0;
};

} // namespace episiam
