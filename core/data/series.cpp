#include "core/data/series.h"

#include "core/base/number.h"
#include "core/data/cadence.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace episiam {
namespace {

double mostCommon(const std::vector<double>& lengths) {
    std::map<double, int> counts;
    for (const double length : lengths)
        ++counts[roundToDigits(length, 9)];
    const auto best = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    return best == counts.end() ? 1 : best->first;
}

/// For each gap, the spacing of the nearest run of three like gaps at or before it; or with no run before
/// it, of the first run; or with no run at all, the most common gap.
std::vector<double> localSpacing(const std::vector<double>& gaps) {
    std::vector<double> spacing(gaps.size(), 0);
    for (std::size_t i = 0; i + 2 < gaps.size(); ++i) {
        const auto [least, most] = std::minmax({gaps[i], gaps[i + 1], gaps[i + 2]});
        if (most <= 1.15 * least)
            std::copy_n(&gaps[i], 3, &spacing[i]);
    }
    const auto firstRun = std::ranges::find_if(spacing, [](double gap) { return gap > 0; });
    double last = firstRun != spacing.end() ? *firstRun : mostCommon(gaps);
    for (double& gap : spacing)
        last = gap = gap > 0 ? gap : last;
    return spacing;
}

} // namespace

Series Series::within(const Period& period) const {
    Series result = *this;
    std::erase_if(result.samples, [&](const Sample& sample) { return !period.contains(sample.time); });
    return result;
}

double Series::usualSpan() const {
    std::vector<double> lengths(samples.size());
    std::ranges::transform(samples, lengths.begin(),
                           [](const Sample& sample) { return sample.to - sample.from; });
    return mostCommon(lengths);
}

void inferIntervals(Series& series, bool datesEndIntervals) {
    std::vector<Sample>& samples = series.samples;
    std::vector<double> times(samples.size());
    std::ranges::transform(samples, times.begin(), &Sample::time);
    // Gaps and spans are measured on this clock, on which all months are alike.
    const Timeline clock = series.dated ? monthGridThrough(times).value_or(Timeline()) : Timeline();
    std::vector<double> gaps;
    for (std::size_t i = 1; i < samples.size(); ++i)
        gaps.push_back(clock.toModel(times[i]) - clock.toModel(times[i - 1]));
    const std::vector<double> usual = localSpacing(gaps);
    const bool ahead = series.dated && !datesEndIntervals;
    std::vector<double> spans(samples.size(), 1);
    for (std::size_t i = 0; i < samples.size() && !gaps.empty(); ++i) {
        // The gap on the side that the count covers. Much more than usual means that rows are missing.
        const std::size_t side = std::min(ahead || i == 0 ? i : i - 1, gaps.size() - 1);
        spans[i] = gaps[side] < 1.5 * usual[side] ? gaps[side] : usual[side];
    }
    // Where days turn into weeks, the dates cannot tell which the row between is. Its size can.
    for (std::size_t i = 1; i + 1 < samples.size() && ahead; ++i) {
        const double rate =
            std::sqrt(samples[i - 1].value / spans[i - 1] * samples[i + 1].value / spans[i + 1]);
        if (spans[i] > 2 * spans[i - 1] && samples[i].value < rate * std::sqrt(spans[i] * spans[i - 1])) {
            spans[i] = spans[i - 1];
            ++i;
        }
    }
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const double otherEnd = clock.toAxis(clock.toModel(times[i]) + (ahead ? spans[i] : -spans[i]));
        // An interval that ends on a date includes that day.
        const double lastDay = series.dated ? 1 : 0;
        samples[i].from = ahead ? times[i] : otherEnd + lastDay;
        samples[i].to = ahead ? otherEnd : times[i] + lastDay;
        // A span that is tiny beside its time rounds to nothing.
        samples[i].from = std::min(samples[i].from, std::nextafter(samples[i].to, -HUGE_VAL));
    }
}

} // namespace episiam
