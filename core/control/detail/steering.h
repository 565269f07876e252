#pragma once

#include "core/control/controller.h"

// From single decisions to the levels of a whole plan, by each of its methods.

namespace episiam::detail {

/// Where the model alone has come to at a time. The model's values must be sound.
Result<PlantState> stateAtStart(const CompiledModel& model, double from, const SolverOptions& solver,
                                const std::stop_token& stop);

/// Levels, one move after another, as a table.
Moves movesOf(const PlanOptions& options, std::span<const double> levels);

/// Every input as near to zero as its range allows, at so many moves.
std::vector<double> lowestLevels(const PlanOptions& options, std::size_t moves);

/// For one search over all the moves, from the lowest levels.
Outlook wholeOutlook(const PlanOptions& options, const PlantState& start);

/// The levels of every move, and how they were found.
struct Steering {
    Decision decision;
    Matrix linearPrediction = {};
};

/// By the options' method. `earlier` holds the levels of an earlier search for the same plan, if there was
/// one.
Result<Steering> steer(const Plant& plant, const PlantState& start, std::span<const double> earlier,
                       const Execution& execution);

/// Decides again at each move with `plant` as the model, from the state that `truth` has reached.
Result<Steering> steerWithFeedback(const Plant& plant, const Plant& truth, const PlantState& start,
                                   std::vector<double> guess, const Execution& execution);

} // namespace episiam::detail
