#pragma once

#include "core/control/plant.h"

namespace episiam {

/// The levels of the moves ahead, one move after another.
struct Decision {
    std::vector<double> levels;
    bool converged = true;
    std::optional<double> earliest;  ///< If the limits cannot be met throughout: from when they can be.
    std::vector<double> safest = {}; ///< In that case, the levels that pass them by least.
};

struct Outlook {
    PlantState now;
    std::vector<double> guess; ///< As many levels as are wanted.
    double until;
    std::vector<double> spent; ///< Of each input's budget.
    int mostEvaluations;
};

/// Minimises the inputs' costs and the targets' errors within the limits, by NLopt's SLSQP. Where a limit
/// cannot be met, it is eased to what the strongest measures achieve.
Decision decideNonlinear(const Plant& plant, const Outlook& outlook, const std::stop_token& stop);

} // namespace episiam
