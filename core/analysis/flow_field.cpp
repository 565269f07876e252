#include "core/analysis/flow_field.h"

#include "core/expr/evaluator.h"
#include "core/model/structure.h"
#include "core/numeric/components.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <random>

namespace episiam {

bool isNewInfection(const CompiledModel& model, std::size_t flow) {
    return std::ranges::any_of(model.structure().transitions(), [&](const Structure::Transition& transition) {
        return transition.isNewInfection && transition.isWholeFlow && transition.parts[0].flow == flow;
    });
}

std::vector<std::size_t> infectedCompartments(const Model& model) {
    std::vector<std::size_t> infected;
    for (std::size_t i = 0; i < model.compartments.size(); ++i)
        if (model.compartments[i].infected)
            infected.push_back(i);
    return infected;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is a released one.
FlowField::FlowField(CompiledModel model, Divisors divisors) : FlowField(model, divisors, model.structure()) {
    if (const std::optional<CompiledModel>& restated = model_.structure().restated())
        restated_ = std::make_shared<const FlowField>(FlowField(*restated, divisors, model_.structure()));
}

FlowField::FlowField(CompiledModel model, Divisors divisors, const Structure& structure)
    : model_(std::move(model)), read_(model_.model().compartments.size()), events_(structure.events()),
      warnings_(structure.warnings()), remarks_(structure.remarks()) {
    Graph graph = model_.equations().graph;
    const std::vector<Node>& flows = model_.equations().rates;
    for (const Node node : graph.reachable(flows)) {
        const Graph::Entry& entry = graph[node];
        if (entry.op != Op::Name || entry.input == Input::Fixed)
            continue;
        if (entry.input == Input::State && entry.index < size())
            read_[entry.index] = true;
        else
            readsTime_ = true;
    }
    std::vector<Node> compartments;
    for (std::size_t i = 0; i < size(); ++i)
        compartments.push_back(graph.input(Input::State, i));
    SparseFormulas slopes = differentiate(graph, flows, compartments, divisors);
    places_ = std::move(slopes.places);
    slopes_ = Tape(graph, slopes.nodes);
}

bool FlowField::infects(std::size_t flow) const {
    return isMarkedAsNewInfection(model_.model(), model_.equations(), flow);
}

bool FlowField::changesWithTime(const Values& values) const {
    return readsTime_ || std::ranges::any_of(values.changeTimes, [](double time) { return time > 0; });
}

std::vector<double> FlowField::evaluate(const Tape& tape, std::span<const double> parameters,
                                        std::span<const double> state, double time) const {
    std::vector<double> withCounters(state.begin(), state.end());
    withCounters.resize(model_.equations().derivatives.size());
    return Evaluator<>(tape, parameters)(time, withCounters);
}

std::vector<double> FlowField::rates(std::span<const double> parameters, std::span<const double> state,
                                     double time) const {
    return evaluate(model_.rates(), parameters, state, time);
}

std::vector<double> FlowField::slopes(std::span<const double> parameters, std::span<const double> state,
                                      double time) const {
    return evaluate(slopes_, parameters, state, time);
}

std::vector<double> FlowField::balance(std::span<const double> rates) const {
    std::vector<double> net(size());
    for (std::size_t k = 0; k < rates.size(); ++k) {
        const Equations::Ends& ends = model_.equations().ends[k];
        if (ends.from)
            net[*ends.from] -= rates[k];
        if (ends.to)
            net[*ends.to] += rates[k];
    }
    return net;
}

std::vector<double> FlowField::turnover(std::span<const double> rates) const {
    std::vector<double> gross(size());
    for (std::size_t k = 0; k < rates.size(); ++k)
        for (const auto end : {model_.equations().ends[k].from, model_.equations().ends[k].to})
            if (end)
                gross[*end] += std::abs(rates[k]);
    return gross;
}

bool FlowField::isAtRest(std::span<const double> parameters, std::span<const double> state) const {
    const std::vector<double> flows = rates(parameters, state);
    const std::vector<double> net = balance(flows);
    // A single flow such as k*x*(P - x) balances within itself, so its slopes set the scale too.
    std::vector<double> sizes(flows.size());
    const std::vector<double> steepness = slopes(parameters, state);
    for (std::size_t k = 0; k < places_.size(); ++k)
        if (const double size = std::abs(steepness[k] * state[places_[k].column]); std::isfinite(size))
            sizes[places_[k].row] += size;
    for (std::size_t k = 0; k < flows.size(); ++k)
        sizes[k] += std::abs(flows[k]);
    const std::vector<double> gross = turnover(sizes);
    for (std::size_t i = 0; i < size(); ++i)
        if (read_[i] && !(std::abs(net[i]) <= 1e-9 * gross[i]))
            return false;
    return true;
}

namespace {

/// The flows at a few arbitrary states. What holds at all of these holds, in practice, everywhere.
std::vector<std::vector<double>> sampleRates(const FlowField& field, const Values& values) {
    std::mt19937 random(1);
    const double typical = std::max(largestMagnitude(values.initial), 1e-3);
    std::vector<std::vector<double>> samples;
    for (const double level : {1.0, 1e-2, 1e-5}) {
        std::vector<double> state(field.size());
        for (double& value : state)
            value = typical * level * (0.1 + static_cast<double>(random() % 1000) / 1000);
        samples.push_back(field.rates(values.parameters, state));
    }
    return samples;
}

std::vector<bool> flowsThatRun(const std::vector<std::vector<double>>& samples) {
    std::vector<bool> runs(samples[0].size());
    for (std::size_t flow = 0; flow < runs.size(); ++flow)
        runs[flow] = std::ranges::any_of(samples, [&](const auto& rates) { return rates[flow] != 0; });
    return runs;
}

} // namespace

std::vector<bool> FlowField::runningFlows(const Values& values) const {
    return flowsThatRun(sampleRates(*this, values));
}

std::vector<FlowField::Population> FlowField::populations(const Values& values) const {
    const auto samples = sampleRates(*this, values);
    const std::vector<Equations::Ends>& ends = model_.equations().ends;
    const std::vector<bool> runs = flowsThatRun(samples);
    const auto active = [&](std::optional<std::size_t> end) { return end && read_[*end]; };

    std::vector<Edge> edges;
    for (std::size_t k = 0; k < ends.size(); ++k)
        if (active(ends[k].from) && active(ends[k].to) && runs[k])
            edges.emplace_back(*ends[k].from, *ends[k].to);
    const std::vector<std::size_t> component = connectedComponents(size(), edges);

    std::map<std::size_t, Population> groups;
    for (std::size_t i = 0; i < size(); ++i)
        if (read_[i])
            groups.try_emplace(component[i], Population{.members = {}, .conserved = true})
                .first->second.members.push_back(i);
    for (std::size_t k = 0; k < ends.size(); ++k)
        if (!active(ends[k].from) && active(ends[k].to) && runs[k] &&
            !model_.model().compartments[*ends[k].to].infected)
            groups[component[*ends[k].to]].hasBirths = true;
    for (const std::vector<double>& rates : samples) {
        std::vector<double> net(size());
        std::vector<double> gross(size());
        for (std::size_t k = 0; k < ends.size(); ++k) {
            if (active(ends[k].from) == active(ends[k].to))
                continue;
            const bool enters = active(ends[k].to);
            const std::size_t group = component[enters ? *ends[k].to : *ends[k].from];
            net[group] += enters ? rates[k] : -rates[k];
            gross[group] += std::abs(rates[k]);
        }
        for (auto& [index, group] : groups)
            group.conserved = group.conserved && std::abs(net[index]) <= 1e-12 * gross[index];
    }

    std::vector<Population> result;
    result.reserve(groups.size());
    for (auto& [index, group] : groups)
        result.push_back(std::move(group));
    return result;
}

SlopeSum::SlopeSum(const FlowField& field, std::span<const std::size_t> compartments, bool withNew,
                   bool withRest)
    : size_(compartments.size()) {
    std::vector<std::optional<std::size_t>> position(field.size());
    for (std::size_t i = 0; i < size_; ++i)
        position[compartments[i]] = i;
    for (std::size_t source = 0; source < field.slopePlaces().size(); ++source) {
        const MatrixPlace slope = field.slopePlaces()[source];
        const auto add = [&](std::optional<std::size_t> end, double sign) {
            if (end && position[*end] && position[slope.column]) {
                places_.push_back({*position[*end], *position[slope.column]});
                sources_.push_back(source);
                signs_.push_back(sign);
            }
        };
        const Equations::Ends ends = field.model().equations().ends[slope.row];
        if (field.infects(slope.row) ? withNew : withRest)
            add(ends.to, 1);
        if (withRest)
            add(ends.from, -1);
    }
}

SlopeSum SlopeSum::jacobian(const FlowField& field, std::span<const std::size_t> compartments) {
    return {field, compartments, true, true};
}
SlopeSum SlopeSum::newInfections(const FlowField& field, std::span<const std::size_t> compartments) {
    return {field, compartments, true, false};
}
SlopeSum SlopeSum::transfers(const FlowField& field, std::span<const std::size_t> compartments) {
    return {field, compartments, false, true};
}

std::vector<double> SlopeSum::entries(std::span<const double> slopes) const {
    std::vector<double> values(places_.size());
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] = signs_[k] * slopes[sources_[k]];
    return values;
}

Matrix SlopeSum::dense(std::span<const double> slopes) const {
    Matrix matrix(size_, size_);
    for (std::size_t k = 0; k < places_.size(); ++k)
        matrix(places_[k].row, places_[k].column) += signs_[k] * slopes[sources_[k]];
    return matrix;
}

} // namespace episiam
