#include "core/solve/sensitivities.h"

#include <algorithm>

namespace episiam {
namespace {

/// Lays out the extended model: after the parameters come their slopes for each name, and after the
/// counters come the slopes of all the states for each name. Being counters, those have rises too.
class Extender {
public:
    Extender(const CompiledModel& source, std::size_t names)
        : model(source.model()), equations(source.equations()), graph_(equations.graph),
          parameters_(model.parameters.size()), compartments_(model.compartments.size()),
          states_(equations.derivatives.size()), allStates_(states_ * (names + 1)) {
        equations.observables =
            graph_.rewrite(equations.observables, [&](const Graph::Entry& entry) -> std::optional<Node> {
                const bool isRise =
                    entry.op == Op::Name && entry.input == Input::State && entry.index >= states_;
                return isRise ? std::optional(rise(compartments_ + entry.index - states_)) : std::nullopt;
            });
        original_ = equations;
        original_.graph = {};
    }

    /// `startSlopes` says which parameters the name moves at all. Returns false if it moves a switch.
    bool add(std::size_t name, std::span<const Node> startSlopes, const std::vector<std::size_t>& columns) {
        const std::size_t firstParameter = parameters_ * (name + 1);
        const std::size_t firstState = states_ * (name + 1);
        std::map<Node, Node> seeds;
        std::vector<bool> assigned(parameters_);
        for (const auto& assignments : original_.changes)
            for (const Equations::Assignment& assignment : assignments)
                if (!assignment.toCompartment)
                    assigned[assignment.index] = true;
        for (std::size_t i = 0; i < parameters_; ++i)
            if (startSlopes[i] != Graph::zero || assigned[i])
                seeds[graph_.input(Input::Fixed, i)] = graph_.input(Input::Fixed, firstParameter + i);
        for (std::size_t i = 0; i < states_; ++i) {
            seeds[graph_.input(Input::State, i)] = graph_.input(Input::State, firstState + i);
            if (i >= compartments_)
                seeds[rise(i)] = rise(firstState + i);
        }
        if (movesASwitch(seeds))
            return false;

        model.parameters.resize(firstParameter + parameters_);
        for (const Node slope : tangents(graph_, original_.derivatives, seeds))
            equations.derivatives.push_back(slope);
        equations.passengers += states_;
        for (const std::size_t column : columns) {
            const bool observed = column >= compartments_;
            const std::array output{observed ? original_.observables[column - compartments_]
                                             : graph_.input(Input::State, column)};
            equations.observables.push_back(tangents(graph_, output, seeds)[0]);
            equations.observableIsCount.push_back(observed &&
                                                  original_.observableIsCount[column - compartments_]);
            model.observables.emplace_back();
        }
        for (std::size_t k = 0; k < original_.changes.size(); ++k)
            for (const Equations::Assignment& item : original_.changes[k])
                equations.changes[k].push_back(
                    {item.toCompartment, item.index + (item.toCompartment ? firstState : firstParameter),
                     tangents(graph_, std::array{item.value}, seeds)[0]});
        return true;
    }

    Model model;
    Equations equations;

private:
    Node rise(std::size_t state) { return graph_.input(Input::State, allStates_ + state - compartments_); }

    bool movesASwitch(const std::map<Node, Node>& seeds) {
        std::vector<Node> roots = original_.derivatives;
        roots.insert(roots.end(), original_.triggers.begin(), original_.triggers.end());
        std::vector<Node> compared;
        for (const Node node : graph_.reachable(roots))
            if (const Graph::Entry& entry = graph_[node];
                (isComparison(entry.op) || entry.op == Op::Floor) && entry.varies())
                compared.insert(compared.end(), {entry.operands[0], entry.operands[1]});
        return std::ranges::any_of(tangents(graph_, compared, seeds),
                                   [](Node slope) { return slope != Graph::zero; });
    }

    Graph& graph_;
    Equations original_;
    std::size_t parameters_;
    std::size_t compartments_;
    std::size_t states_;
    std::size_t allStates_;
};

} // namespace

std::optional<Sensitivities> Sensitivities::create(const CompiledModel& model,
                                                   const std::vector<std::string>& names,
                                                   const std::vector<std::size_t>& columns) {
    const std::vector<std::string> quantities = model.model().quantityNames();
    const Result<Values> usual = model.values();
    if (!usual || !usual->isOrdinary() || model.withLimitedDrains() != nullptr ||
        model.equations().derivatives.size() * names.size() > 20'000)
        return std::nullopt;
    Extender extender(model, names.size());
    Graph& graph = extender.equations.graph;
    std::vector<Node> startSlopes;
    for (std::size_t j = 0; j < names.size(); ++j) {
        const auto slot =
            static_cast<std::size_t>(std::ranges::find(quantities, names[j]) - quantities.begin());
        const std::map<Node, Node> seed{{graph.input(Input::Fixed, 2 * slot + 1), Graph::one}};
        const std::vector<Node> slopes = tangents(graph, model.equations().startValues, seed);
        std::vector<Node> held = model.equations().changeTimes;
        held.insert(held.end(), model.equations().orders.begin(), model.equations().orders.end());
        held.push_back(model.equations().order);
        const std::vector<Node> timeSlopes = tangents(graph, held, seed);
        if (std::ranges::count(timeSlopes, Graph::zero) != std::ssize(timeSlopes) ||
            !extender.add(j, slopes, columns))
            return std::nullopt;
        startSlopes.insert(startSlopes.end(), slopes.begin(), slopes.end());
    }
    Tape tape(graph, startSlopes);
    Sensitivities result(
        model, CompiledModel::fromEquations(std::move(extender.model), std::move(extender.equations)));
    result.startSlopes_ = std::move(tape);
    result.nameCount_ = names.size();
    result.firstSlope_ = model.model().outputNames().size();
    result.columnCount_ = columns.size();
    return result;
}

Result<Trajectory> Sensitivities::run(const Settings& settings, const Schedule& schedule,
                                      const SolverOptions& options, const std::stop_token& stop) const {
    Result<Values> values = model_.values(settings);
    if (!values)
        return values.error();
    if (!values->isOrdinary())
        return message("needs-ordinary", "This needs a model of order 1.");
    const Evaluator<> slopes(startSlopes_, *model_.startInputs(settings));
    const std::size_t parameters = values->parameters.size();
    const std::size_t compartments = values->initial.size();
    for (std::size_t j = 0, next = 0; j < nameCount_; ++j) {
        values->initial.resize(model_.equations().derivatives.size() * (j + 1));
        for (std::size_t i = 0; i < parameters + compartments; ++i)
            (i < parameters ? values->parameters : values->initial).push_back(slopes[next++]);
    }
    return simulate(extended_, *values, schedule, options, stop);
}

} // namespace episiam
