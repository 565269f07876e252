#include "core/base/check.h"
#include "core/control/detail/plan_options.h"
#include "core/control/detail/plan_times.h"
#include "core/control/detail/steering.h"
#include "core/model/structure.h"

#include <array>
#include <set>

namespace episiam {
namespace {

/// Fails if a flow holds new infections together with something else, which must not be varied.
Result<std::set<std::size_t>> transmissionFlows(const CompiledModel& model) {
    std::set<std::size_t> infections;
    std::set<std::size_t> others;
    for (const Structure::Transition& transition : model.structure().transitions()) {
        std::set<std::size_t>& flows = transition.isNewInfection ? infections : others;
        for (const Structure::FlowPart& part : transition.parts)
            flows.insert(part.flow);
    }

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

/// The model with each of the flows multiplied by if(t < from, 1, factor).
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

/// Where replanning starts: from the plan itself if it was one optimum, and under MPC as the plan did.
std::vector<double> firstGuessOfTrial(const PlanOptions& options, const Moves& moves) {
    if (options.method != PlanOptions::Method::WholeHorizon)
        return detail::lowestLevels(options, *options.horizon);
    EPISIAM_CHECK(moves.levels.cells().size() == detail::moveCount(options) * options.inputs.size());
    return {moves.levels.cells().begin(), moves.levels.cells().end()};
}

} // namespace

Result<std::vector<PlanTrial>> tryPlan(const CompiledModel& model, const Plan& plan,
                                       const SolverOptions& solver, const Execution& execution) {
    constexpr std::array factors{0.8, 0.9, 1.1, 1.2};

    const Result<PlanOptions> options = detail::completedOptions(model, plan.options);
    if (!options)
        return options.error();
    const Result<std::set<std::size_t>> flows = transmissionFlows(model);
    if (!flows)
        return flows.error();
    const Result<PlantState> start = detail::stateAtStart(model, options->from, solver, execution.stop);
    if (!start)
        return start.error();

    Plant believed(model, *options, *start);
    believed.setResolution(plan.resolution);
    const std::vector<double> guess = firstGuessOfTrial(*options, plan.moves);
    const auto tryWith = [&](double factor) -> Result<PlanTrial> {
        const Result<CompiledModel> world = withTransmission(model, *flows, factor, options->from);
        if (!world)
            return world.error();
        Result<PlanOutcome> fixed = replay(*world, *options, plan.moves, solver, execution.stop);
        if (!fixed)
            return fixed.error();

        Plant truth(*world, *options, *start);
        truth.setResolution(plan.resolution);
        const Result<detail::Steering> again =
            detail::steerWithFeedback(believed, truth, *start, guess, execution.inner());
        if (!again)
            return again.error();
        const Moves moves = detail::movesOf(*options, again->decision.levels);
        Result<PlanOutcome> replanned = replay(*world, *options, moves, solver, execution.stop);
        if (!replanned)
            return replanned.error();
        return PlanTrial{factor, std::move(*fixed), std::move(*replanned)};
    };

    std::vector<Result<PlanTrial>> trials(factors.size(), cancelled());
    execution.forEach(factors.size(), [&](std::size_t k) { trials[k] = tryWith(factors.at(k)); });
    std::vector<PlanTrial> result;
    for (Result<PlanTrial>& trial : trials) {
        if (!trial)
            return trial.error();
        result.push_back(std::move(*trial));
    }
    return result;
}

} // namespace episiam
