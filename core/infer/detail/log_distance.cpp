#include "core/infer/detail/log_distance.h"

#include <algorithm>
#include <cmath>

namespace episiam::detail {
namespace {

/// The smallest value of a series that is not zero, unless it is lost beside the largest.
double unitOfSeries(const Series& series) {
    constexpr double leastShare = 1e-6;
    double smallest = HUGE_VAL;
    double largest = 0;
    for (const Sample& sample : series.samples) {
        const double size = std::abs(sample.value);
        smallest = size > 0 ? std::min(smallest, size) : smallest;
        largest = std::max(largest, size);
    }
    return largest > 0 ? std::max(smallest, leastShare * largest) : 1;
}

} // namespace

LogDistance::LogDistance(const Predictor& predictor) : predictor_(predictor) {
    std::vector<double> seriesUnits;
    for (const Match& match : predictor.comparison.matches())
        seriesUnits.push_back(unitOfSeries(match.data));
    for (const Comparison::Point& point : predictor.comparison.points())
        units_.push_back(seriesUnits[point.match]);
}

std::vector<double> LogDistance::residuals(std::span<const double> predicted) const {
    const std::vector<Comparison::Point>& points = predictor_.comparison.points();
    std::vector<double> misses(points.size());
    for (std::size_t i = 0; i < points.size(); ++i)
        misses[i] = std::asinh(predicted[i] / units_[i]) - std::asinh(points[i].sample.value / units_[i]);
    return misses;
}

std::vector<double> LogDistance::descend(const std::vector<double>& start, const std::vector<Range>& bounds,
                                         std::size_t mostEvaluations, std::size_t& evaluations) const {
    constexpr double roughTolerance = 1e-4;
    const std::size_t limit = evaluations + mostEvaluations;
    std::vector<double> best = start;
    double least = HUGE_VAL;
    const auto residualsAt = [&](std::span<const double> x) -> std::optional<std::vector<double>> {
        ++evaluations;
        const Result<std::vector<double>> predicted = predictor_.values(x);
        if (!predicted)
            return std::nullopt;
        std::vector<double> misses = residuals(*predicted);
        const double sum = dot(misses, misses);
        if (sum < least) {
            least = sum;
            best.assign(x.begin(), x.end());
        }
        return std::isfinite(sum) ? std::optional(std::move(misses)) : std::nullopt;
    };
    const auto slopesAt = [&](std::span<const double> x) -> std::optional<Matrix> {
        std::optional<Predictor::Linear> linear = predictor_.exactSlopes(x);
        if (!linear)
            return std::nullopt;
        ++evaluations;
        for (std::size_t j = 0; j < x.size(); ++j)
            for (std::size_t i = 0; i < units_.size(); ++i)
                linear->slopes(j, i) /= std::hypot(linear->values[i], units_[i]);
        return std::move(linear->slopes);
    };
    levenbergMarquardt(
        {.residuals = residualsAt,
         .slopes = slopesAt,
         .interrupted = [&] { return predictor_.stop.stop_requested() || evaluations >= limit; },
         .start = start,
         .bounds = bounds,
         .logarithmic = true,
         .tolerance = roughTolerance,
         .sizesAtZero = predictor_.usualSizes()});
    return best;
}

} // namespace episiam::detail
