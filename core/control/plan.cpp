#include "core/control/plan.h"

#include "core/base/check.h"
#include "core/base/number.h"
#include "core/control/detail/plan_options.h"
#include "core/control/detail/refinement.h"
#include "core/control/detail/steering.h"
#include "core/model/timeline.h"

namespace episiam {
namespace {

using detail::Replay;

/// Seven digits are more than anyone can carry out, and keep a saved plan readable.
void roundLevels(const PlanOptions& options, std::vector<double>& levels) {
    constexpr int digits = 7;
    constexpr double noise = 1e-9; // Of the range.
    for (std::size_t k = 0; k < levels.size(); ++k) {
        const Range range = *options.inputs[k % options.inputs.size()].range;
        if (levels[k] - range.low < noise * (range.high - range.low))
            levels[k] = range.low;
        else if (levels[k] != range.high)
            levels[k] = std::clamp(roundToDigits(levels[k], digits), range.low, range.high);
    }
}

/// Decides on the plant, replays the moves on the full model, and looks closer wherever the two differ, until
/// they agree. Fills in the plan's moves, outcome and resolution, and returns the last decision.
Result<Decision> planInRounds(Plant& plant, const PlantState& start, const SolverOptions& solver,
                              const Execution& execution, Plan& plan) {
    constexpr int mostRounds = 12;
    // An error that outlasts two refinements of the steps has some other cause.
    constexpr int mostStepRefinements = 2;
    // The rest of the allowance is for the search's own slack.
    constexpr double aimedPredictionError = ridingAllowance / 2;

    const PlanOptions& options = plant.options();
    Decision decision;
    int stepRefinements = 0;
    for (int round = 1;; ++round) {
        Result<detail::Steering> steering = detail::steer(plant, start, decision.levels, execution);
        if (!steering)
            return steering.error();
        if (execution.stopped())
            return cancelled();
        decision = std::move(steering->decision);
        roundLevels(options, decision.levels);
        plan.moves = detail::movesOf(options, decision.levels);
        plan.linearPrediction = std::move(steering->linearPrediction);

        const Result<Replay> run =
            Replay::run(plant.model(), options, plan.moves, *options.to, solver, execution.stop);
        if (!run)
            return run.error();

        // Linear MPC never runs the plant, so it has nothing to refine.
        bool refined = false;
        if (options.method != PlanOptions::Method::LinearMpc) {
            const Plant::Course predicted =
                plant.run(start, decision.levels, *options.to, false, execution.stop);
            plan.predictionError = detail::predictionError(plant, predicted, *run);
            refined = detail::refineChecks(plant, predicted, *run, plan.resolution);
        }
        if (plan.predictionError > aimedPredictionError && stepRefinements < mostStepRefinements) {
            detail::refineSteps(options, *run, solver, plan.resolution, execution.stop);
            ++stepRefinements;
            refined = true;
        }

        if (!refined || round == mostRounds) {
            plan.outcome = run->outcome(plan.moves);
            const bool ranOutOfRounds = refined && plan.outcome.breach;
            plan.converged = decision.converged && !ranOutOfRounds;
            return decision;
        }
        plant.setResolution(plan.resolution);
    }
}

/// From when the limits hold under the levels that pass them by least, if they come to.
std::optional<double> earliestTime(const CompiledModel& model, const PlanOptions& options,
                                   std::span<const double> safest, const SolverOptions& solver,
                                   const std::stop_token& stop) {
    // A shorter plan would lose too much to rounding up to a whole day.
    constexpr double fewestWholeDays = 14;
    constexpr double rounding = 1e-6;
    if (safest.empty())
        return std::nullopt;
    // MPC looks only so far ahead, and the last of its levels then holds.
    const Result<Replay> replay =
        Replay::run(model, options, detail::movesOf(options, safest), *options.to, solver, stop);
    if (!replay)
        return std::nullopt;
    std::optional<double> last;
    for (std::size_t k = 0; k < options.limits.size(); ++k)
        for (const DenseCurve::Stretch excursion : replay->excursions(k, ridingAllowance))
            last = std::max(last.value_or(0), excursion.to);
    if (!last || *last >= *options.to)
        return std::nullopt;

    const double day = convertedDuration(1, TimeUnit::Day, model.model().timeUnit);
    if (*options.to - options.from < fewestWholeDays * day)
        return last;
    return std::min(*options.to, options.from + day * std::ceil((*last - options.from) / day - rounding));
}

/// Says how much is known of whether another plan could meet the limits that this one passes.
void judgeShortfall(const Plant& plant, const PlantState& start, Plan& plan, const std::stop_token& stop) {
    if (std::ranges::any_of(plan.outcome.breaches, &Breach::passedAtStart))
        return;
    if (strongestMeasuresFail(plant, detail::wholeOutlook(plan.options, start), stop)) {
        plan.warnings.insert(
            plan.warnings.begin(),
            message("strongest-measures-fail",
                    "Even the strongest measures, held throughout, do not keep within the limits."));
        return;
    }
    plan.converged = false;
    plan.warnings.insert(
        plan.warnings.begin(),
        message("no-plan-found",
                "The search found no plan that keeps within the limits, but one may exist."));
}

} // namespace

std::optional<Message> PlanOptions::validate() const {
    if (auto error = detail::checkPlanSettings(*this))
        return error;
    if (limits.empty() && targets.empty())
        return message("no-aim", "Give a limit to stay under, or a level to hold.");
    return std::nullopt;
}

double suitableTimeBetweenMoves(TimeUnit unit, double length) {
    constexpr double severalMoves = 3;
    constexpr double mostMoves = 120;
    constexpr double fallbackMoves = 10;
    const double usual = PlanOptions().every;
    if (length >= severalMoves * usual)
        return usual;
    for (const TimeUnit other : {TimeUnit::Week, TimeUnit::Day, TimeUnit::Month, TimeUnit::Year})
        if (const double every = convertedDuration(1, other, unit);
            length >= severalMoves * every && length <= mostMoves * every)
            return every;
    return length / fallbackMoves;
}

Result<PlanOutcome> replay(const CompiledModel& model, const PlanOptions& options, const Moves& moves,
                           const SolverOptions& solver, const std::stop_token& stop) {
    if (!options.to)
        return message("plan-without-end", "The moves cannot be judged until the plan has an end.");
    if (auto error = detail::checkPlanSettings(options))
        return *error;
    const Result<Replay> run = Replay::run(model, options, moves, *options.to, solver, stop);
    if (!run)
        return run.error();
    return run->outcome(moves);
}

Result<Plan> makePlan(const CompiledModel& model, const PlanOptions& options, const SolverOptions& solver,
                      const Execution& execution) {
    const Result<PlanOptions> full = detail::completedOptions(model, options);
    if (!full)
        return full.error();
    const Result<PlantState> start = detail::stateAtStart(model, full->from, solver, execution.stop);
    if (!start)
        return start.error();

    Plan plan{.options = *full, .warnings = detail::reviewPlanOptions(model, options, *full)};
    Plant plant(model, *full, *start);
    const Result<Decision> decision = planInRounds(plant, *start, solver, execution, plan);
    if (!decision)
        return decision.error();

    if (plan.outcome.breach) {
        plan.earliest = earliestTime(model, *full, decision->safest, solver, execution.stop);
        judgeShortfall(plant, *start, plan, execution.stop);
    }
    if (execution.stopped())
        return cancelled();
    return plan;
}

std::string withMoves(const std::string& modelText, const Moves& moves) {
    EPISIAM_CHECK(moves.levels.cells().size() == moves.times.size() * moves.inputs.size());
    std::string text = modelText + '\n';
    for (std::size_t move = 0; move < moves.times.size(); ++move) {
        text += "\nat " + formatNumber(moves.times[move]);
        for (std::size_t j = 0; j < moves.inputs.size(); ++j)
            text += (j == 0 ? ": " : ", ") + moves.inputs[j] + " = " + formatNumber(moves.levels(move, j));
    }
    return text + '\n';
}

} // namespace episiam
