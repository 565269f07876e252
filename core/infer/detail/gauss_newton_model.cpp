#include "core/infer/detail/gauss_newton_model.h"

#include "core/base/check.h"
#include "core/infer/nlopt_search.h"

#include <algorithm>
#include <cmath>

namespace episiam::detail {

GaussNewtonModel::GaussNewtonModel(const std::vector<std::vector<double>>& columns,
                                   std::span<const double> residuals, std::vector<Range> room)
    : curvature_(columns.size(), columns.size()), gradient_(columns.size()), room_(std::move(room)) {
    EPISIAM_CHECK(room_.size() == columns.size());
    for (std::size_t i = 0; i < columns.size(); ++i) {
        EPISIAM_CHECK(columns[i].size() == residuals.size());
        gradient_[i] = dot(columns[i], residuals);
        for (std::size_t j = 0; j <= i; ++j) {
            curvature_(i, j) = dot(columns[i], columns[j]);
            curvature_(j, i) = curvature_(i, j);
        }
    }
}

bool GaussNewtonModel::isUsable() const {
    const double largest = largestCurvature();
    return largest != 0 && std::isfinite(largest);
}

/// The damped quadratic's value, and its gradient too if there is room for that.
double GaussNewtonModel::change(std::span<const double> step, double damping, std::span<double> slope) const {
    double total = 0;
    for (std::size_t i = 0; i < step.size(); ++i) {
        const double bend = dot(curvature_.row(i), step) + damping * step[i];
        total += step[i] * (gradient_[i] + bend / 2);
        if (!slope.empty())
            slope[i] = gradient_[i] + bend;
    }
    return total;
}

/// Whether a variable is at the very bound that lies downhill of it.
bool GaussNewtonModel::pressesOnBound(std::size_t variable) const {
    return gradient_[variable] > 0 ? room_[variable].low == 0 : room_[variable].high == 0;
}

/// Solves the damped normal equations for the variables that are free to move. The others stay put.
std::vector<double> GaussNewtonModel::newtonStep(double damping) const {
    const std::size_t size = gradient_.size();
    Matrix system(size, size);
    std::vector<double> downhill(size);
    for (std::size_t i = 0; i < size; ++i) {
        if (!pressesOnBound(i)) {
            downhill[i] = -gradient_[i];
            for (std::size_t j = 0; j < size; ++j)
                system(i, j) = pressesOnBound(j) ? 0 : curvature_(i, j);
        }
        system(i, i) += damping;
    }
    return solveLinear(system, downhill).value_or(std::vector<double>(size));
}

std::vector<double> GaussNewtonModel::bestStep(double damping) const {
    const std::vector<double> unbounded = newtonStep(damping);
    std::vector<double> clipped = unbounded;
    for (std::size_t i = 0; i < clipped.size(); ++i)
        clipped[i] = std::clamp(clipped[i], room_[i].low, room_[i].high);
    if (clipped == unbounded)
        return clipped;
    return improvedWithinRoom(clipped, damping, -change(unbounded, damping));
}

/// Clipping one variable leaves the others where they suited its full step, so SLSQP moves them on. It works
/// in shares of `mostGain`, that of the unbounded step, so that its tolerance suits any data.
std::vector<double> GaussNewtonModel::improvedWithinRoom(const std::vector<double>& clipped, double damping,
                                                         double mostGain) const {
    constexpr double tolerance = 1e-10;
    // These evaluations solve no model, so the allowance can be generous.
    constexpr int fewestEvaluations = 100;
    constexpr int evaluationsPerVariable = 20;

    const NloptSearch search(NLOPT_LD_SLSQP, room_);
    nlopt_set_ftol_abs(search.handle(), tolerance);
    nlopt_set_maxeval(search.handle(),
                      fewestEvaluations + evaluationsPerVariable * static_cast<int>(room_.size()));
    const auto objective = [&](std::span<const double> x, std::span<double> slope) {
        const double value = change(x, damping, slope);
        for (double& part : slope)
            part /= mostGain;
        return value / mostGain;
    };

    // NLopt may fail and leave a worse point, or NaN.
    std::vector<double> step = clipped;
    search.minimize(objective, step);
    return change(step, damping) < change(clipped, damping) ? step : clipped;
}

} // namespace episiam::detail
