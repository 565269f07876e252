#include "core/infer/profile.h"

#include "core/analysis/reproduction.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

struct ProfilePoint {
    double value;
    double rise;
    std::vector<double> x;
};

/// A quantity to profile: how to hold it at a value while the rest is fitted from a start.
struct Profiled {
    double value;
    double error; ///< A first guess of its standard error.
    Range bounds;
    std::function<ProfilePoint(double value, std::vector<double> start)> hold;
};

struct ProfileSide {
    std::vector<ProfilePoint> points;
    double limit = 0;
    bool closed = false;
};

/// The square root of the rise is nearly a straight line, so it guides the steps and places the limit.
ProfileSide walkOut(const Profiled& quantity, double way, const std::vector<double>& optimum,
                    double threshold, const std::stop_token& stop) {
    const double bound = way > 0 ? quantity.bounds.high : quantity.bounds.low;
    const double target = std::sqrt(threshold);
    const double size = quantity.value != 0 ? std::abs(quantity.value) : quantity.error;
    const auto root = [](const ProfilePoint& point) { return std::sqrt(std::max(point.rise, 0.0)); };
    ProfileSide side{{}, bound};
    ProfilePoint inner{quantity.value, 0, optimum};
    std::optional<ProfilePoint> outer;
    double step = std::min(0.7 * quantity.error, 0.5 * size);
    for (int i = 0; i < 45 && inner.value != bound && !outer && std::abs(inner.value) < 1e5 * size &&
                    !stop.stop_requested();
         ++i) {
        double next = inner.value + way * step;
        // Zero is approached by factors, since much can happen on the way.
        if (way < 0 && bound == 0 && inner.value > 1e-8 * size)
            next = std::max(next, inner.value / 8);
        ProfilePoint point = side.points.emplace_back(
            quantity.hold(way > 0 ? std::min(next, bound) : std::max(next, bound), inner.x));
        if (!(point.rise <= threshold))
            outer = std::move(point);
        else
            step *= std::clamp(0.3 * target / std::max(root(point) - root(std::exchange(inner, point)), 1e-9),
                               0.5, 3.0);
    }
    for (int i = 0; outer; ++i) {
        const double share =
            std::isfinite(outer->rise) ? (target - root(inner)) / (root(*outer) - root(inner)) : 0.5;
        side.limit = std::lerp(inner.value, outer->value, share);
        side.closed = true;
        if (i == 8 || std::min(target - root(inner), root(*outer) - target) < 0.03 * target ||
            stop.stop_requested())
            break;
        const ProfilePoint& point = side.points.emplace_back(
            quantity.hold(std::lerp(inner.value, outer->value, std::clamp(share, 0.1, 0.9)), inner.x));
        (point.rise <= threshold ? inner : *outer) = point;
    }
    return side;
}

Profile joinSides(const Profiled& quantity, const ProfileSide& below, const ProfileSide& above,
                  bool atBound) {
    std::vector<ProfilePoint> points = below.points;
    points.insert(points.end(), above.points.begin(), above.points.end());
    points.push_back({quantity.value, 0, {}});
    std::erase_if(points, [](const ProfilePoint& point) { return !std::isfinite(point.rise + point.value); });
    std::ranges::sort(points, {}, &ProfilePoint::value);
    Profile profile{{}, {}, {{below.limit, above.limit}, Verdict::Determined}};
    for (const ProfilePoint& point : points) {
        profile.values.push_back(point.value);
        profile.rises.push_back(point.rise);
    }
    // Resting on a bound is a finding only if the data keeps the value near it.
    const double width = above.limit - below.limit;
    const bool pinned = atBound && below.closed != above.closed && std::isfinite(width) &&
                        width < 0.5 * (quantity.bounds.high - quantity.bounds.low);
    if (!below.closed || !above.closed)
        profile.interval.verdict = pinned ? Verdict::AtBound : Verdict::NotIdentifiable;
    return profile;
}

} // namespace

