#include "core/infer/profile.h"

#include "core/analysis/reproduction.h"
#include "core/base/check.h"
#include "core/infer/detail/profile_walk.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

using detail::ProfileDirection;
using detail::ProfiledQuantity;
using detail::ProfilePoint;
using detail::ProfileSide;

/// A search from the fit's optimum, within its bounds.
SearchRequest searchWithin(const Fit& fit) {
    // A rise is wanted to two or three digits, so these many searches can be looser than the fit's own.
    constexpr double tolerance = 1e-5;
    SearchRequest request{{}, {}, FitOptions::Method::LevenbergMarquardt, tolerance};
    for (const Estimate& estimate : fit.estimates) {
        request.start.push_back(estimate.value);
        request.bounds.push_back(estimate.bounds);
    }
    return request;
}

/// By the delta method, of a quantity with this gradient. It sets only the first step, so where the fit has
/// no covariance a tenth of the quantity's size will do.
double standardError(const Fit& fit, std::span<const double> gradient, double size) {
    constexpr double errorsInSize = 10;
    const double variance = fit.covariance ? dot(gradient, *fit.covariance * gradient) : 0;
    return variance > 0 ? std::sqrt(variance) : size / errorsInSize;
}

/// A free value is held by closing its bounds. The predictor and the likelihood must outlive the result.
ProfiledQuantity profiledEstimate(const Fit& fit, const Predictor& predictor, const Likelihood& likelihood,
                                  const Optimum& best, std::size_t index) {
    std::vector<double> gradient(best.x.size());
    gradient[index] = 1;
    const double size = best.x[index] != 0 ? std::abs(best.x[index]) : predictor.usualSize(index);

    const SearchRequest usual = searchWithin(fit);
    const double least = best.deviance;
    const auto heldAt = [=, &predictor, &likelihood](double value, std::vector<double> start) {
        SearchRequest request = usual;
        request.start = std::move(start);
        request.start[index] = value;
        request.bounds[index] = {value, value};
        const Optimum found = minimizeDeviance(predictor, likelihood, request);
        return ProfilePoint{value, found.deviance - least, found.x};
    };
    return {best.x[index], standardError(fit, gradient, size), usual.bounds[index], heldAt,
            fit.estimates[index].atBound()};
}

/// R0 is no free value, so a quadratic penalty pulls it towards each value in place of holding it there.
/// Wherever the penalty leaves it, no other fit with that R0 is better, so the point still lies on the
/// profile. Nothing if it does not depend on the free values. All but the fit must outlive the result.
std::optional<ProfiledQuantity> profiledR0(const Fit& fit, const Predictor& predictor,
                                           const Likelihood& likelihood, const DerivedValue& r0) {
    // A miss of one standard error weighs as much as a residual of so many standard deviations.
    constexpr double pullStrength = 30;
    // Near zero a standard error would dwarf the value, so a miss counts beside this share of the value
    // instead.
    constexpr double shareOfValue = 0.3;
    constexpr double allowanceAtZero = 1e-9;

    const SearchRequest usual = searchWithin(fit);
    const std::vector<double> gradient = gradientOf(r0, usual.start, predictor);
    if (!fit.r0 || !allFinite(gradient) || largestMagnitude(gradient) == 0)
        return std::nullopt;

    const double error = std::min(standardError(fit, gradient, *fit.r0), *fit.r0);
    // Under least squares the residuals are in the data's units, and for counts in standard deviations.
    const double deviation = likelihood.loss() == Loss::Squares ? std::sqrt(fit.dispersion) : 1;
    const double strength = pullStrength * deviation;
    const double least = likelihood.deviance(fit.predicted, fit.dispersion);
    const auto pulledTo = [=, &predictor, &likelihood, &r0](double value, std::vector<double> start) {
        const double allowance = std::min(error, shareOfValue * value + allowanceAtZero);
        SearchRequest request = usual;
        request.start = std::move(start);
        request.pull = [&](std::span<const double> x) { return strength * (r0(x) - value) / allowance; };
        const Optimum found = minimizeDeviance(predictor, likelihood, request);
        return ProfilePoint{found.x.empty() ? value : r0(found.x), found.deviance - least, found.x};
    };
    return ProfiledQuantity{*fit.r0, error, {0, HUGE_VAL}, pulledTo};
}

