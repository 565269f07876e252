#include "core/formats/tables/detail/count_intervals.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/import.h"

#include <algorithm>

namespace episiam {

Series::Measure guessMeasure(const Series& series) {
    const std::string& name = series.name;
    const std::vector<Sample>& samples = series.samples;
    if (namesRunningTotals(name))
        return Series::Measure::Cumulative;
    if (mentions(name, {"new", "daily", "weekly", "inciden", "ใหม่", "รายวัน", "เพิ่ม"}))
        return Series::Measure::Count;
    if (mentions(name, {"active", "hospital", "icu", "preval", "severe", "รักษา", "อาการหนัก"}) ||
        (name.size() == 1 && name[0] >= 'A' && name[0] <= 'Z'))
        return Series::Measure::Stock;
    std::size_t falls = 0;
    for (std::size_t i = 1; i < samples.size(); ++i)
        falls += samples[i].value < samples[i - 1].value ? 1 : 0;
    const bool rises =
        samples.size() >= 10 && 50 * falls <= samples.size() && samples.back().value > samples.front().value;
    return rises || (mentions(name, {"total"}) && 10 * falls <= samples.size()) ? Series::Measure::Cumulative
                                                                                : Series::Measure::Unknown;
}

Messages reviewSeries(const Series& series, bool datesEndIntervals) {
    const std::vector<Sample>& samples = series.samples;
    if (samples.size() == 1)
        return {message("single-point", "“%1” has a value at only one time, so it is not a time series.")
                    .with(series.name)};
    Messages warnings;
    const auto warnOf = [&](const Message& warning, const auto& holds) {
        std::size_t count = 0;
        std::size_t first = 0;
        for (std::size_t i = 1; i < samples.size(); ++i)
            if (holds(samples[i - 1], samples[i]) && count++ == 0)
                first = i;
        if (count > 0)
            warnings.push_back(warning.with(tableTimeText(series, samples[first].time), count));
    };
    const auto span = [](const Sample& sample) { return sample.to - sample.from; };
    const bool counts =
        series.measure == Series::Measure::Count || series.measure == Series::Measure::Unknown;
    if (series.measure == Series::Measure::Cumulative)
        warnOf(message("falling-total", "The running total falls at %1. Falls in all: %2."),
               [](const Sample& a, const Sample& b) { return b.value < a.value; });
    else
        warnOfNegativeValues(series, warnings);
    warnOf(
        message(
            "interval-changes",
            "The interval between values changes at %1, so counts before and after cover different lengths of time. Changes in all: %2."),
        [&](const Sample& a, const Sample& b) {
            return std::max(span(a), span(b)) > 1.9 * std::min(span(a), span(b));
        });
    warnOf(message("gaps", "Values are missing before %1, and are not taken as zero. Gaps in all: %2."),
           [&](const Sample& a, const Sample& b) { return b.from - a.to > 0.5 * span(a); });
    if (counts && series.dated && !datesEndIntervals &&
        std::ranges::any_of(samples, [&](const Sample& sample) { return span(sample) > 1; }))
        warnings.push_back(
            message("dates-start-intervals", "A count over several days is taken to start on its date."));
    return warnings;
}

} // namespace episiam
