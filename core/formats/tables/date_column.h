#pragma once

#include "core/base/message.h"
#include "core/data/date_text.h"

#include <cstdint>
#include <string_view>
#include <vector>

namespace episiam {

/// How to read dates such as 3/4/21. Mixed takes, for each one, the reading nearest to its neighbours.
enum class DateReading : std::uint8_t { DayFirst, MonthFirst, YearFirst, Mixed };

struct WrittenDate {
    std::string_view cell;
    DateText text;
    int line; ///< Where it first appears.
};

struct DateColumn {
    std::vector<std::optional<Date>> dates; ///< Nothing for one that the calendar lacks.
    std::optional<DateReading> reading;     ///< Nothing if no date depends on it.
    Messages notes;
};

/// Reads a column's distinct dates, given in the order that they first appear. Unless `chosen` says how,
/// it fails if the order of day and month cannot be told, or is not the same throughout.
Result<DateColumn> readDates(const std::vector<WrittenDate>& written, std::optional<DateReading> chosen,
                             ShortYears years);

} // namespace episiam
