#pragma once

#include "core/control/detail/move_problem.h"

// The second phase of a decision: from levels that are under the ceilings, to the cheapest that are.

namespace episiam::detail {

/// Where the limits just bind on the line between two sets of levels, by bisection, and on the safe side.
std::vector<double> justFeasible(MoveProblem& problem, std::vector<double> unsafe, std::vector<double> safe,
                                 int halvings);

/// The cheapest of the guess and a few steady levels that meet the limits. Far from a target, an epidemic
/// that burns out or is held at a threshold gives a search no slope to follow.
std::vector<double> cheapestStart(MoveProblem& problem, std::vector<double> guess);

/// Improves the levels, and returns whether they reached a local optimum.
bool minimizeCost(MoveProblem& problem, std::vector<double>& levels);

} // namespace episiam::detail
