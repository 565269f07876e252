#include "core/base/check.h"
#include "core/infer/least_squares.h"
#include "core/infer/nlopt_search.h"
#include "core/numeric/matrix.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// A tenth of each variable, but short enough for the first simplex or quadratic to fit within the bounds.
std::vector<double> firstSteps(const LeastSquaresProblem& problem, std::span<const double> x) {
    constexpr double shareOfSize = 0.1;
    constexpr double shareOfRange = 0.25;
    // A variable that has come near zero keeps this share of its typical size, so that it can leave again.
    constexpr double leastSizeShare = 0.01;
    std::vector<double> steps(x.size());
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const double size = std::max(std::abs(x[i]), leastSizeShare * problem.typicalSize(i));
        steps[i] =
            std::min(shareOfSize * size, shareOfRange * (problem.bounds[i].high - problem.bounds[i].low));
    }
    return steps;
}

SearchEnd searchWithRestarts(const LeastSquaresProblem& problem, nlopt_algorithm algorithm) {
    constexpr double tolerance = 1e-9;
    constexpr double stepTolerance = 1e-7;
    // A restart costs many evaluations, so the last must have gained far more than the tolerance.
    constexpr double worthwhileGain = 100 * tolerance;
    // A sum below this share of the largest seen is an exact fit, in which only rounding is left to gain.
    constexpr double exactFitShare = 1e-18;

    EPISIAM_CHECK(problem.bounds.size() == problem.start.size());
    const NloptSearch search(algorithm, problem.bounds);
    nlopt_set_xtol_rel(search.handle(), stepTolerance);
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
        nlopt_set_initial_step(search.handle(), firstSteps(problem, best).data());
        const double before = least;
        std::vector<double> x = best;
        const nlopt_result result = search.minimize(objective, x);
        if (result == NLOPT_FORCED_STOP)
            return SearchEnd::Interrupted;
        if (result < 0 && result != NLOPT_ROUNDOFF_LIMITED)
            return SearchEnd::Stalled;
        if (before - least <= worthwhileGain * least || least <= exactFitShare * most)
            return SearchEnd::Converged;
    }
}

} // namespace

double LeastSquaresProblem::typicalSize(std::size_t variable) const {
    constexpr double shareOfRange = 0.1;
    const double width = bounds[variable].high - bounds[variable].low;
    if (start[variable] != 0)
        return std::abs(start[variable]);
    if (variable < sizesAtZero.size())
        return sizesAtZero[variable];
    return std::isfinite(width) ? shareOfRange * width : 1;
}

SearchEnd nelderMead(const LeastSquaresProblem& problem) {
    return searchWithRestarts(problem, NLOPT_LN_NELDERMEAD);
}

SearchEnd bobyqa(const LeastSquaresProblem& problem) { return searchWithRestarts(problem, NLOPT_LN_BOBYQA); }

} // namespace episiam