void addProfiles(Fit& fit, const Predictor& predictor, const Likelihood& likelihood, const Optimum& best,
                 const Execution& execution) {
    const std::size_t size = best.x.size();
    SearchRequest usual{best.x, {}, FitOptions::Method::LevenbergMarquardt, 1e-5};
    for (const Estimate& estimate : fit.estimates)
        usual.bounds.push_back(estimate.bounds);
    const auto errorOf = [&](std::span<const double> gradient, double value) {
        const double variance = fit.covariance ? dot(gradient, *fit.covariance * gradient) : 0;
        return variance > 0 ? std::sqrt(variance) : 0.1 * std::max(std::abs(value), 1e-6);
    };

    std::vector<Profiled> quantities;
    for (std::size_t j = 0; j < size; ++j) {
        std::vector<double> unit(size);
        unit[j] = 1;
        quantities.push_back({best.x[j], errorOf(unit, best.x[j]), usual.bounds[j],
                              [&, j](double value, std::vector<double> start) {
                                  SearchRequest request = usual;
                                  request.start = std::move(start);
                                  request.start[j] = value;
                                  request.bounds[j] = {value, value};
                                  const Optimum found = minimizeDeviance(predictor, likelihood, request);
                                  return ProfilePoint{value, found.deviance - best.deviance, found.x};
                              }});
    }
    const FlowField field(predictor.model);
    const auto r0 = [&](std::span<const double> x) { return reproductionAt(field, predictor.settingsAt(x)); };
    if (const std::vector<double> gradient = gradientOf(r0, best.x);
        fit.r0 && allFinite(gradient) && largestMagnitude(gradient) > 0) {
        const double error = std::min(errorOf(gradient, *fit.r0), *fit.r0);
        // R0 is pulled, not held. Wherever the pull leaves it, no other fit with that R0 is better.
        const double strength = 30 * std::sqrt(likelihood.loss() == Loss::Squares ? best.dispersion : 1);
        quantities.push_back(
            {*fit.r0, error, {0, HUGE_VAL}, [&, error, strength](double value, std::vector<double> start) {
                 SearchRequest request = usual;
                 request.start = std::move(start);
                 request.pull = [&](std::span<const double> x) {
                     return strength * (r0(x) - value) / std::min(error, 0.3 * value + 1e-9);
                 };
                 const Optimum found = minimizeDeviance(predictor, likelihood, request);
                 return ProfilePoint{found.x.empty() ? value : r0(found.x), found.deviance - best.deviance,
                                     found.x};
             }});
    }

    fit.threshold = likelihood.threshold(size);
    std::vector<ProfileSide> sides(2 * quantities.size());
    execution.forEach(sides.size(), [&](std::size_t i) {
        sides[i] = walkOut(quantities[i / 2], i % 2 == 0 ? -1 : 1, best.x, fit.threshold, execution.stop);
    });
    if (execution.stopped()) {
        fit.warnings.push_back(message("intervals-cancelled", "The intervals were cancelled."));
        return;
    }
    bool loose = false;
    for (std::size_t j = 0; j < quantities.size(); ++j) {
        Profile profile =
            joinSides(quantities[j], sides[2 * j], sides[2 * j + 1], j < size && fit.estimates[j].atBound());
        if (j == size) {
            // Such an interval is closed by a parameter's bounds, and not by the data.
            if (loose && profile.interval.range.high > 3 * profile.interval.range.low)
                profile.interval.verdict = Verdict::NotIdentifiable;
            fit.r0Profile = std::move(profile);
            break;
        }
        Estimate& estimate = fit.estimates[j];
        estimate.interval = profile.interval;
        loose = loose || profile.interval.verdict == Verdict::NotIdentifiable;
        if (profile.interval.verdict == Verdict::NotIdentifiable)
            fit.warnings.push_back(
                message("not-identifiable",
                        "“%1” is not identifiable: anything from %2 to %3 fits about as well.")
                    .with(estimate.name, profile.interval.range.low, profile.interval.range.high));
        if (const auto lowest = std::ranges::min_element(profile.rises); *lowest < -0.1)
            fit.warnings.push_back(
                message("better-optimum",
                        "A better fit lies near %1 = %2. Fit again from there, or with more starts.")
                    .with(estimate.name,
                          profile.values[static_cast<std::size_t>(lowest - profile.rises.begin())]));
        fit.profiles.push_back(std::move(profile));
    }
}

} // namespace episiam
