#pragma once

#include "core/data/series.h"

#include <span>

namespace episiam {

/// Three or more like gaps in a row, from `begin` up to but not including `end`.
struct GapRun {
    std::size_t begin;
    std::size_t end;
};

std::vector<GapRun> runsOfLikeGaps(std::span<const double> gaps);

/// The value that occurs most often, or 1 if there are none.
double mostCommon(const std::vector<double>& lengths);

/// For each gap between the samples, how far apart the reports then were: the spacing of the nearest run at
/// or before it; or with no run before it, of the first run; or with no run at all, the most common gap.
///
/// A run of whole multiples of the spacing beside it is missing rows if it is short, and a change of spacing
/// if it lasts, unless the sizes of the counts plainly say otherwise. With `ahead`, a count covers the time
/// after its own, and otherwise the time before.
std::vector<double> localSpacing(std::span<const Sample> samples, const std::vector<double>& gaps,
                                 bool ahead);

} // namespace episiam
