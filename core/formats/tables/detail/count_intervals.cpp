#include "core/formats/tables/detail/count_intervals.h"

#include "core/base/limits.h"
#include "core/base/number.h"
#include "core/data/detail/spacing.h"
#include "core/formats/tables/detail/headings.h"
#include "core/model/timeline.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

std::vector<std::size_t> rowsWithValues(const Series& rows) {
    std::vector<std::size_t> filled;
    for (std::size_t row = 0; row < rows.samples.size(); ++row)
        if (std::isfinite(rows.samples[row].value))
            filled.push_back(row);
    return filled;
}

/// The table begins with a whole block of rows whose last has the value, and ends with no such block.
bool valuesCloseBlocks(const Series& rows, const std::vector<std::size_t>& filled) {
    const std::size_t block = filled[1] - filled[0];
    for (std::size_t i = 0; i < filled.size(); ++i)
        if ((filled[i] + 1) % block != 0)
            return false;
    return block > 2 && filled[0] + 1 == block && rows.samples.size() - filled.back() < block;
}

} // namespace

bool datesSeemToEnd(const Series& rows, const std::string& heading) {
    if (headsEnds(heading))
        return true;
    const std::vector<std::size_t> filled = rowsWithValues(rows);
    const auto endsAMonth = [&](std::size_t row) {
        return Date::containing(rows.samples[row].time + 1).parts().day == 1;
    };
    return filled.size() > 1 && (std::ranges::all_of(filled, endsAMonth) || valuesCloseBlocks(rows, filled));
}

std::optional<double> dropSpacerRows(Series& rows) {
    const std::vector<std::size_t> filled = rowsWithValues(rows);
    if (filled.size() < 2)
        return std::nullopt;
    std::vector<double> gaps;
    for (std::size_t i = 1; i < filled.size(); ++i)
        gaps.push_back(rows.samples[filled[i]].time - rows.samples[filled[i - 1]].time);

    std::optional<double> from;
    std::vector<bool> isSpacer(rows.samples.size());
    std::size_t gapsWithSpacers = 0;
    for (const GapRun& run : runsOfLikeGaps(gaps)) {
        const std::size_t first = filled[run.begin];
        const std::size_t last = filled[run.end];
        if (last - first < 2 * (run.end - run.begin))
            continue;
        // The first value of the run may still belong to the spacing before it.
        from = from.value_or(rows.samples[filled[run.begin + (run.begin > 0 ? 1 : 0)]].time);
        gapsWithSpacers += run.end - run.begin;
        for (std::size_t row = first; row <= last; ++row)
            isSpacer[row] = true;
        for (std::size_t row = 0; run.begin == 0 && row < first; ++row)
            isSpacer[row] = true;
        for (std::size_t row = last; run.end == gaps.size() && row < isSpacer.size(); ++row)
            isSpacer[row] = true;
    }
    const bool mostlyEmpty = filled.back() - filled.front() >= 2 * gaps.size();
    if (!from && mostlyEmpty && gaps.size() > 1)
        from = rows.samples[filled[0]].time;

    // Where that spacing is the rule, a longer stretch of empty rows is a missing report.
    const bool throughout = mostlyEmpty && 2 * gapsWithSpacers > gaps.size() &&
                            std::ranges::adjacent_find(filled, [](std::size_t a, std::size_t b) {
                                return b == a + 1;
                            }) == filled.end();
    std::vector<Sample> kept;
    for (std::size_t row = 0; row < rows.samples.size(); ++row)
        if (std::isfinite(rows.samples[row].value) || !(isSpacer[row] || throughout))
            kept.push_back(rows.samples[row]);
    rows.samples = std::move(kept);
    return from;
}

std::optional<Message> stateIntervals(Series& series, CountInterval interval, bool datesEndIntervals) {
    const std::optional<TimeUnit> own = series.dated ? TimeUnit::Day : series.timeUnit;
    if (!own && interval.unit)
        return message("interval-needs-unit",
                       "The table's times have no unit, so the interval must be a plain number of them.");
    const TimeUnit unit = interval.unit.value_or(TimeUnit::Day);
    const double length = own ? convertedDuration(interval.length, unit, *own) : interval.length;
    constexpr double longest = 36525;
    if (!(length > 0 && length <= (series.dated ? longest : limits::horizon)))
        return message("interval-range",
                       "A count's interval must be above 0, and with dates at most 100 years.");

    constexpr double monthsPerYear = 12;
    const double months = interval.length * (unit == TimeUnit::Year ? monthsPerYear : 1);
    const bool byCalendar =
        series.dated && (unit == TimeUnit::Month || unit == TimeUnit::Year) && months == std::floor(months);
    const auto moved = [&](double time, int direction) -> double {
        return byCalendar ? monthsAfter(Date::containing(time), direction * static_cast<int>(months)).day
                          : time + direction * length;
    };
    for (Sample& sample : series.samples) {
        const bool ahead = series.dated && !datesEndIntervals;
        // An interval that ends on a date includes that day.
        sample.to = ahead ? moved(sample.time, 1) : sample.time + (series.dated ? 1 : 0);
        sample.from = ahead ? sample.time : moved(sample.to, -1);
        sample.from = std::min(sample.from, std::nextafter(sample.to, -HUGE_VAL));
    }
    return std::nullopt;
}

Message sparseValuesNote(const Series& series, double from) {
    const auto first = std::ranges::lower_bound(series.samples, from, {}, &Sample::time);
    const double length = first == series.samples.end() ? series.usualSpan() : first->to - first->from;
    const Message note =
        series.dated
            ? message(
                  "sparse-values",
                  "From %2, “%1” has values in only some rows. Days that each of those counts is taken to cover: %3.")
            : message(
                  "sparse-values",
                  "From %2, “%1” has values in only some rows. Each of those counts is taken to cover an interval of %3 in the table's time.");
    return note.with(series.name, tableTimeText(series, from), length);
}

void warnOfNegativeValues(const Series& series, Messages& warnings) {
    const auto isNegative = [](const Sample& sample) { return sample.value < 0; };
    if (const auto first = std::ranges::find_if(series.samples, isNegative); first != series.samples.end())
        warnings.push_back(
            message("negative-count", "The value at %1 is negative. Negative values in all: %2.")
                .with(tableTimeText(series, first->time), std::ranges::count_if(series.samples, isNegative)));
}

std::string tableTimeText(const Series& series, double time) {
    return series.dated ? Date::containing(time).iso() : formatNumber(time, 6);
}

} // namespace episiam
