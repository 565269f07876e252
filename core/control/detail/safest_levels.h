#pragma once

#include "core/control/detail/move_problem.h"

namespace episiam::detail {

/// The first phase of a decision: the admissible levels that pass the limits by least, as far as local
/// searches from several starts can tell. The guess must be admissible.
std::vector<double> safestLevels(MoveProblem& problem, const std::vector<double>& guess);

} // namespace episiam::detail
