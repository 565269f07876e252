#include "core/base/check.h"
#include "core/infer/detail/gauss_newton_model.h"
#include "core/infer/least_squares.h"

#include <algorithm>
#include <cmath>

// Steps are in shares of each variable's scale, which follows its size, so rates and populations are damped
// alike. Dampings are quoted as shares of the largest curvature.

namespace episiam {
namespace {

using detail::GaussNewtonModel;

class DampedSearch {
public:
    explicit DampedSearch(const LeastSquaresProblem& problem)
        : problem_(problem), x_(problem.start), scale_(x_.size()) {}

    SearchEnd run() {
        // A fresh descent costs several iterations, so it must promise far more than the tolerance.
        constexpr double worthwhileTolerances = 100;

        std::optional<std::vector<double>> first = evaluate(x_);
        if (!first)
            return interrupted_ ? SearchEnd::Interrupted : SearchEnd::Stalled;
        residuals_ = std::move(*first);

        // Damping that suits the strongest variable can hold a weak one still, which looks like convergence.
        // So the search goes on undamped for as long as that promises a gain, and the last such try gave one.
        for (double before = HUGE_VAL;;) {
            const SearchEnd end = descendUntilGainsAreSmall();
            const double worthwhile = worthwhileTolerances * problem_.tolerance * cost();
            if (end != SearchEnd::Converged || before - cost() <= worthwhile || undampedGain() <= worthwhile)
                return end;
            before = cost();
            damping_ = leastDamping * model_->largestCurvature();
        }
    }

private:
    /// As good as none, but enough to keep the normal equations solvable.
    static constexpr double leastDamping = 1e-15;

    SearchEnd descendUntilGainsAreSmall() {
        // One small gain may be due to heavy damping, which the next step has less of.
        constexpr int smallGainsToEnd = 2;
        for (int smallGains = 0; smallGains < smallGainsToEnd;) {
            const double before = cost();
            model_ = linearize();
            const bool moved = model_ && descend(*model_);
            if (interrupted_)
                return SearchEnd::Interrupted;
            if (!model_)
                return SearchEnd::Stalled;
            if (!moved)
                break;
            const bool gainIsSmall = before - cost() <= problem_.tolerance * before;
            smallGains = gainIsSmall ? smallGains + 1 : 0;
        }
        return blockedByFailure_ ? SearchEnd::Stalled : SearchEnd::Converged;
    }

    /// Damps the step until it goes downhill. Fails when it has become too small to matter.
    bool descend(const GaussNewtonModel& model) {
        // Nielsen's (1999) choice for a start that may be far from the optimum.
        constexpr double firstDamping = 1e-3;
        // A step this short changes the curve by less than the solver's own error.
        constexpr double shortestStep = 1e-10;
        // Far below the data a curve looks linear, and a longer step would overshoot into saturation.
        constexpr double longestStep = 2;
        // Shortening such a step costs no evaluation, so it is done gently.
        constexpr double gentleGrowth = 1.5;

        if (!model.isUsable())
            return false;
        const double curvature = model.largestCurvature();
        damping_ = damping_ > 0 ? std::max(damping_, leastDamping * curvature) : firstDamping * curvature;
        blockedByFailure_ = false;

        // After each refusal the damping grows twice as fast as before.
        for (double growth = 2; !interrupted_; growth *= 2) {
            const std::vector<double> step = model.bestStep(damping_);
            const double length = largestMagnitude(step);
            if (length < shortestStep)
                return false;
            if (length > longestStep)
                growth = gentleGrowth;
            else if (tryStep(model, step))
                return true;
            damping_ *= growth;
        }
        return false;
    }

    /// Takes the step if it goes downhill. The better the model predicted the gain, the more the damping then
    /// falls (Nielsen 1999).
    bool tryStep(const GaussNewtonModel& model, std::span<const double> step) {
        // Nielsen's least factor is a third. Each iteration here solves a model, so the damping may fall
        // faster.
        constexpr double leastFactor = 0.1;
        constexpr double mostFactor = 2;

        std::vector<double> x = pointAfter(step);
        std::optional<std::vector<double>> residuals = evaluate(x);
        if (!residuals) {
            blockedByFailure_ = true;
            return false;
        }
        const double gain = cost() - dot(*residuals, *residuals) / 2;
        if (!(gain > 0))
            return false;

        const double gainRatio = gain / model.predictedGain(step);
        damping_ *= std::clamp(1 - std::pow(2 * gainRatio - 1, 3), leastFactor, mostFactor);
        x_ = std::move(x);
        residuals_ = std::move(*residuals);
        return true;
    }

    [[nodiscard]] double undampedGain() const {
        if (!model_->isUsable())
            return 0;
        return model_->predictedGain(model_->bestStep(leastDamping * model_->largestCurvature()));
    }

    [[nodiscard]] double cost() const { return dot(residuals_, residuals_) / 2; }

    std::optional<std::vector<double>> evaluate(std::span<const double> x) {
        interrupted_ = interrupted_ || problem_.interrupted();
        return interrupted_ ? std::nullopt : problem_.residuals(x);
    }

