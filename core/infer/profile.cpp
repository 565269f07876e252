#include "core/infer/profile.h"

#include "core/analysis/reproduction.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

constexpr double profileTolerance = 1e-5;
/// A miss of one standard error in R0 weighs as much as a residual of so many standard deviations.
constexpr double pullStrength = 30;
/// Beside a value that is not identifiable, neither is an R0 whose interval spans more than this factor.
constexpr double widestR0Factor = 3;
/// A point of a profile whose deviance is this far below the optimum's is a better fit.
constexpr double betterFitGain = 0.1;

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
double rootOfRise(const ProfilePoint& point) { return std::sqrt(std::max(point.rise, 0.0)); }

/// Finds where the rise meets the threshold, between a point within it and one beyond.
void placeLimit(ProfileSide& side, const Profiled& quantity, ProfilePoint inner, ProfilePoint outer,
                double threshold, const std::stop_token& stop) {
    constexpr int mostRefinements = 8;
    constexpr double nearEnough = 0.03; // Of the threshold's root; a straight line does the rest.
    constexpr double leastShare = 0.1;  // Of the bracket, so that it shrinks from both ends.
    const double target = std::sqrt(threshold);
    side.closed = true;
    for (int i = 0;; ++i) {
        const double under = target - rootOfRise(inner);
        const double over = rootOfRise(outer) - target;
        const double share = std::isfinite(outer.rise) ? under / (under + over) : 0.5;
        side.limit = std::lerp(inner.value, outer.value, share);
        if (i == mostRefinements || std::min(under, over) < nearEnough * target || stop.stop_requested())
            return;
        const double next =
            std::lerp(inner.value, outer.value, std::clamp(share, leastShare, 1 - leastShare));
        const ProfilePoint& point = side.points.emplace_back(quantity.hold(next, inner.x));
        (point.rise <= threshold ? inner : outer) = point;
    }
}

