#include "core/control/detail/move_rules.h"

#include "core/base/check.h"
#include "core/control/detail/plan_times.h"

namespace episiam::detail {

MoveRules::MoveRules(const Plant& plant, const Outlook& outlook)
    : inputs_(plant.options().inputs), previous_(plant.levelsOf(outlook.now)), spent_(outlook.spent) {
    EPISIAM_CHECK(!outlook.guess.empty() && outlook.guess.size() % inputs() == 0);
    EPISIAM_CHECK(outlook.spent.size() == inputs());

    const PlanOptions& options = plant.options();
    for (std::size_t move = 0; move < outlook.guess.size() / inputs(); ++move) {
        const double begins = outlook.now.time + static_cast<double>(move) * options.every;
        durations_.push_back(timeInForce(options, begins));
        for (const PlanInput& input : inputs_)
            bounds_.push_back(*input.range);
    }

    for (std::size_t input = 0; input < inputs(); ++input) {
        if (inputs_[input].largestChange)
            addLimitsOnChange(input);
        if (inputs_[input].budget)
            addBudget(input);
    }
}

void MoveRules::addLimitsOnChange(std::size_t input) {
    const double width = widthOf(input);
    for (std::size_t move = 0; move < moves(); ++move) {
        const std::size_t level = move * inputs() + input;
        for (const double direction : {-1.0, 1.0}) {
            Inequality rule{std::vector<double>(bounds_.size()), *inputs_[input].largestChange / width};
            rule.weights[level] = direction / width;
            if (move > 0)
                rule.weights[level - inputs()] = -direction / width;
            else
                rule.most += direction * previous_[input] / width;
            inequalities_.push_back(std::move(rule));
        }
    }
}

void MoveRules::addBudget(std::size_t input) {
    const double fullMove = widthOf(input) * durations_.front();
    Inequality rule{std::vector<double>(bounds_.size()), std::max(0.0, budgetLeft(input)) / fullMove};
    for (std::size_t move = 0; move < moves(); ++move)
        rule.weights[move * inputs() + input] = durations_[move] / fullMove;
    inequalities_.push_back(std::move(rule));
}

double MoveRules::budgetLeft(std::size_t input) const {
    return inputs_[input].budget.value_or(HUGE_VAL) - spent_[input];
}

/// Brings one input's levels under a cap, as far as its range and its largest change allow. Returns what they
/// then spend.
double MoveRules::applyCap(std::size_t input, double cap, std::vector<double>& levels) const {
    const Range range = bounds_[input];
    const double change = inputs_[input].largestChange.value_or(HUGE_VAL);
    double last = previous_[input];
    double spent = 0;
    for (std::size_t move = 0; move < moves(); ++move) {
        double& level = levels[move * inputs() + input];
        level = std::clamp(std::min(level, cap), last - change, last + change);
        level = std::clamp(level, range.low, range.high);
        spent += level * durations_[move];
        last = level;
    }
    return spent;
}

std::vector<double> MoveRules::admissible(std::vector<double> levels) const {
    // This finds a cap to nearly the precision of a double.
    constexpr int halvings = 50;
    for (std::size_t input = 0; input < inputs(); ++input) {
        const double spending = applyCap(input, bounds_[input].high, levels);
        if (spending <= budgetLeft(input))
            continue;

        // Bisect for the highest cap that the budget can pay for.
        Range caps = bounds_[input];
        for (int i = 0; i < halvings; ++i) {
            const double cap = std::lerp(caps.low, caps.high, 0.5);
            std::vector<double> capped = levels;
            if (applyCap(input, cap, capped) <= budgetLeft(input))
                caps.low = cap;
            else
                caps.high = cap;
        }
        applyCap(input, caps.low, levels);
    }
    return levels;
}

std::vector<double> MoveRules::extremes(std::span<const double> directions) const {
    std::vector<double> levels(bounds_.size());
    for (std::size_t k = 0; k < levels.size(); ++k)
        levels[k] = directions[k % inputs()] * HUGE_VAL;
    for (std::size_t input = 0; input < inputs(); ++input)
        applyCap(input, HUGE_VAL, levels);
    return levels;
}

} // namespace episiam::detail
