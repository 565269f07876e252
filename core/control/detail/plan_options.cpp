#include "core/control/detail/plan_options.h"

#include "core/base/detail/repeated_name.h"
#include "core/base/limits.h"
#include "core/control/detail/plan_times.h"
#include "core/model/review.h"

namespace episiam::detail {
namespace {

constexpr double shortestTime = 1e-6;
constexpr double mpcChangeWeight = 0.01;
constexpr std::size_t nonlinearHorizon = 12;
/// As in Jankhonkhan and Sawangtong (2021).
constexpr std::size_t linearHorizon = 35;

Message badInput(const std::string& name) {
    return message("bad-input", "“%1” must be a parameter, and be named only once.").with(name);
}

Message notForLinearMpc() {
    return message("linear-bounds-only",
                   "Linear MPC takes no budgets, limits on change or counts. Use a nonlinear method.");
}

std::optional<Message> checkInputRange(const PlanInput& input) {
    if (!input.range || !(input.range->low < input.range->high) ||
        !std::isfinite(input.range->high - input.range->low))
        return message("input-range", "“%1” needs a range, such as “in [0, 1]”, before a plan can set it.")
            .with(input.name);
    return std::nullopt;
}

std::optional<Message> checkCost(double cost) {
    if (cost < 0)
        return message("negative-cost", "Costs, budgets and limits on change cannot be negative.");
    if (!std::isfinite(cost))
        return message("cost-not-a-number", "Costs, budgets and limits on change must be finite numbers.");
    return std::nullopt;
}

std::optional<Message> checkPlanTimes(const PlanOptions& options) {
    const double end = options.to.value_or(limits::horizon);
    if (!(options.from >= 0 && options.from + shortestTime < end && end <= limits::horizon &&
          options.every > shortestTime && std::isfinite(options.every)))
        return message(
            "plan-times",
            "A plan must start at t = 0 or later and end after that, with some time between its moves.");
    if (options.horizon.value_or(1) == 0)
        return message("plan-times", "MPC must look at least one move ahead.");
    if (!(options.countInterval.value_or(1) > shortestTime))
        return message("count-interval", "The interval of a count must be longer than zero.");
    if (options.limitFrom && std::isnan(*options.limitFrom))
        return message("limit-time", "The time at which the limits begin must be a number.");
    if (options.limitFrom > end)
        return message("limit-too-late", "The limit would begin after the plan ends.");
    return std::nullopt;
}

std::optional<Message> checkPlanInputs(const PlanOptions& options) {
    if (const std::optional<std::string> name = repeatedName(namesOf(options.inputs)))
        return badInput(*name);
    for (const PlanInput& input : options.inputs) {
        if (const auto error = checkInputRange(input); error && input.range)
            return error;
        for (const double cost : {input.cost, input.budget.value_or(0), input.largestChange.value_or(0)})
            if (auto error = checkCost(cost))
                return error;
        if (options.method == PlanOptions::Method::LinearMpc && (input.budget || input.largestChange))
            return notForLinearMpc();
    }
    return checkCost(options.changeWeight.value_or(0));
}

/// What is still to be filled in counts as the least that it could be.
std::optional<Message> checkPlanSize(const PlanOptions& options) {
    const std::size_t inputs = std::max<std::size_t>(options.inputs.size(), 1);
    const std::size_t moves = options.to ? moveCount(options) : 1;
    const bool whole = options.method == PlanOptions::Method::WholeHorizon;
    const std::size_t movesAtOnce = whole ? moves : options.horizon.value_or(1);
    if (moves > limits::planValues || movesAtOnce > limits::planValues / inputs)
        return message("plan-too-large",
                       "A plan may seek at most %1 levels at once. Use fewer moves or inputs.")
            .with(limits::planValues);
    return std::nullopt;
}

/// Finds each input among the parameters, and gives it that one's range unless it has its own.
std::optional<Message> completeInputs(const Model& model, std::vector<PlanInput>& inputs) {
    if (inputs.empty())
        for (const Parameter& parameter : model.parameters)
            if (parameter.control)
                inputs.push_back({parameter.name});
    if (inputs.empty())
        return message("no-controls",
                       "A plan needs an input. Choose a parameter, or declare one with “control”.");
    for (PlanInput& input : inputs) {
        if (model.quantity(input.name) == nullptr)
            return unknownQuantity(model, input.name);
        const auto index = indexOf(model.parameters, input.name);
        if (!index)
            return badInput(input.name);
        if (!input.range)
            input.range = model.parameters[*index].range;
        if (auto error = checkInputRange(input))
            return error;
    }
    return std::nullopt;
}

/// For each parameter, whether a flow, a change, a limit or a target reads it during a run.
std::vector<bool> parametersRead(const CompiledModel& model, const PlanOptions& options) {
    const Equations& equations = model.equations();
    const std::size_t compartments = model.model().compartments.size();
    std::vector<Node> roots = equations.rates;
    for (const auto& assignments : equations.changes)
        for (const Equations::Assignment& assignment : assignments)
            roots.push_back(assignment.value);
    for (std::size_t level = 0; level < levelCount(options); ++level)
        if (const std::size_t column = *model.outputNamed(levelOf(options, level).output);
            column >= compartments)
            roots.push_back(equations.observables[column - compartments]);

    std::vector<bool> read(model.model().parameters.size());
    for (const Node node : equations.graph.reachable(roots))
        if (const Graph::Entry& entry = equations.graph[node];
            entry.op == Op::Name && entry.input == Input::Fixed)
            read[entry.index] = true;
    return read;
}

void reviewOverrides(const CompiledModel& compiled, const PlanOptions& options, Messages& warnings) {
    const Model& model = compiled.model();
    for (const Intervention& item : model.interventions)
        if (indexOf(options.inputs, item.assignment.name) && fixedTime(model, item.from) < *options.to &&
            fixedTime(model, item.to) > options.from)
            warnings.push_back(
                message(
                    "input-during",
                    "This “during” statement overrides the plan's level of “%1” from t = %2 to %3. The plan allows for that, but its table, cost and budget do not show it.")
                    .with(item.assignment.name, *fixedTime(model, item.from), *fixedTime(model, item.to))
                    .at(item.span));

    const std::vector<double> times = compiled.values()->changeTimes;
    for (const PlanInput& input : options.inputs) {
        for (std::size_t k = 0; k < times.size(); ++k) {
            if (times[k] <= options.from || times[k] >= *options.to ||
                !indexOf(model.changes[k].assignments, input.name))
                continue;
            warnings.push_back(
                message(
                    "input-at",
                    "This “at” statement sets “%1” at t = %2, within the plan. Such a value holds only until the plan's next move, and the plan's table, cost and budget do not show it.")
                    .with(input.name, times[k])
                    .at(model.changes[k].span));
            break;
        }
    }
}

/// The review of the model as the plan runs it, in which the inputs change.
Messages reviewSteered(const CompiledModel& model, const PlanOptions& options) {
    Model steered = model.model();
    Change& move = steered.changes.emplace_back(Change{Expr::constant(options.from), {}, {}});
    for (const PlanInput& input : options.inputs)
        move.assignments.push_back({input.name, Expr::constant(0)});
    const Result<CompiledModel> compiled = CompiledModel::compile(std::move(steered));
    Messages warnings = reviewModel(compiled ? *compiled : model);
    // Those with no place are about the move that was just added.
    std::erase_if(warnings, [](const Message& warning) {
        return warning.is("change-reaches-nothing") && warning.span.line == 0;
    });
    return warnings;
}

} // namespace

std::optional<Message> checkLevel(const Level& level) {
    if (!std::isfinite(level.value))
        return message("level-not-a-number", "The level of “%1” must be a finite number.").with(level.output);
    return std::nullopt;
}

std::optional<Message> checkPlanSettings(const PlanOptions& options) {
    if (auto error = checkPlanTimes(options))
        return error;
    if (auto error = checkPlanInputs(options))
        return error;
    for (std::size_t level = 0; level < levelCount(options); ++level)
        if (auto error = checkLevel(levelOf(options, level)))
            return error;
    return checkPlanSize(options);
}

Result<PlanOptions> completedOptions(const CompiledModel& model, PlanOptions options) {
    using enum PlanOptions::Method;
    const Result<Values> values = model.values();
    if (!values)
        return values.error();
    if (!values->isOrdinary() || !model.equations().triggers.empty())
        return message("cannot-plan", "A plan needs a model of order 1, with no “when” statement.");

    options.to = options.to.value_or(defaultHorizon(model.model(), *values));
    options.changeWeight =
        options.changeWeight.value_or(options.method == WholeHorizon ? 0 : mpcChangeWeight);
    options.horizon =
        options.horizon.value_or(options.method == LinearMpc ? linearHorizon : nonlinearHorizon);
    if (auto error = completeInputs(model.model(), options.inputs))
        return *error;
    if (auto error = options.validate())
        return *error;

    options.countInterval = countInterval(options);
    if (options.method == LinearMpc && options.targets.empty())
        options.targets = options.limits;
    for (std::size_t level = 0; level < levelCount(options); ++level) {
        const Result<std::size_t> column = model.outputNamed(levelOf(options, level).output);
        if (!column)
            return column.error();
        if (options.method == LinearMpc && model.isCount(*column))
            return notForLinearMpc();
    }
    return options;
}

Messages reviewPlanOptions(const CompiledModel& model, const PlanOptions& asked,
                           const PlanOptions& completed) {
    Messages warnings;
    const std::vector<bool> read = parametersRead(model, completed);
    for (const PlanInput& input : completed.inputs)
        if (!read[*indexOf(model.model().parameters, input.name)])
            warnings.push_back(message("input-reaches-nothing",
                                       "The input “%1” has no effect: no flow reads it during the run.")
                                   .with(input.name)
                                   .at(model.model().quantity(input.name)->nameSpan));
    reviewOverrides(model, completed, warnings);
    std::ranges::move(reviewSteered(model, completed), std::back_inserter(warnings));

    for (std::size_t level = 0; level < levelCount(completed); ++level)
        if (const std::string& name = levelOf(completed, level).output;
            model.isCount(*model.outputNamed(name)) &&
            justAfter(completed, *completed.countInterval) < asked.countInterval.value_or(1))
            warnings.push_back(
                message(
                    "plan-shorter-than-count",
                    "The plan is shorter than the interval that “%1” is counted over, so its level applies to the count over the whole plan.")
                    .with(name));
    if (asked.method == PlanOptions::Method::LinearMpc && !asked.limits.empty() && !asked.targets.empty())
        warnings.push_back(
            message("linear-ignores-limits",
                    "Linear MPC steers by the targets alone. The limits are only checked afterwards."));
    return warnings;
}

} // namespace episiam::detail
