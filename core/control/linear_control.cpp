#include "core/control/linear_control.h"

#include "core/base/number.h"
#include "core/control/detail/steering.h"
#include "core/expr/token_reader.h"
#include "core/model/printer.h"

#include <algorithm>

namespace episiam {
namespace {

Matrix topLeftOf(const Matrix& whole, std::size_t rows, std::size_t columns) {
    Matrix part(rows, columns);
    for (std::size_t i = 0; i < rows; ++i)
        std::ranges::copy(whole.row(i).first(columns), part.row(i).begin());
    return part;
}

/// The plant's state has its flow counters after the compartments.
bool countersFeedBack(const Matrix& a, std::size_t compartments) {
    for (std::size_t i = 0; i < compartments; ++i)
        if (largestMagnitude(a.row(i).subspan(compartments)) > 0)
            return true;
    return false;
}

Result<Plan> planWithFeedback(const Plant& plant, const PlantState& start, const SolverOptions& solver,
                              const Execution& execution) {
    const PlanOptions& options = plant.options();
    const Result<detail::Steering> steering = detail::steerWithFeedback(
        plant, plant, start, detail::lowestLevels(options, options.horizon.value_or(1)), execution);
    if (!steering)
        return steering.error();
    Plan plan{.options = options,
              .moves = detail::movesOf(options, steering->decision.levels),
              .converged = steering->decision.converged};
    Result<PlanOutcome> outcome = replay(plant.model(), options, plan.moves, solver, execution.stop);
    if (!outcome)
        return outcome.error();
    plan.outcome = std::move(*outcome);
    return plan;
}

Expr formulaFrom(const std::string& text) { return *parseFormula(text); }

/// Each slope times its name's distance from rest, as terms to add to a sum.
std::string deviationTerms(std::span<const double> slopes, const std::vector<std::string>& names,
                           const std::vector<double>& rest) {
    std::string terms;
    for (std::size_t j = 0; j < names.size(); ++j) {
        if (slopes[j] == 0)
            continue;
        terms += (slopes[j] < 0 ? " - " : " + ") + formatNumber(std::abs(slopes[j])) + " * ";
        terms += rest[j] == 0 ? names[j] : '(' + names[j] + " - " + formatNumber(rest[j]) + ')';
    }
    return terms;
}

} // namespace

Result<LinearControl> controlLinearly(const CompiledModel& model, PlanOptions options,
                                      const SolverOptions& solver, const Execution& execution) {
    options.method = PlanOptions::Method::LinearMpc;
    Result<Plan> onLinear = makePlan(model, options, solver, execution.stage(0, 0.5));
    if (!onLinear)
        return onLinear.error();
    options = onLinear->options;
    const Result<PlantState> start = detail::stateAtStart(model, options.from, solver, execution.stop);
    if (!start)
        return start.error();
    const Plant plant(model, options, *start);
    const Result<LinearMpc> controller = LinearMpc::create(plant, *start, execution.stop);
    if (!controller)
        return controller.error();
    const std::size_t states = model.model().compartments.size();
    if (countersFeedBack(controller->linear().a, states))
        return message(
            "linear-counter",
            "A flow reads a cumulative total, so the linear model cannot be written in the compartments alone.");
    Result<Plan> withFeedback = planWithFeedback(plant, *start, solver, execution.stage(0.5, 1));
    if (!withFeedback)
        return withFeedback.error();

    const std::size_t inputs = options.inputs.size();
    const auto compartmentsOf = [&](std::vector<double> state) {
        state.resize(states);
        return state;
    };
    return LinearControl{topLeftOf(controller->linear().a, states, states),
                         topLeftOf(controller->linear().b, states, inputs),
                         {topLeftOf(controller->discrete().a, states, states),
                          topLeftOf(controller->discrete().b, states, inputs)},
                         compartmentsOf(controller->rest()),
                         controller->restLevels(),
                         compartmentsOf(start->state),
                         std::move(*onLinear),
                         std::move(*withFeedback)};
}

std::string linearModelText(const Model& model, const LinearControl& control, std::optional<Date> start) {
    const PlanOptions& options = control.onLinear.options;
    Moves moves = control.onLinear.moves;
    Model linear{.title = model.title, .timeUnit = model.timeUnit, .start = start};
    linear.end =
        Stated<Moment>{formulaFrom(formatNumber(options.to.value_or(options.from) - options.from)), {}};
    for (std::size_t j = 0; j < moves.inputs.size(); ++j) {
        Parameter input = model.parameters[indexOf(model.parameters, moves.inputs[j]).value_or(0)];
        input.formula = formulaFrom(formatNumber(control.restLevels[j]));
        linear.parameters.push_back(std::move(input));
    }

    const std::vector<std::string> states = namesOf(model.compartments);
    for (std::size_t i = 0; i < states.size(); ++i) {
        // Far from its equilibrium a linear model may go below zero, and the controller counts on that.
        Compartment compartment = model.compartments[i];
        compartment.formula = formulaFrom(formatNumber(control.start[i]));
        compartment.range.reset();
        compartment.infected = false;
        compartment.isSigned = true;
        linear.compartments.push_back(std::move(compartment));

        const std::string terms = deviationTerms(control.a.row(i), states, control.rest) +
                                  deviationTerms(control.b.row(i), moves.inputs, control.restLevels);
        if (terms.empty())
            continue;
        Flow change;
        change.name = states[i] + "_change";
        change.to = states[i];
        change.formula = formulaFrom(terms.starts_with(" + ") ? terms.substr(3) : terms);
        linear.flows.push_back(std::move(change));
    }
    for (double& time : moves.times)
        time -= options.from;
    return withMoves(toText(linear), moves);
}

} // namespace episiam
