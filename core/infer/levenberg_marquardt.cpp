#include "core/infer/least_squares.h"
#include "core/infer/nlopt_search.h"
#include "core/numeric/matrix.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// Half the sum of squares near a point, as a quadratic in a step of relative changes.
struct LocalQuadratic {
    Matrix curvature;
    std::vector<double> gradient;
    std::vector<Range> room; ///< The steps that the bounds allow.

    [[nodiscard]] double change(std::span<const double> step, double damping,
                                std::span<double> slope = {}) const {
        double total = 0;
        for (std::size_t i = 0; i < step.size(); ++i) {
            const double bend = dot(curvature.row(i), step) + damping * step[i];
            total += step[i] * (gradient[i] + bend / 2);
            if (!slope.empty())
                slope[i] = gradient[i] + bend;
        }
        return total;
    }

    [[nodiscard]] std::vector<double> bestStep(double damping) const {
        const std::size_t size = gradient.size();
        Matrix system(size, size);
        std::vector<double> downhill(size);
        const auto blocked = [&](std::size_t i) {
            return gradient[i] > 0 ? room[i].low == 0 : room[i].high == 0;
        };
        for (std::size_t i = 0; i < size; ++i) {
            for (std::size_t j = 0; j < size; ++j)
                system(i, j) = blocked(i) || blocked(j) ? 0 : curvature(i, j);
            system(i, i) += damping;
            downhill[i] = blocked(i) ? 0 : -gradient[i];
        }
        const std::vector<double> unbounded =
            solveLinear(system, downhill).value_or(std::vector<double>(size));
        std::vector<double> step = unbounded;
        for (std::size_t i = 0; i < size; ++i)
            step[i] = std::clamp(step[i], room[i].low, room[i].high);
        return step == unbounded ? step : withinBox(step, damping, -change(unbounded, damping));
    }

    [[nodiscard]] std::vector<double> withinBox(const std::vector<double>& clipped, double damping,
                                                double scale) const {
        const NloptSearch search(NLOPT_LD_SLSQP, room);
        nlopt_set_ftol_abs(search.handle(), 1e-10);
        nlopt_set_maxeval(search.handle(), 100 + 20 * static_cast<int>(room.size()));
        std::vector<double> step = clipped;
        search.minimize(
            [&](std::span<const double> x, std::span<double> slope) {
                const double value = change(x, damping, slope);
                for (double& part : slope)
                    part /= scale;
                return value / scale;
            },
            step);
        return change(step, damping) < change(clipped, damping) ? step : clipped;
    }
};

class DampedSearch {
public:
    explicit DampedSearch(const LeastSquaresProblem& problem)
        : problem_(problem), x_(problem.start), scale_(x_.size()) {}

    SearchEnd run() {
        auto first = evaluate(x_);
        if (!first)
            return interrupted_ ? SearchEnd::Interrupted : SearchEnd::Stalled;
        residuals_ = std::move(*first);
        // Damping that suits the strongest variable can hold a weak one still, which looks like convergence.
        // So the search goes on undamped for as long as that promises a gain, and the last such try gave one.
        for (double before = HUGE_VAL;;) {
            const SearchEnd end = descendUntilGainsAreSmall();
            const double worthwhile = worthwhileGain * problem_.tolerance * cost();
            if (end != SearchEnd::Converged || before - cost() <= worthwhile || undampedGain() <= worthwhile)
                return end;
            before = cost();
            damping_ = leastDamping * largestMagnitude(local_->curvature.cells());
        }
    }

private:
    // Dampings are shares of the largest curvature, and steps are shares of each variable's scale.
    static constexpr double firstDamping = 1e-3;
    static constexpr double leastDamping = 1e-15;
    static constexpr double shortestStep = 1e-10;
    static constexpr double longestStep = 2;
    static constexpr double differenceStep = 2e-6;
    static constexpr double stepOntoBound = 1e-12; ///< A variable this near a bound is put on it.
    static constexpr double scaleMemory = 0.3;     ///< A variable's scale shrinks no faster than this.
    static constexpr double nearZeroShare = 0.01;  ///< Of its typical size.
    static constexpr double worthwhileGain = 100;  ///< Times the tolerance.

    SearchEnd descendUntilGainsAreSmall() {
        for (int smallGains = 0; smallGains < 2;) {
            const double before = cost();
            local_ = linearize();
            const bool moved = local_ && descend(*local_);
            if (interrupted_)
                return SearchEnd::Interrupted;
            if (!moved)
                return local_ && !blockedByFailure_ ? SearchEnd::Converged : SearchEnd::Stalled;
            smallGains = before - cost() <= problem_.tolerance * before ? smallGains + 1 : 0;
        }
        return blockedByFailure_ ? SearchEnd::Stalled : SearchEnd::Converged;
    }

    [[nodiscard]] double undampedGain() const {
        const double steepest = largestMagnitude(local_->curvature.cells());
        if (steepest == 0 || !std::isfinite(steepest))
            return 0;
        return -local_->change(local_->bestStep(leastDamping * steepest), 0);
    }

    [[nodiscard]] double cost() const { return dot(residuals_, residuals_) / 2; }

    [[nodiscard]] bool byFactors(std::size_t i) const {
        return problem_.logarithmic && x_[i] > 0 && problem_.bounds[i].low >= 0;
    }

    std::optional<std::vector<double>> evaluate(std::span<const double> x) {
        interrupted_ = interrupted_ || problem_.interrupted();
        return interrupted_ ? std::nullopt : problem_.residuals(x);
    }

