#pragma once

#include "core/control/detail/move_problem.h"

#include <cstdint>

namespace episiam::detail {

enum class LevelAim : std::uint8_t {
    LeastExcess, ///< Within the inputs' rules.
    LeastCost,   ///< Within those rules and under the ceilings.
};

enum class LevelSearchEnd : std::uint8_t {
    Converged,
    Strayed, ///< It stopped away from the best feasible point that it saw.
    OutOfEvaluations,
    Failed,
};

/// What the optimiser counts a level in. The excess answers to a level's share of its range, which is rounded
/// to a power of two so that scaling is exact. Costs are in the levels' own units.
double unitOfLevel(const MoveRules& rules, std::size_t level, LevelAim aim);

/// One local search by sequential quadratic programming (NLopt's SLSQP, after Kraft 1988). It starts from
/// `levels`, and leaves there the best feasible point that it saw, if it saw any.
/// SLSQP first assumes a curvature of 1, so the objective is divided by `curvature`, a guess of its own.
LevelSearchEnd searchLevels(MoveProblem& problem, LevelAim aim, double curvature,
                            std::vector<double>& levels);

} // namespace episiam::detail
