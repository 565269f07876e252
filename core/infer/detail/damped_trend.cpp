#include "core/infer/detail/damped_trend.h"

#include "core/numeric/distributions.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// Two positions within half a step are the same one.
constexpr double halfStep = 0.5;
constexpr double daysInWeek = 7;

} // namespace

// Daily counts swing with the day of the week, so their growth is taken over a week.
DampedTrend::DampedTrend(const Reports& reports)
    : reports_(reports), lag_(reports.isDaily() && reports.known().size() > 14 ? daysInWeek : 1) {
    for (const Sample& sample : reports.known()) {
        const double position = reports.positionOf(sample);
        const double level = std::log1p(std::max(sample.value / reports.shareOfStep(sample), 0.0));
        const auto earlier = static_cast<std::size_t>(
            std::ranges::upper_bound(positions_, position - lag_ + halfStep) - positions_.begin());
        growth_.push_back(earlier > 0 ? (level - logs_[earlier - 1]) / (position - positions_[earlier - 1])
                                      : 0);
        firstWithGrowth_ += earlier > 0 ? 0 : 1;
        positions_.push_back(position);
        logs_.push_back(level);
    }
}

std::vector<DampedTrend::Trial> DampedTrend::trialsLike(const Sample& sample) const {
    const double ahead = reports_.positionOf(sample) - positions_.back();
    std::vector<Trial> trials;
    for (std::size_t origin = firstWithGrowth_; origin < positions_.size(); ++origin) {
        const double wanted = positions_[origin] + ahead;
        const auto target = std::ranges::upper_bound(positions_, wanted - halfStep);
        if (target != positions_.end() && *target < wanted + halfStep)
            trials.push_back({origin, static_cast<std::size_t>(target - positions_.begin())});
    }
    return trials;
}

double DampedTrend::bestDamping(const Sample& sample) const {
    const std::vector<Trial> trials = trialsLike(sample);
    return std::ranges::min(std::array{0.7, 0.6, 0.8, 0.5, 0.9, 0.4, 0.2, 0.0}, {}, [&](double damping) {
        double miss = 0;
        for (const auto& [origin, target] : trials)
            miss += std::abs(std::exp(logs_[target]) - std::exp(logAt(origin, positions_[target], damping)));
        return miss;
    });
}

Prediction DampedTrend::predict(const Sample& sample, double damping) const {
    constexpr double memory = 30;
    const std::vector<Trial> trials = trialsLike(sample);
    const std::size_t remembered = std::min(trials.size(), static_cast<std::size_t>(memory * lag_));
    std::vector<double> errors;
    for (const auto& [origin, target] : std::span(trials).last(remembered)) {
        const double error = logs_[target] - logAt(origin, positions_[target], damping);
        errors.insert(errors.end(), {error, -error});
    }
    std::ranges::sort(errors);

    const double centre = logAt(logs_.size() - 1, reports_.positionOf(sample), damping);
    const auto valueAt = [&](double level) {
        return std::max(0.0, std::expm1(level)) * reports_.shareOfStep(sample);
    };
    Prediction prediction{0, sample, valueAt(centre), {std::nan(""), std::nan("")}};
    std::ranges::transform(Prediction::levels, prediction.quantiles.begin(), [&](double level) {
        return errors.empty() ? prediction.value : valueAt(centre + quantile(errors, level));
    });
    return prediction;
}

double DampedTrend::logAt(std::size_t origin, double position, double damping) const {
    const double fading = std::pow(damping, 1 / lag_);
    const double ahead = position - positions_[origin];
    return logs_[origin] + growth_[origin] * fading * (1 - std::pow(fading, ahead)) / (1 - fading);
}

} // namespace episiam