    /// The residuals' change for a relative change in one variable, by a difference that stays in bounds.
    std::optional<std::vector<double>> sensitivity(std::size_t i) {
        const Range bounds = problem_.bounds[i];
        const double reach = std::min(differenceStep * scale_[i], (bounds.high - bounds.low) / 2);
        if (reach == 0)
            return std::vector<double>(residuals_.size());
        for (const double step : {reach, -reach}) {
            std::vector<double> x = x_;
            x[i] += step;
            auto moved = x[i] >= bounds.low && x[i] <= bounds.high ? evaluate(x) : std::nullopt;
            if (!moved)
                continue;
            for (std::size_t k = 0; k < residuals_.size(); ++k)
                (*moved)[k] = ((*moved)[k] - residuals_[k]) * scale_[i] / step;
            return moved;
        }
        return std::nullopt;
    }

    /// Relative steps suit rates of any size. The memory of earlier sizes lets a variable leave zero.
    [[nodiscard]] double nextScale(std::size_t i) const {
        if (byFactors(i))
            return x_[i];
        if (x_[i] != 0)
            return std::max(std::abs(x_[i]), scaleMemory * scale_[i]);
        return scale_[i] > 0 ? scale_[i] : problem_.typicalSize(i);
    }

    [[nodiscard]] Range roomOf(std::size_t i) const {
        const Range bounds = problem_.bounds[i];
        if (byFactors(i))
            return {std::log(bounds.low / x_[i]), std::log(bounds.high / x_[i])};
        // A rate of zero cuts off part of the model, and is often a false optimum. Approach it by stages.
        const bool nearZero = std::abs(x_[i]) < nearZeroShare * problem_.typicalSize(i);
        const double lowest = nearZero || x_[i] < 0 ? bounds.low : std::max(bounds.low, x_[i] / 2);
        return {(lowest - x_[i]) / scale_[i], (bounds.high - x_[i]) / scale_[i]};
    }

    [[nodiscard]] std::vector<double> pointAfter(std::span<const double> step) const {
        std::vector<double> x = x_;
        for (std::size_t i = 0; i < x.size(); ++i) {
            const Range bounds = problem_.bounds[i];
            const double reach = stepOntoBound * scale_[i];
            x[i] = byFactors(i) ? x[i] * std::exp(step[i]) : x[i] + step[i] * scale_[i];
            if (x[i] < bounds.low + reach)
                x[i] = bounds.low;
            else if (x[i] > bounds.high - reach)
                x[i] = bounds.high;
        }
        return x;
    }

    std::optional<LocalQuadratic> linearize() {
        const std::size_t size = x_.size();
        LocalQuadratic local{Matrix(size, size), {}, {}};
        std::vector<std::vector<double>> columns;
        const std::optional<Matrix> exact = problem_.slopes ? problem_.slopes(x_) : std::nullopt;
        for (std::size_t i = 0; i < size; ++i) {
            scale_[i] = nextScale(i);
            auto column =
                exact ? std::vector<double>(exact->row(i).begin(), exact->row(i).end()) : sensitivity(i);
            if (!column)
                return std::nullopt;
            for (double& slope : *column)
                slope *= exact ? scale_[i] : 1;
            columns.push_back(std::move(*column));
            for (std::size_t j = 0; j <= i; ++j)
                local.curvature(i, j) = local.curvature(j, i) = dot(columns[i], columns[j]);
            local.gradient.push_back(dot(columns[i], residuals_));
            local.room.push_back(roomOf(i));
        }
        return local;
    }

    /// Damps the step until it goes downhill (Nielsen 1999). Fails when it has become too small to matter.
    bool descend(const LocalQuadratic& local) {
        const double steepest = largestMagnitude(local.curvature.cells());
        if (steepest == 0 || !std::isfinite(steepest))
            return false;
        damping_ = damping_ > 0 ? std::max(damping_, leastDamping * steepest) : firstDamping * steepest;
        blockedByFailure_ = false;
        for (double growth = 2; !interrupted_; damping_ *= growth, growth *= 2) {
            const std::vector<double> step = local.bestStep(damping_);
            const double longest = largestMagnitude(step);
            if (longest < shortestStep)
                return false;
            // Far below the data a curve looks linear, and a full step would overshoot into saturation.
            if (longest > longestStep) {
                growth = 1.5;
                continue;
            }
            std::vector<double> x = pointAfter(step);
            auto residuals = evaluate(x);
            blockedByFailure_ = blockedByFailure_ || !residuals;
            const double gain = residuals ? cost() - dot(*residuals, *residuals) / 2 : 0;
            if (gain > 0) {
                const double agreement = gain / -local.change(step, 0);
                damping_ *= std::clamp(1 - std::pow(2 * agreement - 1, 3), 0.1, 2.0);
                x_ = std::move(x);
                residuals_ = std::move(*residuals);
                return true;
            }
        }
        return false;
    }

    const LeastSquaresProblem& problem_;
    std::vector<double> x_;
    std::vector<double> scale_;
    std::vector<double> residuals_;
    std::optional<LocalQuadratic> local_; ///< Where the last step began.
    double damping_ = 0;
    bool interrupted_ = false;
    bool blockedByFailure_ = false;
};

} // namespace

SearchEnd levenbergMarquardt(const LeastSquaresProblem& problem) { return DampedSearch(problem).run(); }

} // namespace episiam
