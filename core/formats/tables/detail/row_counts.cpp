#include "core/base/limits.h"
#include "core/formats/tables/detail/tally.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// Dates that are all the first of a month, or all on one day of the week, stand for those periods.
void findCoarserDates(const std::map<double, double>& counts, TimeAxis& axis, ImportLog& log) {
    constexpr std::size_t fewestMonths = 3;
    constexpr std::size_t fewestWeeks = 5;
    const auto opensMonth = [](const auto& entry) { return Date::containing(entry.first).parts().day == 1; };
    const auto sameWeekday = [&](const auto& entry) {
        return std::fmod(entry.first - counts.begin()->first, 7) == 0;
    };
    if (counts.size() >= fewestMonths && std::ranges::all_of(counts, opensMonth)) {
        axis.months = 1;
        log.warn(message("counted-by-month",
                         "Every date is the first of a month, so the rows were counted by month."));
    } else if (counts.size() >= fewestWeeks && std::ranges::all_of(counts, sameWeekday)) {
        log.used.interval = CountInterval{7};
        log.warn(message("counted-by-week",
                         "Every date is on the same day of the week, so the rows were counted by week."));
    }
}

/// A slip in the year of one case stretches a list over years of zeros.
void warnOfFarDates(const std::map<double, double>& counts, ImportLog& log) {
    constexpr double daysApart = 300;
    const double span = counts.rbegin()->first - counts.begin()->first;
    for (const auto& [far, next] : {std::pair(*counts.begin(), *std::next(counts.begin())),
                                    std::pair(*counts.rbegin(), *std::next(counts.rbegin()))})
        if (const double gap = std::abs(far.first - next.first); gap > daysApart && 2 * gap > span)
            log.warn(message("far-date", "%1 is far from every other date, and may be a slip.")
                         .with(Date::containing(far.first).iso()));
}

} // namespace

Result<TimeTally> countRows(const GatheredRows& rows, TimeAxis& axis, ImportLog& log) {
    TimeTally tally;
    std::map<double, double>& counts = tally.values;
    for (const RowTime& moment : rows.moments) {
        if (moment.rows > 0 && moment.time)
            counts[*moment.time] += static_cast<double>(moment.rows);
        else if (moment.rows > 0)
            log.leaveOut(moment.line,
                         notATime(moment.cells.text())
                             .followedBy(message("rows-alike", "Rows that have it: %1.").with(moment.rows)));
    }
    if (counts.empty() || !std::ranges::all_of(counts, [](const auto& entry) {
            return entry.first == std::floor(entry.first);
        }))
        return tally;
    const double last = counts.rbegin()->first;
    if (last - counts.begin()->first > static_cast<double>(limits::seriesPoints))
        return tooManyPoints();
    if (axis.dated && !axis.namesPeriods() && counts.size() > 2) {
        warnOfFarDates(counts, log);
        if (!log.used.interval)
            findCoarserDates(counts, axis, log);
    }
    const bool weekly =
        axis.dated && log.used.interval == CountInterval{7} &&
        std::ranges::all_of(counts, [&](const auto& entry) { return std::fmod(last - entry.first, 7) == 0; });
    for (auto count = counts.begin(); count->first < last && axis.ends.empty(); ++count)
        if (const double next = weekly ? count->first + 7 : axis.endOf(count->first);
            next < std::next(count)->first)
            counts.try_emplace(next);
    return tally;
}

} // namespace episiam
