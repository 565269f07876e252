#pragma once

#include "core/formats/tables/detail/time_axis.h"

namespace episiam {

/// Places times that are days: typed dates, a spreadsheet's serial numbers, seconds or milliseconds since
/// 1970, or a mixture; and ranges of days.
Result<TimeAxis> placeDays(std::vector<RowTime>& moments, const TimeContext& context, ImportLog& log);

} // namespace episiam
