#include "core/control/detail/plant_equations.h"

#include "core/control/detail/plan_times.h"
#include "core/control/plant.h"
#include "core/expr/derivative.h"

#include <map>

namespace episiam::detail {
namespace {

DifferentiatedTape differentiatedTape(Graph& graph, std::vector<Node> roots,
                                      std::span<const Node> variables) {
    const SparseFormulas entries = differentiate(graph, roots, variables);
    Tape plain(graph, roots);
    roots.insert(roots.end(), entries.nodes.begin(), entries.nodes.end());
    return {std::move(plain), Tape(graph, roots), entries.places};
}

std::vector<Node> valuesOf(const std::vector<Equations::Assignment>& assignments) {
    std::vector<Node> values(assignments.size());
    std::ranges::transform(assignments, values.begin(), &Equations::Assignment::value);
    return values;
}

struct SwitchedSlopes {
    std::vector<Node> slopes;
    std::vector<Node> conditions;
    std::vector<Node> margins;
};

SwitchedSlopes withSwitches(Graph& graph, std::span<const Node> slopes, std::size_t parameters) {
    SwitchedSlopes result;
    std::map<Node, Node> switches;
    result.slopes = graph.rewrite(slopes, [&](const Graph::Entry& entry) -> std::optional<Node> {
        if (!isComparison(entry.op))
            return std::nullopt;
        const Node left = entry.operands[0];
        const Node right = entry.operands[1];
        const Node condition = graph.apply(entry.op, left, right);
        if (!graph[condition].readsState)
            return condition;
        if (!switches.contains(condition)) {
            switches[condition] = graph.input(Input::Fixed, parameters + result.conditions.size());
            result.conditions.push_back(condition);
            result.margins.push_back(graph.apply(Op::Subtract, left, right));
        }
        return switches[condition];
    });
    return result;
}

} // namespace

PlantEquations::PlantEquations(const CompiledModel& source, const PlanOptions& options,
                               const PlantState& start)
    : model(source.withLimitedDrains() != nullptr ? *source.withLimitedDrains() : source),
      compartments(source.model().compartments.size()), states(source.equations().derivatives.size()),
      changeTimes(source.values()->changeTimes) {
    findSteered(options);
    const Equations& equations = model.equations();
    Graph graph = equations.graph;
    std::vector<Node> nodes;
    nodes.reserve(variables() + counters() + 1);
    for (std::size_t i = 0; i < states; ++i)
        nodes.push_back(graph.input(Input::State, i));
    for (const std::size_t parameter : steered)
        nodes.push_back(graph.input(Input::Fixed, parameter));

    const SwitchedSlopes switched =
        withSwitches(graph, equations.derivatives, model.model().parameters.size());
    slopes = differentiatedTape(graph, switched.slopes, nodes);
    conditions = Tape(graph, switched.conditions);
    for (const auto& assignments : equations.changes)
        changes.push_back(differentiatedTape(graph, valuesOf(assignments), nodes));

    nodes.push_back(graph.input(Input::Time));
    margins = differentiatedTape(graph, switched.margins, nodes);
    nodes.pop_back();

    for (std::size_t k = 0; k < counters(); ++k)
        nodes.push_back(graph.input(Input::State, states + k));
    std::vector<Node> aims;
    for (std::size_t level = 0; level < levelCount(options); ++level) {
        const std::size_t column = *model.outputNamed(levelOf(options, level).output);
        aims.push_back(column < compartments ? nodes[column] : equations.observables[column - compartments]);
        hasCounts = hasCounts || model.isCount(column);
    }
    outputs = differentiatedTape(graph, aims, nodes);

    findWhatMatters();
    findNegligible(start);
}

std::optional<std::size_t> PlantEquations::variableOf(const Equations::Assignment& assignment) const {
    if (assignment.toCompartment)
        return assignment.index;
    const auto found = std::ranges::find(steered, assignment.index);
    if (found == steered.end())
        return std::nullopt;
    return states + static_cast<std::size_t>(found - steered.begin());
}

void PlantEquations::findSteered(const PlanOptions& options) {
    for (const PlanInput& input : options.inputs)
        steered.push_back(*indexOf(model.model().parameters, input.name));

    const Graph& graph = model.equations().graph;
    const auto isVariable = [&](Node node) {
        const Graph::Entry& entry = graph[node];
        return entry.readsState || (entry.op == Op::Name && entry.input == Input::Fixed &&
                                    std::ranges::count(steered, entry.index) > 0);
    };
    for (std::size_t known = 0; known < steered.size();) {
        known = steered.size();
        for (const auto& assignments : model.equations().changes)
            for (const Equations::Assignment& assignment : assignments)
                if (!variableOf(assignment) &&
                    std::ranges::any_of(graph.reachable({&assignment.value, 1}), isVariable))
                    steered.push_back(assignment.index);
    }
}

void PlantEquations::findWhatMatters() {
    std::vector<std::vector<std::size_t>> reads(variables());
    for (const MatrixPlace place : slopes.places)
        reads[place.row].push_back(place.column);
    for (std::size_t change = 0; change < changes.size(); ++change)
        for (const MatrixPlace place : changes[change].places)
            if (const auto variable = variableOf(model.equations().changes[change][place.row]))
                reads[*variable].push_back(place.column);

    std::vector<std::size_t> pending;
    pending.reserve(variables());
    for (const MatrixPlace place : outputs.places)
        pending.push_back(place.column < variables() ? place.column
                                                     : compartments + place.column - variables());
    for (const MatrixPlace place : margins.places)
        if (place.column < variables())
            pending.push_back(place.column);

    matters.resize(variables());
    while (!pending.empty()) {
        const std::size_t variable = pending.back();
        pending.pop_back();
        if (!matters[variable])
            pending.insert(pending.end(), reads[variable].begin(), reads[variable].end());
        matters[variable] = true;
    }
}

void PlantEquations::findNegligible(const PlantState& start) {
    constexpr double shareOfSmallest = 1e-3;
    // A few infected in a deep trough start the next wave, so their relative error sets its time.
    constexpr double deepestTrough = 1e-60;

    const Result<Values> values = model.values();
    double smallest = HUGE_VAL;
    for (const double amount : values->initial)
        smallest = amount > 0 ? std::min(smallest, amount) : smallest;
    if (!std::isfinite(smallest))
        smallest = largestMagnitude(start.state) > 0 ? largestMagnitude(start.state) : 1;

    smallAmount = shareOfSmallest * smallest;
    negligible.assign(states, smallAmount);
    for (const std::size_t compartment : model.selfAmplifying())
        negligible[compartment] = deepestTrough * smallest;
}

} // namespace episiam::detail
