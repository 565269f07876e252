#pragma once

#include "core/control/plant.h"

namespace episiam {

/// The levels of the moves ahead, one move after another.
struct Decision {
    std::vector<double> levels;
    bool converged = true;
    std::optional<double> earliest;  ///< If the limits cannot be met throughout: from when they can be.
    std::vector<double> safest = {}; ///< In that case, the levels that pass them by least.
    bool withinLimits = true;        ///< Whether no limit had to be eased.
};

/// What a controller knows when it decides.
struct Outlook {
    PlantState now;
    std::vector<double> guess; ///< Of each input at each move ahead, which sets how many are sought.
    double until;              ///< The time at which the search stops looking. It may be infinite.
    std::vector<double> spent; ///< Of each input's budget.
    int mostEvaluations;       ///< Of each local search.
    bool manyStarts = true;    ///< Whether to start afresh from other timings, if the limits are not met.
};

/// Minimises the inputs' costs and the targets' errors within the limits, by NLopt's SLSQP. Where no
/// levels are found that meet a limit, it is eased to what the best of them achieve.
Decision decideNonlinear(const Plant& plant, const Outlook& outlook, const std::stop_token& stop);

/// Whether, even with no budget, some limit is passed at a time when every input at every move is already
/// at whichever end of its range holds that output down. That is strong evidence that no plan exists, but a
/// nonlinear model allows no proof.
bool strongestMeasuresFail(const Plant& plant, const Outlook& outlook, const std::stop_token& stop);

} // namespace episiam