/// The profile of each quantity, with all their sides walked in parallel.
std::vector<Profile> profilesOf(const std::vector<ProfiledQuantity>& quantities,
                                const std::vector<double>& optimum, double threshold,
                                const Execution& execution) {
    std::vector<ProfileSide> sides(2 * quantities.size());
    execution.forEach(sides.size(), [&](std::size_t i) {
        const ProfileDirection direction = i % 2 == 0 ? ProfileDirection::Down : ProfileDirection::Up;
        sides[i] = detail::walkProfile(quantities[i / 2], direction, optimum, threshold, execution.stop);
    });

    std::vector<Profile> profiles;
    profiles.reserve(quantities.size());
    for (std::size_t j = 0; j < quantities.size(); ++j)
        profiles.push_back(detail::joinSides(quantities[j], sides[2 * j], sides[2 * j + 1]));
    return profiles;
}

void adoptEstimateProfile(Fit& fit, std::size_t index, Profile profile) {
    // A smaller fall in the deviance may be no more than the searches' own tolerance.
    constexpr double betterFitGain = 0.1;

    Estimate& estimate = fit.estimates[index];
    estimate.interval = profile.interval;
    if (profile.interval.verdict == Verdict::NotIdentifiable)
        fit.warnings.push_back(
            message("not-identifiable",
                    "“%1” is not identifiable: anything from %2 to %3 fits about as well.")
                .with(estimate.name, profile.interval.range.low, profile.interval.range.high));

    const auto lowest =
        static_cast<std::size_t>(std::ranges::min_element(profile.rises) - profile.rises.begin());
    if (profile.rises[lowest] < -betterFitGain)
        fit.warnings.push_back(
            message("better-optimum",
                    "A better fit lies near %1 = %2. Fit again from there, or with more starts.")
                .with(estimate.name, profile.values[lowest]));
    fit.profiles.push_back(std::move(profile));
}

void adoptR0Profile(Fit& fit, Profile profile) {
    // Beside a value that is not identifiable, an interval that spans more than this factor is closed by that
    // value's bounds, and not by the data.
    constexpr double widestFactor = 3;

    const bool anyLoose = std::ranges::any_of(fit.estimates, [](const Estimate& estimate) {
        return estimate.interval && estimate.interval->verdict == Verdict::NotIdentifiable;
    });
    if (anyLoose && profile.interval.range.high > widestFactor * profile.interval.range.low)
        profile.interval.verdict = Verdict::NotIdentifiable;
    fit.r0Profile = std::move(profile);
}

} // namespace

void addR0Profile(Fit& fit, const Predictor& predictor, const Likelihood& likelihood,
                  const DerivedValue& r0) {
    const std::optional<ProfiledQuantity> quantity = profiledR0(fit, predictor, likelihood, r0);
    if (!quantity)
        return;
    const auto side = [&](ProfileDirection direction) {
        return detail::walkProfile(*quantity, direction, searchWithin(fit).start, fit.threshold,
                                   predictor.stop);
    };
    adoptR0Profile(fit,
                   detail::joinSides(*quantity, side(ProfileDirection::Down), side(ProfileDirection::Up)));
}

void addProfiles(Fit& fit, const Predictor& predictor, const Likelihood& likelihood, const Optimum& best,
                 const Execution& execution) {
    const std::size_t estimates = fit.estimates.size();
    EPISIAM_CHECK(best.x.size() == estimates);

    const FlowField field(predictor.model);
    const DerivedValue r0 = [&](std::span<const double> x) {
        return reproductionAt(field, predictor.settingsAt(x));
    };
    std::vector<ProfiledQuantity> quantities;
    for (std::size_t j = 0; j < estimates; ++j)
        quantities.push_back(profiledEstimate(fit, predictor, likelihood, best, j));
    if (std::optional<ProfiledQuantity> quantity = profiledR0(fit, predictor, likelihood, r0))
        quantities.push_back(std::move(*quantity));

    fit.threshold = likelihood.threshold(estimates);
    std::vector<Profile> profiles = profilesOf(quantities, best.x, fit.threshold, execution);
    if (execution.stopped()) {
        fit.warnings.push_back(message("intervals-cancelled", "The intervals were cancelled."));
        return;
    }

    for (std::size_t j = 0; j < estimates; ++j)
        adoptEstimateProfile(fit, j, std::move(profiles[j]));
    if (profiles.size() > estimates)
        adoptR0Profile(fit, std::move(profiles.back()));
}

} // namespace episiam
