#pragma once

#include "core/formats/tables/survey.h"

namespace episiam {

/// Whether the dates in a column are those on which each row's period was reported, to judge by the first
/// rows: most come shortly after the week, month, quarter or year that `period` gives.
bool datesFollowPeriods(const Survey& survey, const Sheet& sheet, std::size_t dates,
                        const Survey::Time& period);

} // namespace episiam
