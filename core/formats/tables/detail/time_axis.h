#pragma once

#include "core/formats/tables/detail/gathered_rows.h"

#include <map>

namespace episiam {

/// What a table's times turned out to be.
struct TimeAxis {
    bool dated = true;
    std::optional<TimeUnit> unit = {}; ///< Of undated times.
    int months = 0;                    ///< In each period, if the times name months, quarters or years.
    std::optional<WeekRule> weeks = {};
    std::map<double, double> ends = {}; ///< By their starts, of periods whose last days the table gives.
    bool yearIsImplied = false;         ///< One year was given to rows that name none.
    bool movedBack = false;             ///< The values are last year's, and were dated so.

    /// Whether each time names a whole period, and not one day.
    [[nodiscard]] bool namesPeriods() const { return months > 0 || weeks || !ends.empty(); }
    /// The day after the period that begins on this one; or with no periods, the next day.
    [[nodiscard]] double endOf(double day) const;
};

/// What stands around the times, and so may say what they mean.
struct TimeContext {
    std::string heading;
    std::optional<std::string> yearHeading; ///< If years have a column of their own.
    std::string title;
    std::string valueHeading;
    std::string sheetName;
    Survey::Time time;
    bool acrossHeader = false;
    bool from1904 = false;
    bool listsCases = false; ///< The rows are cases, so their order may mean nothing.
    bool ofLastYear = false; ///< The values are called last year's.
};

/// Gives each moment its time, where it has one. Fails if the times could mean two things.
Result<TimeAxis> placeTimes(std::vector<RowTime>& moments, const TimeContext& context, ImportLog& log);

} // namespace episiam
