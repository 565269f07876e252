#pragma once

#include "core/control/plan.h"

// When a plan's moves are made, and when its limits and targets are judged.

namespace episiam::detail {

/// How long a move that is made at `time` holds before the next one, or the plan's end.
inline double timeInForce(const PlanOptions& options, double time) {
    return std::max(0.0, std::min(options.to.value_or(HUGE_VAL) - time, options.every));
}

/// Times that are closer than this differ only by rounding.
inline double instantAt(const PlanOptions& options, double time) {
    constexpr double shareOfMove = 1e-9;
    // The times of moves are kept to twelve digits.
    constexpr double shareOfTime = 1e-11;
    return shareOfMove * timeInForce(options, options.from) + shareOfTime * std::abs(time);
}

/// Times that are safely on one side of a change made at `time`.
inline double justBefore(const PlanOptions& options, double time) {
    return time - 2 * instantAt(options, time);
}
inline double justAfter(const PlanOptions& options, double time) {
    return time + 10 * instantAt(options, time);
}

/// Puts times in order, and keeps one of any that are the same but for rounding.
void sortDistinct(const PlanOptions& options, std::vector<double>& times);

std::size_t moveCount(const PlanOptions& options);

/// The most moves that one search spans. A short last move counts for its share.
double movesInSearch(const PlanOptions& options);
/// About one a day, unless that would give a search more than a thousand.
std::size_t usualChecksPerMove(const Model& model, const PlanOptions& options);

/// The limits are numbered first, and then the targets.
inline const Level& levelOf(const PlanOptions& options, std::size_t level) {
    return level < options.limits.size() ? options.limits[level]
                                         : options.targets[level - options.limits.size()];
}
inline std::size_t levelCount(const PlanOptions& options) {
    return options.limits.size() + options.targets.size();
}

double countInterval(const PlanOptions& options);
/// A count is first judged when its window lies wholly within the plan.
double firstJudgedTime(const CompiledModel& model, const PlanOptions& options, std::size_t level);

} // namespace episiam::detail
