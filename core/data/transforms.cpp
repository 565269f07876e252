#include "core/data/transforms.h"

#include <algorithm>

namespace episiam {
namespace {

/// The sum of the samples that cover [from, to) exactly, with no gap and no overhang.
std::optional<double> totalOver(const std::vector<Sample>& samples, double from, double to) {
    double total = 0;
    auto next = std::ranges::lower_bound(samples, from, {}, &Sample::from);
    for (; from < to && next != samples.end() && next->from == from; from = next++->to)
        total += next->value;
    return from == to ? std::optional(total) : std::nullopt;
}

std::vector<Sample> byWeek(const Series& series, const Period& period, bool counts) {
    std::vector<Sample> weeks;
    const Date first = Date::containing(
        std::max(series.samples.front().from, period.from.value_or(series.samples.front().from)));
    const double end = std::min(series.samples.back().to, period.to.value_or(series.samples.back().to) + 1);
    for (int sunday = first.day - first.daysSinceSunday(); sunday < end; sunday += 7) {
        const double from = std::max(sunday, first.day);
        const double to = std::min(sunday + 7.0, end);
        if (const auto value = totalOver(series.samples, from, counts ? to : from + 1); value && from < to)
            weeks.push_back({from, from, to, *value});
    }
    return weeks;
}

std::vector<Sample> sevenDayMeans(const Series& series, const Period& period) {
    std::vector<Sample> means;
    for (const Sample& sample : series.samples) {
        const double from = sample.from - 3;
        // A mean that reached past the period would bring in data that was not asked for.
        if (const auto total = totalOver(series.samples, from, from + 7);
            total && period.contains(from) && period.contains(from + 6))
            means.push_back({sample.from, from, from + 7, *total / 7});
    }
    return means;
}

} // namespace

Series differences(const Series& totals) {
    Series counts = totals;
    counts.measure = Series::Measure::Count;
    counts.samples.clear();
    // A total dated d includes the whole of day d.
    const double lag = totals.dated ? 1 : 0;
    for (std::size_t i = 1; i < totals.samples.size(); ++i) {
        const Sample& before = totals.samples[i - 1];
        const Sample& after = totals.samples[i];
        if (std::isfinite(after.value - before.value))
            counts.samples.push_back(
                {after.time, before.time + lag, after.time + lag, after.value - before.value});
    }
    return counts;
}

Series smoothed(const Series& series, Smoothing smoothing, const Period& period) {
    if (smoothing == Smoothing::None || series.samples.empty() || !series.dated)
        return series.within(period);
    const bool counts =
        series.measure == Series::Measure::Count || series.measure == Series::Measure::Unknown;
    Series result = series;
    result.samples =
        smoothing == Smoothing::Weekly ? byWeek(series, period, counts) : sevenDayMeans(series, period);
    result.perDay = counts && smoothing == Smoothing::SevenDayMean;
    return result;
}

} // namespace episiam
