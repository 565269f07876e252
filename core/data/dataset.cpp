#include "core/data/dataset.h"

#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/model/model.h"

#include <algorithm>

namespace episiam {

Result<Series> Dataset::select(std::string_view seriesName, Smoothing smoothing, const Period& period,
                               const std::vector<double>& excluded) const {
    const auto index = indexOf(series, seriesName);
    if (!index)
        return suggesting(
            message("unknown-series", "The data has no series named “%1”.").with(excerpt(seriesName)),
            seriesName, namesOf(series));
    if (smoothing != Smoothing::None && !series[*index].dated)
        return message("smoothing-needs-dates", "Weekly totals and 7-day means need data with dates.");
    Series result = series[*index];
    std::erase_if(result.samples,
                  [&](const Sample& sample) { return std::ranges::count(excluded, sample.time) > 0; });
    if (result.within(period).samples.empty() && smoothed(result, smoothing, period).samples.empty())
        return message("no-data-in-range", "“%1” has no data in that range.").with(seriesName);
    const double span = result.within(period).usualSpan();
    result = smoothed(result, smoothing, period);
    if (result.samples.empty() && span > 1)
        return message(
                   "smoothing-needs-days",
                   "The values of “%1” cover %2 days each, and cannot be split to make weekly totals or 7-day means. Use them with no smoothing.")
            .with(seriesName, span);
    if (result.samples.empty())
        return message(
                   "no-whole-week",
                   "“%1” has no week with a value for every day, so it gives no weekly total or 7-day mean.")
            .with(seriesName);
    return result;
}

Result<Period> Dataset::periodNamed(std::string_view periodName) const {
    if (const auto index = indexOf(periods, periodName))
        return periods[*index].period;
    return suggesting(
        message("unknown-period", "The data has no range named “%1”.").with(excerpt(periodName)), periodName,
        namesOf(periods));
}

std::vector<Label> Dataset::anomaliesIn(const Series& selected) const {
    std::vector<Label> found;
    for (const Anomaly& anomaly : anomalies) {
        const auto touched = [&](const Sample& sample) {
            return sample.to > anomaly.period.from.value_or(sample.from) &&
                   sample.from <= anomaly.period.to.value_or(sample.from);
        };
        if (std::ranges::count(anomaly.series, selected.name) > 0 &&
            std::ranges::any_of(selected.samples, touched))
            found.push_back(anomaly.text);
    }
    return found;
}

} // namespace episiam