/// Steps away from the optimum until the rise passes the threshold, or there is nowhere further to go.
ProfileSide walkOut(const Profiled& quantity, double way, const std::vector<double>& optimum,
                    double threshold, const std::stop_token& stop) {
    constexpr int mostSteps = 45;
    constexpr double firstStepInErrors = 0.7;
    constexpr double farthestFactor = 1e5; // A value still free at this many times its size has no limit.
    constexpr double asGoodAsZero = 1e-8;  // Of its size.
    constexpr double largestFall = 8;
    constexpr double shareOfThresholdPerStep = 0.3;
    constexpr double smallestClimb = 1e-9;
    constexpr double leastGrowth = 0.5;
    constexpr double mostGrowth = 3;

    const double bound = way > 0 ? quantity.bounds.high : quantity.bounds.low;
    const double target = std::sqrt(threshold);
    const double size = quantity.value != 0 ? std::abs(quantity.value) : quantity.error;
    ProfileSide side{{}, bound};
    ProfilePoint inner{quantity.value, 0, optimum};
    double step = std::min(firstStepInErrors * quantity.error, size / 2);
    for (int i = 0; i < mostSteps && !stop.stop_requested(); ++i) {
        if (inner.value == bound || !(std::abs(inner.value) < farthestFactor * size))
            break;
        double next = inner.value + way * step;
        // Zero is approached by factors, since much can happen on the way.
        if (way < 0 && bound == 0 && inner.value > asGoodAsZero * size)
            next = std::max(next, inner.value / largestFall);
        next = way > 0 ? std::min(next, bound) : std::max(next, bound);
        ProfilePoint point = quantity.hold(next, inner.x);
        side.points.push_back(point);
        if (!(point.rise <= threshold)) {
            placeLimit(side, quantity, std::move(inner), std::move(point), threshold, stop);
            break;
        }

        // Aim to climb a fixed share of the way to the threshold with each step.
        const double climbed = std::max(rootOfRise(point) - rootOfRise(inner), smallestClimb);
        step *= std::clamp(shareOfThresholdPerStep * target / climbed, leastGrowth, mostGrowth);
        inner = std::move(point);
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

SearchRequest searchWithin(const Fit& fit) {
    SearchRequest request{{}, {}, FitOptions::Method::LevenbergMarquardt, profileTolerance};
    for (const Estimate& estimate : fit.estimates) {
        request.start.push_back(estimate.value);
        request.bounds.push_back(estimate.bounds);
    }
    return request;
}

double standardError(const Fit& fit, std::span<const double> gradient, double typical) {
    const double variance = fit.covariance ? dot(gradient, *fit.covariance * gradient) : 0;
    return variance > 0 ? std::sqrt(variance) : typical / 10;
}

/// R0 is pulled, not held. Wherever the pull leaves it, no other fit with that R0 is better.
/// Nothing if it does not depend on the free values. The arguments must outlive the result.
std::optional<Profiled> profiledR0(const Fit& fit, const Predictor& predictor, const Likelihood& likelihood,
                                   const DerivedValue& r0) {
    const SearchRequest usual = searchWithin(fit);
    const std::vector<double> gradient = gradientOf(r0, usual.start, predictor);
    if (!fit.r0 || !allFinite(gradient) || largestMagnitude(gradient) == 0)
        return std::nullopt;

    const double error = std::min(standardError(fit, gradient, *fit.r0), *fit.r0);
    const double strength = pullStrength * std::sqrt(likelihood.loss() == Loss::Squares ? fit.dispersion : 1);
    const double least = likelihood.deviance(fit.predicted, fit.dispersion);
    const auto pulledTo = [=, &predictor, &likelihood, &r0](double value, std::vector<double> start) {
        // Near zero, a miss counts beside the value itself.
        const double allowance = std::min(error, 0.3 * value + 1e-9);
        SearchRequest request = usual;
        request.start = std::move(start);
        request.pull = [&](std::span<const double> x) { return strength * (r0(x) - value) / allowance; };
        const Optimum found = minimizeDeviance(predictor, likelihood, request);
        return ProfilePoint{found.x.empty() ? value : r0(found.x), found.deviance - least, found.x};
    };
    return Profiled{*fit.r0, error, {0, HUGE_VAL}, pulledTo};
}

/// Beside a value that is not identifiable, a wide interval is closed by that value's bounds and not by the
/// data.
void adoptR0Profile(Fit& fit, Profile profile) {
    const bool loose = std::ranges::any_of(fit.estimates, [](const Estimate& estimate) {
        return estimate.interval && estimate.interval->verdict == Verdict::NotIdentifiable;
    });
    if (loose && profile.interval.range.high > widestR0Factor * profile.interval.range.low)
        profile.interval.verdict = Verdict::NotIdentifiable;
    fit.r0Profile = std::move(profile);
}

} // namespace

void addR0Profile(Fit& fit, const Predictor& predictor, const Likelihood& likelihood,
                  const DerivedValue& r0) {
    const std::optional<Profiled> quantity = profiledR0(fit, predictor, likelihood, r0);
    if (!quantity)
        return;
    const auto side = [&](double way) {
        return walkOut(*quantity, way, searchWithin(fit).start, fit.threshold, predictor.stop);
    };
    adoptR0Profile(fit, joinSides(*quantity, side(-1), side(1), false));
}

void addProfiles(Fit& fit, const Predictor& predictor, const Likelihood& likelihood, const Optimum& best,
                 const Execution& execution) {
    const std::size_t size = best.x.size();
    const SearchRequest usual = searchWithin(fit);
    std::vector<Profiled> quantities;
    for (std::size_t j = 0; j < size; ++j) {
        std::vector<double> unit(size);
        unit[j] = 1;
        const double typical = best.x[j] != 0 ? std::abs(best.x[j]) : predictor.usualSize(j);
        quantities.push_back({best.x[j], standardError(fit, unit, typical), usual.bounds[j],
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
    const DerivedValue r0 = [&](std::span<const double> x) {
        return reproductionAt(field, predictor.settingsAt(x));
    };
    if (std::optional<Profiled> quantity = profiledR0(fit, predictor, likelihood, r0))
        quantities.push_back(std::move(*quantity));

    fit.threshold = likelihood.threshold(size);
    std::vector<ProfileSide> sides(2 * quantities.size());
    execution.forEach(sides.size(), [&](std::size_t i) {
        sides[i] = walkOut(quantities[i / 2], i % 2 == 0 ? -1 : 1, best.x, fit.threshold, execution.stop);
    });
    if (execution.stopped()) {
        fit.warnings.push_back(message("intervals-cancelled", "The intervals were cancelled."));
        return;
    }
    for (std::size_t j = 0; j < quantities.size(); ++j) {
        Profile profile =
            joinSides(quantities[j], sides[2 * j], sides[2 * j + 1], j < size && fit.estimates[j].atBound());
        if (j == size) {
            adoptR0Profile(fit, std::move(profile));
            break;
        }
        Estimate& estimate = fit.estimates[j];
        estimate.interval = profile.interval;

        if (profile.interval.verdict == Verdict::NotIdentifiable)
            fit.warnings.push_back(
                message("not-identifiable",
                        "“%1” is not identifiable: anything from %2 to %3 fits about as well.")
                    .with(estimate.name, profile.interval.range.low, profile.interval.range.high));
        if (const auto lowest = std::ranges::min_element(profile.rises); *lowest < -betterFitGain)
            fit.warnings.push_back(
                message("better-optimum",
                        "A better fit lies near %1 = %2. Fit again from there, or with more starts.")
                    .with(estimate.name,
                          profile.values[static_cast<std::size_t>(lowest - profile.rises.begin())]));
        fit.profiles.push_back(std::move(profile));
    }
}

} // namespace episiam
