#pragma once

#include "core/formats/tables/detail/time_axis.h"

namespace episiam {

/// Makes one running total of those that start again with each year, and warns that it did. Returns whether
/// the first of them is also a year's first, and so a count by itself.
bool joinYearlyTotals(Series& totals, const TimeAxis& axis, ImportLog& log);

} // namespace episiam
