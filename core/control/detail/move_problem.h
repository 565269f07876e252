#pragma once

#include "core/control/detail/move_rules.h"

namespace episiam::detail {

/// One decision as a nonlinear programme, by direct single shooting: the variables are the levels, and each
/// limit is imposed at each of the plant's checks.
///
/// An epidemic answers its inputs exponentially, so outputs are compared on a scale that is nearly a
/// logarithm but is finite at zero, the inverse hyperbolic sine. A small difference on it is a share of the
/// output.
class MoveProblem {
public:
    /// One limit at one check. `most` is on the logarithmic scale.
    struct Ceiling {
        std::size_t row;
        std::size_t output;
        double most;
    };

    /// The share by which a ceiling may be passed. It is well within ridingAllowance, which leaves room for
    /// the plant's own error.
    static constexpr double slack = 3e-4;
    /// The largest excess() that still meets the limits.
    static constexpr double allowedExcess = slack * slack;
    /// An excess() so small that there is no point in reducing it.
    static constexpr double negligibleExcess = allowedExcess / 100;

    /// The arguments must outlive this.
    MoveProblem(const Plant& plant, const Outlook& outlook, const std::stop_token& stop);

    [[nodiscard]] const PlanOptions& options() const { return plant_.options(); }
    [[nodiscard]] const Outlook& outlook() const { return outlook_; }
    [[nodiscard]] const MoveRules& rules() const { return rules_; }
    [[nodiscard]] const std::vector<Ceiling>& ceilings() const { return ceilings_; }
    [[nodiscard]] bool stopped() const { return stop_.stop_requested(); }

    // Each of the following runs the plant, unless its last run was for the same levels. Each adds its
    // derivatives to what the slopes hold.

    /// The output that a ceiling bounds, on the logarithmic scale. NaN if the plant cannot be solved.
    double height(const Ceiling& ceiling, Levels levels, LevelSlopes slopes = {});
    /// The sum of the squared excesses over the ceilings. Infinite if the plant cannot be solved.
    double excess(Levels levels, LevelSlopes slopes = {});
    /// The priced squares of the levels and of their changes, and the targets' squared errors over time.
    double cost(Levels levels, LevelSlopes slopes = {});

    /// The cost of levels that are each as large as their range is wide.
    [[nodiscard]] double fullCost() const;

    /// Raises each ceiling that these levels pass, so that they meet it. If that is by more than the slack,
    /// returns the first check after all such ceilings, if there is one.
    std::optional<double> easeCeilingsTo(Levels levels);

private:
    const Plant::Course& courseAt(Levels levels, bool withSlopes);
    [[nodiscard]] double logarithmic(double value, std::size_t output) const;
    [[nodiscard]] double heightInCourse(std::size_t row, std::size_t output) const;
    void addSlopes(std::size_t row, std::size_t output, double weight, LevelSlopes slopes) const;
    [[nodiscard]] double costOfInputs(Levels levels, LevelSlopes slopes) const;

    const Plant& plant_;
    const Outlook& outlook_;
    const std::stop_token& stop_;
    MoveRules rules_;
    std::vector<double> prices_;         ///< Of each level's square.
    std::vector<double> floors_;         ///< Below which each output's scale is linear.
    std::vector<std::size_t> firstRows_; ///< The first check at which each output is judged.
    std::vector<Ceiling> ceilings_;
    Plant::Course course_;
    std::vector<double> levelsOfCourse_;
};

} // namespace episiam::detail
