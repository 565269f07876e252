#include "core/data/transforms.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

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

/// The samples that are each a week already, whichever day they begin on.
std::vector<Sample> ownWeeks(const std::vector<Sample>& samples, const Period& period, bool counts) {
    std::vector<Sample> weeks;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Sample& sample = samples[i];
        const bool overlaps = (i > 0 && samples[i - 1].to > sample.from) ||
                              (i + 1 < samples.size() && samples[i + 1].from < sample.to);
        const bool wanted = counts ? period.contains(sample.from) && period.contains(sample.to - 1)
                                   : period.contains(sample.time);
        if (sample.to - sample.from == 7 && !overlaps && wanted)
            weeks.push_back(sample);
    }
    return weeks;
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
    std::vector<Sample> all;
    std::ranges::set_union(weeks, ownWeeks(series.samples, period, counts), std::back_inserter(all), {},
                           &Sample::from, &Sample::from);
    return all;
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

Series meansOfReplicates(const Series& series) {
    Series means = series;
    means.samples.clear();
    double count = 0;
    for (const Sample& sample : series.samples) {
        if (means.samples.empty() || means.samples.back().time != sample.time) {
            means.samples.push_back(sample);
            count = 1;
            continue;
        }
        ++count;
        means.samples.back().value = std::lerp(means.samples.back().value, sample.value, 1 / count);
    }
    return means;
}

Series differences(const Series& totals) {
    Series counts = meansOfReplicates(totals);
    const std::vector<Sample> reports = std::exchange(counts.samples, {});
    counts.measure = Series::Measure::Count;
    // A total dated d includes the whole of day d.
    const double lag = totals.dated ? 1 : 0;
    for (std::size_t i = 1; i < reports.size(); ++i) {
        const Sample& before = reports[i - 1];
        const Sample& after = reports[i];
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
    Series result = meansOfReplicates(series);
    result.samples =
        smoothing == Smoothing::Weekly ? byWeek(result, period, counts) : sevenDayMeans(result, period);
    result.perDay = counts && smoothing == Smoothing::SevenDayMean;
    return result;
}

} // namespace episiam
