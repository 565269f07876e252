#include "core/control/plan.h"

#include "core/analysis/flow_field.h"
#include "core/base/limits.h"
#include "core/base/number.h"
#include "core/control/controller.h"
#include "core/control/linear_mpc.h"

namespace episiam {
namespace {

std::size_t moveCount(const PlanOptions& options) {
    return static_cast<std::size_t>(std::ceil((*options.to - options.from) / options.every - 1e-9));
}

std::optional<Message> completeInputs(const Model& model, PlanOptions& options) {
    if (options.inputs.empty())
        for (const Parameter& parameter : model.parameters)
            if (parameter.control)
                options.inputs.push_back({parameter.name});
    if (options.inputs.empty())
        return message("no-controls",
                       "A plan needs an input. Choose a parameter, or declare one with “control”.");
    for (PlanInput& input : options.inputs) {
        const auto index = indexOf(model.parameters, input.name);
        if (!index || std::ranges::count(options.inputs, input.name, &PlanInput::name) > 1)
            return model.quantity(input.name) == nullptr
                       ? unknownQuantity(model, input.name)
                       : message("bad-input", "“%1” must be a parameter, and be named only once.")
                             .with(input.name);
        input.range = input.range ? input.range : model.parameters[*index].range;
        if (!input.range || !(input.range->low < input.range->high) ||
            !std::isfinite(input.range->high - input.range->low))
            return message("input-range",
                           "“%1” needs a range, such as “in [0, 1]”, before a plan can set it.")
                .with(input.name);
        if (!(std::min({input.cost, input.budget.value_or(0), input.largestChange.value_or(0),
                        *options.changeWeight}) >= 0))
            return message("negative-cost", "Costs, budgets and limits on change cannot be negative.");
        if (options.method == PlanOptions::Method::LinearMpc && (input.budget || input.largestChange))
            return message(
                "linear-bounds-only",
                "Linear MPC takes no budgets, limits on change or counts. Use a nonlinear method.");
    }
    return std::nullopt;
}

Result<PlanOptions> completed(const CompiledModel& model, const Values& values, PlanOptions options) {
    using enum PlanOptions::Method;
    if (!values.isOrdinary() || !model.equations().triggers.empty())
        return message("cannot-plan", "A plan needs a model of order 1, with no “when” statement.");
    options.to = options.to.value_or(defaultHorizon(model.model(), values));
    options.changeWeight = options.changeWeight.value_or(options.method == WholeHorizon ? 0 : 0.01);
    options.horizon = options.horizon.value_or(options.method == LinearMpc ? 35 : 12);
    if (!(options.from >= 0 && options.from + 1e-6 < *options.to && *options.to <= limits::horizon &&
          options.every > 1e-6 && *options.horizon > 0))
        return message(
            "plan-times",
            "A plan must start at t = 0 or later and end after that, with some time between its moves.");
    if (options.limitFrom > *options.to)
        return message("limit-too-late", "The limit would begin after the plan ends.");
    if (auto error = completeInputs(model.model(), options))
        return *error;
    if (moveCount(options) > limits::planValues ||
        (options.method == WholeHorizon ? moveCount(options) : *options.horizon) * options.inputs.size() >
            limits::planValues)
        return message("plan-too-large",
                       "A plan may seek at most %1 levels at once. Use fewer moves or inputs.")
            .with(limits::planValues);
    if (options.limits.empty() && options.targets.empty())
        return message("no-aim", "Give a limit to stay under, or a level to hold.");
    if (options.method == LinearMpc && options.targets.empty())
        options.targets = options.limits;
    for (const std::vector<Level>* levels : {&options.limits, &options.targets}) {
        for (const Level& level : *levels) {
            const Result<std::size_t> column = model.outputNamed(level.output);
            if (!column)
                return column.error();
            if (options.method == LinearMpc && model.isCount(*column))
                return message(
                    "linear-bounds-only",
                    "Linear MPC takes no budgets, limits on change or counts. Use a nonlinear method.");
        }
    }
    return options;
}

Result<PlantState> stateAtStart(const CompiledModel& model, double from, const SolverOptions& solver,
                                const std::stop_token& stop) {
    const Result<Solution> before = integrate(model, *model.values(), std::array{from}, solver, stop);
    if (!before || before->report.failure)
        return before ? *before->report.failure : before.error();
    return PlantState{
        from, before->parametersAt(from), {before->states.row(0).begin(), before->states.row(0).end()}};
}

Plan emptyPlan(const PlanOptions& options) {
    Plan plan{options, {namesOf(options.inputs), {}, Matrix(moveCount(options), options.inputs.size())}};
    for (std::size_t move = 0; move < moveCount(options); ++move)
        plan.moves.times.push_back(
            roundToDigits(options.from + static_cast<double>(move) * options.every, 12));
    return plan;
}

std::vector<double> lowestLevels(const PlanOptions& options, std::size_t moves) {
    std::vector<double> levels;
    for (std::size_t move = 0; move < moves; ++move)
        for (const PlanInput& input : options.inputs)
            levels.push_back(std::clamp(0.0, input.range->low, input.range->high));
    return levels;
}

/// Decides again at each move, from the state that `truth` has reached. With no truth, linear MPC steers its
/// own linear model, as published.
Result<Plan> recedingHorizon(const Plant& plant, const Plant* truth, const PlantState& start,
                             std::vector<double> guess, const Execution& execution) {
    const PlanOptions& options = plant.options();
    const bool whole = options.method == PlanOptions::Method::WholeHorizon;
    const std::size_t inputs = options.inputs.size();
    std::optional<LinearMpc> linear;
    if (options.method == PlanOptions::Method::LinearMpc) {
        Result<LinearMpc> made = LinearMpc::create(plant, start, execution.stop);
        if (!made)
            return made.error();
        linear = std::move(*made);
    }
    Plan plan = emptyPlan(options);
    plan.linearPrediction = Matrix(linear ? plan.moves.times.size() : 0, options.targets.size());
    Outlook outlook{start, std::move(guess), whole ? *options.to : HUGE_VAL, std::vector<double>(inputs),
                    200};
    std::vector<double> previous = plant.levelsOf(start);
    for (std::size_t move = 0; move < plan.moves.times.size() && !execution.stopped(); ++move) {
        if (linear) {
            plan.converged = linear->decide(outlook.now, previous, outlook.guess) && plan.converged;
        } else {
            Decision decision = decideNonlinear(plant, outlook, execution.stop);
            outlook.guess = std::move(decision.levels);
            plan.earliest = move == 0 ? decision.earliest : plan.earliest;
            // Later searches start warm, and each need only improve on the last.
            outlook.mostEvaluations = 40;
        }
        std::copy_n(outlook.guess.begin(), inputs, previous.begin());
        std::ranges::copy(previous, plan.moves.levels.row(move).begin());
        for (std::size_t j = 0; j < inputs; ++j)
            outlook.spent[j] += previous[j] * options.every;
        if (linear && truth == nullptr)
            std::ranges::copy(linear->predict(outlook.now, previous),
                              plan.linearPrediction.row(move).begin());
        else
            outlook.now = (truth != nullptr ? *truth : plant).run(outlook.now, previous, HUGE_VAL, false).end;
        for (std::size_t k = 0; k + inputs < outlook.guess.size(); ++k)
            outlook.guess[k] = outlook.guess[k + inputs];
        outlook.guess.resize(outlook.guess.size() - (whole ? inputs : 0));
        if (execution.progress)
            execution.progress(static_cast<double>(move + 1) / static_cast<double>(plan.moves.times.size()));
    }
    return plan;
}

Result<CompiledModel> withTransmission(const CompiledModel& model, double factor, double from) {
    Model changed = model.model();
    for (std::size_t k = 0; k < changed.flows.size(); ++k) {
        Expr choice = Expr::apply(Op::If, Expr::apply(Op::Less, Expr::named("t"), Expr::constant(from)),
                                  Expr::constant(1));
        choice.operands.push_back(Expr::constant(factor));
        if (isNewInfection(model, k))
            changed.flows[k].formula = Expr::apply(Op::Multiply, changed.flows[k].formula, choice);
    }
    return CompiledModel::compile(std::move(changed));
}

} // namespace

Result<PlanOutcome> replay(const CompiledModel& model, const PlanOptions& options, const Moves& moves,
                           const SolverOptions& solver, const std::stop_token& stop) {
    Model steered = model.model();
    for (std::size_t move = 0; move < moves.times.size(); ++move) {
        Change& change = steered.changes.emplace_back(Change{Expr::constant(moves.times[move]), {}, {}});
        for (std::size_t j = 0; j < moves.inputs.size(); ++j)
            change.assignments.push_back({moves.inputs[j], Expr::constant(moves.levels(move, j))});
    }
    const double check = options.every / static_cast<double>(checksPerMove(steered, options.every));
    std::vector<Reading> readings{{std::max(0.0, options.from - check), options.from}};
    while (readings.back().to < *options.to - 1e-9)
        readings.push_back(
            {readings.back().to,
             std::min(*options.to, options.from + check * static_cast<double>(readings.size()))});
    const Result<CompiledModel> compiled = CompiledModel::compile(std::move(steered));
    const Result<Values> values = compiled ? compiled->values() : compiled.error();
    Result<Trajectory> run =
        values ? simulate(*compiled, *values, Schedule(readings), solver, stop) : values.error();
    if (!run || run->report.failure)
        return run ? *run->report.failure : run.error();

    PlanOutcome outcome{
        std::move(run->times), std::move(run->values), {}, dot(moves.levels.cells(), moves.levels.cells())};
    double worst = 0.005;
    for (const Level& limit : options.limits) {
        const Result<std::size_t> column = model.outputNamed(limit.output);
        if (!column)
            return column.error();
        for (std::size_t row = 1; row < outcome.times.size(); ++row) {
            const double excess = outcome.values(row, *column) - limit.value;
            if (const double share = excess / std::max(std::abs(limit.value), 1e-9);
                outcome.times[row] >= options.limitFrom.value_or(0) - 1e-9 && share > worst) {
                worst = share;
                outcome.breach = {limit, outcome.times[row], excess};
            }
        }
    }
    return outcome;
}

Result<Plan> makePlan(const CompiledModel& model, const PlanOptions& options, const SolverOptions& solver,
                      const Execution& execution) {
    const Result<Values> values = model.values();
    const Result<PlanOptions> full = values ? completed(model, *values, options) : values.error();
    const Result<PlantState> start =
        full ? stateAtStart(model, full->from, solver, execution.stop) : full.error();
    if (!start)
        return start.error();
    const Plant plant(model, *full, *start);
    Result<Plan> plan = emptyPlan(*full);
    if (full->method == PlanOptions::Method::WholeHorizon) {
        const Decision decision = decideNonlinear(plant,
                                                  {*start, lowestLevels(*full, moveCount(*full)), *full->to,
                                                   std::vector<double>(full->inputs.size()), 1000},
                                                  execution.stop);
        std::ranges::copy(decision.levels, plan->moves.levels.row(0).data());
        plan->converged = decision.converged;
        plan->earliest = decision.earliest;
    } else {
        plan = recedingHorizon(plant, nullptr, *start, lowestLevels(*full, *full->horizon), execution);
    }
    if (!plan || execution.stopped())
        return plan ? cancelled() : plan.error();
    // Seven digits are more than anyone can carry out, and keep a saved plan readable.
    for (std::size_t move = 0; move < plan->moves.times.size(); ++move)
        for (std::size_t j = 0; j < full->inputs.size(); ++j)
            if (double& level = plan->moves.levels(move, j); level != full->inputs[j].range->high)
                level = level - full->inputs[j].range->low < 1e-9 * full->inputs[j].range->high
                            ? full->inputs[j].range->low
                            : roundToDigits(level, 7);
    Result<PlanOutcome> outcome = replay(model, *full, plan->moves, solver, execution.stop);
    if (!outcome)
        return outcome.error();
    plan->outcome = std::move(*outcome);
    return plan;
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
    const PlanOptions& options = plan.options;
    if (infectedCompartments(model.model()).empty())
        return message("no-transmission",
                       "No compartment is marked as infected, so there is no transmission to vary.");
    const Result<PlantState> start = stateAtStart(model, options.from, solver, execution.stop);
    if (!start)
        return start.error();
    const Plant plant(model, options, *start);
    const std::vector<double> guess =
        options.method == PlanOptions::Method::WholeHorizon
            ? std::vector(plan.moves.levels.cells().begin(), plan.moves.levels.cells().end())
            : lowestLevels(options, *options.horizon);
    constexpr std::array factors{0.8, 0.9, 1.1, 1.2};
    std::vector<Result<PlanTrial>> trials(factors.size(), cancelled());
    execution.forEach(factors.size(), [&](std::size_t k) {
        const CompiledModel world = *withTransmission(model, factors.at(k), options.from);
        const Plant truth(world, options, *start);
        const Result<Plan> again = recedingHorizon(plant, &truth, *start, guess, execution.inner());
        const Result<PlanOutcome> fixed = replay(world, options, plan.moves, solver, execution.stop);
        const Result<PlanOutcome> replanned =
            again ? replay(world, options, again->moves, solver, execution.stop) : again.error();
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
