#pragma once

#include "core/data/cadence.h"
#include "core/report/time_course.h"

namespace episiam::detail {

/// The data that an output is compared with; null if there is none.
const Match* matchOf(const TimeCourse& course, std::size_t column);

/// The calendar's cadence, if most of a series' intervals are months or years.
std::optional<Cadence> calendarCadenceOf(const Series& data);

} // namespace episiam::detail
