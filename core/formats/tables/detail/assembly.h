#pragma once

#include "core/formats/tables/detail/tally.h"

namespace episiam {

/// Makes the series: decides what its values measure, gives each its interval, and reviews it.
Result<Series> assembleSeries(const std::string& name, TimeTally tally, const GatheredRows& rows,
                              const TimeAxis& axis, const TimeContext& context, ImportLog& log);

} // namespace episiam
