#pragma once

#include "core/formats/tables/detail/time_axis.h"

namespace episiam {

/// A spreadsheet stores Jan-21 as 21 January of the year in which it was typed, and may store 1/3 to 12/3 as
/// the third of each month. Gives such moments the text that was meant, where their order or the options show
/// it, and otherwise warns.
void mendMangledDates(std::vector<RowTime>& moments, const TimeContext& context, ImportLog& log);

} // namespace episiam
