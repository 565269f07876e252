#pragma once

#include "core/formats/tables/detail/period_label.h"
#include "core/formats/tables/detail/time_axis.h"

namespace episiam {

/// What times such as 2023-01, 202301 and Nov-18 name. The whole column is read in each unit, and the reading
/// with the fewest faults wins: times that it cannot read, and gaps that it leaves. Fails if none is clearly
/// best, or if the heading names one that is not.
Result<PeriodUnit> weighUnits(const std::vector<RowTime>& moments, const TimeContext& context,
                              ImportLog& log);

} // namespace episiam
