#pragma once

#include "core/control/controller.h"

namespace episiam::detail {

/// The level of each input at one move after another.
using Levels = std::span<const double>;
/// Derivatives by each of those levels. Where none are wanted, it is empty.
using LevelSlopes = std::span<double>;

/// What the inputs may do at the moves ahead, whatever the epidemic does: their ranges, their largest changes
/// and their budgets.
class MoveRules {
public:
    /// The weights times the levels may be at most `most`. It is in shares of its input's range, so that one
    /// tolerance suits every rule.
    struct Inequality {
        std::vector<double> weights;
        double most;
    };

    /// The plant must outlive this.
    MoveRules(const Plant& plant, const Outlook& outlook);

    [[nodiscard]] std::size_t inputs() const { return inputs_.size(); }
    [[nodiscard]] std::size_t moves() const { return durations_.size(); }
    /// One for each level.
    [[nodiscard]] const std::vector<Range>& bounds() const { return bounds_; }
    [[nodiscard]] double widthOf(std::size_t level) const { return bounds_[level].high - bounds_[level].low; }
    /// An input's level before the first move.
    [[nodiscard]] double previous(std::size_t input) const { return previous_[input]; }
    /// The largest changes and the budgets.
    [[nodiscard]] const std::vector<Inequality>& inequalities() const { return inequalities_; }

    /// Levels near these that keep to every rule. An input that overspends has its highest levels cut.
    [[nodiscard]] std::vector<double> admissible(std::vector<double> levels) const;
    /// Each input goes up (1) or down (-1) as fast and as far as it may, whatever that spends.
    [[nodiscard]] std::vector<double> extremes(std::span<const double> directions) const;

private:
    void addLimitsOnChange(std::size_t input);
    void addBudget(std::size_t input);
    double applyCap(std::size_t input, double cap, std::vector<double>& levels) const;
    [[nodiscard]] double budgetLeft(std::size_t input) const;

    const std::vector<PlanInput>& inputs_;
    std::vector<double> previous_;
    std::vector<double> spent_;
    std::vector<double> durations_; ///< How long each move is in force before the plan ends.
    std::vector<Range> bounds_;
    std::vector<Inequality> inequalities_;
};

} // namespace episiam::detail
