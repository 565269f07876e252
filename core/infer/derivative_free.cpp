#include "core/infer/least_squares.h"
#include "core/infer/nlopt_search.h"
#include "core/numeric/matrix.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

SearchEnd searchWithRestarts(const LeastSquaresProblem& problem, nlopt_algorithm algorithm) {
    constexpr double tolerance = 1e-9;
    const NloptSearch search(algorithm, problem.bounds);
    nlopt_set_xtol_rel(search.handle(), 1e-7);
    // BOBYQA takes one small gain for the end, which a narrow valley soon gives it.
    if (algorithm == NLOPT_LN_NELDERMEAD)
        nlopt_set_ftol_rel(search.handle(), tolerance);

    std::vector<double> best = problem.start;
    double least = HUGE_VAL;
    double most = 0;
    const auto objective = [&](std::span<const double> x, std::span<double> /*gradient*/) {
        if (problem.interrupted()) {
            nlopt_force_stop(search.handle());
            return most;
        }
        const auto residuals = allFinite(x) ? problem.residuals(x) : std::nullopt;
        // A finite penalty: BOBYQA would put an infinite one into its quadratic.
        if (!residuals)
            return most > 0 ? 2 * most : 1;
        const double sum = dot(*residuals, *residuals);
        most = std::max(most, sum);
        if (sum < least) {
            least = sum;
            best.assign(x.begin(), x.end());
        }
        return sum;
    };

    for (;;) {
        std::vector<double> steps(best.size());
        for (std::size_t i = 0; i < steps.size(); ++i) {
            const double size = std::max(std::abs(best[i]), 0.01 * problem.typicalSize(i));
            steps[i] = std::min(0.1 * size, 0.25 * (problem.bounds[i].high - problem.bounds[i].low));
        }
        nlopt_set_initial_step(search.handle(), steps.data());
        const double before = least;
        std::vector<double> x = best;
        const nlopt_result result = search.minimize(objective, x);
        if (result == NLOPT_FORCED_STOP)
            return SearchEnd::Interrupted;
        if (result < 0 && result != NLOPT_ROUNDOFF_LIMITED)
            return SearchEnd::Stalled;
        if (before - least <= 100 * tolerance * least || least <= 1e-18 * most)
            return SearchEnd::Converged;
    }
}

} // namespace

double LeastSquaresProblem::typicalSize(std::size_t variable) const {
    const double width = bounds[variable].high - bounds[variable].low;
    if (start[variable] != 0)
        return std::abs(start[variable]);
    if (variable < sizesAtZero.size())
        return sizesAtZero[variable];
    return std::isfinite(width) ? 0.1 * width : 1;
}

SearchEnd nelderMead(const LeastSquaresProblem& problem) {
    return searchWithRestarts(problem, NLOPT_LN_NELDERMEAD);
}

SearchEnd bobyqa(const LeastSquaresProblem& problem) { return searchWithRestarts(problem, NLOPT_LN_BOBYQA); }

} // namespace episiam
