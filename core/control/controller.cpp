#include "core/control/controller.h"

#include "core/control/detail/cheapest_levels.h"
#include "core/control/detail/safest_levels.h"

namespace episiam {
namespace {

using detail::MoveProblem;

/// For each input in turn, the end of its range that passes the limits by less: 1 for the top, -1 for the
/// bottom.
std::vector<double> strongestDirections(MoveProblem& problem) {
    const detail::MoveRules& rules = problem.rules();
    std::vector<double> directions(rules.inputs(), 1);
    double least = problem.excess(rules.extremes(directions));
    for (double& direction : directions) {
        direction = -1;
        const double excess = problem.excess(rules.extremes(directions));
        if (excess < least)
            least = excess;
        else
            direction = 1;
    }
    return directions;
}

} // namespace

Decision decideNonlinear(const Plant& plant, const Outlook& outlook, const std::stop_token& stop) {
    // The search that follows does the rest, so the start need only be near the limits.
    constexpr int halvingsToStart = 8;

    MoveProblem problem(plant, outlook, stop);
    Decision result{problem.rules().admissible(outlook.guess)};
    if (problem.excess(result.levels) > 0) {
        result.safest = detail::safestLevels(problem, result.levels);
        result.withinLimits = problem.excess(result.safest) <= MoveProblem::allowedExcess;
        result.earliest = problem.easeCeilingsTo(result.safest);
        // Starting where the limits just bind keeps the search from letting the epidemic burn out.
        result.levels = detail::justFeasible(problem, result.levels, result.safest, halvingsToStart);
    }

    // MPC, whose outlook has no end, starts each search from its last one instead.
    if (!plant.options().targets.empty() && std::isfinite(outlook.until))
        result.levels = detail::cheapestStart(problem, result.levels);
    result.converged = detail::minimizeCost(problem, result.levels);
    return result;
}

bool strongestMeasuresFail(const Plant& plant, const Outlook& outlook, const std::stop_token& stop) {
    MoveProblem problem(plant, outlook, stop);
    const detail::MoveRules& rules = problem.rules();
    const std::vector<double> directions = strongestDirections(problem);
    const std::vector<double> strongest = rules.extremes(directions);

    return std::ranges::any_of(problem.ceilings(), [&](const MoveProblem::Ceiling& ceiling) {
        std::vector<double> slopes(strongest.size());
        const double reached = problem.height(ceiling, strongest, slopes);

        // To first order, this is how far the output would fall if every level that raises it went to the
        // other end of its range.
        double relief = 0;
        for (std::size_t k = 0; k < slopes.size(); ++k)
            relief += std::max(0.0, slopes[k] * directions[k % rules.inputs()]) * rules.widthOf(k);
        return relief <= MoveProblem::slack && reached > ceiling.most + limitAllowance;
    });
}

} // namespace episiam
