#include "core/base/check.h"
#include "core/base/limits.h"
#include "core/control/detail/plan_options.h"
#include "core/control/detail/plan_times.h"
#include "core/control/detail/replay.h"
#include "core/control/detail/steering.h"
#include "core/model/structure.h"
#include "core/model/timeline.h"

namespace episiam {
namespace {

/// The moves and one more, which puts the inputs back to what they are in the `unplanned` state.
Moves withMeasuresLifted(const Model& model, Moves moves, const PlantState& unplanned) {
    const std::size_t last = moves.times.size();
    moves.times.push_back(unplanned.time);
    moves.levels.resizeRows(last + 1);
    for (std::size_t j = 0; j < moves.inputs.size(); ++j)
        moves.levels(last, j) = unplanned.parameters[indexOf(model.parameters, moves.inputs[j]).value()];
    return moves;
}

std::optional<Rebound> reboundOver(const detail::Replay& run, const PlanOptions& options, std::size_t limit,
                                   bool hasInfection) {
    const double end = *options.to;
    const Level& level = options.limits[limit];
    const DenseCurve& curve = run.curve(limit);
    const double allowed = level.value + limitAllowance * run.scaleOfLimit(limit);
    const DenseCurve::Point peak = curve.peak(end, curve.to());

    const bool wasMet = curve.at(std::max(curve.from(), detail::justBefore(options, end))) <= allowed;
    // In a model with no infection, an output that rises and stays up is no new wave.
    const bool isWave = hasInfection || curve.at(curve.to()) < level.value;
    if (wasMet && isWave && peak.value > allowed)
        return Rebound{level, curve.above(allowed, end, curve.to()).front().from, peak.time, peak.value};
    return std::nullopt;
}

} // namespace

Result<std::optional<Rebound>> reboundAfter(const CompiledModel& model, const Plan& plan,
                                            const SolverOptions& solver, const std::stop_token& stop) {
    // A wave may need long to grow again from the few cases that a plan has left.
    constexpr double lengthsAhead = 4;
    constexpr double yearsAhead = 2;

    if (plan.options.limits.empty())
        return std::optional<Rebound>();
    const Result<PlanOptions> options = detail::completedOptions(model, plan.options);
    if (!options)
        return options.error();
    EPISIAM_CHECK(plan.moves.levels.columns() == plan.moves.inputs.size());
    const double end = *options->to;
    const Result<PlantState> unplanned = detail::stateAtStart(model, end, solver, stop);
    if (!unplanned)
        return unplanned.error();

    const Moves moves = withMeasuresLifted(model.model(), plan.moves, *unplanned);
    const double ahead = std::max(lengthsAhead * (end - options->from),
                                  convertedDuration(yearsAhead, TimeUnit::Year, model.model().timeUnit));
    const Result<detail::Replay> run =
        detail::Replay::run(model, *options, moves, std::min(end + ahead, limits::horizon), solver, stop);
    if (!run)
        return run.error();

    const bool hasInfection = !model.structure().infected().empty();
    for (std::size_t limit = 0; limit < options->limits.size(); ++limit)
        if (std::optional<Rebound> rebound = reboundOver(*run, *options, limit, hasInfection))
            return rebound;
    return std::optional<Rebound>();
}

} // namespace episiam
