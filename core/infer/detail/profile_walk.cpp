#include "core/infer/detail/profile_walk.h"

#include <algorithm>
#include <cmath>

namespace episiam::detail {
namespace {

/// The deviance is nearly quadratic, so the root of its rise is nearly a straight line. That root guides the
/// steps and places the limit.
double rootOfRise(const ProfilePoint& point) { return std::sqrt(std::max(point.rise, 0.0)); }

class ProfileWalk {
public:
    ProfileWalk(const ProfiledQuantity& quantity, ProfileDirection direction, double threshold,
                const std::stop_token& stop)
        : quantity_(quantity), stop_(stop), upward_(direction == ProfileDirection::Up),
          bound_(upward_ ? quantity.bounds.high : quantity.bounds.low),
          size_(quantity.value != 0 ? std::abs(quantity.value) : quantity.error), threshold_(threshold),
          rootOfThreshold_(std::sqrt(threshold)), side_{{}, bound_} {}

    ProfileSide run(const std::vector<double>& optimum) {
        // A limit usually takes about four steps. On a flat profile the steps triple, and these are ample to
        // reach the farthest value even from a tiny first one.
        constexpr int mostSteps = 45;
        // The limit is about two standard errors away, so this goes a third of the way.
        constexpr double firstStepInErrors = 0.7;

        ProfilePoint inner{quantity_.value, 0, optimum};
        double step = std::min(firstStepInErrors * quantity_.error, size_ / 2);
        for (int i = 0; i < mostSteps && canGoBeyond(inner.value) && !stop_.stop_requested(); ++i) {
            ProfilePoint point = visit(valueAfter(inner.value, step), inner);
            if (!isWithin(point)) {
                placeLimit(std::move(inner), std::move(point));
                break;
            }
            step *= growthOfStep(inner, point);
            inner = std::move(point);
        }
        return std::move(side_);
    }

private:
    [[nodiscard]] bool isWithin(const ProfilePoint& point) const { return point.rise <= threshold_; }

    [[nodiscard]] bool canGoBeyond(double value) const {
        // A value that is still free at this many times its size has no limit worth giving.
        constexpr double farthestFactor = 1e5;
        return value != bound_ && std::abs(value) < farthestFactor * size_;
    }

    [[nodiscard]] double valueAfter(double value, double step) const {
        // A bound of zero is approached by factors, since much can happen on the way.
        constexpr double largestFall = 8;
        constexpr double asGoodAsZero = 1e-8; // Of the quantity's size.
        if (upward_)
            return std::min(value + step, bound_);
        const bool byFactors = bound_ == 0 && value > asGoodAsZero * size_;
        return std::max(value - step, byFactors ? value / largestFall : bound_);
    }

    /// Aims to climb a fixed share of the way to the threshold with each step.
    [[nodiscard]] double growthOfStep(const ProfilePoint& from, const ProfilePoint& to) const {
        constexpr double shareOfThresholdPerStep = 0.3;
        // A flat or falling stretch gives the most growth, and no division by zero.
        constexpr double smallestClimb = 1e-9;
        // Each fit starts from the last, so a step must not leap out of its valley.
        constexpr double leastGrowth = 0.5;
        constexpr double mostGrowth = 3;
        const double climbed = std::max(rootOfRise(to) - rootOfRise(from), smallestClimb);
        return std::clamp(shareOfThresholdPerStep * rootOfThreshold_ / climbed, leastGrowth, mostGrowth);
    }

    ProfilePoint visit(double value, const ProfilePoint& start) {
        side_.points.push_back(quantity_.hold(value, start.x));
        return side_.points.back();
    }

    /// Finds where the rise meets the threshold, by false position between a point within it and one beyond.
    void placeLimit(ProfilePoint inner, ProfilePoint outer) {
        constexpr int mostRefinements = 8;
        // From within this share of the threshold's root, a straight line is as good as another fit.
        constexpr double nearEnough = 0.03;
        // Each new point keeps this share of the bracket from its ends, so that the bracket always shrinks.
        constexpr double leastShare = 0.1;
        // Where the model cannot be solved at the outer point, only bisection is left.
        constexpr double middle = 0.5;

        side_.closed = true;
        for (int refinements = 0;; ++refinements) {
            const double under = rootOfThreshold_ - rootOfRise(inner);
            const double over = rootOfRise(outer) - rootOfThreshold_;
            const double share = std::isfinite(outer.rise) ? under / (under + over) : middle;
            side_.limit = std::lerp(inner.value, outer.value, share);
            if (refinements == mostRefinements || std::min(under, over) < nearEnough * rootOfThreshold_ ||
                stop_.stop_requested())
                return;

            const double next =
                std::lerp(inner.value, outer.value, std::clamp(share, leastShare, 1 - leastShare));
            ProfilePoint point = visit(next, inner);
            if (isWithin(point))
                inner = std::move(point);
            else
                outer = std::move(point);
        }
    }

    const ProfiledQuantity& quantity_;
    const std::stop_token& stop_;
    bool upward_;
    double bound_;
    double size_; ///< The quantity's order of magnitude.
    double threshold_;
    double rootOfThreshold_;
    ProfileSide side_;
};

Verdict verdictOn(const ProfiledQuantity& quantity, const ProfileSide& below, const ProfileSide& above) {
    // Resting on a bound is a finding only if the data keeps the value within this share of the range from
    // it.
    constexpr double nearBoundShare = 0.5;
    if (below.closed && above.closed)
        return Verdict::Determined;
    const double width = above.limit - below.limit;
    const bool isNarrow =
        std::isfinite(width) && width < nearBoundShare * (quantity.bounds.high - quantity.bounds.low);
    const bool pinned = quantity.atBound && (below.closed || above.closed) && isNarrow;
    return pinned ? Verdict::AtBound : Verdict::NotIdentifiable;
}

} // namespace

ProfileSide walkProfile(const ProfiledQuantity& quantity, ProfileDirection direction,
                        const std::vector<double>& optimum, double threshold, const std::stop_token& stop) {
    return ProfileWalk(quantity, direction, threshold, stop).run(optimum);
}

Profile joinSides(const ProfiledQuantity& quantity, const ProfileSide& below, const ProfileSide& above) {
    std::vector<ProfilePoint> points = below.points;
    points.insert(points.end(), above.points.begin(), above.points.end());
    points.push_back({quantity.value, 0, {}});
    std::erase_if(points, [](const ProfilePoint& point) { return !std::isfinite(point.rise + point.value); });
    std::ranges::sort(points, {}, &ProfilePoint::value);

    Profile profile{{}, {}, {{below.limit, above.limit}, verdictOn(quantity, below, above)}};
    for (const ProfilePoint& point : points) {
        profile.values.push_back(point.value);
        profile.rises.push_back(point.rise);
    }
    return profile;
}

} // namespace episiam::detail
