#pragma once

#include "core/formats/tables/detail/time_axis.h"

#include <set>

namespace episiam {

/// Where totals stand among their parts, keeps one or the other, so that nothing counts twice and nothing is
/// lost. A total is known by its label or by its being the sum of other rows. It is left out only at a time
/// when its parts add up to it; otherwise it is kept, and the parts that it covers are left out.
///
/// Every entry must have a time. `headings` are those of the columns of names. Returns the times at which a
/// total stands for its parts, and fails if a row may or may not be a total.
Result<std::set<double>> separateTotals(GatheredRows& rows, const std::vector<std::string>& headings,
                                        bool dated, ImportLog& log);

/// The same for a long period, such as a year, that stands among shorter ones within it.
std::optional<Message> separateNestedPeriods(GatheredRows& rows, TimeAxis& axis, ImportLog& log);

} // namespace episiam
