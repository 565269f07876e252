#include "core/control/detail/cheapest_levels.h"

#include "core/control/detail/level_search.h"

namespace episiam::detail {
namespace {

/// Whether no limit binds, although a step towards doing nothing would cost less. That cannot be an optimum.
bool couldDoLess(MoveProblem& problem, Levels levels, Levels idle) {
    // A step of a hundredth saves about 2% of a quadratic cost, so a saving of 0.1% is real.
    constexpr double shareOfWay = 0.01;
    constexpr double leastSaving = 1e-3;
    constexpr double negligibleShare = 1e-9; // Of the full cost.

    if (!problem.options().targets.empty())
        return false;
    for (const MoveProblem::Ceiling& ceiling : problem.ceilings())
        if (problem.height(ceiling, levels) > ceiling.most - limitAllowance)
            return false;

    std::vector<double> less(levels.size());
    for (std::size_t k = 0; k < less.size(); ++k)
        less[k] = std::lerp(levels[k], idle[k], shareOfWay);
    return problem.cost(less) <
           (1 - leastSaving) * problem.cost(levels) - negligibleShare * problem.fullCost();
}

/// That of the dearest input's square, or the size of the targets' errors if that is more.
double curvatureOfCost(MoveProblem& problem, Levels levels) {
    double curvature = problem.options().targets.empty() ? 0 : std::max(1.0, problem.cost(levels));
    for (const PlanInput& input : problem.options().inputs)
        curvature = std::max(curvature, 2 * input.cost);
    return curvature > 0 ? curvature : 1;
}

} // namespace

std::vector<double> justFeasible(MoveProblem& problem, std::vector<double> unsafe, std::vector<double> safe,
                                 int halvings) {
    for (int i = 0; i < halvings; ++i) {
        std::vector<double> middle(safe.size());
        std::ranges::transform(safe, unsafe, middle.begin(), [](double a, double b) { return (a + b) / 2; });
        if (problem.excess(middle) > 0)
            unsafe = middle;
        else
            safe = middle;
    }
    return safe;
}

std::vector<double> cheapestStart(MoveProblem& problem, std::vector<double> guess) {
    constexpr int partsOfRange = 8;
    std::vector<double> best = std::move(guess);
    double least = problem.cost(best);
    for (int part = 1; part <= partsOfRange; ++part) {
        std::vector<double> steady;
        steady.reserve(best.size());
        for (const Range range : problem.rules().bounds())
            steady.push_back(between(range, static_cast<double>(part) / partsOfRange));
        steady = problem.rules().admissible(std::move(steady));

        const double cost = problem.cost(steady);
        if (cost < least && problem.excess(steady) == 0) {
            least = cost;
            best = std::move(steady);
        }
    }
    return best;
}

/// SLSQP may stall where an epidemic is very sensitive, and call that success. It is then started afresh.
bool minimizeCost(MoveProblem& problem, std::vector<double>& levels) {
    constexpr int mostSearches = 6;
    constexpr double worthwhileShare = 1e-4;
    // Enough to reach the precision of a level, since the next search may not move from there.
    constexpr int halvingsToLimit = 24;

    const double curvature = curvatureOfCost(problem, levels);
    const std::vector<double> idle = problem.rules().admissible(std::vector<double>(levels.size()));
    double before = HUGE_VAL;
    for (int attempt = 0; attempt < mostSearches && !problem.stopped(); ++attempt) {
        const LevelSearchEnd end = searchLevels(problem, LevelAim::LeastCost, curvature, levels);
        if (end == LevelSearchEnd::OutOfEvaluations)
            return false;
        if (couldDoLess(problem, levels, idle))
            levels = justFeasible(problem, idle, levels, halvingsToLimit);
        else if (end == LevelSearchEnd::Converged)
            return true;

        // A point that a fresh search cannot improve is taken as the optimum, unless it is plainly not one.
        const double reached = problem.cost(levels);
        if (!(reached < (1 - worthwhileShare) * before))
            return std::isfinite(reached) && end != LevelSearchEnd::Failed &&
                   !couldDoLess(problem, levels, idle);
        before = reached;
    }
    return false;
}

} // namespace episiam::detail
