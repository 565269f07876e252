#pragma once

#include "core/data/series.h"

#include <cstdint>

namespace episiam {

enum class Smoothing : std::uint8_t { None, Weekly, SevenDayMean };

/// One sample for each time.
Series meansOfReplicates(const Series& series);

/// What was added between one total and the next. After a gap, the count covers the whole gap. Replicates
/// give their mean.
Series differences(const Series& totals);

/// The part of a dated series in `period`, as it is, by week, or as a mean over 7 days.
///
/// Weeks run from Sunday to Saturday and are dated by their first day. The period's ends may cut a week
/// short, and its interval is then short too. A week or a mean that lacks a day is left out. A stock's
/// weekly value is that of the first day; a mean is dated by its middle day. Both are made from the means
/// of any replicates. Values that are weekly already keep their own weeks.
Series smoothed(const Series& series, Smoothing smoothing, const Period& period = {});

} // namespace episiam
