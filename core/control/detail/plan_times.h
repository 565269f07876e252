#pragma once

#include "core/control/plan.h"

// When a plan's moves are made, and when its limits and targets are judged.

namespace episiam::detail {

/// Times that are closer than this differ only by rounding.
double instantAt(const PlanOptions& options, double time);
/// Times that are safely on one side of a change made at `time`.
double justBefore(const PlanOptions& options, double time);
double justAfter(const PlanOptions& options, double time);
/// Puts times in order, and keeps one of any that are the same but for rounding.
void sortDistinct(const PlanOptions& options, std::vector<double>& times);

std::size_t moveCount(const PlanOptions& options);
/// How long a move that is made at `time` holds before the next one, or the plan's end.
double timeInForce(const PlanOptions& options, double time);

/// The most moves that one search spans. A short last move counts for its share.
double movesInSearch(const PlanOptions& options);
/// About one a day, unless that would give a search more than a thousand.
std::size_t usualChecksPerMove(const Model& model, const PlanOptions& options);

/// The limits are numbered first, and then the targets.
const Level& levelOf(const PlanOptions& options, std::size_t level);
std::size_t levelCount(const PlanOptions& options);
double countInterval(const PlanOptions& options);
/// A count is first judged when its window lies wholly within the plan.
double firstJudgedTime(const CompiledModel& model, const PlanOptions& options, std::size_t level);

} // namespace episiam::detail
