#include "core/control/detail/plan_times.h"

#include "core/control/plant.h"

namespace episiam::detail {

void sortDistinct(const PlanOptions& options, std::vector<double>& times) {
    std::ranges::sort(times);
    const auto same = [&](double earlier, double later) {
        return later - earlier <= instantAt(options, later);
    };
    times.erase(std::unique(times.begin(), times.end(), same), times.end());
}

std::size_t moveCount(const PlanOptions& options) {
    const double moves = std::ceil((justBefore(options, *options.to) - options.from) / options.every);
    return static_cast<std::size_t>(std::max(moves, 1.0));
}

double movesInSearch(const PlanOptions& options) {
    if (options.method == PlanOptions::Method::WholeHorizon)
        return (options.to.value_or(HUGE_VAL) - options.from) / options.every;
    return static_cast<double>(options.horizon.value_or(1));
}

std::size_t usualChecksPerMove(const Model& model, const PlanOptions& options) {
    constexpr double checksInSearch = 1000;
    constexpr double mostInMove = 1e9;
    const double moves =
        std::max(movesInSearch(options), (options.to.value_or(HUGE_VAL) - options.from) / options.every);
    const double daily = std::round(options.every * daysIn(model.timeUnit));
    const double affordable = std::min({daily, checksInSearch / moves, mostInMove});
    return std::max(checksPerMove(model, options.every), static_cast<std::size_t>(affordable));
}

double countInterval(const PlanOptions& options) {
    return std::min(options.countInterval.value_or(1), options.to.value_or(HUGE_VAL) - options.from);
}

double firstJudgedTime(const CompiledModel& model, const PlanOptions& options, std::size_t level) {
    const bool count = model.isCount(*model.outputNamed(levelOf(options, level).output));
    const double first = options.from + (count ? countInterval(options) : 0);
    return level < options.limits.size() ? std::max(first, options.limitFrom.value_or(first)) : first;
}

} // namespace episiam::detail