    /// Also brings the scales up to date. Nothing if some variable's derivatives cannot be found.
    std::optional<GaussNewtonModel> linearize() {
        const std::optional<Matrix> exact = problem_.slopes ? problem_.slopes(x_) : std::nullopt;
        EPISIAM_CHECK(!exact || exact->rows() == x_.size());
        std::vector<std::vector<double>> columns;
        std::vector<Range> room;
        for (std::size_t i = 0; i < x_.size(); ++i) {
            scale_[i] = nextScale(i);
            std::optional<std::vector<double>> column =
                exact ? scaledSlopes(*exact, i) : slopesByDifference(i);
            if (!column)
                return std::nullopt;
            columns.push_back(std::move(*column));
            room.push_back(roomOf(i));
        }
        return GaussNewtonModel(columns, residuals_, std::move(room));
    }

    [[nodiscard]] std::vector<double> scaledSlopes(const Matrix& exact, std::size_t i) const {
        std::vector<double> column(exact.row(i).begin(), exact.row(i).end());
        for (double& slope : column)
            slope *= scale_[i];
        return column;
    }

    /// A forward difference, or a backward one where that leaves the bounds or cannot be solved.
    std::optional<std::vector<double>> slopesByDifference(std::size_t i) {
        // Well above the solver's error, and well below the scale on which the curve bends.
        constexpr double differenceStep = 2e-6;

        const Range bounds = problem_.bounds[i];
        const double reach = std::min(differenceStep * scale_[i], (bounds.high - bounds.low) / 2);
        if (reach == 0)
            return std::vector<double>(residuals_.size());
        for (const double step : {reach, -reach}) {
            std::vector<double> x = x_;
            x[i] += step;
            const bool inBounds = x[i] >= bounds.low && x[i] <= bounds.high;
            std::optional<std::vector<double>> moved = inBounds ? evaluate(x) : std::nullopt;
            if (!moved)
                continue;
            EPISIAM_CHECK(moved->size() == residuals_.size());
            for (std::size_t k = 0; k < residuals_.size(); ++k)
                (*moved)[k] = ((*moved)[k] - residuals_[k]) * scale_[i] / step;
            return moved;
        }
        return std::nullopt;
    }

    /// Whether a variable's step is one in its logarithm.
    [[nodiscard]] bool byFactors(std::size_t i) const {
        return problem_.logarithmic && x_[i] > 0 && problem_.bounds[i].low >= 0;
    }

    [[nodiscard]] double nextScale(std::size_t i) const {
        // A scale keeps this share of its last value, which lets a variable come back from near zero.
        constexpr double scaleMemory = 0.3;
        if (byFactors(i))
            return x_[i];
        if (x_[i] != 0)
            return std::max(std::abs(x_[i]), scaleMemory * scale_[i]);
        return scale_[i] > 0 ? scale_[i] : problem_.typicalSize(i);
    }

    /// The steps that a variable may take.
    [[nodiscard]] Range roomOf(std::size_t i) const {
        // A rate of zero cuts off part of the model, and is often a false optimum. So a variable may only
        // halve at each step, until it is below this share of its typical size.
        constexpr double nearZeroShare = 0.01;

        const Range bounds = problem_.bounds[i];
        if (byFactors(i))
            return {std::log(bounds.low / x_[i]), std::log(bounds.high / x_[i])};
        const bool nearZero = std::abs(x_[i]) < nearZeroShare * problem_.typicalSize(i);
        const double lowest = nearZero || x_[i] < 0 ? bounds.low : std::max(bounds.low, x_[i] / 2);
        return {(lowest - x_[i]) / scale_[i], (bounds.high - x_[i]) / scale_[i]};
    }

    [[nodiscard]] std::vector<double> pointAfter(std::span<const double> step) const {
        // A step that misses a bound only by rounding ends on it, so that the next sees that there is no
        // room.
        constexpr double rounding = 1e-12;

        std::vector<double> x = x_;
        for (std::size_t i = 0; i < x.size(); ++i) {
            const Range bounds = problem_.bounds[i];
            const double margin = rounding * scale_[i];
            x[i] = byFactors(i) ? x[i] * std::exp(step[i]) : x[i] + step[i] * scale_[i];
            if (x[i] < bounds.low + margin)
                x[i] = bounds.low;
            else if (x[i] > bounds.high - margin)
                x[i] = bounds.high;
        }
        return x;
    }

    const LeastSquaresProblem& problem_;
    std::vector<double> x_;
    std::vector<double> scale_;
    std::vector<double> residuals_;
    std::optional<GaussNewtonModel> model_; ///< Where the last step began.
    double damping_ = 0;                    ///< Zero until the first step.
    bool interrupted_ = false;
    bool blockedByFailure_ = false; ///< The last descent met a point with no residuals.
};

} // namespace

SearchEnd levenbergMarquardt(const LeastSquaresProblem& problem) {
    EPISIAM_CHECK(problem.bounds.size() == problem.start.size());
    return DampedSearch(problem).run();
}

} // namespace episiam
