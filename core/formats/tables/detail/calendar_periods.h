#pragma once

#include "core/formats/tables/detail/period_label.h"
#include "core/formats/tables/detail/time_axis.h"
#include "core/formats/tables/detail/title_year.h"

namespace episiam {

/// Dates numbered weeks, months, quarters or years, or days that are given by month. Finds the year of those
/// that name none, whether the years are fiscal or seasons, and how the weeks are numbered.
Result<TimeAxis> placePeriods(std::vector<RowTime>& moments, PeriodUnit unit, const TimeContext& context,
                              ImportLog& log);

/// The year in the heading of the values or the times, in the title, or in the sheet's name.
std::optional<TitleYear> impliedYear(const TimeContext& context);

/// Whether numbered weeks or months with no year are those of a calendar, and not counted from the start.
bool needsCalendar(const std::vector<RowTime>& moments, PeriodUnit unit, const TimeContext& context);

void warnOfCalendarYears(const std::vector<RowTime>& moments, ImportLog& log);

} // namespace episiam
