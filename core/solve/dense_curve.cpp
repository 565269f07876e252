#include "core/solve/dense_curve.h"

#include "core/base/check.h"

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace episiam {
namespace {

constexpr int samplesInGap = 4;
/// Values this close, as a share of their size, differ only by rounding.
constexpr double roundingShare = 1e-13;

/// The highest point between two times, or with `way` negative the lowest.
DenseCurve::Point turnBetween(const std::function<double(double)>& function, double from, double to,
                              double way) {
    constexpr int bits = 26;
    const auto depth = [&](double share) { return -way * function(std::lerp(from, to, share)); };
    const auto [share, least] = boost::math::tools::brent_find_minima(depth, 0.0, 1.0, bits);
    return {std::lerp(from, to, share), -way * least};
}

} // namespace

DenseCurve::DenseCurve(std::function<double(double)> function, const std::vector<double>& knots)
    : function_(std::move(function)) {
    EPISIAM_CHECK(!knots.empty() && std::ranges::is_sorted(knots));
    const auto sample = [&](double time) { outline_.push_back({time, function_(time)}); };
    for (std::size_t k = 0; k + 1 < knots.size(); ++k) {
        for (int i = 0; i < samplesInGap; ++i)
            sample(std::lerp(knots[k], knots[k + 1], static_cast<double>(i) / samplesInGap));

        // The curve may jump at the knot, and its highest value may be the one just before.
        const double justBefore = std::nextafter(knots[k + 1], knots[k]);
        const double before = function_(justBefore);
        constexpr double leastJump = 1e-9;
        if (!(std::abs(before - function_(knots[k + 1])) <= leastJump * std::abs(before)))
            outline_.push_back({justBefore, before});
    }
    sample(knots.back());
    addTurns(outline_);
}

void DenseCurve::addTurns(std::vector<Point>& samples) const {
    std::vector<Point> turns;
    for (std::size_t k = 0; k < samples.size(); ++k) {
        const Point& before = samples[k == 0 ? 0 : k - 1];
        const Point& here = samples[k];
        const Point& after = samples[std::min(k + 1, samples.size() - 1)];
        const double noise = roundingShare * std::abs(here.value);
        for (const double way : {1.0, -1.0}) {
            const auto [least, most] =
                std::minmax({way * (here.value - before.value), way * (here.value - after.value)});
            if (!(least >= 0 && most > noise))
                continue;
            const Point turn = turnBetween(function_, before.time, after.time, way);
            if (way * (turn.value - here.value) > noise)
                turns.push_back(turn);
        }
    }
    samples.insert(samples.end(), turns.begin(), turns.end());
    std::ranges::stable_sort(samples, {}, &Point::time);
}

std::vector<DenseCurve::Point> DenseCurve::outlineBetween(double first, double last) const {
    first = std::clamp(first, from(), to());
    last = std::clamp(last, first, to());
    std::vector<Point> points{{first, at(first)}};
    for (auto point = std::ranges::upper_bound(outline_, first, {}, &Point::time);
         point != outline_.end() && point->time < last; ++point)
        points.push_back(*point);
    points.push_back({last, at(last)});
    return points;
}

DenseCurve::Point DenseCurve::peak(double first, double last) const {
    const std::vector<Point> points = outlineBetween(first, last);
    Point highest = points.front();
    for (const Point& point : points)
        if (std::isnan(highest.value) || point.value - highest.value > roundingShare * std::abs(point.value))
            highest = point;
    return highest;
}

std::vector<DenseCurve::Stretch> DenseCurve::above(double level, double first, double last) const {
    const auto crossing = [&](const Point& before, const Point& after) {
        constexpr int halvings = 52;
        Stretch gap{before.time, after.time};
        for (int i = 0; i < halvings; ++i) {
            const double middle = std::midpoint(gap.from, gap.to);
            ((at(middle) > level) == (after.value > level) ? gap.to : gap.from) = middle;
        }
        return gap.to;
    };

    const std::vector<Point> points = outlineBetween(first, last);
    std::vector<Stretch> stretches;
    for (std::size_t k = 0; k < points.size(); ++k) {
        const bool wasAbove = k > 0 && points[k - 1].value > level;
        const bool isAbove = points[k].value > level;
        if (isAbove && !wasAbove)
            stretches.push_back(
                {k == 0 ? points[k].time : crossing(points[k - 1], points[k]), points.back().time});
        else if (wasAbove && !isAbove)
            stretches.back().to = crossing(points[k - 1], points[k]);
    }
    return stretches;
}

double DenseCurve::timeAbove(double level, double first, double last) const {
    double total = 0;
    for (const Stretch& stretch : above(level, first, last))
        total += stretch.to - stretch.from;
    return total;
}

} // namespace episiam
