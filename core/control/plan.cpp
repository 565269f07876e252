#include "core/control/plan.h"

#include "core/base/limits.h"
#include "core/base/number.h"
#include "core/control/controller.h"
#include "core/control/detail/plan_options.h"
#include "core/control/detail/plan_times.h"
#include "core/control/detail/refinement.h"
#include "core/control/linear_mpc.h"
#include "core/model/structure.h"
#include "core/model/timeline.h"

#include <set>

namespace episiam {
namespace {

using detail::moveCount;
using detail::Replay;

/// The most evaluations of one search.
constexpr int wholePlanEvaluations = 1000;
constexpr int mpcEvaluations = 200;
/// A trial's later searches start warm, and each need only improve on the last.
constexpr int trialEvaluations = 40;

Result<PlantState> stateAtStart(const CompiledModel& model, double from, const SolverOptions& solver,
                                const std::stop_token& stop) {
    const Result<Solution> before =
        requireComplete(integrate(model, *model.values(), std::array{from}, solver, stop));
    if (!before)
        return before.error();
    return PlantState{
        from, before->parametersAt(from), {before->states.row(0).begin(), before->states.row(0).end()}};
}

/// Levels, one move after another, as a table.
Moves movesOf(const PlanOptions& options, std::span<const double> levels) {
    constexpr int timeDigits = 12;
    const std::size_t count = std::min(moveCount(options), levels.size() / options.inputs.size());
    Moves moves{namesOf(options.inputs), {}, Matrix(count, options.inputs.size())};
    std::copy_n(levels.begin(), moves.levels.cells().size(), moves.levels.row(0).data());
    for (std::size_t move = 0; move < count; ++move)
        moves.times.push_back(
            roundToDigits(options.from + static_cast<double>(move) * options.every, timeDigits));
    return moves;
}

/// Seven digits are more than anyone can carry out, and keep a saved plan readable.
void roundLevels(const PlanOptions& options, std::vector<double>& levels) {
    constexpr int digits = 7;
    constexpr double noise = 1e-9;
    for (std::size_t k = 0; k < levels.size(); ++k) {
        const Range range = *options.inputs[k % options.inputs.size()].range;
        if (levels[k] - range.low < noise * (range.high - range.low))
            levels[k] = range.low;
        else if (levels[k] != range.high)
            levels[k] = std::clamp(roundToDigits(levels[k], digits), range.low, range.high);
    }
}

std::vector<double> lowestLevels(const PlanOptions& options, std::size_t moves) {
    std::vector<double> levels;
    for (std::size_t move = 0; move < moves; ++move)
        for (const PlanInput& input : options.inputs)
            levels.push_back(std::clamp(0.0, input.range->low, input.range->high));
    return levels;
}

/// The levels of every move, and how they were found.
struct Steering {
    Decision decision;
    Matrix linearPrediction = {};
};

/// Decides again at each move, from the state that `truth` has reached. With no truth, linear MPC steers its
/// own linear model, as published.
Result<Steering> recedingHorizon(const Plant& plant, const Plant* truth, const PlantState& start,
                                 std::vector<double> guess, const Execution& execution) {
    const PlanOptions& options = plant.options();
    const bool whole = options.method == PlanOptions::Method::WholeHorizon;
    const std::size_t inputs = options.inputs.size();
    const std::size_t moves = moveCount(options);
    std::optional<LinearMpc> linear;
    if (options.method == PlanOptions::Method::LinearMpc) {
        Result<LinearMpc> made = LinearMpc::create(plant, start, execution.stop);
        if (!made)
            return made.error();
        linear = std::move(*made);
    }

    Steering result{{}, Matrix(linear ? moves : 0, options.targets.size())};
    Decision& made = result.decision;
    Outlook outlook{start, std::move(guess), whole ? *options.to : HUGE_VAL, std::vector<double>(inputs),
                    mpcEvaluations};
    std::vector<double> levels = plant.levelsOf(start);
    for (std::size_t move = 0; move < moves; ++move) {
        if (execution.stopped())
            return cancelled();
        if (linear) {
            made.converged = linear->decide(outlook.now, levels, outlook.guess) && made.converged;
        } else {
            Decision decision = decideNonlinear(plant, outlook, execution.stop);
            outlook.guess = std::move(decision.levels);
            outlook.mostEvaluations = truth != nullptr ? trialEvaluations : mpcEvaluations;
            outlook.manyStarts = decision.withinLimits;
            made.converged = made.converged && decision.converged;
            if (move == 0)
                made.safest = std::move(decision.safest);
        }

        std::copy_n(outlook.guess.begin(), inputs, levels.begin());
        made.levels.insert(made.levels.end(), levels.begin(), levels.end());
        for (std::size_t j = 0; j < inputs; ++j)
            outlook.spent[j] += levels[j] * detail::timeInForce(options, outlook.now.time);
        if (linear && truth == nullptr)
            std::ranges::copy(linear->predictWithinPlan(outlook.now, levels),
                              result.linearPrediction.row(move).begin());
        else
            outlook.now = (truth != nullptr ? *truth : plant)
                              .run(outlook.now, levels, *options.to, false, execution.stop)
                              .end;

        // The next search starts from the rest of this one, and MPC repeats its last move.
        std::shift_left(outlook.guess.begin(), outlook.guess.end(), static_cast<std::ptrdiff_t>(inputs));
        outlook.guess.resize(outlook.guess.size() - (whole ? inputs : 0));
        if (execution.progress)
            execution.progress(static_cast<double>(move + 1) / static_cast<double>(moves));
    }
    return result;
}

Outlook wholeOutlook(const PlanOptions& options, const PlantState& start) {
    return {start, lowestLevels(options, moveCount(options)), *options.to,
            std::vector<double>(options.inputs.size()), wholePlanEvaluations};
}

/// `earlier` holds the levels of an earlier search for the same plan, if there was one.
Result<Steering> steer(const Plant& plant, const PlantState& start, std::span<const double> earlier,
                       const Execution& execution) {
    const PlanOptions& options = plant.options();
    if (options.method != PlanOptions::Method::WholeHorizon)
        return recedingHorizon(plant, nullptr, start, lowestLevels(options, *options.horizon), execution);
    Outlook outlook = wholeOutlook(options, start);
    std::ranges::copy(earlier, outlook.guess.begin());
    return Steering{decideNonlinear(plant, outlook, execution.stop)};
}

/// From when the limits hold under the levels that pass them by least, if they come to.
std::optional<double> earliestTime(const CompiledModel& model, const PlanOptions& options,
                                   std::span<const double> safest, const SolverOptions& solver,
                                   const std::stop_token& stop) {
    constexpr double fewestWholeDays = 14;
    constexpr double rounding = 1e-6;
    if (safest.empty())
        return std::nullopt;
    // MPC looks only so far ahead, and the last of its levels then holds.
    const Result<Replay> replay =
        Replay::run(model, options, movesOf(options, safest), *options.to, solver, stop);
    std::optional<double> last;
    for (std::size_t k = 0; replay && k < options.limits.size(); ++k)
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
    if (strongestMeasuresFail(plant, wholeOutlook(plan.options, start), stop)) {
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

/// Fails if a flow holds new infections together with something else, which must not be varied.
Result<std::set<std::size_t>> transmissionFlows(const CompiledModel& model) {
    std::set<std::size_t> infections;
    std::set<std::size_t> others;
    for (const Structure::Transition& transition : model.structure().transitions())
        for (const Structure::FlowPart& part : transition.parts)
            (transition.isNewInfection ? infections : others).insert(part.flow);
    if (infections.empty())
        return message("no-transmission",
                       "No compartment is marked as infected, so there is no transmission to vary.");
    for (const std::size_t flow : infections)
        if (others.contains(flow))
            return message(
                       "transmission-in-sum",
                       "This flow sums new infections with other terms, so transmission cannot be varied alone. Give the infections a flow of their own.")
                .at(model.model().flows[flow].span);
    return infections;
}

Result<CompiledModel> withTransmission(const CompiledModel& model, const std::set<std::size_t>& flows,
                                       double factor, double from) {
    Expr choice =
        Expr::apply(Op::If, Expr::apply(Op::Less, Expr::named("t"), Expr::constant(from)), Expr::constant(1));
    choice.operands.push_back(Expr::constant(factor));
    Model changed = model.model();
    for (const std::size_t flow : flows)
        changed.flows[flow].formula = Expr::apply(Op::Multiply, changed.flows[flow].formula, choice);
    return CompiledModel::compile(std::move(changed));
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
    constexpr int mostRounds = 12;
    constexpr int mostStepRefinements = 2;
    constexpr double aimedPredictionError = ridingAllowance / 2;

    const Result<PlanOptions> full = detail::completedOptions(model, options);
    const Result<PlantState> start =
        full ? stateAtStart(model, full->from, solver, execution.stop) : full.error();
    if (!start)
        return start.error();
    Plan plan{.options = *full, .warnings = detail::reviewPlanOptions(model, options, *full)};
    Plant plant(model, *full, *start);

    // Each round looks closer where the replay of the last one showed the need.
    Decision decision;
    for (int round = 1, stepRefinements = 0;; ++round) {
        Result<Steering> steering = steer(plant, *start, decision.levels, execution);
        if (!steering || execution.stopped())
            return steering ? cancelled() : steering.error();
        decision = std::move(steering->decision);
        plan.linearPrediction = std::move(steering->linearPrediction);
        roundLevels(*full, decision.levels);
        plan.moves = movesOf(*full, decision.levels);

        const Result<Replay> run = Replay::run(model, *full, plan.moves, *full->to, solver, execution.stop);
        if (!run)
            return run.error();
        bool refined = false;
        if (full->method != PlanOptions::Method::LinearMpc) {
            const Plant::Course predicted =
                plant.run(*start, decision.levels, *full->to, false, execution.stop);
            plan.predictionError = detail::predictionError(plant, predicted, *run);
            refined = detail::refineChecks(plant, predicted, *run, plan.resolution);
        }
        if (plan.predictionError > aimedPredictionError && stepRefinements < mostStepRefinements) {
            detail::refineSteps(*full, *run, solver, plan.resolution, execution.stop);
            ++stepRefinements;
            refined = true;
        }
        if (!refined || round == mostRounds) {
            plan.outcome = run->outcome(plan.moves);
            plan.converged = decision.converged && !(refined && plan.outcome.breach);
            break;
        }
        plant.setResolution(plan.resolution);
    }

    if (plan.outcome.breach) {
        plan.earliest = earliestTime(model, *full, decision.safest, solver, execution.stop);
        judgeShortfall(plant, *start, plan, execution.stop);
    }
    if (execution.stopped())
        return cancelled();
    return plan;
}

Result<std::optional<Rebound>> reboundAfter(const CompiledModel& model, const Plan& plan,
                                            const SolverOptions& solver, const std::stop_token& stop) {
    constexpr double lengthsAhead = 4;
    constexpr double yearsAhead = 2;
    if (plan.options.limits.empty())
        return std::optional<Rebound>();
    const Result<PlanOptions> checked = detail::completedOptions(model, plan.options);
    if (!checked)
        return checked.error();
    const PlanOptions& options = *checked;
    const double end = *options.to;

    // The inputs go back to what the model alone would have them be.
    const Result<PlantState> unplanned = stateAtStart(model, end, solver, stop);
    if (!unplanned)
        return unplanned.error();
    Moves lifted = plan.moves;
    lifted.times.push_back(end);
    lifted.levels.resizeRows(lifted.times.size());
    for (std::size_t j = 0; j < lifted.inputs.size(); ++j)
        lifted.levels(plan.moves.times.size(), j) =
            unplanned->parameters[*indexOf(model.model().parameters, lifted.inputs[j])];

    const double ahead = std::max(lengthsAhead * (end - options.from),
                                  convertedDuration(yearsAhead, TimeUnit::Year, model.model().timeUnit));
    const Result<Replay> run =
        Replay::run(model, options, lifted, std::min(end + ahead, limits::horizon), solver, stop);
    if (!run)
        return run.error();
    const bool hasInfection = !model.structure().infected().empty();
    for (std::size_t k = 0; k < options.limits.size(); ++k) {
        const Level& limit = options.limits[k];
        const DenseCurve& curve = run->curve(k);
        const double allowed = limit.value + limitAllowance * run->scaleOfLimit(k);
        const DenseCurve::Point peak = curve.peak(end, curve.to());
        const bool wasMet = curve.at(std::max(curve.from(), detail::justBefore(options, end))) <= allowed;
        const bool isWave = hasInfection || curve.at(curve.to()) < limit.value;
        if (wasMet && isWave && peak.value > allowed)
            return std::optional(
                Rebound{limit, curve.above(allowed, end, curve.to()).front().from, peak.time, peak.value});
    }
    return std::optional<Rebound>();
}

std::string withMoves(const std::string& modelText, const Moves& moves) {
    std::string text = modelText + '\n';
    for (std::size_t move = 0; move < moves.times.size(); ++move) {
        text += "\nat " + formatNumber(moves.times[move]);
        for (std::size_t j = 0; j < moves.inputs.size(); ++j)
            text += (j == 0 ? ": " : ", ") + moves.inputs[j] + " = " + formatNumber(moves.levels(move, j));
    }
    return text + '\n';
}

Result<std::vector<PlanTrial>> tryPlan(const CompiledModel& model, const Plan& plan,
                                       const SolverOptions& solver, const Execution& execution) {
    const Result<PlanOptions> checked = detail::completedOptions(model, plan.options);
    if (!checked)
        return checked.error();
    const PlanOptions& options = *checked;
    const Result<std::set<std::size_t>> flows = transmissionFlows(model);
    if (!flows)
        return flows.error();
    const Result<PlantState> start = stateAtStart(model, options.from, solver, execution.stop);
    if (!start)
        return start.error();
    Plant plant(model, options, *start);
    plant.setResolution(plan.resolution);
    const std::vector<double> guess =
        options.method == PlanOptions::Method::WholeHorizon
            ? std::vector(plan.moves.levels.cells().begin(), plan.moves.levels.cells().end())
            : lowestLevels(options, *options.horizon);
    constexpr std::array factors{0.8, 0.9, 1.1, 1.2};
    std::vector<Result<PlanTrial>> trials(factors.size(), cancelled());
    execution.forEach(factors.size(), [&](std::size_t k) {
        const CompiledModel world = *withTransmission(model, *flows, factors.at(k), options.from);
        Plant truth(world, options, *start);
        truth.setResolution(plan.resolution);
        const Result<Steering> again = recedingHorizon(plant, &truth, *start, guess, execution.inner());
        const Result<PlanOutcome> fixed = replay(world, options, plan.moves, solver, execution.stop);
        const Result<PlanOutcome> replanned =
            again ? replay(world, options, movesOf(options, again->decision.levels), solver, execution.stop)
                  : again.error();
        trials[k] = fixed && replanned ? Result(PlanTrial{factors.at(k), *fixed, *replanned})
                                       : (fixed ? replanned : fixed).error();
    });
    std::vector<PlanTrial> result;
    for (Result<PlanTrial>& trial : trials) {
        if (!trial)
            return trial.error();
        result.push_back(std::move(*trial));
    }
    return result;
}

} // namespace episiam
