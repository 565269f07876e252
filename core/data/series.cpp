#include "core/data/series.h"

#include "core/data/cadence.h"
#include "core/data/detail/spacing.h"

#include <algorithm>
#include <cmath>

namespace episiam {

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
    const bool ahead = series.dated && !datesEndIntervals;
    const std::vector<double> usual = localSpacing(samples, gaps, ahead);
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
