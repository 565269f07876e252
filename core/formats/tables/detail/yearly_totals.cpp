#include "core/formats/tables/detail/yearly_totals.h"

#include "core/formats/tables/detail/count_intervals.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// The days from the nearest beginning of one of the table's years.
double daysFromYearStart(double time, const TimeAxis& axis, const ImportOptions& used) {
    constexpr int daysInWeek = 7;
    const int begins = used.yearKind == YearKind::Calendar ? 1 : used.yearBegins.value_or(1);
    const int year = Date::containing(time).parts().year;
    double least = HUGE_VAL;
    for (const int near : {year - 1, year, year + 1})
        if (const std::optional<Date> start = Date::fromParts({near, axis.weeks ? 1 : begins, 1}))
            least =
                std::min(least, std::abs(time - start->day - (axis.weeks ? daysInWeek * (begins - 1) : 0)));
    return least;
}

} // namespace

bool joinYearlyTotals(Series& totals, const TimeAxis& axis, ImportLog& log) {
    // A year's first week begins within so many days of the year, by any rule, and mostly within half that.
    constexpr double slackOfWeeks = 6;
    std::vector<Sample>& samples = totals.samples;
    if (!totals.dated || axis.months == 12)
        return false;
    const double slack = axis.months == 0 && totals.usualSpan() > 1 ? slackOfWeeks : 0;
    std::vector<double> restarts;
    double carried = 0;
    for (std::size_t i = 1; i < samples.size(); ++i) {
        const Sample& before = samples[i - 1];
        // A correction takes off a little. After a gap, the end of the old year is not known.
        const bool fallsFar = 2 * samples[i].value < before.value - carried;
        if (fallsFar && before.to == samples[i].from &&
            daysFromYearStart(samples[i].time, axis, log.used) <= slack) {
            restarts.push_back(samples[i].time);
            carried = before.value;
        }
        samples[i].value += carried;
    }
    if (restarts.empty())
        return false;
    log.warn(
        message(
            "totals-restart",
            "The running total starts again with the year at %1, so that value is a count by itself. Such years in all: %2.")
            .with(tableTimeText(totals, restarts[0]), restarts.size()));
    return axis.namesPeriods() && daysFromYearStart(samples[0].time, axis, log.used) <= slack / 2;
}

} // namespace episiam
